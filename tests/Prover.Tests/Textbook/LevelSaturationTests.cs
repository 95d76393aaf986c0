namespace Resolver.Prover.Tests.Textbook;

public class LevelSaturationTests
{
    [Fact]
    public void Each_level_holds_the_new_resolvents_of_the_one_before() =>
        Levels("{{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}}").ShouldBe(["{p, q} {¬p, q} {p, ¬q} {¬p, ¬q}", "{q} {p} {¬p} {¬q}", "□"]);

    [Fact]
    public void With_a_set_of_support_every_resolvent_comes_from_the_goal() =>
        Levels("p, p → q, q → r ⊨ r", support: true).ShouldBe(["{p} {¬p, q} {¬q, r} {¬r}", "{¬q}", "{¬p}", "□"]);

    [Fact]
    public void An_exhausted_set_of_support_is_no_verdict() => Prove("p, ¬p ⊨ q", support: true).Status.ShouldBe(Status.GaveUp);

    [Fact]
    public void Factoring_is_a_step_of_its_own() =>
        Prove("{{P(x), P(y)}, {¬P(u), ¬P(w)}}").Proof!.Steps.Count(step => step.Rule == Rule.Factoring).ShouldBe(2);

    [Theory]
    [InlineData("a = b, P(f(a)) ⊨ P(f(b))")]
    [InlineData("a = b ⊨ b = a")]
    [InlineData("sort f: nat → list\nsort a, b: nat\na = b, P(f(a)) ⊨ P(f(b))")]
    public void Equality_works_through_its_axioms(string text)
    {
        var rules = Prove(text).Proof.ShouldNotBeNull().Steps.Select(step => step.Rule).ToList();
        rules.ShouldContain(Rule.EqualityAxiom);
        rules.ShouldNotContain(Rule.Paramodulation);
    }

    private static Verdict Prove(string text, bool support = false) =>
        TheoremProver.Prove(ProblemReader.Parse(text),
            new ProveOptions { Method = Method.Resolution, SetOfSupport = support, RecordSteps = true });

    private static IEnumerable<string> Levels(string text, bool support = false) =>
        Prove(text, support).Working.OfType<Prover.Textbook.ResolutionLevels>()
            .Single().Levels.Select(level => string.Join(' ', level.Select(step => step.Clause)));
}
