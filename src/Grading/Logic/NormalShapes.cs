using Resolver.Normalize;

namespace Resolver.Grading.Logic;

/// <summary>What keeps a formula from having the shape of a normal form.</summary>
internal static class NormalShapes
{
    public static bool IsSkolemized(this NormalForm form) => form is NormalForm.Skolem or NormalForm.Clauses;

    /// <summary>Each fault, the coarser ones first. Their number says how far a formula is from the form.</summary>
    public static IEnumerable<string> Faults(Formula formula, NormalForm form)
    {
        var matrix = form == NormalForm.Nnf ? formula : SkolemForms.Matrix(formula);
        var existentials = formula.Subformulas().OfType<Quantified>().Where(part => part.Quantifier == Quantifier.Exists);
        foreach (var some in existentials.Where(_ => form.IsSkolemized()))
            yield return $"∃{some.Variable} is still there";
        foreach (var inner in matrix.Subformulas().Where(part => form != NormalForm.Nnf && part is Quantified))
            yield return $"the quantifier of {inner} is not at the front";
        if (form is NormalForm.Prenex or NormalForm.Skolem)
            yield break;

        foreach (var rough in matrix.Subformulas().Where(part => part is Binary or Not { Operand: not Atom }))
            yield return rough is Not ? $"in {rough}, the negation is not on an atom" : $"{rough} has a connective other than ¬, ∧ and ∨";
        if (form == NormalForm.Nnf)
            yield break;
        var (outer, within) = form == NormalForm.Dnf ? (Connective.Or, Connective.And) : (Connective.And, Connective.Or);
        foreach (var mixed in Parts(matrix, outer).Where(part => Parts(part, within).Any(piece => piece is Junction)))
            yield return $"{mixed} still has to be distributed";
    }

    private static IEnumerable<Formula> Parts(Formula formula, Connective connective) =>
        formula is Junction junction && junction.Connective == connective
            ? formula.Operands.SelectMany(operand => Parts(operand, connective))
            : [formula];
}
