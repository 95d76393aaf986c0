using Resolver.Prover.Evidence;

namespace Resolver.Prover.Tests.Evidence;

public class WrittenStructureTests
{
    private const string Argument = "∀x R(x,f(x)), ∃x P(x), q ⊨ P(c)";

    [Theory]
    [InlineData(Argument, "domain = {0, 1}|P = {0}|R = {(0,1), (1,0)}|c = 1|f = {0 ↦ 1, 1 ↦ 0}|q = true")]
    [InlineData(Argument,
        "% mine|D = {ann, bob}|P = {(ann)}|R = {<ann,bob>, <bob,bob>}|c = bob|f(ann) = bob, f(bob) = bob|q = T")]
    [InlineData(Argument, "domain = {c, d}|P = {d}|R = {(c,c), (d,c)}|f = {(c,c), (d,c)}|q = 1")]
    [InlineData("p → q, q ⊨ p", "p = false|q = true")]
    [InlineData("⊨ ∀x∀y x·y = y·x ∨ ∃x P(x)", "domain = {0,1}|· = {(0,1) -> 1, otherwise -> 0}|P = ∅")]
    [InlineData("∀x:sun∀y:sun x = y, ∃x:planet∃y:planet x ≠ y", "domain sun = {s}|planet = {a, b}")]
    public void Right_structures_pass(string problem, string structure) => Faults(problem, structure).ShouldBeEmpty();

    [Fact]
    public void All_faults_are_listed_at_once() =>
        Faults(Argument + "\nS(c,c)", "domain = {0, 1}|P = {}|R = {(0,2), 1}|c = 0|f = {0 ↦ 1}|S = {(0,1)}").ShouldBe(
    [
        "2 is not in the domain",
        "R takes 2 arguments, but this entry has 1",
        "there is no value for f(1)",
        "q is not given",
        "premise 2 does not hold; ∃x P(x) is false: P(x) is false for every x",
        "premise 5 does not hold; S(c,c) is false",
    ]);

    [Theory]
    [InlineData("∃x P(x) ⊨ P(c)", "domain = {0, 1}|P = {0}|c = 0", "the conclusion holds; P(c) is true")]
    [InlineData("∀x P(x)", "domain = {0, 1}|P = {0}", "premise 1 does not hold; ∀x P(x) is false: for x = 1, P(x) is false")]
    [InlineData("∀x P(x)", "domain = {}|P = {}", "the domain is empty")]
    [InlineData("∀x P(x)", "P = {0}", "there is no line domain = {...}")]
    [InlineData("P(c)", "domain = {0, 1}|P = {0, 1}|c = 0|c = 1", "c is given two values")]
    [InlineData("distinct: a, b\na = b", "domain = {0}|a = 0|b = 0", "the distinct objects a and b are the same element")]
    public void Each_fault_says_why(string problem, string structure, string fault) =>
        Faults(problem, structure).ShouldBe([fault]);

    private static IEnumerable<string> Faults(string problem, string structure) =>
        EvidenceChecker.Check(ProblemReader.Parse(problem), structure.Replace('|', '\n')).Faults.Select(fault => fault.Reason);
}
