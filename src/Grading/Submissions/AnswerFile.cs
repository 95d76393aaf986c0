using System.Text.RegularExpressions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Submissions;

/// <summary>A student's text, cut at its headings. What stands under one is left for <see cref="Intake"/> to read.</summary>
internal sealed partial class AnswerFile
{
    /// <param name="stem">The file's name without its extension, which may say what a file without headings answers.</param>
    public AnswerFile(string text, string stem, Sheet sheet)
    {
        // A heading in a comment is none.
        List<string> lines = [.. AnswerMarkup.WithoutFrames(text).Split('\n')];
        var only = ExerciseNamedBy(stem, sheet) ?? (sheet.Exercises is [var sole] ? sole : null);
        var headings = new Headings(lines, sheet).Find(only);

        var preamble = lines[..(headings.FirstOrDefault()?.Line ?? lines.Count)];
        Variant = preamble.Select(line => VariantLine().Match(line)).FirstOrDefault(match => match.Success)?.Groups[1].Value.Trim();
        if (headings.Count == 0 && only is not null)
            Answers.Add((only.Id, Join(lines.Where(line => !VariantLine().IsMatch(line)))));
        HasNoHeading = headings.Count == 0 && only is null && lines.Exists(line => !string.IsNullOrWhiteSpace(line));
        if (headings.Count > 0 && preamble.Find(EarlyAnswer().IsMatch) is { } early)
            Strays.Add(early.Trim());

        foreach (var (index, heading) in headings.Index())
        {
            var end = headings.ElementAtOrDefault(index + 1)?.Line ?? lines.Count;
            var body = Join(lines[(heading.Line + 1)..Math.Max(end, heading.Line + 1)]);
            var start = Worth().Replace(heading.Rest, "").Trim();
            var answer = IsTitle(start, heading.Exercise, hasBody: body != "") ? body : Join([start, body]);
            var hasParts = heading.IsParent && headings.ElementAtOrDefault(index + 1)?.Exercise is { } part && Heading.ParentOf(part) == heading.Id;
            if (heading.Exercise is { } exercise)
                Answers.Add((exercise.Id, answer));
            else if (answer != "" && !hasParts && !Hedges.IsAbstention(answer))
                Strays.Add(lines[heading.Line].Trim());
        }
    }

    public List<(string Id, string Text)> Answers { get; } = [];

    /// <summary>Lines that name no exercise, and may have an answer in them or under them.</summary>
    public List<string> Strays { get; } = [];

    public bool HasNoHeading { get; }

    /// <summary>Whose variant the file says that it answers.</summary>
    public string? Variant { get; }

    public static Exercise? ExerciseNamedBy(string stem, Sheet sheet) =>
        Named(stem, sheet) ?? Named(FilePrefix().Replace(stem, ""), sheet);

    private static Exercise? Named(string id, Sheet sheet) =>
        sheet.Exercises.FirstOrDefault(exercise => exercise.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    private static string Join(IEnumerable<string> lines) => string.Join('\n', lines).Trim('\n');

    /// <summary>
    /// A title is a few words that could neither be an answer nor take one back. With nothing under it, it must
    /// be one of the usual ones, since other words may point to an answer elsewhere.
    /// </summary>
    private static bool IsTitle(string text, Exercise? exercise, bool hasBody)
    {
        if (UsualTitle().IsMatch(text))
            return exercise is not Kinds.ChoiceExercise || Examiner.Read(exercise, text, default).Standing != Standing.Right;
        return hasBody && Words().IsMatch(text) && (text[^1] == '?' || !Lexicon.HasWeightyWord(text))
            && (exercise is null || Examiner.Read(exercise, text, default).Standing == Standing.Unreadable);
    }

    [GeneratedRegex(@"^(exercise|ex|problem|question|q|task|answer)[ _-]*", RegexOptions.IgnoreCase)]
    private static partial Regex FilePrefix();

    [GeneratedRegex(@"^\s*Variant:(.+)$")]
    private static partial Regex VariantLine();

    [GeneratedRegex(@"[(\[]\s*\d+([.,]\d+)?\s*(points?|pts?|marks?|p)\.?\s*[)\]]:?", RegexOptions.IgnoreCase)]
    private static partial Regex Worth();

    [GeneratedRegex(@"^[(–—-]?\s*\p{Lu}\p{L}+([\s,/&–-]+\p{L}[\p{L}']*){0,7}\)?[:?]?$")]
    private static partial Regex Words();

    [GeneratedRegex("""
        ^[(–—-]?\s*(translat(e|ion)|symboli[sz]ation|validity|entailment|unif(y|ication)|substitution|resolution|refutation|truth[\s-]table
        |(conjunctive\s|disjunctive\s|negation\s|prenex\s)?normal[\s-]form|cnf|dnf|nnf|skolemi[sz]ation|prolog|hilbert|davis.putnam|sld|choice
        |main\s(connective|operator)|true\sor\sfalse|free\svariables|equivalence|consistency|classif(y|ication))s?\)?:?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UsualTitle();

    // A formula, or a heading that is numbered in a way of its own.
    [GeneratedRegex("""
        [∀∃¬∧∨→↔⊃□{]|\w\)?\s*(->|/\\|\\/)\s*[\w(~]
        |^\W*((question|exercise|problem|q)\s*)?\d{1,2}\.\d{1,2}(?![.\d])
        |^\W*(question|exercise|problem|part)\s+(one|two|three|four|five|[ivx]+)\b|^\W*[ivx]+[.)](\s|$)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex EarlyAnswer();
}
