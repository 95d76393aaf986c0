using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>One step of a proof, cut into its parts.</summary>
/// <param name="Label">Null if it has none.</param>
/// <param name="Formula">The text of its formula or clause.</param>
internal sealed record ProofLine(AnswerLine Line, string? Label, string Formula, Justification Justification);

/// <summary>
/// Cuts a refutation or a deduction into labels, formulas and justifications. A justification may stand after its
/// formula (<c>C4: {q} from C1, C2</c>) or before it (<c>Resolving 1 and 2 gives {q}</c>).
/// </summary>
/// <param name="isRule">Knows the names of rules and axioms.</param>
internal sealed partial class ProofLines(Prose prose, Topic topic, Func<string, bool> isRule)
{
    private const int LongestCut = 2000;
    private readonly List<AnswerLine> _sentences = [];

    /// <summary>What the words between and after the steps say.</summary>
    public Said Said => Statements.Read(_sentences, topic, prose);

    /// <exception cref="InputException">A line is neither a step nor harmless.</exception>
    public List<ProofLine> Read(SourceText answer)
    {
        List<ProofLine> steps = [];
        foreach (var line in WithNumbersForLetters(AnswerLine.In(answer)).Select(WithoutBars).Select(Closed))
        {
            if (ListIn(line) is { } list)
                steps.AddRange(list);
            else if (steps is [.., { Label: not null }] && IsClosingSentence(line.Text))
                _sentences.Add(line);
            else if (StepIn(line) is { } step)
                steps.Add(step);
            else
                _sentences.Add(line);
        }

        var verdict = Said.Verdict;
        if (steps.Count > 0)
            return steps;

        // Words that claim the result are no proof. Others may say where the proof is.
        var lack = answer.Error(0, "there is no step");
        throw (verdict is not null || answer.Text.Contains('□')) && !prose.HasFormalPart(answer.Text.Replace("□", "")) ? new FaultyAnswerException(lack.Diagnostic) : lack;
    }

    // After numbered steps, "So q is true" sums up, and is no further step.
    private bool IsClosingSentence(string text) => Summary().IsMatch(text) && !EmptyClause().IsMatch(text)
        && !prose.WordsIn(text).Exists(word => isRule(word.Word.Value)) && Statements.TryRead(text, topic, prose) is not null;

    // "Cat ( Tom )" has no justification in it.
    private AnswerLine Closed(AnswerLine line) =>
        line.With(SpacedArguments().Replace(line.Text, gap => prose.IsName(gap.Groups["name"].Value) ? $"{gap.Groups["name"]}(" : gap.Value));

    // Steps may be called a, b and c.
    private static List<AnswerLine> WithNumbersForLetters(List<AnswerLine> lines)
    {
        static string Numbered(Match letter) => $"{letter.Value[0] - 'a' + 1}";
        return lines.Count(line => LetterLabel().IsMatch(line.Text)) < 3
            ? lines
            : lines.ConvertAll(line => line.With(CitedLetter().Replace(LetterLabel().Replace(line.Text, Numbered), Numbered)));
    }

    // A proof may be laid out as a table.
    private static AnswerLine WithoutBars(AnswerLine line)
    {
        if (line.Text is not ['|', .., '|'] && !TableRow().IsMatch(line.Text))
            return line;
        var cells = FormulaLines.SplitOutsideBrackets(line.Text.Trim('|'), Bar());
        return line.With(cells.Count > 2 ? $"{cells[0]}  {string.Join(" | ", cells[1..^1])}  {cells[^1]}" : string.Join("  ", cells));
    }

    private static string WithEmptyClause(string text) => EmptyClause().Replace(text, "□");

    // Several given clauses on one line: "C1: {p, q}, C2: {¬p}", or the whole set.
    private List<ProofLine>? ListIn(AnswerLine line)
    {
        var list = line.Text.Length > LongestCut ? Match.Empty : ClauseList().Match(line.Text);
        var lead = list.Groups["lead"].Value;
        if (!list.Success || (lead.Trim().Length > 3 && Read(lead) is not { Cited: [] }))
            return null;
        var premise = new Justification(["premise"], [], []);
        return [.. list.Groups["label"].Captures.Zip(list.Groups["clause"].Captures,
            (label, clause) => new ProofLine(line, label.Length == 0 ? null : label.Value, clause.Value, premise))];
    }

