using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using Resolver.Prover;

namespace Resolver.Grading.Kinds;

/// <summary>An argument is to be called valid, or refuted with a structure.</summary>
internal sealed class EntailmentExercise : SemanticExercise
{
    private readonly List<Cell> _countermodel;
    private Verdict? _verdict;

    public EntailmentExercise(Fields fields) : base(fields)
    {
        Problem = Formulas.ReadArgument(fields, Reading);
        NeedsSteps = fields.Flag("steps") ?? false;
        var premises = Problem.Statements.Where(statement => statement.Role != Role.Goal);
        _countermodel = [.. premises.Select(premise => new Cell(premise.Formula, Value: true)), new Cell(Problem.Goal!, Value: false)];
    }

    public override IEnumerable<Passage> Statement =>
        [new("Is this argument valid? If not, give a structure in which the premises are true and the conclusion is false.",
            Formulas.Written(Fields, "argument"))];

    public override IEnumerable<string> NamingFields => ["argument"];

    protected override string AnswerForm =>
        $"the word 'valid'{(NeedsSteps ? IsPropositional ? " with a whole truth table" : " with the reason" : "")}, or {StructureFormat}";

    protected override Problem Problem { get; }

    protected override Topic Topic => Topic.Validity;

    protected override Ruling Witnessed => Ruling.No;

    public override Fields Rearranged(Variation variation) => Formulas.Reordered(Fields, "argument", Problem, variation);

    public override Solution Solve(CancellationToken cancellation) => Decide(cancellation) switch
    {
        { Proof: not null } proved => new Solution(
            WithTable("valid"), new ProseReport(Problem, proved, Syntax.Printing.PrintStyle.Unicode).Write(showsSteps: false)),
        { Model: { } model } => new Solution($"invalid\n{Entailment.Show(model)}".Trim()),
        { IsBySaturation: true } =>
            throw new UnsolvableException("the argument is not valid, but no finite countermodel has been found"),
        _ => throw new UnsolvableException("the argument could neither be proved nor refuted within the limits"),
    };

    public override IEnumerable<string> Doubts(CancellationToken cancellation) => base.Doubts(cancellation)
        .Concat(Decide(cancellation).Status == Status.ContradictoryAxioms ? ["the premises contradict each other"] : []);

    protected override Mark Judge(StructureAnswer answer, CancellationToken cancellation)
    {
        if (answer.Said.Verdict == Ruling.Yes)
            return JudgeValid(answer, cancellation);
        var witnesses = Offered(answer).ConvertAll(structure => Witness.Of(structure, _countermodel, cancellation));
        if (witnesses.Count == 0 && answer.Said.Verdict is null)
            return Mark.Wrong("The table is there, but the verdict is missing.");

        var witness = witnesses.Find(found => !found.IsRight) ?? witnesses.FirstOrDefault() ?? RowFor(_countermodel, answer, cancellation);
        if (witness is { IsRight: true })
            return Mark.Proved("The structure is a countermodel. The kernel has evaluated each formula in it.", witness.Models[0]);
        var verdict = Decide(cancellation);
        var details = witness?.Details ?? [];
        if (verdict.Proof is not null)
            return Mark.Wrong("The argument is valid, so it has no countermodel.", details);
        var wrong = Mark.Wrong(witness is null ? "The countermodel is missing." : "The structure is no countermodel.", details);
        return WithoutWitness(wrong, answer, witness, verdict.Model is null ? 0 : 0.5);
    }

    private Mark JudgeValid(StructureAnswer answer, CancellationToken cancellation)
    {
        var verdict = Decide(cancellation);
        if (verdict.CheckedProof is { } proof)
            return WithWorking(Mark.Proved("The argument is valid. The kernel has checked a proof.", proof), answer);
        return verdict.CheckedModel is { } model
            ? Mark.Wrong("The argument is not valid.",
                new Passage("This is a countermodel:", Entailment.Show(model.Structure)) { IsSecret = true })
            : Mark.Review("The argument could neither be proved nor refuted.");
    }

    private Verdict Decide(CancellationToken cancellation) =>
        _verdict ??= TheoremProver.Prove(Problem, Entailment.Options(), cancellation);
}
