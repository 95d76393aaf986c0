using System.Text.RegularExpressions;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Pages.Prose;

/// <summary>A teacher's mathematics in Unicode, for where there is no TeX.</summary>
internal static partial class PlainMath
{
    private const string NumberSets = "CNQRZ", DoubleStruck = "ℂℕℚℝℤ";

    // Unicode has few raised and lowered letters. These private characters carry an index through the conversion.
    private const char Lowered = '\uE000', Raised = '\uE001', IndexEnd = '\uE002';

    /// <summary>Text, subscripts and superscripts.</summary>
    public static IEnumerable<ProseNode> Of(string latex) =>
        MarkedIndex().Split(Converted(latex)).Where(piece => piece != "").Select(piece => piece switch
        {
            [Lowered, .. var index, IndexEnd] => ProseNode.Leaf(ProseKind.Subscript, index.Trim()),
            [Raised, .. var index, IndexEnd] => ProseNode.Leaf(ProseKind.Superscript, index.Trim()),
            _ => ProseNode.Leaf(ProseKind.Text, piece),
        });

    private static string Converted(string latex)
    {
        latex = TypedNegation().Replace(latex, @"\textasciitilde{}");
        latex = TypedConjunction().Replace(latex, @"\textasciicircum{}");
        latex = NumberSet().Replace(latex, set => $"{{{DoubleStruck[NumberSets.IndexOf(set.Groups[1].Value[0])]}}}");
        latex = Index().Replace(latex, index =>
            $"{(index.Value[0] == '_' ? Lowered : Raised)}{index.Groups["index"].Value}{IndexEnd}");
        return LatexMath.AsTypeset(latex).Trim();
    }

    // TeX would set the tilde of ~p as a space, and so drop the negation. Between two words it is meant as one.
    [GeneratedRegex(@"(?<![\p{L}\d)},:\\])~|(?<=\\(?:land|lor|wedge|vee|to|neg|lnot|(?:left)?rightarrow))~|~(?=[(~])")]
    private static partial Regex TypedNegation();

    /// <summary>The sign in <c>p ^ q</c>, which TeX would take for a superscript.</summary>
    [GeneratedRegex(@"(?<= )\^(?= )")]
    public static partial Regex TypedConjunction();

    [GeneratedRegex(@"(?<!\\)[_^](?:\{(?<index>[^{}_^]*)\}|(?<index>[\p{L}\d*+]|\\[a-z]+(?:\{[^{}_^]*\})?))")]
    private static partial Regex Index();

    [GeneratedRegex(@"([\uE000\uE001][^\uE000-\uE002]*\uE002)")]
    private static partial Regex MarkedIndex();

    [GeneratedRegex($@"\\mathbb\{{([{NumberSets}])\}}")]
    private static partial Regex NumberSet();
}