    private ProofLine? StepIn(AnswerLine line)
    {
        var start = LabelAtStart().Match(line.Text);
        var label = start.Success && !isRule(start.Groups["label"].Value) ? start.Groups["label"].Value : null;
        var text = FromFormula().Replace(label is null ? line.Text : line.Text[start.Length..], " premise");
        var ending = text.Length > LongestCut ? null : Ending().Matches(text)
            .FirstOrDefault(end => Brackets.DepthAt(text, end.Index) == 0 && IsConclusion(text[(end.Index + end.Length)..]));
        var body = WithEmptyClause(ending is null ? text : text[..ending.Index]).TrimEnd('.', '!', '∎', '✓', ' ');
        if (Cut(body) is not var (formula, justification))
            return Uncut(line, label, text);

        // "We have derived the empty clause" is no further step.
        if (formula == "□" && label is null && justification.Cited.Count == 0 && body != "□")
        {
            _sentences.Add(line.With(text.Replace("□", "the empty clause").Replace("{}", "the empty clause")));
            return null;
        }

        if (ending is not null)
            _sentences.Add(line.With(text[(ending.Index + ending.Length)..]));

        // "1, 2 give C4: {q}" and "Res(1, 2) = {q} (4)" have the label last.
        if (label is null && justification.Cited is [_, _, [not '{', ..] own])
            return new ProofLine(line, own, formula, justification with { Cited = justification.Cited[..2] });
        return new ProofLine(line, label, formula, justification);
    }

    // A line of words is left for the sentences. Any other goes to the reader of formulas, which says what is wrong.
    private ProofLine? Uncut(AnswerLine line, string? label, string text)
    {
        if (prose.WordsIn(text).TrueForAll(word => FormulaLines.IsKeyword(word.Word.Value)))
            return text.Any(char.IsDigit) && Brackets.DepthAt(text, text.Length) == 0 ? throw NoStep(line) : new ProofLine(line, label, text, Justification.None);
        Statements.Read([line.With(text)], topic, prose);
        return (label is not null && prose.HasFormalPart(text)) || text.AsSpan().ContainsAny("{∨→") ? throw NoStep(line) : null;
    }

    private static InputException NoStep(AnswerLine line) =>
        line.Error("this cannot be read as a step", "write its number, its formula, and then the steps that it comes from");

    private bool IsConclusion(string text) => Statements.TryRead(text, topic, prose) is { } said
        && !text.Any(char.IsDigit) && (said.Verdict is not null || Finished().IsMatch(text));

    private Justification? Read(string text) => Justification.TryRead(text, isRule, prose);

    private (string Formula, Justification Justification)? Cut(string text)
    {
        if (CutAfterFormula(text) is { } usual)
            return usual;
        foreach (var start in FormulaStart().Matches(text).Reverse().Take(LongestCut / Math.Max(1, text.Length) + 20))
        {
            var at = start.Index + start.Length;
            if (Brackets.DepthAt(text, at) == 0 && Read(text[..at]) is { } before && CutAfterFormula(text[at..]) is var (formula, after))
                return (formula, before.Then(after));
        }

        return null;
    }

    private (string Formula, Justification Justification)? CutAfterFormula(string text)
    {
        foreach (var end in FormulaEnd().Matches(text).Where(end => text.Length - end.Index < LongestCut))
        {
            var formula = text[..end.Index];
            if (Brackets.DepthAt(text, end.Index) != 0 || Read(text[end.Index..]) is not { } justification)
                continue;

            // In "{p}, {¬p} ⊢ □" the first clause is a parent.
            var citesByCopy = justification.Cited.Exists(cited => cited[0] == '{') && !justification.Words.Contains("from");
            if (IsFormula(formula) && !(citesByCopy && justification.Cited.Count < 2) && !Yields().IsMatch(text[end.Index..]))
                return (formula, justification);
        }

        return null;
    }

