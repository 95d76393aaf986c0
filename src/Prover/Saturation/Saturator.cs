using Resolver.Syntax;

namespace Resolver.Prover.Saturation;

/// <summary>Runs several searches by turns, on one thread or more, until one of them has a verdict.</summary>
internal sealed class Saturator(ClauseSet input, IReadOnlyList<string> strategies, Budget budget)
{
    private const long HeadStart = 20_000_000;
    private const long Turn = 10_000_000;

    private readonly Search?[] _searches = new Search?[strategies.Count];

    /// <param name="workLimit">Gives up when each search has done this much.</param>
    public EngineResult Run(long workLimit = long.MaxValue)
    {
        using var race = CancellationTokenSource.CreateLinkedTokenSource(budget.Cancellation);
        if (Advance(0, Math.Min(HeadStart, workLimit), race.Token) is { } early)
            return early;
        if (workLimit <= HeadStart)
            return EngineResult.Undecided("the search reached its limit on work");

        var threads = Math.Min(budget.Threads, strategies.Count);
        EngineResult? Share(int first)
        {
            try
            {
                var result = TakeTurns([.. Enumerable.Range(0, strategies.Count).Where(index => index % threads == first)], workLimit, race.Token);
                if (result is not null)
                    race.Cancel();
                return result;
            }
            catch (OperationCanceledException)
            {
                return null;
            }
            catch
            {
                race.Cancel();
                throw;
            }
        }

        var shares = Enumerable.Range(1, threads - 1).Select(first => DeepStack.Start(() => Share(first))).ToList();
        var own = Share(0);
        var found = shares.Select(share => share.GetAwaiter().GetResult()).Prepend(own).ToList().Find(result => result is not null);
        if (found is null)
            budget.Cancellation.ThrowIfCancellationRequested();
        return found ?? EngineResult.Undecided("the search ended without a proof, but it could not be complete");
    }

    private EngineResult? TakeTurns(List<int> mine, long workLimit, CancellationToken cancellation)
    {
        for (var until = Turn; mine.Count > 0 && until - Turn < workLimit; until += Turn)
        {
            foreach (var index in mine.ToList())
            {
                if (Advance(index, until, cancellation) is { } result)
                    return result;
                if (_searches[index]!.Work < until)
                    mine.Remove(index);
            }
        }

        return null;
    }

    private EngineResult? Advance(int index, long untilWork, CancellationToken cancellation)
    {
        var search = _searches[index] ??= new Search(input, Strategy.Parse(strategies[index]), new WorkMeter(budget.MemoryLimit, cancellation));
        var (given, generated) = (search.Given, search.Generated);
        var state = search.Run(untilWork);
        budget.Progress.Add(search.Given - given, search.Generated - generated);
        return state switch
        {
            SearchState.Refuted => EngineResult.Refuted(search.BuildProof()) with { Strategy = strategies[index] },
            SearchState.Saturated => EngineResult.Saturated(search.ActiveClauses()) with { Strategy = strategies[index] },
            _ => null,
        };
    }
}
