using Resolver.Prover.Evidence;

namespace Resolver.Prover.Tests.Evidence;

public class WrittenRefutationTests
{
    private const string Syllogism = "∀x(M(x) → D(x)), M(s) ⊨ D(s)";
    private const string Start = "1. {¬M(x), D(x)} premise; 2. {M(s)} premise; 3. {¬D(s)} negated goal; ";

    [Theory]
    [InlineData(Syllogism, Start + "4. {D(s)} 1, 2 {x/s}; 5. □ 3, 4")]
    [InlineData(Syllogism, Start + "4. D(s) (2,1) [s/x]; 5. {} Res 4 3")]
    [InlineData(Syllogism, Start + "4. {D(s)} by resolution from 1 and 2 with σ = {x := s}; 5. ⊥ [3, 4]")]
    [InlineData(Syllogism, "(1) D(y) ∨ ¬M(y); (2) M(s); (3) ¬D(s); (4) ¬M(s) 1,3 {y ↦ s}; (5) □ 2,4")]
    [InlineData("{{P(x), P(y)}, {¬P(u), ¬P(w)}}", "1. {P(x), P(y)}; 2. {¬P(x), ¬P(y)}; 3. □ 1, 2")]
    [InlineData("{{P(x), P(y)}, {¬P(u)}}", "1. {P(x), P(y)}; 2. {¬P(u)}; 3. {P(z)} factor 1 {y/x}; 4. □ 2, 3")]
    [InlineData("{{P(x)}, {¬P(f(x))}}", "1. {P(x)}; 2. {¬P(f(x))}; 3. □ 1, 2 {x/f(x')}")]
    [InlineData("{{P(x)}, {¬P(f(x))}}", "1. {P(x)}; 2. {¬P(f(x))}; 3. □ 1, 2 {y/f(x)}")]
    [InlineData("{{P(x), Q(y)}, {¬P(a)}, {¬Q(b)}}",
        "1. {P(x), Q(y)}; 2. {¬P(a)}; 3. {¬Q(b)}; 4. {Q(b)} 1, 2 {x/a, y/b}; 5. □ 3, 4")]
    [InlineData("∃y∀x R(x,y) ⊨ ∀x∃y R(x,y)", "1. {R(x,c)}; 2. {¬R(d,y)}; 3. □ 1, 2 {x/d, y/c}")]
    [InlineData("⊨ ∃x(D(x) → ∀y D(y))", "1. {D(x)}; 2. {¬D(g(x))}; 3. □ 1, 2")]
    [InlineData("⊨ ∃x(D(x) → ∀y D(y))", "1. {D(x)}; 2. {¬D(c)}; 3. □ 1, 2")]
    [InlineData("∀x∀y∃z B(x,y,z) ⊨ ∃z B(a,b,z)", "1. {B(x,y,g(y,x))}; 2. {¬B(a,b,z)}; 3. □ 1, 2 {x/a, y/b, z/g(b,a)}")]
    [InlineData("a = b, P(a) ⊨ P(b)", "1. {b = a}; 2. {P(a)}; 3. {¬P(b)}; 4. {P(b)} paramodulation 1, 2; 5. □ 3, 4")]
    [InlineData("⊨ a = a", "1. {a ≠ a}; 2. {x = x} equality axiom; 3. □ 1, 2")]
    [InlineData("∀n:nat P(n) ⊨ ∀l:list P(len(l))", "1. {P(n)}; 2. {¬P(len(c))}; 3. □ 1, 2 {n/len(c)}")]
    public void Right_refutations_pass(string problem, string steps) => Check(problem, steps).Faults.ShouldBeEmpty();

