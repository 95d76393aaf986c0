using System.Globalization;
using System.Text;

namespace Resolver.Grading;

/// <summary>Overrides for the teacher to paste. Each is valid TOML, and refused until it has its points.</summary>
internal static class OverrideSnippet
{
    /// <summary>Stands where the points go.</summary>
    public const string Blank = "?";

    // An essay would be shown twice, and hardly ever be handed in again word for word.
    private const int LongestAnswer = 400;

    /// <summary>Whether an override can give this answer in full.</summary>
    public static bool CanQuote(string answer) => Override.Spelling(answer) != "" && answer.Length <= LongestAnswer
        && !answer.EnumerateRunes().Contains(Rune.ReplacementChar);

    public static string ForAnswer(Exercise exercise, string answer) =>
        Write(exercise, $"answer = {Literal(answer.Trim())}");

    public static string ForStudents(Exercise exercise, List<string> names) => Write(exercise, names is [var only]
        ? $"student = {Quoted(only)}"
        : $"students = [{string.Join(", ", names.Select(Quoted))}]");

    private static string Write(Exercise exercise, string selector) => $"""
        [[override]]
        exercise = {Quoted(exercise.Id)}
        {selector}
        points = "{Blank}"  # of {Points.Show(exercise.Points)}
        comment = ""

        """;

    // Between three single quotes a backslash is itself, so the answer looks as it was written.
    private static string Literal(string answer)
    {
        if (answer.Contains("'''") || answer.EnumerateRunes().Any(rune => rune.Value != '\n' && NeedsEscape(rune)))
            return Quoted(answer);
        var needsOwnLines = answer.Contains('\n') || answer.StartsWith('\'') || answer.EndsWith('\'');
        return needsOwnLines ? $"'''\n{answer}\n'''" : $"'''{answer}'''";
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";

    private static string Escaped(Rune rune) => rune.Value switch
    {
        '"' or '\\' => $"\\{rune}",
        '\n' => @"\n",
        _ when !NeedsEscape(rune) => rune.ToString(),
        _ => rune.IsBmp ? $"\\u{rune.Value:X4}" : $"\\U{rune.Value:X8}",
    };

    // These are not allowed in TOML, or would not survive the clipboard and the tidying of the file when it is read.
    private static bool NeedsEscape(Rune rune) => rune.Value != ' ' && (Rune.IsWhiteSpace(rune)
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.NonSpacingMark or UnicodeCategory.OtherNotAssigned);
}
