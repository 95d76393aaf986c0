using Resolver.Syntax;
using static Resolver.Syntax.Formula;

namespace Resolver.Normalize.Textbook;

/// <summary>Rewrites a formula at its root and names the law that it used; null where no law applies.</summary>
internal delegate (string Name, Formula Result)? Law(Formula formula);

/// <summary>The equivalences behind the normal forms.</summary>
internal static class Laws
{
    public static (string, Formula)? RemoveArrows(Formula formula) => formula switch
    {
        // A ⊕ B  ≡  ¬(A ↔ B)
        Binary { Connective: Connective.Xor, Left: var a, Right: var b } => ("definition of ⊕", new Not(Iff(a, b))),

        // A ↔ B  ≡  (A → B) ∧ (B → A)
        Binary { Connective: Connective.Iff, Left: var a, Right: var b } =>
            ("definition of ↔", And(Implies(a, b), Implies(b, a))),

        // A → B  ≡  ¬A ∨ B
        Binary { Left: var a, Right: var b } => ("definition of →", Or(new Not(a), b)),
        _ => null,
    };

    public static (string, Formula)? PushNegation(Formula formula) => (formula as Not)?.Operand switch
    {
        // ¬¬A  ≡  A
        Not inner => ("double negation", inner.Operand),

        // ¬(A ∧ B)  ≡  ¬A ∨ ¬B, and dually
        Junction junction =>
            ("De Morgan", Junction.Of(Dual(junction.Connective), [.. junction.Operands.Select(operand => new Not(operand))])),

        // ¬∀x A  ≡  ∃x ¬A, and dually
        Quantified quantified =>
            ("negated quantifier", new Quantified(Dual(quantified.Quantifier), quantified.Variable, new Not(quantified.Body))),
        _ => null,
    };

    public static (string, Formula)? RemoveConstants(Formula formula) => formula switch
    {
        Not { Operand: Truth truth } => ("negated constant", Truth.Of(!truth.Value)),
        Quantified { Body: Truth truth } => ("vacuous quantifier", truth),

        // A ∧ ⊥  ≡  ⊥, and dually
        Junction junction when junction.Operands.Contains(Dominant(junction)) => ("domination", Dominant(junction)),

        // A ∧ ⊤  ≡  A, and dually
        Junction when formula.Operands.Any(operand => operand is Truth) =>
            ("identity", formula.With(formula.Operands.RemoveAll(operand => operand is Truth))),
        _ => null,
    };

    /// <summary>(Qx A) ∧ B ≡ Qx(A ∧ B), as x is not free in B. An ∃ goes first, which keeps Skolem terms short.</summary>
    public static (string, Formula)? PullQuantifier(Formula formula)
    {
        if (formula is not Junction
            || formula.Operands.OfType<Quantified>().MaxBy(operand => operand.Quantifier == Quantifier.Exists) is not { } pulled)
            return null;
        var body = Rewriter.Flatten(formula.Map(operand => ReferenceEquals(operand, pulled) ? pulled.Body : operand));
        return ($"move {(pulled.Quantifier == Quantifier.ForAll ? '∀' : '∃')}{pulled.Variable} outward", pulled.With([body]));
    }

    /// <summary>A ∨ (B ∧ C) ≡ (A ∨ B) ∧ (A ∨ C) if <paramref name="outer"/> is ∧, and dually.</summary>
    public static Law Distribute(Connective outer) => formula =>
    {
        if (formula is not Junction junction || junction.Connective == outer
            || formula.Operands.OfType<Junction>().FirstOrDefault() is not { } inner)
            return null;
        var place = formula.Operands.IndexOf(inner);
        return ("distributivity", inner.Map(part => Rewriter.Flatten(formula.With(formula.Operands.SetItem(place, part)))));
    };

    public static (string, Formula)? RemoveRepeats(Formula formula)
    {
        if (formula is not Junction junction)
            return null;
        var operands = formula.Operands.ToHashSet();

        // A ∧ ¬A  ≡  ⊥, and dually
        if (formula.Operands.Any(operand => operand is Not not && operands.Contains(not.Operand)))
            return ("complement", Dominant(junction));

        // A ∧ A  ≡  A
        return operands.Count < formula.Operands.Length ? ("idempotence", formula.With([.. formula.Operands.Distinct()])) : null;
    }

    private static Truth Dominant(Junction junction) => Truth.Of(junction.Connective == Connective.Or);

    private static Connective Dual(Connective connective) => connective == Connective.And ? Connective.Or : Connective.And;

    private static Quantifier Dual(Quantifier quantifier) =>
        quantifier == Quantifier.ForAll ? Quantifier.Exists : Quantifier.ForAll;
}
