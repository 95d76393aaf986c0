using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Puts an SLD derivation, as a student writes it, into the layout of its reader.</summary>
/// <param name="labels">Those of the program's clauses.</param>
internal sealed partial class DerivationAnswer(IReadOnlyCollection<string> labels, Prose prose)
{
    /// <summary>Whether the answer has goals, where it could also have been a list of answers.</summary>
    public static bool Recognizes(SourceText answer) => AnswerLine.In(answer)
        .Any(line => Start().Match(line.Text) is { Success: true } start && (start.Groups["empty"].Success || start.Groups["arrow"].Value is not ("" or "?-")));

    /// <exception cref="InputException">A line is neither a goal nor harmless.</exception>
    public SourceText Tidy(SourceText answer)
    {
        List<AnswerLine> steps = [];
        foreach (var line in AnswerLine.In(answer).Select(WithoutBars))
        {
            var stated = StatedAnswer().Match(line.Text);
            if (stated.Success && prose.IsPlain(stated.Groups["lead"].Value))
                steps.Add(line.With($"answer: {Braced(stated.Groups["bindings"].Value)}"));
            else if (GoalIn(line) is { } goal)
                steps.Add(line.With(goal));
            else if (Statements.Read([line], Topic.Existence, prose).Verdict == Ruling.No && !Backtracking().IsMatch(line.Text))
                throw line.Fault("it says that the goal fails");
        }

        return steps.Count > 0 ? AnswerLine.Join(steps) : throw answer.Error(0, "there is no goal");
    }

    private static string Braced(string bindings) => bindings[0] is '{' or '[' ? bindings : $"{{{bindings}}}";

    private static AnswerLine WithoutBars(AnswerLine line) => line.Text is ['|', ..]
        ? line.With(string.Join("  ", FormulaLines.SplitOutsideBrackets(line.Text.Trim('|'), Bar())))
        : line;

    /// <summary>Null if the line starts with words.</summary>
    private string? GoalIn(AnswerLine line)
    {
        var start = Start().Match(line.Text);
        var rest = line.Text[start.Length..];
        var number = start.Groups["number"].Success ? $"{start.Groups["number"].Value}. " : "";
        var isEmpty = start.Groups["empty"].Success;
        if (!isEmpty && start.Groups["arrow"].Length == 0 && !prose.IsName(FirstWord().Match(rest).Value))
            return null;

        // The goal ends where all that follows is a justification.
        var ends = isEmpty ? [0] : GoalEnd().Matches(rest).Select(end => end.Index).Where(end => Brackets.DepthAt(rest, end) == 0);
        foreach (var end in ends)
        {
            if (Justification.TryRead(NoBindings().Replace(rest[end..], ""), labels.Contains, prose) is not { } reason
                || (reason.Cited.Count + reason.Words.Count == 0 && rest[end..].TrimStart() is [',', ..]))
                continue;
            var clauses = reason.Words.Where(labels.Contains).Concat(reason.Cited).ToList();
            if (clauses.Count > 1 || reason.Bindings.Count > 1)
                break;
            var clause = string.Concat(clauses.Select(label => $"  clause {label}"));
            return $"{number}{(isEmpty ? "□" : $"← {rest[..end]}")}{clause}  {string.Concat(reason.Bindings)}";
        }

        // A step by a built-in is justified in the reader's own way.
        return ByBuiltIn().IsMatch(rest) ? line.Text : throw line.Error("this cannot be read as a goal and its clause", "write 2. ← q(Y)  clause 3  {X/a}");
    }

    // It always matches, if only the empty text.
    [GeneratedRegex(@"^((step\s*|G)?\(?G?_?(?<number>\d{1,6})(\)|\.(?!\d)|:(?!-)|\s*=|(?=\s))\s*)?(?<arrow>←|<-|:-|\?-|)\s*"
        + @"(?<empty>[□∅◻☐]|\[\s*\]|\{\s*\}(?=\s+\w)|(the\s+)?empty(\s+(clause|goal))?\b|(nil|box|success)\b|(?<=←|[<:?]-)$)?", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^\w+")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"(?<=[\w)\]!'])(?=\.?\s|\.?$|,\s+(by|using|clause|with)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex GoalEnd();

    [GeneratedRegex(@"([θσ][\w₀-₉]*\s*=\s*)?(\{\s*\}|\bε|∅)")]
    private static partial Regex NoBindings();

    [GeneratedRegex(@"\sby\s+(\S+/\d|negation|cut|[^\w\s]+)(\s|$)")]
    private static partial Regex ByBuiltIn();

    [GeneratedRegex(@"^(?<lead>(\p{L}{2,}[\s,:]+)+)([θσ]\s*=\s*|=\s*)?(?<bindings>[{\[].*[}\]]|\w+\s*[=/].*?)\.?$")]
    private static partial Regex StatedAnswer();

    [GeneratedRegex(@"\b(backtrack\w*|instead|branch|clause\s+\d.*\bso\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Backtracking();

    [GeneratedRegex(@"\|")]
    private static partial Regex Bar();
}
