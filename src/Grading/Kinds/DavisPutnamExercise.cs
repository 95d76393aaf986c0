using System.Text.RegularExpressions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using Resolver.Kernel;
using Resolver.Prover;
using Resolver.Prover.Textbook;

namespace Resolver.Grading.Kinds;

/// <summary>
/// Atoms are to be eliminated one after another. Among clauses with variables a whole predicate goes, which is sound only if no
/// clause holds it twice or it has one sign.
/// </summary>
internal sealed partial class DavisPutnamExercise : Exercise
{
    private const int MostClauses = 2_000;
    private readonly Problem _problem;
    private readonly List<Clause> _clauses;
    private Verdict? _verdict;

    public DavisPutnamExercise(Fields fields) : base(fields)
    {
        _problem = Formulas.Read(fields, "clauses", Reading);
        _clauses = ClausesOf(_problem);
        if (_problem.Signature.HasEquality || _problem.Goal is not null)
            throw fields.Error("clauses", "Davis–Putnam takes clauses without equality, and no conclusion");
    }

    public override IEnumerable<Passage> Statement =>
        [new("Decide by Davis–Putnam elimination whether these clauses are satisfiable:", Formulas.Written(Fields, "clauses"))];

    protected override string AnswerForm =>
        "the clause set after each round, one to a line, such as {{p, ¬q}, {q}}, ending in {□} or in {}";

    public override bool TakesDashesAsBullets => true;

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => ["clauses"];