    private bool IsFormula(string text)
    {
        if (text is ['{', ..])
            return Brackets.CloserOf(text, 0) == text.Length - 1;
        if (text is "I" or "A" or "a" && !prose.IsName(text))
            return false;
        var isCitation = Read(text) is { } read && read.Cited.Count + read.Words.Count > 0 && !prose.IsName(text) && !FormulaLines.IsKeyword(text);
        return !isCitation && !Citation().IsMatch(text) && !FormulaLines.IsUnfinished(text) && prose.WordsIn(text)
            .TrueForAll(word => FormulaLines.IsKeyword(word.Word.Value) || Brackets.DepthAt(text, word.Word.Index) > 0);
    }

    [GeneratedRegex($@"^((step|line|clause)\s*)?([(\[](?<label>{Justification.Label})[)\]][.:]?|(?<label>{Justification.Label})(\.(?!\d)|\)|:|\s*=(?!>)|(?=\s+[^\s,+&\d])(?!\s+(and|with)\b)))\s*(⊢\s*)?",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex LabelAtStart();

    [GeneratedRegex($@"^(?<lead>[^{{}}]*?[:=]\s*)??\{{?\s*(\(?(?<label>({Justification.Label})?)[.):=\s]*(?<clause>\{{[^{{}}/↦]+\}})[\s,;]*){{2,}}\}}?\.?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex ClauseList();

    [GeneratedRegex(@"(\b(the|an)\s+)?\b(empty(\s+(clause|set))?|nil|box)\b(?!\()(\s*\(?(□|\{\s*\}|\[\s*\]|⊥)\)?)?|(?<![θσ=]\s*|mgu\s*)([∅Ø◻☐▢]|\{\s*\}|\[\s*\]|\(\s*\))(\s*\((the\s+)?empty(\s+clause)?\))?",
        RegexOptions.IgnoreCase)]
    private static partial Regex EmptyClause();

    [GeneratedRegex(@"[,.;!]\s+|\s+(-+>?|=>|[–—⇒→])\s+|\s+(?=\(?(so|hence|thus|therefore|which|qed|q\.e\.d|contradiction)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex(@"^[^\d{}□]*\b(is\s+(true|proved|proven|shown|entailed)|holds|follows)\b[^\d{}□]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();

    [GeneratedRegex(@"\b(qed|q\.e\.d|done|required)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Finished();

    [GeneratedRegex(@"(?<=[\w)\]}'□⊥])(?=[\s,:;]|$)|(?<=[}□])(?=[(\[])")]
    private static partial Regex FormulaEnd();

    [GeneratedRegex(@"([:=⊢⇒→,)]|[-=]>|\b\p{L}{2,}\b)\s*(?=[^\s>])")]
    private static partial Regex FormulaStart();

    [GeneratedRegex(@"([⊢⇒→=]|[-=]>|\b(gives?|get|yields?))\s*(\{[^/↦]*\}|□)")]
    private static partial Regex Yields();

    [GeneratedRegex($@"^\(?{Justification.Label}\s*[,+]\s*{Justification.Label}\b|^(Res|res|MP)\(")]
    private static partial Regex Citation();

    [GeneratedRegex($@"^{Justification.Label}\s*\|")]
    private static partial Regex TableRow();

    // A clause may name the premise that it comes from by copying it.
    [GeneratedRegex(@"(?<=\})\s+\(?from\s+(?=[^{}\d]*([∧∨→⊃⇒↔&|∀∃]|->|/\\|\\/))[^{}\d]*$")]
    private static partial Regex FromFormula();

    [GeneratedRegex(@"(?<name>\w+)\s+\(\s+(?=\p{L})")]
    private static partial Regex SpacedArguments();

    [GeneratedRegex(@"(?<=^\(?)[a-z](?=[.)]\s)")]
    private static partial Regex LetterLabel();

    [GeneratedRegex(@"(?<=\s\(?)[a-z](?=,\s?[a-z]\)?$)|(?<=\s\(?[a-z],\s?)[a-z](?=\)?$)")]
    private static partial Regex CitedLetter();

    [GeneratedRegex(@"\|")]
    private static partial Regex Bar();
}
