using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>Greetings, thanks, apologies for lateness and signatures, which say nothing about an answer.</summary>
internal static partial class Courtesies
{
    private const string Addressee = @"(\s+(there|all|everyone|again|sir|madam|teacher|tutor|TA|marker|grader"
        + @"|(prof(essor)?|dr|mr|ms|mrs)\b\.?(\s+(?-i:\p{Lu}[\p{L}-]+))?))*";

    private const string Task = @"(the|this|these|my|your|all\s+the)\s+(\p{L}+\s+)?"
        + "(help|time|patience|extension|sheet|homework|work|course|class|lectures?|feedback|exercises?|week|term|semester)";

    private const string Phrase = $"""
        (hi|hello|hey|dear|greetings|good\s+(morning|afternoon|evening|day)),?{Addressee}
        |(many\s+)?(thanks|thank\s+you|thx|ty|cheers|ta)(\s+(a\s+lot|(so|very)\s+much|again|in\s+advance))?
            (\s+for\s+((marking|grading|reading|checking|looking)(\s+(this|it|these|{Task}))?|{Task}|everything))?,?{Addressee}
        |((with\s+)?(best|kind|warm|many)\s+)?(regards|wishes)|(all\s+the\s+)?best|(yours\s+)?(sincerely|faithfully)|yours
        |(good)?bye|see\s+you(\s+(soon|next\s+week|(in|on)\s+\w+))?|take\s+care
        |(have|enjoy)\s+(an?|the|your)\s+((good|nice|great|lovely)\s+)?(day|evening|week|weekend|break|holidays?|one)
        |(happy|merry)\s+(holidays|christmas|new\s+year|marking|grading)
        |(sorry|apologies)(\s+(for|about|that))?\s+((the|my|this|it('?s)?|is|being|any)\s+)*(a\s+bit\s+)?
            (late(ness)?|delay|mess|formatting|typos|notation|symbols|ascii)(\s+(submission|hand-?in))?
        |(i\s+)?hope\s+(this|that|it|everything|all)('?s|\s+is)?\s+(all\s+)?(ok|okay|fine|alright|readable|clear|helps|the\s+(right|correct)\s+(format|notation|layout))
        |((i\s+)?will\s+come\s+to|see\s+you\s+(at|in))\s+(your\s+)?office\s+hours?
        |sent\s+from\s+my\s+\w+|that('?s|\s+is)\s+(all|it|everything)|the\s+end|end\s+of\s+(answers|homework|submission)
        """;

    private const string Smiley = @"(:-?[)D]|;-?\)|[☺♥❤\uFE0F]|[\uD83D\uD83E][\uDC00-\uDFFF])";

    /// <summary>Blanks the lines that hold nothing else, and the name under a closing one.</summary>
    public static List<string> WithoutLines(List<string> lines)
    {
        var kept = lines.ConvertAll(line => line.Length < 200 && WholeLine().IsMatch(line) ? "" : line);
        var last = lines.FindLastIndex(line => line.Trim() != "");
        var before = last < 1 ? -1 : lines.FindLastIndex(last - 1, line => line.Trim() != "");
        var isSigned = before >= 0 && kept[before] == "" && kept.Take(before).Any(line => line.Trim() != "");
        if (isSigned && IsName(lines[last]))
            kept[last] = "";
        return kept;
    }

    /// <summary>Also takes them from the start and the end of a line.</summary>
    public static List<string> Remove(List<string> lines, Prose prose)
    {
        string Blank(Match phrase) => prose.MentionsName(phrase.Value) ? phrase.Value : "";
        bool IsOwn(string line) => line.Length > 1000 || prose.MentionsName(line);
        var kept = WithoutLines(lines).Select((line, index) => IsOwn(lines[index]) ? lines[index] : line).ToList();
        if (kept.FindLastIndex(line => line != "") is > 0 and var last && Signed().Match(kept[last]) is { Success: true } signed
            && IsName(signed.Groups["name"].Value))
            kept[last] = "";
        return kept.ConvertAll(line => line.Length > 1000 ? line : AtStart().Replace(AtEnd().Replace(line, Blank), Blank));
    }

    private static bool IsName(string line) => Name().IsMatch(line) && !Lexicon.HasWeightyWord(line);

    [GeneratedRegex($@"^\s*(\(?({Phrase}|{Smiley})\)?[\s,.!]*|and\s+)+$|^\s*(name|student(\s+(id|number|no))?|id|date)\s*[:\#].*$",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex WholeLine();

    [GeneratedRegex($@"^(({Phrase})[,.!]+\s+)+",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex AtStart();

    [GeneratedRegex($@",?(\s+(\(?({Phrase})\)?|{Smiley})[,.!]*)+$",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex AtEnd();

    [GeneratedRegex($@"^(({Phrase})[,.!]*\s+)+(?<name>.+)$",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Signed();

    [GeneratedRegex(@"^\s*([-–—]\s*)?(\p{Lu}\p{Ll}[\p{L}'-]+|student)(\s+(\p{Lu}[\p{L}'-]*\.?|\(?\d+\)?)){0,3}\s*$")]
    private static partial Regex Name();
}
