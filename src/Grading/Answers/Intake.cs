using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers;

/// <summary>What an exercise takes as its answer.</summary>
internal enum AnswerStyle
{
    /// <summary>Formulas, verdicts and the like, perhaps with words around them.</summary>
    Logic,

    /// <summary>The same, but it never looks like the formulas of the question, so a copy of those is harmless.</summary>
    Verdict,
    Program,
    Essay,
}

/// <summary>
/// The one way in which an answer is taken in, whether from a file, by a check or on the workbench. It removes
/// what is harmless in any exercise: markup, greetings, remarks and a copy of the question. Lines keep their
/// numbers. Each word that is left is for the exercise to understand or to refuse.
/// </summary>
internal sealed partial record Intake(SourceText Text)
{
    // Patterns can take time in the square of a line's length, and cannot be stopped.
    private const int LongestLine = 20_000;
    private const char Picture = '\uFFFC';

    /// <summary>Words of doubt, such as "I think", which have been taken out of the text.</summary>
    public string? Hedge { get; private init; }

    /// <summary>The other reading of a text that starts with a dash, which may be a bullet or a negation.</summary>
    public SourceText? WithoutDash { get; private init; }

    /// <summary>Whether it has the word "or" between two things that it offers.</summary>
    public bool HasAlternatives => Either().IsMatch(Text.Text);

    /// <summary>Whether nothing is left, or only words such as "no idea".</summary>
    public bool IsEmpty => string.IsNullOrWhiteSpace(Text.Text);

    /// <exception cref="InputException">A part of it is no text, or a line is too long.</exception>
    public static Intake Of(Exercise exercise, string answer)
    {
        var text = AnswerMarkup.WithoutFrames(TextCleaner.Clean(answer, keepsSymbols: true));
        if (exercise.Style == AnswerStyle.Essay)
            return new Intake(SourceOf(text));
        foreach (var line in AnswerLine.In(text))
        {
            if (line.Text.Contains(Picture))
                throw line.With("").Error("there is a picture or another object here, which is not read", "type the answer");
            if (line.Text.Length > LongestLine && exercise.Style != AnswerStyle.Program)
                throw line.Error("this line goes past the limit of 20,000 characters");
        }

        return exercise.Style == AnswerStyle.Program ? OfProgram(text) : OfLogic(exercise, text);
    }

    private static SourceText SourceOf(string text) => new(AnswerLine.SourceName, text);

    // A program is judged by running it, so its comments can say what they like.
    private static Intake OfProgram(string text)
    {
        var lines = text.Split('\n').Select(AnswerMarkup.WithoutCodeMarks).ToList();
        var program = string.Join('\n', Courtesies.WithoutLines(lines));
        return new Intake(SourceOf(Hedges.IsAbstention(program) ? "" : program));
    }

    private static Intake OfLogic(Exercise exercise, string text)
    {
        var prose = exercise.Prose;
        var plain = Remarks.Remove(AnswerMarkup.ToPlain(text, exercise.Notation.Conventions), exercise, out var remarks);
        var lines = AnswerLine.In(string.Join('\n', Courtesies.Remove([.. plain.Split('\n')], prose)));
        lines = WithoutQuestion(lines.FindAll(line => line.Text is not ("-" or "--" or "=" or "==")), exercise);
        if (lines.Count == 0 && remarks.Find(remark => !Hedges.IsAbstention(remark, prose)) is { } only)
            throw new AnswerLine(1, only).Error("there is only a remark", "write the answer without the sign before it");
        if (Hedges.IsAbstention(string.Join(' ', lines.Select(line => line.Text)), prose))
            return new Intake(SourceOf(""));

        var hedge = remarks.Select(remark => Hedges.InRemark(remark, prose)).FirstOrDefault(found => found is not null);
        foreach (var (index, line) in lines.ToList().Index())
        {
            lines[index] = Hedges.Remove(line, prose, out var found);
            hedge ??= found;
        }

        lines.RemoveAll(line => line.Text == "");
        if (lines.Count == 0)
            throw new AnswerLine(1, hedge ?? "").Error("there are only words of doubt");
        lines[0] = lines[0].With(Opening().Replace(lines[0].Text, ""));
        return WithBulletsSettled(lines, exercise) with { Hedge = hedge };
    }

