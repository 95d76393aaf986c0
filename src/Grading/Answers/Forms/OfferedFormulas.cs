using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>
/// An answer that should be one formula. Students often give it in two ways, and then each must be right. A line
/// such as <c>φ ≡ ψ</c> or <c>φ or ψ</c> may be one formula or two.
/// </summary>
internal sealed partial class OfferedFormulas
{
    private readonly List<Offer> _offers = [];

    /// <exception cref="InputException">The answer cannot be read.</exception>
    public OfferedFormulas(SourceText answer, FormulaAnswers formulas, Prose prose)
    {
        var lines = new FormulaLines(prose);
        var text = new SourceText(answer.Name, Restating().Replace(LeadingOr().Replace(answer.Text, ""), " ≡ "));
        foreach (var line in lines.Read(text).Select(piece => piece.Line))
        {
            var texts = FormulaLines.SplitOutsideBrackets(line.Text, Separator());
            var parts = texts.Count == 1 ? [] : texts.ConvertAll(part => OneIn(lines.TryCoreOf(line.With(part)), formulas));
            var areFormulas = parts.Count > 0 && parts.TrueForAll(part => part is not null);
            var whole = areFormulas ? OneIn(line, formulas) : formulas.ReadOne(line);

            // Beside other formulas or words, one with symbols of its own may be a part of those.
            if (whole is not null && line.Text != answer.Text.Trim().TrimEnd('.') && !areFormulas && formulas.HasForeignProposition(whole))
                throw line.Error("this has letters that the exercise lacks, and may be no formula");
            _offers.Add(new Offer(whole, areFormulas ? [.. parts.OfType<Problem>()] : [], !Alternative().IsMatch(line.Text)));
        }
    }

    /// <summary>The formula, if there is just one.</summary>
    public Problem? Only => _offers is [{ Whole: { } whole }] ? whole : null;

    /// <param name="judge">Gives the mark that one formula would get alone.</param>
    /// <param name="isWorking">Whether a formula that another follows is a step towards the answer.</param>
    public Mark Judge(Func<Problem, Mark> judge, Func<Problem, bool>? isWorking = null)
    {
        List<Mark> JudgeAll(List<Problem> all, bool isLast) =>
            [.. all.Where((read, index) => (isLast && index == all.Count - 1) || isWorking?.Invoke(read) is not true).Select(judge)];

        List<Mark> marks = [];
        foreach (var offer in _offers)
        {
            var isLast = ReferenceEquals(offer, _offers[^1]);
            var whole = offer.Whole is null ? null : JudgeAll([offer.Whole], isLast);

            // An equivalence may be written from the answer back to the question.
            var isBackwards = offer is { IsChain: true, Parts: [var first, ..] } && judge(first).Standing == Standing.Right;
            var parts = offer.Parts.Count == 0 ? null : JudgeAll(isBackwards ? [.. offer.Parts.AsEnumerable().Reverse()] : offer.Parts, isLast);
            marks.AddRange(whole is null || parts is null ? whole ?? parts! : Likelier(whole, parts));
        }

        if (marks.Find(mark => mark.Standing == Standing.Wrong) is not { } wrong)
            return marks.Find(mark => mark.Standing != Standing.Right) ?? marks[^1];
        return marks.Count == 1
            ? wrong
            : Mark.Wrong($"The answer gives more than one formula, and not all are right. {wrong.Reason}", wrong.Details);
    }

    private static Problem? OneIn(AnswerLine? line, FormulaAnswers formulas) =>
        line is not null && formulas.TryRead(line) is { Statements.Length: 1 } read ? read : null;

    private static List<Mark> Likelier(List<Mark> whole, List<Mark> parts)
    {
        static bool IsRight(Mark mark) => mark.Standing == Standing.Right;
        if (parts.TrueForAll(IsRight))
            return parts;
        if (!parts.Exists(IsRight))
            return whole;

        // A disjunction of the right formula and a stronger one is equivalent to the right one.
        return whole.TrueForAll(IsRight)
            ? [Mark.Review("This is right as one formula, but it may be meant as two, of which one is wrong.")]
            : parts;
    }

    [GeneratedRegex(@"^\(?(or|either|alternatively)\b,?(\s+(equivalently|also))?[,:]?", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex LeadingOr();

    [GeneratedRegex(@",?\s+(or|OR|i\.e\.|that\s+is)(,?\s+equivalently)?[,:]?\s+|≡|⇔|⟺|<==?>|\s==?\s")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\bor\b", RegexOptions.IgnoreCase)]
    private static partial Regex Alternative();

    [GeneratedRegex(@",?\s+which\s+is\s+(the\s+same\s+as|equivalent\s+to)\s+")]
    private static partial Regex Restating();

    /// <param name="Whole">The line as one formula, if it reads as one.</param>
    /// <param name="Parts">The line as several, if it reads so.</param>
    /// <param name="IsChain">Whether these are said to be equivalent, and not offered as a choice.</param>
    private sealed record Offer(Problem? Whole, List<Problem> Parts, bool IsChain);
}
