using Resolver.Course.Hilbert;

namespace Resolver.Grading.Credit;

/// <summary>Partial credit for a Hilbert deduction.</summary>
/// <param name="search">Gives the length of a deduction that may start from some more formulas; null if it finds none.</param>
internal sealed class DeductionCredit(DeductionChecker checker, Func<IEnumerable<Formula>, int?> search)
{
    /// <param name="ownLength">That of the teacher's solution, if there is one.</param>
    public double Share(ImmutableArray<DeductionLine> written, int? ownLength)
    {
        var lines = written.Take(StepCredit.MostSteps).ToList();
        var judged = lines.Select((line, index) => Judge(line, lines[..index])).ToList();
        var found = search([]);
        int Progress(HashSet<int> numbers)
        {
            var known = lines.Where(line => numbers.Contains(line.Number)).Select(line => line.Formula);
            return found - search(known) ?? 0;
        }

        // The search is often less deft than a person, so its length counts only up to a point.
        var length = ownLength ?? Math.Min(found ?? int.MaxValue, 2 * lines.Count);
        return StepCredit.Share(judged, lines.FindLast(line => checker.IsConclusion(line.Formula))?.Number, length, Progress);
    }

    private JudgedStep Judge(DeductionLine line, List<DeductionLine> earlier)
    {
        if (checker.IsPremise(line.Formula))
            return new JudgedStep(line.Number, Soundness.Given, []);
        ImmutableArray<DeductionLine> cited =
            [.. line.Numbers.Select(number => earlier.Find(parent => parent.Number == number)).OfType<DeductionLine>()];
        if (cited.Length == line.Numbers.Length && !line.Words.Contains("premise") && checker.Gives(line, cited, line.Words))
        {
            var isCopy = cited is [var only] && only.Formula == line.Formula;
            return new JudgedStep(line.Number, isCopy ? Soundness.Given : Soundness.Right, line.Numbers);
        }

        IEnumerable<ImmutableArray<DeductionLine>> others =
        [
            [],
            .. earlier.SelectMany((second, index) => earlier.Take(index).Select(first => ImmutableArray.Create(first, second))),
            .. earlier.Select(parent => ImmutableArray.Create(parent)),
        ];
        var parents = others.FirstOrDefault(parents => checker.Gives(line, parents, []));
        return parents.IsDefault
            ? new JudgedStep(line.Number, Soundness.Wrong, line.Numbers)
            : new JudgedStep(line.Number, Soundness.Miscited, [.. parents.Select(parent => parent.Number)]);
    }
}
