using Resolver.Course.Programs;
using Resolver.Course.Sld;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Credit;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>A refutation of a goal is asked for, or its answers in Prolog's order.</summary>
internal sealed class SldExercise : Exercise
{
    private static readonly Dictionary<string, Task> _tasks =
        new() { ["derivation"] = Task.Derivation, ["answers"] = Task.Answers, ["either"] = Task.Either };
    private readonly ProgramField _program;
    private readonly Task _task;

    public SldExercise(Fields fields) : base(fields)
    {
        _program = new ProgramField(fields, fields.Source("query"));
        _task = fields.Has("asks") ? fields.OneOf("asks", _tasks) : Task.Either;
        NeedsSteps = (fields.Flag("steps") ?? false) && _task == Task.Either;
    }

    private enum Task { Derivation, Answers, Either }

    public override IEnumerable<Passage> Statement =>
    [
        new("For this program, whose clauses count from 1,", Formulas.Written(Fields, "program")),
        new(_task switch
        {
            Task.Derivation => "give an SLD refutation of the goal",
            Task.Answers => "list the answers, in Prolog's order, to the goal",
            _ when NeedsSteps => "give an SLD refutation of this goal, if it has one:",
            _ => "give an SLD refutation of this goal, or list its answers in Prolog's order:",
        }, Formulas.Written(Fields, "query")),
    ];

    protected override string AnswerForm => string.Join("; or ", new[]
    {
        _task == Task.Answers ? null : "numbered goals that end in □, such as 2. ← q(Y) clause 3 {X/a}",
        _task == Task.Derivation ? null : $"{(NeedsSteps ? "" : "one answer to a line, such as X = a, Y = b, or ")}the word 'none'",
    }.OfType<string>());

    public override bool HasNumberedSteps => _task != Task.Answers;

    public override bool TakesDashesAsBullets => true;

    public override IEnumerable<string> Names => _program.Names;

    public override IEnumerable<string> NamingFields => ["program", "query"];

    private SldAnswers Answers => field ??= new SldAnswers(Formulas.Written(Fields, "query"), Prose);

    public override void Read(SourceText answer, CancellationToken cancellation)
    {
        if (IsDerivation(answer))
            new DerivationReader(Tidy(answer, cancellation), _program.NewReader(cancellation)).Read();
        else
            Answers.Listed(answer, _program.NewReader(cancellation));
    }

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var reader = _program.NewReader(cancellation);
        if (IsDerivation(answer))
            return JudgeDerivation(Tidy(answer, cancellation), reader, cancellation);

        var given = Answers.Listed(answer, reader);
        var tree = TreeOf(reader.Program, cancellation);
        if (!tree.IsComplete || tree.Has(Ending.Floundered))
            return Mark.Review("The goal's tree does not end, so a list of its answers cannot be judged.");
        var answers = new WrittenAnswers(reader.Program, Substitution.Empty);
        bool Gives(Substitution written, SldNode leaf) => answers.FaultOf(written.Bindings, leaf) is null;
        var right = given.Zip(tree.Answers, Gives).TakeWhile(isSame => isSame).Count();
        if (right == given.Count && right == tree.Answers.Count)
            return NeedsSteps && right > 0 ? WithoutWorking("a derivation") : AllAnswersRight(tree, cancellation);
        var reason = given.Count == 0 ? "The goal does have an answer."
            : right == given.Count ? $"The first {Phrase.Count(right, "answer")} would do, but there are more."
            : tree.Answers.Any(leaf => Gives(given[right], leaf))
                ? $"Answer {right + 1} is an answer, but Prolog does not give it in that place."
            : $"Answer {right + 1}, {reader.Program.Dialect.Show(given[right])}, is no computed answer.";
        var mark = Mark.Wrong(reason) with { Meaning = $"[{string.Concat(given)}]" };
        return Partly(mark, (double)right / Math.Max(given.Count, tree.Answers.Count));
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        var program = _program.NewReader(cancellation).Program;
        var usual = SldOptions.ForJudging(program);
        string Report(SldOptions options, SldView view) =>
            SldReport.Of(program, options, view, [], cancellation).Write(OutputFormat.Text);
        var tree = TreeOf(program, cancellation);
        var hasEnded = tree.IsComplete && !tree.Has(Ending.Floundered);
        if (_task == Task.Answers || (_task == Task.Either && tree.Answers.Count == 0 && hasEnded))
        {
            if (!hasEnded)
                throw new UnsolvableException("the goal's tree is infinite, flounders or has an error, so its answers cannot be listed");
            var answers = tree.Answers.Select(leaf => $"{program.Dialect.Show(leaf.Answer)}").DefaultIfEmpty("none");
            return new Solution(string.Join('\n', answers), Report(usual, SldView.Tree));
        }

        var search = tree.Answers.Count > 0 ? SearchOrder.DepthFirst : SearchOrder.IterativeDeepening;
        var report = Report(usual with { Search = search }, SldView.Derivation);
        if (!report.Contains("\nAnswer: ", StringComparison.Ordinal))
        {
            throw new UnsolvableException(
                hasEnded ? "the goal fails, so it has no refutation" : "no refutation of the goal has been found");
        }

        var steps = report[report.IndexOf($"\n{DerivationReader.Heading}\n", StringComparison.Ordinal)..].Split('\n').Skip(2)
            .TakeWhile(line => line.Length > 0).Select(line => line.Trim());
        return new Solution(string.Join('\n', steps), Report(usual, SldView.Tree));
    }

    // The kernel checks each answer. That there is no other rests on the search.
    private static Mark AllAnswersRight(SldTree tree, CancellationToken cancellation)
    {
        const string Reason = "The answers are right, and in Prolog's order.";
        var refutations = tree.Answers.Select(leaf => SldCertificate.Check(leaf, cancellation)).ToList();
        return refutations is [var first, .. var rest] ? Mark.Proved(Reason, first, rest) : Mark.AsExpected(Reason);
    }

    private static SldTree TreeOf(LogicProgram program, CancellationToken cancellation)
    {
        var options = SldOptions.ForJudging(program);
        using var builtins = new Builtins(program, cancellation);
        return SldTree.Of(program.Goal!.Value, new SldRules(program, options, builtins), options, cancellation);
    }

    private Mark JudgeDerivation(SourceText steps, ProgramReader reader, CancellationToken cancellation)
    {
        var result = DerivationChecker.Check(reader, steps, cancellation);
        if (result.Accepted is { } refutation)
            return Mark.Proved("Every step holds, and the derivation ends in □. The kernel has checked it.", refutation);
        var share = IsPartial
            ? DerivationCredit.Share(reader.Program, new DerivationReader(steps, reader).Read(), TreeOf(reader.Program, cancellation).Answers, cancellation)
            : 0;
        return Partly(StepCredit.FirstFault(result.Faults[0]), share);
    }

    private bool IsDerivation(SourceText answer) =>
        _task == Task.Derivation || (_task == Task.Either && DerivationAnswer.Recognizes(answer));

    private SourceText Tidy(SourceText derivation, CancellationToken cancellation)
    {
        var labels = _program.NewReader(cancellation).Program.Clauses.Select(clause => clause.Label).Where(label => !label.All(char.IsAsciiDigit));
        return new DerivationAnswer([.. labels], Prose).Tidy(derivation);
    }
}
