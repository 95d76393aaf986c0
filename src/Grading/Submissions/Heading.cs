using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Forms;

namespace Resolver.Grading.Submissions;

/// <summary>A line that may start an exercise's answer, such as <c>## 1</c>, <c>Q2: valid</c> or <c>3 (b)</c>.</summary>
/// <param name="Style">What shows that it is a heading: "#", "*", "word", the sign after its id, or nothing.</param>
/// <param name="Exercise">Null if it names none, or names one that has parts.</param>
/// <param name="Rest">What follows on its line: a title, or the start of the answer.</param>
internal sealed partial record Heading(int Line, string Style, int Level, string Id, Exercise? Exercise, string Rest)
{
    /// <summary>The style of <c>(a)</c> under the heading of its exercise.</summary>
    public const string PartStyle = "part";

    /// <summary>Whether more than a number shows that it is a heading.</summary>
    public bool IsMarked => Style is "#" or "*" or "word";

    /// <summary>Whether it names an exercise that has parts, and none of them.</summary>
    public bool IsParent { get; private init; }

    public bool IsKnown => Exercise is not null || IsParent;

    public int Indent { get; private init; }

    /// <summary>Null if the line cannot be one.</summary>
    public static Heading? Of(string line, int number, Sheet sheet)
    {
        line = Italic().Replace(Framed().Replace(line, "## ${title}"), "**${title}**");
        line = Ornament().Replace(line, "");
        var start = Start().Match(line);
        var marks = start.Groups["marks"].Value;
        var whole = line[start.Groups["name"].Index..];
        var hasWord = start.Groups["word"].Success;
        var after = line[start.Length..];

        // An id may itself start like the word before one, as Q1 does.
        var named = NamedAtStart(whole, sheet);
        if (named is not null)
            (after, hasWord) = (whole, false);
        named ??= NamedAtStart(after, sheet);
        var id = named?.Id ?? UnknownId().Match(after).Value;
        var length = named?.Length ?? id.Length;
        var end = IdEnd().Match(after[length..]);
        var isRowOfDigits = TruthValues.In(line) is [_, _, ..] && !line.Any(char.IsLetter) && line.Trim() != id;
        if (id == "" || !end.Success || (marks == "" && !hasWord && end.Groups["sign"].Length == 0 && isRowOfDigits))
            return null;

        var sign = end.Groups["sign"].Value.Trim();
        var style = start.Groups["open"].Success && sign is ")" or "]" ? "()" : sign;
        if (marks != "" || hasWord)
            style = marks == "" ? "word" : marks[0] == '#' ? "#" : "*";
        var rest = after[(length + end.Length)..].Trim();
        return new Heading(number, style, marks.Length, id, named?.Exercise, marks == "" ? rest : WithoutClosingMarks(rest))
        {
            IsParent = named is { Exercise: null },
            Indent = line.Length - line.TrimStart().Length,
        };
    }

    /// <summary>The heading of one of these parts, if the text starts with its letter alone.</summary>
    public static Heading? OfPart(string text, int number, IEnumerable<Exercise> parts)
    {
        var label = PartLabel().Match(text);
        var part = parts.FirstOrDefault(part => LetterOf(part).Equals(label.Groups["name"].Value, StringComparison.OrdinalIgnoreCase));
        return label.Success && part is not null ? new Heading(number, PartStyle, 0, part.Id, part, text[label.Length..].Trim()) : null;
    }

    /// <summary>The 3 of 3a, also where the sheet has no parts and only calls its exercises so.</summary>
    public static string? ParentOf(Exercise exercise) =>
        exercise.Parent?.Id ?? (LetteredId().Match(exercise.Id) is { Success: true } id ? id.Groups["parent"].Value : null);

    /// <summary>Whether it is enough like the file's first heading to be one too.</summary>
    public bool Follows(Heading first) => Line >= first.Line && Style == first.Style && Indent <= first.Indent + 3 && (IsKnown
        ? Level == first.Level || Rest == ""
        : IsMarked && Level == first.Level && Id.Any(char.IsDigit) && Rest == "");

