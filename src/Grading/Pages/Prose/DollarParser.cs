using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Resolver.Grading.Pages.Prose;

/// <summary>Finds <c>$…$</c> and <c>$$…$$</c>, and leaves prices such as "$5 and $10" alone.</summary>
internal sealed partial class DollarParser : InlineParser
{
    public DollarParser() => OpeningCharacters = ['$'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (char.IsLetterOrDigit(slice.PeekCharExtra(-1)))
            return false;
        var match = Dollars().Match(slice.Text, slice.Start, slice.Length);
        var latex = match.Groups["latex"].Value;
        var isDisplay = match.Groups["display"].Success;
        if (!match.Success || !(isDisplay || LooksLikeMathematics(latex)))
            return false;

        processor.Inline = new Formula(isDisplay ? ProseKind.DisplayMath : ProseKind.Math, latex.Trim());
        slice.Start += match.Length;
        return true;
    }

    private static bool LooksLikeMathematics(string latex) =>
        Command().IsMatch(latex) || (latex == latex.Trim() && !PriceAndWords().IsMatch(latex));

    // No word goes on after the closing sign, except an ending as in "the $n$th".
    [GeneratedRegex(@"^(?:(?<display>\$\$)(?<latex>(?:\\.|[^\\$`])+)\$\$"
        + @"|\$(?<latex>(?:\\.|[^\\$`])+)\$(?:(?![\p{L}\d])|(?=(?:th|st|s)\b)))", RegexOptions.Singleline)]
    private static partial Regex Dollars();

    [GeneratedRegex(@"\\[a-zA-Z]{2}")]
    private static partial Regex Command();

    [GeneratedRegex(@"^\d[\d.,]*\s+\p{L}{2}")]
    private static partial Regex PriceAndWords();

    internal sealed class Formula(ProseKind kind, string latex) : LeafInline
    {
        public ProseKind Kind => kind;

        public string Latex => latex;
    }
}
