using Resolver.Syntax;

namespace Resolver.Prover.Textbook;

/// <summary>
/// What a method for ground clauses ends in: the step that gives □, or else the atoms that are true in a model.
/// </summary>
internal sealed record GroundOutcome(ProofStep? Refutation, IReadOnlySet<Atom> TrueAtoms)
{
    public static GroundOutcome Refuted(ProofStep empty) => new(empty, new HashSet<Atom>());

    /// <summary>The resolvent of two ground clauses, the first of which holds the literal.</summary>
    public static ProofStep Resolve(ProofStep with, ProofStep against, Literal literal) => ProofStep.Of(
        Rule.Resolution,
        new Clause(with.Clause!.Literals.Remove(literal).Concat(against.Clause!.Literals.Remove(literal.Negated()))),
        (with, Substitution.Empty),
        (against, Substitution.Empty));
}
