using System.Text.RegularExpressions;
using Resolver.Course.Unification;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using static Resolver.Course.Unification.UnificationReport;

namespace Resolver.Grading.Kinds;

/// <summary>A most general unifier is asked for, or the finding that there is none.</summary>
internal sealed partial class UnifyExercise : Exercise
{
    private const string None = "not unifiable";
    private readonly Expressions _terms;

    public UnifyExercise(Fields fields) : base(fields)
    {
        _terms = new Expressions(fields.Sources("terms"), Reading.Notation);
        NeedsSteps = fields.Flag("steps") ?? false;
        if (EquationsOf(_terms.Givens).Count == 0)
            throw fields.Error("terms", "there is only one term to unify");
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override bool HasNumberedLines => true;

    public override IEnumerable<Passage> Statement =>
        [new("Find a most general unifier of these, if there is one:", Formulas.Written(Fields, "terms"))];

    protected override string AnswerForm => NeedsSteps
        ? $"the equations that you solve, and then a substitution such as {{X/f(a), Y/Z}}; or the words '{None}' and the reason"
        : $"a substitution such as {{X/f(a), Y/Z}}, or the words '{None}'";

    public override IEnumerable<string> Names => _terms.Names;

    public override IEnumerable<string> NamingFields => ["terms"];

    public override Fields Rearranged(Variation variation) =>
        Fields.With("terms", variation.Shuffle(Fields.OptionalTexts("terms")));

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (read, given) = Parse(answer, cancellation);
        var equations = EquationsOf(read.Givens);
        if (given is null)
        {
            if (UnifierOf(equations) is not null)
                return Mark.Wrong("The terms do have a unifier.") with { Meaning = None };
            var isBare = !read.Said.HasGrounds && read.Lists.Count == 0;
            if (NeedsSteps && isBare && read.Said.HasReason)
                return Mark.Review("The verdict is right, but no reason has been found in its words.");
            return NeedsSteps && isBare ? WithoutWorking("the reason") : Mark.AsExpected("The terms have no unifier.");
        }

        // The steps of Robinson's method may be left for the reader to compose.
        var mark = JudgeUnifier(given, equations, read.Givens);
        var steps = read.Lists.FindAll(list => list.IsBracketed);
        bool BindEachOnce() => steps.SelectMany(step => step.ToSubstitution().Bindings).CountBy(binding => binding.Variable).All(count => count.Value == 1);
        if (mark.Standing != Standing.Right && steps.Count > read.Final.Count && read.Final is [{ Bindings.Count: 1 }] && BindEachOnce())
        {
            given = SubstitutionAnswer.Compose(steps);
            mark = JudgeUnifier(given, equations, read.Givens);
        }

        if (mark.Standing == Standing.Wrong && Miscapitalised(answer) is { } name)
            return Mark.Unreadable($"The terms have no {name}. Capital and small letters are different symbols.");
        return mark.Standing == Standing.Right
            ? JudgeWorking(read, given, equations) ?? mark
            : mark with { Meaning = string.Join(' ', given.Bindings.Select(binding => $"{binding}").Order(StringComparer.Ordinal)) };
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        var equations = EquationsOf(_terms.Givens);
        var start = NeedsSteps ? string.Concat(equations.Select(equation => $"{{{Show(equation.Left)} = {Show(equation.Right)}}}\n")) : "";
        var working = UnificationReport.Of(_terms.Givens, UnificationMethod.MartelliMontanari, showsSteps: true, cancellation);
        if (UnifierOf(equations) is not { } unifier)
            return new Solution(NeedsSteps ? $"{None}, since no substitution makes the terms equal" : None, working.Write(OutputFormat.Text));
        var solved = NeedsSteps ? string.Concat(unifier.Bindings.Select(binding => $"{binding.Variable} = {Show(binding.Term)}\n")) : "";
        return new Solution(start + solved + _terms.Dialect.Show(unifier), working.Write(OutputFormat.Text));
    }