    public override Fields Rearranged(Variation variation) => Formulas.Reordered(Fields, "clauses", _problem, variation);

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (read, readings) = Parse(answer, cancellation);
        return readings.Select(rounds => Judge(read, rounds, cancellation)).MaxBy(mark => (mark.Share, mark.Standing == Standing.Review))!;
    }

    private Mark Judge(SetAnswer read, List<List<Clause>> rounds, CancellationToken cancellation)
    {
        string? fault = null;
        var eliminations = 0;
        foreach (var (index, written) in rounds.Index())
        {
            // A line may also just drop tautologies and subsumed clauses, or repeat the set.
            var before = index == 0 ? _clauses : rounds[index - 1];
            var nearest = Eliminations(before).Prepend((Name: "", Result: before))
                .Select(step => (step.Name, Faults: Differences(written, step.Result, cancellation).ToList()))
                .MinBy(step => (step.Faults.Count, step.Name == ""));
            if (nearest.Faults.Count == 0)
            {
                eliminations += Differences(written, before, cancellation).Any() ? 1 : 0;
                continue;
            }

            if (SideWork().IsMatch(read.Sets[index].Label))
                throw read.Sets[index].Text.Error("this set seems to be a part of a round", "give the whole clause set after each round");
            var guess = nearest.Name == "" ? "" : $". It is nearest to that of {nearest.Name}";
            fault ??= $"Round {index + 1} is no elimination{guess}, but {nearest.Faults[0]}.";
        }

        var isRefuted = rounds[^1].Exists(clause => clause.IsEmpty);
        if (!isRefuted && rounds[^1].Exists(clause => !clause.IsTautology))
            fault ??= "Each round is right, but they stop before □ appears or no clause is left.";
        if (read.Said.Verdict is { } verdict && verdict == Ruling.No != isRefuted)
            fault ??= $"Each round is right, but they show that the clauses are {(isRefuted ? "un" : "")}satisfiable.";
        if (fault is null)
            return Confirm(isRefuted, cancellation);
        return Partly(Mark.Wrong(fault), IsPartial ? (double)eliminations / Math.Max(eliminations + 1, Eliminate(cancellation).Count) : 0);
    }

    public override Solution Solve(CancellationToken cancellation) => new(string.Join('\n', Eliminate(cancellation)
        .Select(round => $"{round.Name}: {Phrase.Set(round.Result)}").DefaultIfEmpty($"{Phrase.Set(_clauses)}")));

    private static List<Clause> ClausesOf(Problem problem) => [.. problem.Statements.Select(statement =>
        Clause.From(statement.Formula)
            ?? throw new InputException($"{statement.AsWritten} is no clause", "write it as a set of literals"))];

    private static IEnumerable<string> Differences(List<Clause> written, List<Clause> due, CancellationToken cancellation) =>
        written.Where(clause => !due.Exists(other => Matcher.Renaming(other, clause, cancellation) is not null))
            .Select(clause => $"{clause} does not belong")
            .Concat(due.Where(clause => !clause.IsTautology && !written.Exists(other => Matcher.Subsumes(other, clause, cancellation)))
                .Select(clause => $"{clause} is missing"));

    // The rounds are compared by code that nothing trusts, so their outcome needs a proof or a model.
    private Mark Confirm(bool isRefuted, CancellationToken cancellation)
    {
        _verdict ??= TheoremProver.Prove(_problem, Entailment.Options(), cancellation);
        Checked? evidence = isRefuted ? _verdict.CheckedProof : _verdict.CheckedModel;
        return evidence is null
            ? Mark.Review("Each round looks right, but no proof or finite model confirms the outcome.")
            : Mark.Proved("Each round is a right elimination.", evidence);
    }

    private List<(string Name, List<Clause> Result)> Eliminate(CancellationToken cancellation)
    {
        List<(string, List<Clause>)> rounds = [];
        for (var current = _clauses; !current.Exists(clause => clause.IsEmpty) && current.Exists(clause => !clause.IsTautology);)
        {
            cancellation.ThrowIfCancellationRequested();
            var (name, next) = Eliminations(current).DefaultIfEmpty().MinBy(step => step.Result?.Count);
            if (next is null || next.Count > MostClauses)
                throw new UnsolvableException(next is null
                    ? $"elimination gets stuck at {Phrase.Set(current)}, where each predicate occurs twice in some clause"
                    : "the rounds grow too large");
            rounds.Add((name, current = next.FindAll(clause => !clause.IsTautology)));
        }

        return rounds;
    }

    private IEnumerable<(string Name, List<Clause> Result)> Eliminations(List<Clause> all)
    {
        var clauses = all.FindAll(clause => !clause.IsTautology);
        var rules = new Resolution(new VariableNaming(_problem.Signature));
        foreach (var uses in clauses.SelectMany(clause => clause.Literals.Select(literal => (clause, literal)))
            .GroupBy(use => use.literal.Atom.Predicate))
        {
            var isGround = uses.All(use => use.literal.Atom.FreeVariables.IsEmpty);
            foreach (var atom in isGround ? uses.GroupBy(use => use.literal.Atom).Select(group => group.Key) : [])
            {
                var (with, against) = (new Literal(atom, true), new Literal(atom, false));
                var (positive, negative) = (clauses.FindAll(clause => clause.Literals.Contains(with)),
                    clauses.FindAll(clause => clause.Literals.Contains(against)));
                var resolvents =
                    from left in positive
                    from right in negative
                    select new Clause([.. left.Literals.Remove(with), .. right.Literals.Remove(against)]);
                yield return ($"{atom}", [.. clauses.Except(positive).Except(negative).Union(resolvents)]);
            }

            if (uses.Key.Arity == 0 || (uses.DistinctBy(use => use.literal.IsPositive).Count() > 1
                && uses.DistinctBy(use => use.clause).Count() < uses.Count()))
                continue;
            var sides = uses.ToLookup(use => use.literal.IsPositive, use => ProofStep.Of(Rule.Premise, use.clause));
            var lifted =
                from left in sides[true]
                from right in sides[false]
                from step in rules.Resolvents(left, right, uses.Key)
                select step.Clause!;
            yield return (uses.Key.Name, [.. clauses.Except(uses.Select(use => use.clause)).Union(lifted)]);
        }
    }

    /// <summary>The rounds in each reading: {p, ¬q} is one clause, or a set of two.</summary>
    private (SetAnswer Read, List<List<List<Clause>>> Readings) Parse(SourceText answer, CancellationToken cancellation)
    {
        var text = new SourceText(answer.Name, EmptyInWords().Replace(answer.Text.Contains('{') ? answer.Text : RoundClause().Replace(answer.Text, "{${clause}}"), "□"));
        var read = SetAnswer.Read(text, Topic.Satisfiability, Prose, joinsRuns: true);
        if (read.Sets.Count == 0)
        {
            var lack = answer.Error(0, "there is no clause set", "write one for each round, such as {{p, ¬q}, {q}}");
            throw read.Said.Verdict is not null ? new FaultyAnswerException(lack.Diagnostic) : lack;
        }

        // "So □ is derived" speaks of the round before.
        var repeats = read.Sets.Zip(read.Sets.Skip(1)).Where(pair => pair.Second.Text.Text == "□" && Empty().IsMatch(pair.First.Text.Text));
        read.Sets.RemoveAll(repeats.Select(pair => pair.Second).ToHashSet().Contains);
        List<Clause> ClausesIn(AnswerLine set, bool isFlat)
        {
            var written = Empty().Replace(Gap().Replace(set.Text, ", "), "□");
            var members = isFlat && written is ['{', .. var inside, '}'] && !inside.Contains('{') ? inside : written;
            return set.Text is "{}" or "{ }" or "∅" ? [] : ClausesOf(Formulas.ReadAnswer(set.With(members).Source, Reading, _problem, cancellation));
        }

        return (read, [read.Sets.ConvertAll(set => ClausesIn(set.Text, isFlat: false)), read.Sets.ConvertAll(set => ClausesIn(set.Text, isFlat: true))]);
    }

    [GeneratedRegex(@"\b(resolvents?|resolv(e|ing)\s*$|with|contain\w*|left|remain\w*|new|and)\b[^\n]*$", RegexOptions.IgnoreCase)]
    private static partial Regex SideWork();

    [GeneratedRegex(@"(?<!\b(no|not|never|without)\b[^\n]{0,25})(\b(the\s+)?empty\s+clause\b(\s*\(?(□|\{\s*\}|\[\s*\])\)?)?|\[\s*\]|\bnil\b)", RegexOptions.IgnoreCase)]
    private static partial Regex EmptyInWords();

    [GeneratedRegex(@"(?<=(^|[:,])\s*)\((?<clause>([^()]|\([^()]*\))+)\)(?=\s*(,|$))", RegexOptions.Multiline)]
    private static partial Regex RoundClause();

    [GeneratedRegex(@"(?<=[}□])\s+(?=[{□])")]
    private static partial Regex Gap();

    [GeneratedRegex(@"□|(?<=.)([∅◻☐]|\{\s*\}|\[\s*\]|\b(nil|empty(\s+clause)?)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Empty();
}
