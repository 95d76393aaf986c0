using Resolver.Syntax;

namespace Resolver.Normalize;

public enum NormalForm
{
    /// <summary>Only ∧, ∨, quantifiers, and ¬ on atoms.</summary>
    Nnf,

    /// <summary>A conjunction of disjunctions of literals, under its quantifiers if it has any.</summary>
    Cnf,

    /// <summary>A disjunction of conjunctions of literals, under its quantifiers if it has any.</summary>
    Dnf,
    Prenex,
    PrenexCnf,

    /// <summary>Prenex, with fresh functions for the existential variables. It keeps satisfiability, not meaning.</summary>
    Skolem,
    Clauses,
}

/// <summary>One use of a law, and the whole formula after it.</summary>
public sealed record RewriteStep(string Law, Formula Result);

/// <summary>How one statement was brought into a normal form.</summary>
/// <param name="Steps">Empty unless they were asked for.</param>
public sealed record Derivation(Statement Source, ImmutableArray<RewriteStep> Steps);

/// <param name="Result">
/// The problem in normal form. In Skolem and clausal form the goal is negated and joins the premises.
/// </param>
public sealed record Normalization(Problem Result, ImmutableArray<Derivation> Derivations);

/// <summary>A normal form, or the list of steps to it, would be too large to be of use.</summary>
public sealed class TooLargeException(string message) : Exception(message);
