using Resolver.Prover.Evidence;
using Resolver.Prover.Reports;

namespace Resolver.Prover.Tests.Evidence;

public class SavedEvidenceTests
{
    private static readonly Problem _syllogism = ProblemReader.Parse("∀x(Man(x) → Mortal(x)), Man(s) ⊨ Mortal(s)");

    public static TheoryData<string> ProvableExamples =>
        [.. Repository.Problems()
            .Where(path => Repository.ExpectedVerdict(path) is "Theorem" or "Unsatisfiable" or "ContradictoryAxioms")];

    [Theory]
    [MemberData(nameof(ProvableExamples))]
    public void A_proof_passes_both_as_it_is_saved_and_as_it_is_printed(string path)
    {
        var problem = ProblemReader.Load([Path.Combine(Repository.Root, path)]);
        ShouldPassAgain(problem, TheoremProver.Prove(problem, new ProveOptions { TimeLimit = null }));
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Resolution)]
    public void So_do_the_proofs_of_random_arguments(Method method)
    {
        var proved = 0;
        RandomLogic.ForSeeds(200, seed =>
        {
            var problem = new RandomLogic(seed) { PercentEquations = 40 }.Argument(premises: 3, depth: 3);
            if (TheoremProver.Prove(problem, new ProveOptions { Method = method, WorkLimit = 200_000, TimeLimit = null })
                is not { Proof: not null } verdict)
                return;
            proved++;
            ShouldPassAgain(problem, verdict);
        });
        proved.ShouldBeGreaterThan(30);
    }

    [Fact]
    public void A_proof_does_not_pass_for_another_problem() =>
        EvidenceChecker.Check(ProblemReader.Parse("∀x(Man(x) → Mortal(x)), Man(t) ⊨ Mortal(s)"),
            Saved()).Faults[0].Reason.ShouldContain("not the premise");

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "newer Resolver")]
    [InlineData("resolver-evidence", "other", "not saved evidence")]
    [InlineData("\"rule\":\"resolution\"", "\"rule\":\"guess\"", "no rule named guess")]
    [InlineData("\"parents\":[1]", "\"parents\":[99]", "not an earlier step")]
    [InlineData("\"pred\"", "\"prod\"", "step 1")]
    [InlineData("\n]}", "", "cut short")]
    public void Damaged_evidence_is_bad_input(string intact, string damaged, string says) =>
        Should.Throw<InputException>(
            () => EvidenceChecker.Check(_syllogism, Saved().Replace(intact, damaged))).Message.ShouldContain(says);

    private static string Saved() => EvidenceChecker.Save(TheoremProver.Prove(_syllogism).Proof!);

    private static void ShouldPassAgain(Problem problem, Verdict verdict)
    {
        EvidenceChecker.Check(problem, EvidenceChecker.Save(verdict.Proof!)).Faults.ShouldBeEmpty();
        foreach (var format in new[] { OutputFormat.Text, OutputFormat.Ascii })
        {
            var printed = new VerdictReport(problem.Name, problem, verdict, new(), default).Write(format, showsSteps: true);
            EvidenceChecker.Check(problem, printed).Faults.ShouldBeEmpty(printed);
        }
    }
}
