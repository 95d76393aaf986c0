namespace Resolver.Syntax;

public enum Connective { And, Or, Implies, Iff, Xor }

public enum Quantifier { ForAll, Exists }

/// <summary>⊤ or ⊥.</summary>
public sealed record Truth : Formula
{
    private Truth(bool value) : base(value ? 1 : 2, []) => Value = value;

    public static Truth True { get; } = new(true);

    public static Truth False { get; } = new(false);

    public bool Value { get; }

    public static Truth Of(bool value) => value ? True : False;
}

public sealed record Not : Formula
{
    public Not(Formula operand) : base(3, [operand])
    {
    }

    public Formula Operand => Operands[0];
}

/// <summary>A conjunction or disjunction of two or more formulas. A long chain is wide, not deep.</summary>
public sealed record Junction : Formula
{
    private Junction(Connective connective, ImmutableArray<Formula> operands) : base(4 + (int)connective, operands) =>
        Connective = connective;

    public Connective Connective { get; }

    internal static Formula Of(Connective connective, ImmutableArray<Formula> operands) => operands.Length switch
    {
        0 => Truth.Of(connective == Connective.And),
        1 => operands[0],
        _ => new Junction(connective, operands),
    };
}

/// <summary>An implication, a biconditional or an exclusive or.</summary>
public sealed record Binary : Formula
{
    public Binary(Connective connective, Formula left, Formula right) : base(4 + (int)connective, [left, right]) =>
        Connective = connective is Connective.Implies or Connective.Iff or Connective.Xor
            ? connective
            : throw new ArgumentOutOfRangeException(nameof(connective), "Use Formula.And or Formula.Or.");

    public Connective Connective { get; }

    public Formula Left => Operands[0];

    public Formula Right => Operands[1];
}

public sealed record Quantified : Formula
{
    public Quantified(Quantifier quantifier, Variable variable, Formula body)
        : base(HashCode.Combine(quantifier, variable), [body]) => (Quantifier, Variable) = (quantifier, variable);

    public Quantifier Quantifier { get; }

    public Variable Variable { get; }

    public Formula Body => Operands[0];

    internal static Formula Over(Quantifier quantifier, IEnumerable<Variable> variables, Formula body) =>
        variables.Reverse().Aggregate(body, (inner, variable) => new Quantified(quantifier, variable, inner));
}
