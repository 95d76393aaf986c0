namespace Resolver.Prover;

/// <summary>A search that can be run a little at a time, so that several can take turns.</summary>
internal interface IAttempt
{
    /// <summary>Whether it has ended without a result, so that more turns would be wasted.</summary>
    bool IsSpent { get; }

    /// <summary>Goes on until it has a result, or has done this much work in all.</summary>
    EngineResult? Advance(long untilWork);
}
