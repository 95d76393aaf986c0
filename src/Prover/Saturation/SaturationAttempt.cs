namespace Resolver.Prover.Saturation;

/// <summary>
/// One strategy of the fast engine. Its search is set up at its first turn, which an easy problem never reaches.
/// </summary>
internal sealed class SaturationAttempt(Lazy<ClauseSet> input, string strategy, Budget budget) : IAttempt
{
    private Search? _search;

    public bool IsSpent { get; private set; }

    public EngineResult? Advance(long untilWork)
    {
        var (given, generated) = (_search?.Given ?? 0, _search?.Generated ?? 0);
        var search = _search ??= new Search(input.Value, Strategy.Parse(strategy), budget.NewMeter());
        var state = search.Run(untilWork);
        budget.Progress.Add(search.Given - given, search.Generated - generated);
        IsSpent = state == SearchState.Exhausted;
        return state switch
        {
            SearchState.Refuted => EngineResult.Refuted(search.BuildProof()) with { Strategy = strategy },
            SearchState.Saturated => EngineResult.Saturated(search.ActiveClauses()) with { Strategy = strategy },
            _ => null,
        };
    }
}
