using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers;

/// <summary>What a student has marked as no part of the answer, in the ways that a file of formulas allows.</summary>
internal static partial class Remarks
{
    /// <param name="remarks">Gets their words, which may still take the answer back.</param>
    public static string Remove(string text, Exercise exercise, out List<string> remarks)
    {
        var conventions = exercise.Notation.Conventions;
        List<string> found = [];
        var rest = Remark().Replace(text, remark =>
        {
            var isInline = remark.Index > 0 && text[remark.Index - 1] != '\n';
            var isSymbol = remark.Value.StartsWith("//", StringComparison.Ordinal)
                ? conventions.Own.Claims("//")
                : conventions.TypesWithCommentSigns && isInline && remark.Value[0] != '/';
            if (isSymbol)
                return remark.Value;

            // "# Invalid" is a verdict in large type.
            var words = remark.Value.Trim('%', '#', '/', '*', ' ');
            if (words.Count(' ') < 3 && Words.Lexicon.HasWeightyWord(words))
                return isInline ? $"({words})" : words;

            // Some write the justification of a step as a comment.
            var before = text[(text.LastIndexOf('\n', remark.Index) + 1)..remark.Index];
            if (exercise.HasNumberedSteps && isInline && !Justified().IsMatch(before)
                && Forms.Justification.TryRead(words, _ => false, exercise.Prose) is not null)
                return $"  {words}";
            found.Add(words);
            return new string('\n', remark.ValueSpan.Count('\n'));
        });
        remarks = found;
        return rest;
    }

    [GeneratedRegex(@"\S.*[\s(]\p{L}?\d+\b|\b(premise|given|MP|clause)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Justified();

    // In "from #1 and #2" the sign is part of a citation.
    [GeneratedRegex(@"/\*(?s:.{0,5000}?)\*/|%.*|(?<=^|\s)(#(?!\d|\s*\|)|//).*", RegexOptions.Multiline)]
    private static partial Regex Remark();
}
