namespace Resolver.Prover.Sat;

/// <summary>
/// Takes each clause that the solver derives or forgets. Input clauses are numbered from 1; literals are as in DIMACS.
/// </summary>
internal interface IProofLog
{
    bool WantsHints { get; }

    /// <param name="hints">Clauses that, in this order, become unit and at last false when the new one is denied.</param>
    void Add(int id, ReadOnlySpan<int> literals, ReadOnlySpan<int> hints);

    void Delete(int id, ReadOnlySpan<int> literals);
}

/// <summary>Passes a proof on to two logs.</summary>
internal sealed class TeeLog(IProofLog first, IProofLog second) : IProofLog
{
    public bool WantsHints => first.WantsHints || second.WantsHints;

    public void Add(int id, ReadOnlySpan<int> literals, ReadOnlySpan<int> hints)
    {
        first.Add(id, literals, hints);
        second.Add(id, literals, hints);
    }

    public void Delete(int id, ReadOnlySpan<int> literals)
    {
        first.Delete(id, literals);
        second.Delete(id, literals);
    }
}