    private static string LetterOf(Exercise part)
    {
        var parent = ParentOf(part) ?? "";
        return part.Id.StartsWith(parent, StringComparison.Ordinal) ? part.Id[parent.Length..].TrimStart('.') : part.Id;
    }

    private static string WithoutClosingMarks(string rest)
    {
        var bare = rest.TrimEnd('#', ' ');
        return bare.Split("**").Length == 2 ? bare.Replace("**", "").Trim() : bare;
    }

    // 3a may be written 3(a), 3.a or 3 a).
    private static Named? NamedAtStart(string text, Sheet sheet)
    {
        List<Named> found = [];
        var lettered = LetteredStart().Match(text);
        foreach (var exercise in sheet.Exercises)
        {
            var parent = ParentOf(exercise);
            if (text.StartsWith(exercise.Id, StringComparison.OrdinalIgnoreCase))
                found.Add(new Named(exercise.Id, exercise, exercise.Id.Length));
            if (parent is not null && text.StartsWith(parent, StringComparison.OrdinalIgnoreCase))
                found.Add(new Named(parent, null, parent.Length));
            if (lettered.Success && exercise.Id.Equals(lettered.Result("${parent}${letter}"), StringComparison.OrdinalIgnoreCase))
                found.Add(new Named(exercise.Id, exercise, lettered.Length));
        }

        return found.Where(named => IdEnd().IsMatch(text[named.Length..])).MaxBy(named => (named.Length, named.Exercise is not null));
    }

    // LaTeX's headings, and those between rules.
    [GeneratedRegex(@"^\s*(\\((sub)*section|paragraph)\*?\{(?<title>[^{}]*)\}|(?<rule>[-=*~_])\k<rule>+\s+(?<title>.*?)\s+\k<rule>{2,})\s*$")]
    private static partial Regex Framed();

    [GeneratedRegex(@"^(?<mark>[*_`])(?<title>[\p{L}\p{N}][^*_`]*)\k<mark>")]
    private static partial Regex Italic();

    // Whatever stands before the word in ">> Exercise 1".
    [GeneratedRegex(@"^[^\w\s#*%]+\s*(?=(exercise|question|problem|task)\s*\d|q\d)", RegexOptions.IgnoreCase)]
    private static partial Regex Ornament();

    // It always matches, if only the empty text.
    [GeneratedRegex(@"^\s*([-*•]\s+(?=\S))?(?<marks>#{1,6}|\*\*|__|)[ \t]*(\*\*)?(?<name>)"
        + @"(?<word>(exerci\w+|ex|problem\w?|prob|question|qn?|task|answer(\s+to)?|ans|solution|no|nr|number|item|aufgabe|ejercicio|esercizio|úloha|příklad)"
        + @"[.:]?[ \t]*#?(?=\S))?(?<open>[(\[])?", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^(\*\*|__)?((?<sign>\.?\)|\]|:(?![-=])|\.(?!\d)|\s+[-–—](?=\s|$)|/(?=\s))[.:]?(\*\*|__)?|(?=\s|$))")]
    private static partial Regex IdEnd();

    [GeneratedRegex(@"^\d+(\.\d+)*[a-z]?")]
    private static partial Regex UnknownId();

    [GeneratedRegex(@"^(?<parent>\d+)(?<letter>[a-z])$")]
    private static partial Regex LetteredId();

    [GeneratedRegex(@"^(?<parent>\d+)(\.?\s?\((?<letter>[a-z])(?=\))|\.(?<letter>[a-z])\b|\.?\s(part\s)?(?<letter>[a-z])(?=[).:]|\s*$))", RegexOptions.IgnoreCase)]
    private static partial Regex LetteredStart();

    [GeneratedRegex(@"^\s*([-*•]\s+)?(#+\s*|\*\*)?((part\s+)?\(?(?<name>[a-z]|\d{1,2})(\)|[.:](?=\s|$|\*))[.:]?|(part\s+|(?<=#\s*))(?<name>[a-z])\b)(\*\*)?", RegexOptions.IgnoreCase)]
    private static partial Regex PartLabel();

    private sealed record Named(string Id, Exercise? Exercise, int Length);
}
