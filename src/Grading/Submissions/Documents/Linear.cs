using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>How plain text shows what a page sets above, below or beside something else.</summary>
internal static partial class Linear
{
    /// <summary>Stands where a picture or anything else could not be read.</summary>
    public const string Unread = "\uFFFC";

    public const string LoweredDigits = "₀₁₂₃₄₅₆₇₈₉";
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const char Overline = '\u0305';

    public static string Subscript(string text) =>
        KeepingSpaces(text, index => IsNumber(index) ? InDigits(index, LoweredDigits) : Script('_', index));

    public static string Superscript(string text) => KeepingSpaces(text, index => index switch
    {
        // Word raises the ending of 1st by itself.
        "st" or "nd" or "rd" or "th" => index,
        _ when IsNumber(index) => InDigits(index, RaisedDigits),
        _ => Script('^', index),
    });

    /// <summary>An index as it is typed: <c>_1</c>, <c>^M</c> or <c>_{i+1}</c>. Primes need no sign.</summary>
    public static string Script(char sign, string index)
    {
        if (index.All(c => c is '\'' or '′'))
            return new string('\'', index.Length);
        return Word().IsMatch(index) ? $"{sign}{index}" : $"{sign}{{{index}}}";
    }

    /// <summary>A bar negates. Plain text can put one over a single letter only.</summary>
    public static string Overbar(string text) => KeepingSpaces(text, barred =>
        Letter().IsMatch(barred) ? barred.Insert(1, $"{Overline}") : $"¬({barred})");

    /// <summary>Text with a bar, or with other text, on top of it.</summary>
    public static string Under(string above, string text) => IsBar(above) ? Overbar(text) : text + Superscript(above);

    public static bool IsBar(string sign) => sign is "¯" or "‾" or "―" or "_" or "\u0304" or "\u0305";

    /// <summary>A hat, a tilde or another combining mark.</summary>
    public static string Accented(string text, char mark) =>
        text.Trim() is [var letter] ? $"{letter}{mark}" : $"({text}){mark}";

    public static string Fraction(string above, string below) => $"{Operand(above)}/{Operand(below)}";

    /// <summary>A table's row, as <c>a | b | c</c>.</summary>
    public static string Row(IReadOnlyList<string> cells)
    {
        var texts = cells.Select(cell => cell.Trim()).ToList();

        // A box around some text, or cells of several lines, only lay out the page.
        if (texts.Count == 1 || texts.TrueForAll(text => text == "") || texts.Exists(text => text.Contains('\n')))
            return string.Join('\n', texts.Where(text => text != ""));

        // So does a column of exercises' numbers beside the answers.
        if (texts is [var label, var answer] && ExerciseLabel().IsMatch(label))
            return $"{label} {answer}";

        // Bars at both ends keep an empty cell at either end in its column.
        var row = string.Join(" | ", texts);
        return texts[0] == "" || texts[^1] == "" ? $"| {row} |" : row;
    }

    /// <summary>A line in the style of a heading, as Markdown writes it.</summary>
    /// <param name="number">Its automatic number, which gives way to one in the title: "1 Exercise 3".</param>
    public static string Heading(string title, string number = "")
    {
        title = title.Trim();
        if (title.StartsWith('#'))
            return title;
        var line = NumberedTitle().IsMatch(title) ? title : $"{number} {title}".Trim();
        return line == "" ? "" : $"## {line}";
    }

    /// <summary>What starts an item of a list.</summary>
    /// <param name="level">From 0. Numbers further in are indented, since they count steps and not exercises.</param>
    public static string ItemLabel(string label, int level)
    {
        label = label.Trim();
        if (label == "")
            return "";
        return level > 0 && StepNumber().IsMatch(label) ? $"    {label} " : $"{label} ";
    }

    private static bool IsNumber(string text) => text.All(char.IsAsciiDigit);

    private static string InDigits(string number, string digits) =>
        string.Concat(number.Select(digit => digits[digit - '0']));

    private static string Operand(string text) =>
        Term().IsMatch(text.Trim()) ? text.Trim() : $"({text.Trim()})";

    private static string KeepingSpaces(string text, Func<string, string> change)
    {
        var core = text.Trim();
        if (core == "")
            return text;
        var start = text.Length - text.TrimStart().Length;
        return text[..start] + change(core) + text[(start + core.Length)..];
    }

    [GeneratedRegex(@"^[\w*+-]$|^[\w\p{Cs}]+$")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\p{L}\u0305*(_?[0-9]+|[₀-₉]+)?$")]
    private static partial Regex Letter();

    [GeneratedRegex(@"^[\w'₀-₉]+(\([\w'₀-₉, ]*\))?$")]
    private static partial Regex Term();

    [GeneratedRegex(@"^(\p{L}+\.?\s*)?[(#]?[0-9]")]
    private static partial Regex NumberedTitle();

    [GeneratedRegex(@"^(\p{L}{4,} [0-9]+[a-z]?[.:]?|\(?([0-9]+[a-z]?|[a-z])[.)])$")]
    private static partial Regex ExerciseLabel();

    [GeneratedRegex(@"^\(?[0-9]+[.)]?$")]
    private static partial Regex StepNumber();
}
