using Resolver.Syntax;

namespace Resolver.Kernel;

/// <summary>
/// Under ∧ and ∨, quantifiers with different variables may move to the front in any order that keeps each after those that
/// enclosed it.
/// </summary>
internal sealed class PrenexRule
{
    private readonly Dictionary<Variable, (Quantifier Quantifier, int Place)> _prefix = [];

    public static bool Holds(Formula original, Formula prenex)
    {
        var rule = new PrenexRule();
        for (; prenex is Quantified quantified; prenex = quantified.Body)
        {
            if (!rule._prefix.TryAdd(quantified.Variable, (quantified.Quantifier, rule._prefix.Count)))
                return false;
        }

        return rule.Matrix(original, enclosing: -1) == prenex && rule._prefix.Count == 0;
    }

    // The formula without its quantifiers, each of which uses up its entry in the prefix. Null if one does not fit.
    private Formula? Matrix(Formula formula, int enclosing)
    {
        if (formula is Quantified quantified)
        {
            var fits = _prefix.Remove(quantified.Variable, out var entry) && entry.Quantifier == quantified.Quantifier
                && entry.Place > enclosing;
            return fits ? Matrix(quantified.Body, entry.Place) : null;
        }

        if (formula is not Junction junction)
            return formula is Truth or Atom or Not { Operand: Atom } ? formula : null;

        List<Formula> operands = [];
        foreach (var operand in junction.Operands)
        {
            if (Matrix(operand, enclosing) is not { } matrix)
                return null;
            operands.AddRange(matrix is Junction inner && inner.Connective == junction.Connective ? inner.Operands : [matrix]);
        }

        return junction.With([.. operands]);
    }
}
