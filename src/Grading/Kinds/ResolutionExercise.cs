using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Credit;
using Resolver.Grading.Logic;
using Resolver.Prover;
using Resolver.Prover.Evidence;
using Resolver.Prover.Saturation;
using Resolver.Syntax.Printing;

namespace Resolver.Grading.Kinds;

/// <summary>Clauses are to be refuted, or an argument proved, by resolution.</summary>
internal sealed class ResolutionExercise : Exercise
{
    private readonly Problem _problem;
    private readonly string _field;
    private Solution? _solution;

    public ResolutionExercise(Fields fields) : base(fields)
    {
        _field = fields.Has("argument") ? "argument" : "clauses";
        _problem = _field == "argument" ? Formulas.ReadArgument(fields, Reading) : Formulas.Read(fields, _field, Reading);
    }

    public override IEnumerable<Passage> Statement =>
        [new(_problem.Goal is null ? "Refute these clauses by resolution:"
            : "Prove this by resolution, from the clauses of the premises and the negated conclusion:",
            Formulas.Written(Fields, _field))];

    protected override string AnswerForm => "numbered steps that end in □, such as 1. {P(x), Q(x)} premise and 3. {Q(a)} 1, 2 {x/a}";

    public override bool HasNumberedSteps => true;

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => [_field];

    public override Fields Rearranged(Variation variation) => Formulas.Reordered(Fields, _field, _problem, variation);

    public override void Read(SourceText answer, CancellationToken cancellation) =>
        Parse(new StatedClaims(_problem, answer, cancellation), cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var claims = new StatedClaims(_problem, answer, cancellation);
        var read = Parse(claims, cancellation);
        var steps = read.Steps;
        var report = claims.Confirm(EvidenceChecker.Check(_problem, steps, cancellation), Letters);
        var fault = report.Faults.FirstOrDefault();

        // One step of propagation can stand for a whole refutation.
        if (steps.Find(step => ClaimedRule.Of(step, _ => true).Rule == Rule.Propagation) is { } shortcut
            && !(fault?.Location?.Line < shortcut.Location.Line))
            fault = new EvidenceFault(
                shortcut.Number, "propagation is no rule of resolution; write out each resolvent", shortcut.Location);
        if (fault is null && read.Said.Verdict == Ruling.No)
            fault = new EvidenceFault(null, "each step is right, but the verdict is not the one that a refutation shows");
        if (fault is not null)
        {
            if (steps.Find(step => step.Number == fault.Step) is { Numbers: [_, ..] } inference)
                StepCredit.RequireOwnPredicates(inference.Clause.ToFormula(), inference.Location, _problem);
            var share = IsPartial ? new RefutationCredit(_problem, cancellation).Share(steps) : 0;
            return Partly(StepCredit.FirstFault(fault, read.Numbering.WithLabels), share);
        }

        return report.Accepted is { } refutation
            ? Mark.Proved("Every step holds, and the refutation ends in □. The kernel has checked it.", refutation)
            : Mark.Review("The kernel has not confirmed the refutation.");
    }

    public override Solution? Solve(CancellationToken cancellation) => _solution ??= Refute(cancellation);

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        _problem.Diagnostics.Select(warning => warning.Message);

    private RefutationAnswer Parse(StatedClaims claims, CancellationToken cancellation) =>
        new(claims.Rest, _problem, Letters, Prose, cancellation);

    private Solution? Refute(CancellationToken cancellation)
    {
        var verdict = TheoremProver.Prove(_problem, Entailment.Options(), cancellation);
        if (verdict.Status is Status.Satisfiable or Status.CounterSatisfiable)
        {
            throw new UnsolvableException((_problem.Goal is null
                ? "the clauses are satisfiable"
                : "the argument is not valid, and its clauses are satisfiable")
                + ", so there is no refutation" + (verdict.Model is { } model ? $"\n{Entailment.Show(model)}" : ""));
        }

        if (verdict.Proof?.Steps.Any(step => step.Rule == Rule.Propagation) is true)
            verdict = TheoremProver.Prove(_problem, Entailment.Options() with { Strategy = Portfolio.Strategies[0] }, cancellation);
        if (verdict.Proof is not { } proof)
            return null;
        var (listing, document) = (new StepListing(_problem, proof.Steps), new Document(PrintStyle.Unicode));
        document.Table("", listing.Steps.Select(step => listing.Row(step, document)));
        return new Solution(document.ToString().Replace("\n  ", "\n").Trim());
    }
}
