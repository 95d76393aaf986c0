namespace Resolver.Syntax.Printing;

/// <summary>Where a printed formula gets brackets: wherever two books could read it differently.</summary>
internal sealed class Bracketing(Conventions conventions)
{
    /// <summary>A longer chain goes without the brackets that would count as nesting when it is read back.</summary>
    public const int LongChain = 1000;

    public static Connective? ConnectiveOf(Formula formula) =>
        (formula as Junction)?.Connective ?? (formula as Binary)?.Connective;

    /// <summary>The sign for a negated atom, if it has one.</summary>
    public static string? NegatedRelation(Not not) => not.Operand switch
    {
        Atom { IsEquation: true } => "≠",
        Atom { Predicate: { Name: "∈", Arity: 2 } } => "∉",
        _ => null,
    };

    /// <summary>Whether a symbol stands between its arguments. Not where the notation makes it a connective.</summary>
    public bool IsInfix(Symbol symbol) => PrintStyle.IsInfix(symbol) && !conventions.Own.Claims(symbol.Name);

    /// <summary>After ¬ or a quantifier.</summary>
    public bool IsNeededUnderPrefix(Formula formula) => ConnectiveOf(formula) is not null || IsInfixAtom(formula);

    /// <summary>Around one operand of a connective.</summary>
    public bool IsNeeded(Formula parent, int index)
    {
        var operand = parent.Operands[index];
        var isLast = index == parent.Operands.Length - 1;
        if (ConnectiveOf(operand) is not { } inner)
            return !isLast && HasOpenScope(operand);

        var outer = ConnectiveOf(parent);
        if (operand is Junction && outer is Connective.Implies or Connective.Iff)
        {
            return conventions.PrintsAllBrackets || conventions.AndBesideOr != Mixing.AndFirst
                || (!isLast && HasOpenScope(operand.Operands[^1]));
        }

        var followsAssociation = parent is Binary && inner == outer && isLast == (outer != Connective.Xor);
        return !(followsAssociation && operand.Size > LongChain) || (!isLast && conventions.ScopeRunsRight);
    }

    private bool IsInfixAtom(Formula formula) =>
        formula is Atom atom ? IsInfix(atom.Predicate) : formula is Not not && NegatedRelation(not) is not null;

    // Some books let the scope of ∀x P(x) run on over what follows it. Those with a bracketed quantifier never do.
    private bool HasOpenScope(Formula formula)
    {
        var isQuantified = false;
        while (formula is Quantified || (formula is Not && !IsInfixAtom(formula)))
        {
            isQuantified |= formula is Quantified;
            formula = formula.Operands[0];
        }

        if (!isQuantified || conventions.HasLetterAtoms)
            return false;
        return conventions.ScopeRunsRight || !IsNeededUnderPrefix(formula);
    }
}
