using Resolver.Course.Hilbert;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Credit;
using Resolver.Grading.Logic;
using Resolver.Prover.Evidence;

namespace Resolver.Grading.Kinds;

/// <summary>A conclusion is to be deduced in the standard Hilbert system, or in the sheet's own.</summary>
internal sealed class HilbertExercise : Exercise
{
    private readonly Problem _argument;
    private readonly ImmutableArray<Scheme> _schemes;

    public HilbertExercise(Fields fields) : base(fields)
    {
        _argument = Formulas.ReadArgument(fields, Reading);
        _schemes = [.. fields.OptionalSources("axioms")
            .SelectMany(source => new DeductionReader(source, default).ReadSchemes() is [_, ..] schemes
            ? schemes
            : throw source.Error(0, "this is no axiom or rule", "write axiom K: φ → (ψ → φ), or rule MP: φ, φ → ψ ⊢ ψ"))];
    }

    public override IEnumerable<Passage> Statement =>
        [new("Give a deduction of", Formulas.Written(Fields, "argument")), .. HilbertHandout.Of(HilbertSystem.With(_schemes), _argument)];

    public override bool HasNumberedSteps => true;

    protected override string AnswerForm => "numbered steps with their reasons, such as 1. p premise and 3. q MP 1, 2";

    public override IEnumerable<string> Names => Formulas.NamesIn(_argument);

    public override IEnumerable<string> NamingFields => ["argument"];

    private IEnumerable<Formula> Premises =>
        _argument.Statements.Where(statement => statement.Role != Role.Goal).Select(statement => statement.Formula);

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var read = Parse(answer, cancellation);
        var result = DeductionChecker.Check(_argument, new Deduction(_schemes, read.Lines), cancellation);
        if (result.Accepted is { } deduction && read.Said.Verdict != Ruling.No)
            return Mark.Proved("Every step holds, and the last is the conclusion. The kernel has checked it.", deduction);
        var fault = result.Faults is [var first, ..]
            ? first
            : new EvidenceFault(null, "each step is right, but the verdict is not the one that a deduction shows");
        if (read.Lines.FirstOrDefault(line => line.Number == fault.Step) is { Numbers: [_, ..], Words: [] } inference)
            StepCredit.RequireOwnPredicates(inference.Formula, inference.Location, _argument);
        return Partly(StepCredit.FirstFault(fault, read.Numbering.WithLabels), IsPartial ? ShareOf(read, cancellation) : 0);
    }

    public override string? Flaw(CancellationToken cancellation) =>
        _schemes.Select(scheme => SchemeSoundness.FaultOf(scheme, cancellation))
            .FirstOrDefault(fault => fault is not null);

    public override Solution? Solve(CancellationToken cancellation)
    {
        if (Entailment.Of(Premises, _argument.Goal!, cancellation).Countermodel is { } model)
            throw new UnsolvableException($"the argument is not valid, so it has no deduction\n{Entailment.Show(model)}");

        // The search uses the standard axioms, which a sheet's own system may or may not have.
        var found = Search([], cancellation);
        return found is not null && Examiner.Judge(this, found, cancellation).Standing == Standing.Right ? new Solution(found) : null;
    }

    private static int InferencesIn(string deduction) =>
        deduction.Split('\n').Count(line => line.Trim() != "" && !line.TrimEnd().EndsWith("premise", StringComparison.Ordinal));

    private string? Search(IEnumerable<Formula> known, CancellationToken cancellation)
    {
        Func<Formula, Formula> plain = _schemes.IsEmpty ? Kernel.Axioms.Unabbreviated : formula => formula;
        var premises = Premises.Concat(known.Select(Validity.Closure));
        return DeductionSearch.Find([.. premises.Select(plain)], plain(_argument.Goal!), cancellation);
    }

    private double ShareOf(DeductionAnswer read, CancellationToken cancellation)
    {
        int? Length(IEnumerable<Formula> known) => Search(known, cancellation) is { } found ? InferencesIn(found) : null;
        var credit = new DeductionCredit(new DeductionChecker(_argument, _schemes, cancellation), Length);
        return credit.Share(read.Lines, OwnSolution is null ? null : InferencesIn(OwnSolution));
    }

    private DeductionAnswer Parse(SourceText answer, CancellationToken cancellation) =>
        new(answer, _argument, HilbertSystem.With(_schemes), Letters, Prose, cancellation);
}