    private static Intake WithBulletsSettled(List<AnswerLine> lines, Exercise exercise)
    {
        var bare = lines.ConvertAll(line => line.With(DashBullet().Replace(line.Text, "")));
        var dashes = lines.Count(line => DashBullet().IsMatch(line.Text));

        // Whoever has another sign for it, or types ∧ and ∀, does not negate with a dash and a space.
        if (dashes == 0 || exercise.TakesDashesAsBullets || lines.Exists(line => line.Text.AsSpan().ContainsAny("¬~'∧∨→↔⇒∀∃")))
            return new Intake(AnswerLine.Join(bare));
        return new Intake(AnswerLine.Join(lines)) { WithoutDash = AnswerLine.Join(bare) };
    }

    private static List<AnswerLine> WithoutQuestion(List<AnswerLine> lines, Exercise exercise)
    {
        List<string> sentences = [exercise.Prompt, exercise.Parent?.Prompt ?? ""];
        sentences.AddRange(exercise.Question.Select(passage => passage.Text));
        sentences.AddRange([.. sentences.SelectMany(text => SentenceEnd().Split(text))]);

        // A prompt such as `p → q` may be the answer itself.
        var copies = sentences.Where(text => LongWord().Count(text) >= 2).Select(Outline).ToHashSet();
        var blocks = exercise.Question.ConvertAll(passage => passage.Block ?? "");
        var formulas = blocks.SelectMany(block => block.Split('\n').Append(block))
            .Where(text => exercise.Style == AnswerStyle.Verdict || Argument().IsMatch(text)).Select(Outline).ToHashSet();

        List<AnswerLine> kept = [];
        foreach (var (index, line) in lines.Index())
        {
            // Over a row of truth values, the formula is the head of a table.
            var isHead = index + 1 < lines.Count && Forms.TruthValues.IsRow(lines[index + 1].Text);
            var isFormula = lines.Count > 1 && !isHead && formulas.Contains(Outline(Aim().Replace(line.Text, "")));
            if (!isFormula && WithoutCopy(line, copies) is { Text: not "" } rest)
                kept.Add(rest);
        }

        return kept;
    }

    private static AnswerLine WithoutCopy(AnswerLine line, HashSet<string> copies)
    {
        foreach (var end in CopyEnd().Matches(line.Text).Take(20).Reverse())
        {
            if (copies.Contains(Outline(line.Text[..end.Index])))
                return line.With(line.Text[(end.Index + end.Length)..]);
        }

        return line;
    }

    /// <summary>The same for two copies of a text that differ in case, spaces and punctuation.</summary>
    private static string Outline(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && !".,:;?\"'`*$".Contains(c))).ToLowerInvariant();

    [GeneratedRegex(@"^((so\s+)?(my|the|our)\s+)?(final\s+)?(answer|ans|solution)\s*(is\b(?!\s+not\b)\s*:?|:|=(?![>=]))\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(to\s+(show|prove)|goal|claim|argument|formula|question|given|terms|unify)\s*:?\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Aim();

    // A line that is an argument, a rule or an entry of a symbolization key is the answer to nothing.
    [GeneratedRegex(@"[⊨⊢∴]|\|[=-]|:-|^[^:]{1,20}:\s+\p{L}.*\p{L}{3}")]
    private static partial Regex Argument();

    [GeneratedRegex(@"\beither\b.*\bor\b|[)}],?\s+or\s+(else\b|[{(∀∃])", RegexOptions.IgnoreCase)]
    private static partial Regex Either();

    [GeneratedRegex(@"^[-–]\s+(?=\S)")]
    private static partial Regex DashBullet();

    [GeneratedRegex(@"(?<=[.?:])\s+|\n")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"$|[""']?([.:?][""']?(\s+([-–—=]|->|=>|→))?|\s+([-–—=]|->|=>|→))\s+")]
    private static partial Regex CopyEnd();
}