    [Theory]
    [InlineData(Syllogism, Start + "4. {D(x)} 1, 2; 5. □ 3, 4", 4, "give {D(s)}, not {D(x)}")]
    [InlineData(Syllogism, Start + "4. {D(s)} 1, 2 {x/t}; 5. □ 3, 4", 4, "the substitution does not give it; {x/s} does")]
    [InlineData(Syllogism, Start + "4. {D(s)} factoring 1, 2", 4, "by resolution, not by factoring")]
    [InlineData(Syllogism, Start + "4. {D(s)} magic 1, 2", 4, "'magic' is not a rule")]
    [InlineData(Syllogism, Start + "4. □ 2, 3", 4, "no complementary literals")]
    [InlineData(Syllogism, Start + "4. □ 1, 2, 3", 4, "one parent or two")]
    [InlineData(Syllogism, Start + "4. □ 3, 5; 5. {D(s)} 1, 2", 4, "no step 5 before it")]
    [InlineData(Syllogism, Start + "3. {D(s)} 1, 2", 3, "same number")]
    [InlineData(Syllogism, Start + "4. {D(s)} 1, 2", 4, "before it reaches □")]
    [InlineData(Syllogism, "1. {D(s)} premise; 2. {¬D(s)}; 3. □ 1, 2", 1, "not a clause of the premises or of the negated goal")]
    [InlineData(Syllogism, "1. {¬M(s), D(s)}", 1, "follows from the clause {¬M(x), D(x)}")]
    [InlineData("{{p, q}, {¬p, ¬q}}", "1. {p, q}; 2. {¬p, ¬q}; 3. □ 1, 2", 3, "only one pair")]
    [InlineData("{{P(x,x)}, {¬P(y,f(y))}}", "1. {P(x,x)}; 2. {¬P(y,f(y))}; 3. □ 1, 2", 3, "occurs check")]
    [InlineData("{{P(a)}, {¬P(b)}}", "1. {P(a)}; 2. {¬P(b)}; 3. □ 1, 2", 3, "a clashes with b")]
    [InlineData("{{P(x), Q(y)}, {¬P(a)}}", "1. {P(x), Q(y)}; 2. {¬P(a)}; 3. {Q(a)} 1, 2", 3, "write its substitution")]
    [InlineData("∃x P(x), ∃x ¬P(x)", "1. {P(c)}; 2. {¬P(c)}; 3. □ 1, 2", 2, "a Skolem symbol of its own")]
    [InlineData("∀x∃y R(x,y) ⊨ ∃y∀x R(x,y)", "1. {R(x,c)}; 2. {¬R(g(y),y)}; 3. □ 1, 2", 1, "every universal variable")]
    [InlineData("∃x P(x) ⊨ P(c)", "1. {P(c)}; 2. {¬P(c)}; 3. □ 1, 2", 1, "must be new")]
    [InlineData("{{p}, {¬p}, {q}}", "1. {p}; 2. {r} 1, 1; 3. {s}", 2, "no complementary")]
    public void The_first_wrong_step_is_named_with_its_reason(string problem, string steps, int step, string reason)
    {
        var fault = Check(problem, steps).Faults.ShouldHaveSingleItem();
        fault.Reason.ShouldContain(reason);
        fault.Step.ShouldBe(step);
    }

    [Fact]
    public void Steps_may_be_in_the_one_letter_style() =>
        EvidenceChecker.Check(ProblemReader.Parse("∀xFx ⊨ Fa", new ReadOptions { Letters = true }),
            "1. {Fx} Premise\n2. ¬Fa premise\n3. □ Res 1, 2 {x/a}", letters: true).Faults.ShouldBeEmpty();

    [Theory]
    [InlineData("{M(s)} premise", "a step number")]
    [InlineData("1. M(s) → D(s) premise", "is a clause")]
    [InlineData("% nothing", "no step")]
    public void Unreadable_evidence_is_bad_input(string steps, string says) =>
        Should.Throw<InputException>(() => Check(Syllogism, steps)).Message.ShouldContain(says);

    private static EvidenceReport Check(string problem, string steps) =>
        EvidenceChecker.Check(ProblemReader.Parse(problem), steps.Replace("; ", "\n"));
}