    // A word processor makes the first letter of a line a capital.
    private string? Miscapitalised(SourceText answer)
    {
        var own = Name().Matches(Formulas.Written(Fields, "terms")).Select(name => name.Value).ToList();
        return BoundName().Matches(answer.Text).Select(name => name.Value)
            .FirstOrDefault(name => !own.Contains(name) && own.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    private string Show(Term term) => _terms.Dialect.Show(term).ToString();

    /// <summary>The answer, and its unifier; null if it says that there is none.</summary>
    private (SubstitutionAnswer Read, Substitution? Unifier) Parse(SourceText answer, CancellationToken cancellation)
    {
        var read = SubstitutionAnswer.Read(answer, _terms, Topic.Unifiability, Prose, cancellation);
        if (read.Said.Verdict == Ruling.No)
        {
            return read.Final.Count > 0 && (!read.Said.HasReason || read.EndsInSubstitution)
                ? throw answer.Error(0, "this gives a unifier, and also says that there is none", "give one of the two")
                : (read, null);
        }

        if (read.Final.Count > 0)
            return (read, SubstitutionAnswer.Compose(read.Final));
        return read.Bare() is { } bare
            ? (read, bare.ToSubstitution())
            : throw answer.Error(0, "this gives no substitution", $"write {Format}");
    }

    /// <summary>Null if nothing is wrong with it. Each equation of the working must hold under the unifier.</summary>
    private Mark? JudgeWorking(SubstitutionAnswer read, Substitution unifier, List<Equation> equations)
    {
        var working = read.Lists.Except(read.Final).SelectMany(list => list.Bindings).ToList();
        if (working.Find(binding => unifier.Apply(binding.Left) != unifier.Apply(binding.Right)) is { } stray)
            return Partly(Mark.Wrong($"The unifier is right, but {Show(stray.Left)} = {Show(stray.Right)} in the working does not go with it."), 0.5);
        var common = unifier.Apply(equations[0].Left);
        bool IsOtherInstance(Term term) =>
            (term, common) is (Application f, Application g) && f.Function == g.Function && f.Size >= equations[0].Left.Size
            && !common.Subterms().Contains(unifier.Apply(term));
        if (read.Terms.Find(IsOtherInstance) is { } instance)
            return Partly(Mark.Wrong($"The unifier is right, but it does not lead through {Show(instance)}."), 0.5);
        var isBare = read.Terms.Count == 0 && (read.Final.Count > 0 ? working.Count == 0 : working.Count == unifier.Bindings.Count());
        return NeedsSteps && isBare ? WithoutWorking("the equations that lead to it") : null;
    }

    private Mark JudgeUnifier(Substitution given, List<Equation> equations, Course.Expressions.Givens all)
    {
        var general = UnifierOf(equations);
        if (equations.Select(equation => equation.Under(given))
            .FirstOrDefault(equation => equation.Left != equation.Right) is { } apart)
        {
            var mark = Mark.Wrong("The substitution does not unify the terms.",
                new Passage("Applied all at once, it gives", $"{all.Dialect.Show(apart.Left)}\n{all.Dialect.Show(apart.Right)}"));
            var repeated = Enumerable.Repeat(given, Math.Min(given.Bindings.Count(), 4))
                .Aggregate(given, (first, next) => first.Then(next));
            return equations.TrueForAll(equation => repeated.Apply(equation.Left) == repeated.Apply(equation.Right))
                ? mark.With(
                    new Passage("It would if its bindings were applied one after another: put each into the terms of the others."))
                : mark;
        }

        var variables = Term.VariablesOf(equations.SelectMany(equation => new[] { equation.Left, equation.Right }));
        return Matcher.AreVariants(
            [.. variables.Select(variable => given[variable])], [.. variables.Select(variable => general![variable])])
            && given.Bindings.All(binding => variables.Contains(binding.Variable) || binding.Term is Variable)
            ? Mark.AsExpected("The substitution is a most general unifier.")
            : Partly(Mark.Wrong("The substitution unifies the terms, but is not most general: it binds more than it has to.",
                new Passage("It makes them", $"{all.Dialect.Show(given.Apply(equations[0].Left))}"),
                new Passage("This more general instance would do:", $"{all.Dialect.Show(general!.Apply(equations[0].Left))}")
                {
                    IsSecret = true,
                }), 0.5);
    }

    private static Substitution? UnifierOf(List<Equation> equations) =>
        Unifier.Of([.. equations.Select(equation => equation.Left)], [.. equations.Select(equation => equation.Right)]);

    [GeneratedRegex(@"\w+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\b\w+(?=\s*(=|/|↦|:=))")]
    private static partial Regex BoundName();
}
