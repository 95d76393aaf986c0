using Resolver.Grading.Logic;
using Resolver.Prover;
using Resolver.Prover.Evidence;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Credit;

/// <summary>Partial credit for a resolution refutation.</summary>
internal sealed class RefutationCredit(Problem problem, CancellationToken cancellation)
{
    private const int MostUsedUp = 4;
    private readonly StepJudge _judge = new(new VariableNaming(problem.Signature), cancellation);

    public double Share(List<WrittenStep> written)
    {
        // A step may have meant a clause of the exercise that the student has not copied.
        var uncopied = problem.Statements.Where(statement => statement.Role != Role.Goal).Select(statement => Clause.From(statement.Formula))
            .OfType<Clause>().Select((clause, index) => written[0] with { Number = index, Clause = clause, Words = [], Numbers = [], Bindings = null });
        var steps = uncopied.Take(StepCredit.MostSteps / 3).Concat(written.Take(StepCredit.MostSteps)).ToList();
        var givens = GivensAmong(steps);
        var judged = steps.Select((step, index) => givens.Contains(step)
            ? new JudgedStep(step.Number, Soundness.Given, [])
            : Judge(step, steps[..index])).ToList();
        var length = LengthWith([], without: null) ?? steps.Count;
        int Progress(HashSet<int> numbers)
        {
            var known = steps.FindAll(step => numbers.Contains(step.Number) || (givens.Contains(step) && problem.Goal is not null));
            var shortening = length - (LengthWith(known, without: null) ?? length);
            return Math.Max(shortening, StepsThatReplaceAGiven(known, givens, judged));
        }

        return StepCredit.Share(judged, steps.FindLast(step => step.Clause.IsEmpty)?.Number, length, Progress);
    }

    private static Rule? ClaimOf(WrittenStep step) => ClaimedRule.Of(step, _ => true).Rule;

    // A way that is not the shortest still leads somewhere, if it has used up a clause that every refutation needs.
    private int StepsThatReplaceAGiven(List<WrittenStep> known, List<WrittenStep> givens, List<JudgedStep> judged)
    {
        var most = 0;
        foreach (var given in givens.Where(given => judged.Exists(step => step.Parents.Contains(given.Number))).Take(MostUsedUp))
        {
            if (LengthWith(known, without: given.Clause) is null || LengthWith([], without: given.Clause) is not null)
                continue;
            HashSet<int> descendants = [given.Number];
            foreach (var step in judged.Where(step => known.Exists(own => own.Number == step.Number)))
                descendants.UnionWith(step.Parents.Any(descendants.Contains) ? [step.Number] : []);
            most = Math.Max(most, descendants.Count - 1);
        }

        return most;
    }

    private List<WrittenStep> GivensAmong(List<WrittenStep> steps)
    {
        var claimed = steps.FindAll(step => step.Numbers.IsEmpty && ClaimOf(step) is null or Rule.Premise);
        while (new PremiseMatcher(problem, cancellation).MatchAll(claimed) is var (wrong, _))
            claimed.Remove(wrong);
        return claimed;
    }

    private JudgedStep Judge(WrittenStep step, List<WrittenStep> earlier)
    {
        var cited = step.Numbers.Select(number => earlier.Find(parent => parent.Number == number)).OfType<WrittenStep>().ToList();
        bool Follows(WrittenStep claim, Rule? rule, List<WrittenStep> parents) =>
            _judge.Judge(claim, rule, parents).Justification is not null;
        if (cited.Count == step.Numbers.Length && ClaimOf(step) != Rule.Propagation && Follows(step, ClaimOf(step), cited))
        {
            // A clause that is there already is no work.
            var isCopy = earlier.Exists(other => Matcher.Renaming(other.Clause, step.Clause, cancellation) is not null);
            return new JudgedStep(step.Number, isCopy ? Soundness.Given : Soundness.Right, step.Numbers);
        }

        var pairs = earlier.SelectMany((second, index) => earlier.Take(index).Select(first => new List<WrittenStep> { first, second }));
        var parents = pairs.OrderByDescending(pair => pair.Count(cited.Contains))
            .FirstOrDefault(pair => Follows(step with { Bindings = null }, null, pair));
        return parents is null
            ? new JudgedStep(step.Number, Soundness.Wrong, step.Numbers)
            : new JudgedStep(step.Number, Soundness.Miscited, parents.ConvertAll(parent => parent.Number));
    }

    /// <summary>How many resolutions Resolver needs when it may start from these steps too.</summary>
    private int? LengthWith(IEnumerable<WrittenStep> steps, Clause? without)
    {
        // The prover does not look for the shortest proof, so it is not shown clauses that a shorter one makes needless.
        var clauses = steps.Select(step => step.Clause).Distinct().ToList();
        bool IsNeedless(Clause clause) => (without is not null && Matcher.Renaming(clause, without, cancellation) is not null)
            || clauses.Exists(other => other.Literals.Length < clause.Literals.Length && Matcher.Subsumes(other, clause, cancellation));
        var known = clauses.Where(clause => !IsNeedless(clause))
            .Select((clause, index) => new Statement($"step {index}", Role.Denial, clause.ToFormula()) { IsClause = true });
        var givens = problem.Statements.Where(statement =>
            statement.Role == Role.Goal || Clause.From(statement.Formula) is not { } clause || !IsNeedless(clause));
        var verdict = TheoremProver.Prove(new Problem(known.Concat(givens)), Entailment.Options(Entailment.Brief), cancellation);
        return verdict.Proof?.Steps.Where(step => step.Clause is not null).Sum(step => Math.Max(0, step.Parents.Length - 1));
    }
}
