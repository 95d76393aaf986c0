using System.Runtime.CompilerServices;

namespace Resolver.Prover.Saturation;

/// <summary>
/// A place in a <see cref="TermBank"/> or, when negative, a variable with its sort. Equal terms have equal references.
/// </summary>
internal readonly record struct TermRef(int Value)
{
    public const int MaxVariables = 1 << IndexBits;
    public const int MaxSorts = 1 << 11;
    private const int IndexBits = 18;

    /// <summary>⊤. No variable is ever bound to it and no term rewrites to it, so it also stands for "none".</summary>
    public static TermRef True => default;

    public bool IsTrue => Value == 0;

    public bool IsVariable => Value < 0;

    public int VariableIndex => ~Value & (MaxVariables - 1);

    public int VariableSort => ~Value >> IndexBits;

    public static TermRef Variable(int index, int sort) => new(~(index | (sort << IndexBits)));

    public bool Equals(TermRef other) => Value == other.Value;

    public override int GetHashCode() => Value;
}

/// <summary>A literal, as an equation. An atom P is P = ⊤.</summary>
internal readonly record struct Lit
{
    private readonly int _signedLeft;

    public Lit(TermRef left, TermRef right, bool isPositive) =>
        (_signedLeft, Right) = ((left.Value << 1) | (isPositive ? 1 : 0), right);

    public TermRef Left => new(_signedLeft >> 1);

    public TermRef Right { get; }

    public bool IsPositive => (_signedLeft & 1) != 0;

    public bool IsEquation => !Right.IsTrue;

    public Lit Negated => new(Left, Right, !IsPositive);

    public TermRef Side(int side) => side == 0 ? Left : Right;

    public Lit WithSide(int side, TermRef term) => side == 0 ? new(term, Right, IsPositive) : new(Left, term, IsPositive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasSameAtom(Lit other) =>
        (Left == other.Left && Right == other.Right) || (Left == other.Right && Right == other.Left);
}
