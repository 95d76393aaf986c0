using Resolver.Syntax;

namespace Resolver.Prover;

/// <summary>What an engine claims. Nothing believes a proof until the kernel has checked it.</summary>
internal sealed record EngineResult(Proof? Proof, IEnumerable<Clause>? Saturation, string? Reason)
{
    public string? Strategy { get; init; }

    /// <summary>For textbook resolution, every clause that was kept, by level.</summary>
    public ImmutableArray<ImmutableArray<ProofStep>> Levels { get; init; } = [];

    public static EngineResult Refuted(Proof proof) => new(proof, null, null);

    public static EngineResult Saturated(IEnumerable<Clause> clauses) => new(null, clauses, null);

    public static EngineResult Undecided(string reason) => new(null, null, reason);
}
