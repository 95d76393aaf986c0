namespace Resolver.Prover.Saturation;

/// <summary>A clause that takes part in inferences, with what the term order and the selection say about its literals.</summary>
internal sealed class ActiveClause
{
    public ActiveClause(ClauseRef reference, Lit[] literals, TermOrder order, LiteralSelector selector)
    {
        (Reference, Literals) = (reference, literals);
        Orientations = Array.ConvertAll(literals, literal => literal.IsEquation
            ? order.Compare(literal.Left, literal.Right)
            : Comparison.Greater);
        var maximal = order.MaximalLiterals(literals);
        var selected = selector.Select(literals, maximal);
        (HasSelection, Eligible) = selected is { } literal ? (true, [literal]) : (false, maximal);
    }

    public ClauseRef Reference { get; }

    public Lit[] Literals { get; }

    /// <summary>For each literal, how its left side compares with its right.</summary>
    public Comparison[] Orientations { get; }

    /// <summary>The literals that inferences may use: the selected one, or else the maximal ones.</summary>
    public int[] Eligible { get; }

    public bool HasSelection { get; }

    public bool IsRetired { get; set; }

    public bool IsUnitEquation => Literals is [{ IsPositive: true, IsEquation: true }];

    /// <summary>Whether some instance of this side is the greater one.</summary>
    public bool MayBeGreater(int literal, int side) =>
        Orientations[literal] != (side == 0 ? Comparison.Less : Comparison.Greater);
}
