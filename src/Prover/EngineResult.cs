using Resolver.Prover.Textbook;
using Resolver.Syntax;

namespace Resolver.Prover;

/// <summary>What an engine claims. Nothing believes a proof or a model until the kernel has checked it.</summary>
internal sealed record EngineResult
{
    public Proof? Proof { get; private init; }

    public Structure? Model { get; private init; }

    /// <summary>The clauses that a complete search ended with.</summary>
    public IEnumerable<Clause>? Saturation { get; private init; }

    public string? Reason { get; private init; }

    public string? Strategy { get; init; }

    public ImmutableArray<Working> Working { get; init; } = [];

    public static EngineResult Refuted(Proof proof) => new() { Proof = proof };

    public static EngineResult Satisfied(Structure model) => new() { Model = model };

    public static EngineResult Saturated(IEnumerable<Clause> clauses) => new() { Saturation = clauses };

    public static EngineResult Undecided(string reason) => new() { Reason = reason };
}
