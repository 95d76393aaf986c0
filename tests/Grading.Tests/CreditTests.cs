namespace Resolver.Grading.Tests;

/// <summary>Partial credit follows the work.</summary>
public class CreditTests
{
    private const string Clauses = "points = 100 | partial = true | clauses = '{{p, q}, {¬p, r}, {¬q, r}, {¬r, s}, {¬s}}'";
    private const string Chain = "points = 100 | partial = true | argument = 'p, p → q, q → r, r → s ⊨ s'";
    private const string Premises = "1. p premise\n2. p → q premise\n3. q → r premise\n4. r → s premise\n";
    private const string Roads = "points = 100 | partial = true | program = 'a :- b. b :- c. c :- d. d. a :- a.' | query = 'a'";
    private const string Cnf = "points = 100 | partial = true | form = 'cnf' | formula = '¬(p ∧ q) ∧ (r → p)'";

    [Theory]
    [InlineData("resolution", Clauses, "1. {p, q}\n2. {¬p, r}\n3. {¬q, r}\n4. {¬r, s}\n5. {¬s}", 0, 0)]
    [InlineData("resolution", Clauses, "6. □ 1, 5", 0, 0)]
    [InlineData("resolution", Clauses, "6. {s} 1, 2\n7. □ 6, 5", 0, 0)]
    [InlineData("resolution", Clauses, "6. {t} premise\n7. {¬t} premise\n8. □ 6, 7", 0, 0)]
    [InlineData("resolution", Clauses, "6. {q, r} 1, 4\n7. {r} 6, 3\n8. {s} 7, 4\n9. □ 8, 5", 85, 90)]
    [InlineData("resolution", Clauses, "6. {q, r} 1, 2\n7. {r} 6, 3\n8. {s} 7, 4", 50, 80)]
    [InlineData("resolution", Clauses, "6. {q, r} 1, 2\n7. {q, r} 1, 2\n8. {q, r} 1, 2\n9. {q, r} 2, 1", 1, 25)]
    [InlineData("resolution", Clauses, "6. {q, r} 1, 2\n7. {r} 6, 3\n8. {s} 7, 4\n9. □ 8, 5\n10. {p} 1, 2", 75, 90)]
    [InlineData("hilbert", Chain, Premises + "5. s MP 1, 2", 0, 0)]
    [InlineData("hilbert", Chain, Premises + "5. p → (s → p) G1\n6. s → p MP 1, 5\n7. s MP 6, 1", 0, 0)]
    [InlineData("hilbert", Chain, Premises + "5. q MP 1, 3\n6. r MP 5, 3\n7. s MP 6, 4", 80, 90)]
    [InlineData("hilbert", Chain, Premises + "5. q MP 1, 2\n6. r MP 5, 3", 60, 70)]
    [InlineData("sld", Roads, "← a", 0, 0)]
    [InlineData("sld", Roads, "← a\n← a\n← a\n← a", 0, 0)]
    [InlineData("sld", Roads, "← a\n← b clause 2\n← c clause 2\n← d clause 3\n□ clause 4", 85, 90)]
    [InlineData("davis-putnam", Clauses, "{{p, q}, {¬p, r}, {¬q, r}, {¬r, s}, {¬s}}\n{□}", 0, 0)]
    [InlineData("davis-putnam", Clauses, "{{q, r}, {¬q, r}, {¬r, s}, {¬s}}\n{{r}, {¬r, s}, {¬s}}\n{{¬s}}\n{}", 50, 80)]
    [InlineData("normal-form", Cnf, "¬(p ∧ q) ∧ (r → p) ≡ (r → p) ∧ ¬(p ∧ q)", 0, 0)]
    [InlineData("normal-form", Cnf, "(¬p ∨ ¬q) ∧ (r → p)\n≡ (¬p ∨ ¬q) ∧ (r ∨ ¬p)", 30, 50)]
    [InlineData("truth-table", "points = 100 | partial = true | formula = 'p → q'", "T T T T", 0, 0)]
    public void A_faulty_answer_earns_what_its_right_steps_are_worth(string kind, string fields, string answer, int least, int most)
    {
        var result = Set.Judge(kind, fields, answer);
        result.Mark.Standing.ShouldBe(Standing.Wrong, result.Text);
        result.Score.ShouldBeInRange(least, most);
    }

    [Theory]
    [InlineData(0.25, 3, 0.97436, 2.75)]
    [InlineData(0.25, 3, 0.4, 1.25)]
    [InlineData(1, 1, 0.9, 0)]
    [InlineData(0.5, 1.2, 0.99, 1)]
    [InlineData(0.1, 0.3, 0.99, 0.2)]
    [InlineData(1, 2.5, 1, 2.5)]
    public void A_mark_is_rounded_to_its_step_but_never_up_to_full_marks(double step, double points, double share, double score) =>
        new MarkingPolicy(step, ReviewsUnreadable: true).Score(share, points).ShouldBe(score);

    [Theory]
    [InlineData("truth-table", "formula = '(p ∨ q) → p'", "T T F T")]
    [InlineData("normal-form", "form = 'cnf' | formula = '¬(p ∧ q) ∧ (r → p)'", "(¬p ∨ ¬q) ∧ (¬r ∨ p)")]
    [InlineData("entailment", "argument = 'p → q, p ⊨ q'", "valid")]
    [InlineData("classify", "formulas = 'p ∨ ¬p'", "tautology")]
    [InlineData("unify", "terms = ['f(X,b)', 'f(a,Y)']", "{X/a, Y/b}")]
    [InlineData("unify", "terms = ['f(a)', 'f(b)']", "not unifiable")]
    [InlineData("sld", "program = 'p(a).' | query = 'p(X)'", "X = a")]
    public void A_sheet_can_require_the_working(string kind, string fields, string bare)
    {
        Set.Judge(kind, fields, bare).Score.ShouldBe(1);
        Set.Judge(kind, fields + " | steps = true", bare).Text.ShouldContain("also asks for");
        Set.Judge(kind, fields + " | steps = true | partial = true", bare).Score.ShouldBe(0.5);
        SheetVerifier.Verify(Set.Exercise(kind, fields + " | steps = true"), default).Fault.ShouldBeNull();
    }
}
