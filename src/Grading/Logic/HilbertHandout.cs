using Resolver.Course.Hilbert;
using Resolver.Syntax.Printing;

namespace Resolver.Grading.Logic;

/// <summary>The axioms and rules of a Hilbert exercise, as a book would print them.</summary>
internal static class HilbertHandout
{
    /// <param name="argument">The standard axioms for quantifiers and equality are shown only if it has those.</param>
    public static IEnumerable<Passage> Of(ImmutableArray<Scheme> schemes, Problem argument)
    {
        var shown = schemes.Where(scheme => !scheme.IsStandard || IsOfUse(scheme, argument)).ToList();
        var width = shown.Max(scheme => scheme.Names[0].Length) + 3;
        string Lines(IEnumerable<Scheme> some) =>
            string.Join('\n', some.Select(scheme => scheme.Names[0].PadRight(width) + Describe(scheme)));
        yield return new Passage("Any instance of these axioms may be a step:", Lines(shown.Where(scheme => scheme.Premises.IsEmpty)));
        yield return new Passage("These are the rules:", Lines(shown.Where(scheme => !scheme.Premises.IsEmpty)));
    }

    private static bool IsOfUse(Scheme scheme, Problem argument)
    {
        var own = new Signature([.. scheme.Premises, scheme.Conclusion]);
        if (IsDefinition(scheme))
            return argument.Statements.Any(statement => Kernel.Axioms.Unabbreviated(statement.Formula) != statement.Formula);
        return own.HasEquality ? argument.Signature.HasEquality : own.VariableNames.Count == 0 || argument.Signature.VariableNames.Count > 0;
    }

    private static bool IsDefinition(Scheme scheme) => scheme is { IsStandard: true, Premises: [var only] } && only == scheme.Conclusion;

    private static string Describe(Scheme scheme)
    {
        var conditions = string.Concat(scheme.Conditions.Select(condition => $",  if {condition.Text}"));
        if (IsDefinition(scheme))
            return PrintStyle.Unicode.Words("write out ∧, ∨, ↔ or ∃ in terms of ¬, → and ∀, or the other way round");
        if (scheme.IsReplacement)
            return $"{Show(scheme.Premises[0])}  and  {Show(scheme.Conclusion)}  may replace each other{conditions}";
        var premises = string.Join("  and  ", scheme.Premises.Select(Show));
        return (scheme.Premises.IsEmpty ? "" : $"from  {premises}  infer  ") + Show(scheme.Conclusion) + conditions;
    }

    // The reader holds φ[t/x] as an atom whose arguments are t and x.
    private static string Show(Formula formula) => formula.Subformulas().OfType<Atom>()
        .Where(atom => atom.Predicate.Name.EndsWith(SchemeMatch.Instance, StringComparison.Ordinal))
        .Aggregate(formula.ToString(), (text, atom) => text.Replace(
            atom.ToString(), $"{atom.Predicate.Name[..^SchemeMatch.Instance.Length]}[{atom.Arguments[0]}/{atom.Arguments[1]}]"));
}
