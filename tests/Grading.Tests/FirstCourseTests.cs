namespace Resolver.Grading.Tests;

/// <summary>The kinds of exercise that first courses set, and sheets with parts and shared keys.</summary>
public class FirstCourseTests
{
    private const string Parts = """
        [[symbolization]]
        id = "farm"
        symbols = ["F(x): x is a fox", "H(x): x is a hen"]
        [[exercise]]
        id = 3
        kind = "Translate"
        points = "2"
        symbolization = "farm"
        prompt = "Symbolize."
        [[exercise.part]]
        answers = "∃x F(x)"
        [[exercise.part]]
        answers = "∃x H(x)"
        points = 1
        [[exercise]]
        id = 4
        kind = "translate"
        symbolization = "farm"
        answers = "∀x(F(x) → ¬H(x))"
        """;

    [Theory]
    [InlineData("(A ∧ B)", "yes yes yes")]
    [InlineData("¬(A → ¬B)", "yes yes yes")]
    [InlineData("∀x(F(x) → ∃y R(x,y))", "yes yes yes")]
    [InlineData("A ∧ B", "no yes yes")]
    [InlineData("(A ∧ B ∧ C)", "no no yes")]
    [InlineData("((A ∧ B))", "no no yes")]
    [InlineData("¬(A)", "no no yes")]
    [InlineData("(A ∧ B", "no no no")]
    [InlineData("(A ¬ B)", "no no no")]
    [InlineData("A, B", "no no no")]
    [InlineData("∀a F(a)", "no no no")]
    public void A_string_is_a_formula_by_the_sheets_rule_for_brackets(string text, string verdicts)
    {
        string VerdictUnder(string rule) =>
            Set.Exercise("well-formed", $"notation = 'forallx' | text = '{text}' | brackets = '{rule}'").Solve(default)!.Answer;
        $"{VerdictUnder("strict")} {VerdictUnder("outer")} {VerdictUnder("loose")}".ShouldBe(verdicts);
    }

    [Theory]
    [InlineData("well-formed", "text = 'A ∧ B'", "books differ")]
    [InlineData("express", "formula = '¬p' | connectives = ['∧', '∨']", "no formula in these connectives")]
    public void An_exercise_without_one_right_answer_does_not_go_out(string kind, string fields, string words) =>
        SheetVerifier.Verify(Set.Exercise(kind, fields), default).Fault!.ShouldContain(words);

    [Theory]
    [InlineData("express", "formula = 'p ↔ q' | connectives = 'nor'")]
    [InlineData("express", "formula = '(p ∧ q) ∨ (r ∧ s)' | connectives = ['→', '⊥']")]
    [InlineData("express", "formula = '∀x(P(x) → Q(x))' | connectives = ['¬', '∧', '∃']")]
    [InlineData("express", "atoms = ['p', 'q', 'r'] | column = '1 0 0 1 0 1 1 0'")]
    [InlineData("express", "atoms = ['p'] | column = 'F F'")]
    [InlineData("classify", "formulas = '∃x P(x) → ∀x P(x)'")]
    [InlineData("classify", "formulas = ['∀x∃y R(x,y)', '∃y∀x R(x,y)'] | asks = 'equivalence'")]
    [InlineData("classify", "formulas = ['p', '¬p'] | asks = 'consistency'")]
    [InlineData("structure", "true = 'f(a) ≠ a' | false = '∀x x < f(x)'")]
    [InlineData("entailment", "argument = \"sort s: nat → nat\\nsort z: nat\\nP(z) ⊨ P(s(z))\"")]
    public void Resolvers_own_solution_earns_full_marks(string kind, string fields) =>
        SheetVerifier.Verify(Set.Exercise(kind, fields), default).Fault.ShouldBeNull();

    [Theory]
    [InlineData("classify", "formulas = 'A → B'", "contingent", "Wrong", "evidence is missing")]
    [InlineData("classify", "formulas = 'A → B' | evidence = false", "contingent", "Right", "is right")]
    [InlineData("classify", "formulas = 'A → B'", "contingent\nA = T, B = T\nA = F, B = T", "Wrong", "evidence")]
    [InlineData("classify", "formulas = 'A → B'", "Contingent: false when A=T, B=T and true when A=T, B=F", "Wrong", "calls it true")]
    [InlineData("classify", "formulas = 'A → B'", "not a tautology", "Wrong", "does not say which")]
    [InlineData("entailment", "argument = 'A ⊨ A ∧ (B ∧ C)'", "A = T, B = F", "Right", "countermodel")]
    [InlineData("entailment", "argument = 'A ⊨ A ∧ (B ∧ C)'", "A = T, B = T", "Wrong", "left open")]
    [InlineData("entailment", "argument = '∃x P(x) ⊨ ∀x P(x)'", "Domain: people\nP: Ann", "Unreadable", "")]
    [InlineData("entailment", "argument = '∃x P(x) ⊨ ∀x P(x)'", "Invalid: take two things, only one of them P", "Unreadable", "in words")]
    [InlineData("express", "formula = 'p ∧ q' | connectives = ['¬', '→']", "¬(¬p ∨ ¬q)", "Wrong", "∨, which is not allowed")]
    [InlineData("main-connective", "formula = '(A → B) → C'", "the second →", "Right", "main")]
    [InlineData("main-connective", "formula = '(A → B) → C'", "the first →", "Wrong", "only a part")]
    [InlineData("variables", "formula = '∀x P(x)' | asks = 'free'", "none", "Right", "right")]
    [InlineData("translate", "answers = '∀x(F(x) → Q(x))'", "∀x(F(x) → Q(x)) or ∀x(F(x) ∧ Q(x))", "Review", "meant as two")]
    [InlineData("translate", "answers = 'p ∨ q'", "- p | q", "Review", "bullet or a negation")]
    [InlineData("truth-table", "formula = 'p ∧ q'", "0 0 0 1", "Review", "count up")]
    [InlineData("entailment", "argument = 'p ⊨ p'", "valid or invalid", "Wrong", "more than one")]
    [InlineData("entailment", "argument = 'p ⊨ p'", "# Valid", "Right", "valid")]
    [InlineData("translate", "answers = 'p'", "% p", "Unreadable", "only a remark")]
    [InlineData("prolog", "reference = 'p(a).' | queries = 'p(X)'", "p(a", "Wrong", "syntax error")]
    [InlineData("prolog", "reference = 'p(a).' | queries = 'p(X)'", "See the other file.", "Unreadable", "no clause")]
    [InlineData("essay", "prompt = 'Why?'", "No idea, maybe because.", "Review", "teacher")]
    public void An_answer_has_its_standing(string kind, string fields, string answer, string standing, string words)
    {
        var result = Set.Judge(kind, fields, answer);
        result.Mark.Standing.ToString().ShouldBe(standing, result.Text);
        result.Text.ShouldContain(words);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(" | unreadable = 'zero'", false)]
    public void An_unreadable_answer_waits_for_review_unless_the_sheet_says_zero(string setting, bool waits) =>
        Set.Judge("translate", "answers = 'p'" + setting, "see my drawing").AwaitsReview.ShouldBe(waits);

    [Theory]
    [InlineData("main-connective", "formula = '¬A'")]
    [InlineData("choice", "options = ['x', 'y'] | answers = 'a'")]
    [InlineData("model", "program = 'p.' | semantics = 'least-model'")]
    public void An_empty_text_is_refused_by_its_reader(string kind, string fields) =>
        Should.Throw<InputException>(() => Set.Exercise(kind, fields).Read(new SourceText("answer", ""), default));

    [Fact]
    public void A_key_with_a_symbol_that_the_students_are_not_given_is_doubted() =>
        Set.Exercise("translate", "symbols = ['F(x): x is a fox'] | answers = '∃x(F(x) ∧ H(x))'").Doubts(default)
            .ShouldHaveSingleItem().ShouldContain("symbol H");

    [Fact]
    public void Feedback_keeps_brackets_and_names_no_option()
    {
        Set.Judge("translate", "answers = 'p'", "(p ∧ q) → p").Text.ShouldContain("(p ∧ q) → p");
        var unread = Set.Judge("translate", "answers = '∀x F(x)'", "(x)(Gx ⊃ Hx)");
        unread.Mark.Standing.ShouldBe(Standing.Unreadable);
        unread.Text.ShouldNotContain("--");
        Set.Judge("normal-form", "notation = 'copi' | form = 'nnf' | formula = 'A ⊃ B'", "A ⊃ B").Text.ShouldContain("~, • and ∨");
    }

    [Fact]
    public void The_Hilbert_handout_has_the_axioms_that_the_argument_can_use()
    {
        var blocks = Set.Exercise("hilbert", "argument = '⊨ p → p'").Question.ConvertAll(passage => passage.Block);
        blocks[1]!.Split('\n').Select(line => line[..2]).ShouldBe(["G1", "G2", "G3"]);
        blocks[2].ShouldBe("MP   from  φ  and  φ → ψ  infer  ψ");
        Passage.Lines(Set.Exercise("hilbert", "argument = '∀x P(x) ⊨ P(a)'").Question).ShouldContain("→ φ[t/x]");
    }

    [Theory]
    [InlineData("truth-table", "formula = 'p → q'", "T T T T", "T T F F", false)]
    [InlineData("truth-table", "formula = 'p → q'", "T T T T", "1111", true)]
    [InlineData("unify", "terms = ['f(X)', 'f(a)']", "{X/b}", "X = b", true)]
    [InlineData("entailment", "argument = 'p ⊨ q'", "p = F, q = T", "p = F, q = F", false)]
    [InlineData("normal-form", "form = 'nnf' | formula = '¬(p ∧ q)'", "¬p", "¬q", false)]
    [InlineData("resolution", "clauses = '{{p}, {¬p}}'", "1. {p}", "1. {¬p}", false)]
    public void Wrong_answers_are_alike_only_if_they_mean_the_same(string kind, string fields, string first, string second, bool areAlike) =>
        (Set.Judge(kind, fields, first).Mark.Meaning == Set.Judge(kind, fields, second).Mark.Meaning).ShouldBe(areAlike);

    [Fact]
    public void Parts_take_the_fields_of_their_exercise_and_keep_them_in_the_students_copy()
    {
        var sheet = Set.Sheet(Parts);
        foreach (var read in new[] { sheet, Set.Sheet(sheet.StudentsCopy()) })
        {
            read.Exercises.Select(exercise => $"{exercise.Id} {exercise.Points} {exercise.Parent?.Prompt}")
                .ShouldBe(["3a 2 Symbolize.", "3b 1 Symbolize.", "4 1 "]);
        }

        sheet.StudentsCopy().ShouldNotContain("∃");
    }

    [Fact]
    public void Exercises_with_one_key_have_one_key_in_a_variant_too()
    {
        var keys = Set.Sheet("seed = 1\n" + Parts).For("Ann").Exercises.Select(exercise => exercise.Question[0].Block).Distinct();
        keys.ShouldHaveSingleItem().ShouldNotBe(Set.Sheet(Parts).Exercises[0].Question[0].Block);
    }

    [Theory]
    [InlineData("symbolization = \"farm\"\nprompt", "symbolization = \"fram\"\nprompt", "did you mean farm")]
    [InlineData("points = \"2\"", "pionts = 2", "did you mean points")]
    [InlineData("points = 1", "round = 0", "step of the marks")]
    public void A_fault_in_a_sheet_with_parts_is_named(string right, string wrong, string words) =>
        Should.Throw<InputException>(() => Set.Sheet(Parts.Replace(right, wrong))).Message.ShouldContain(words);

    [Theory]
    [InlineData("## 3a\nA\n## 3b\nB\n## 4\nC")]
    [InlineData("3. (a) A\n(b) B\n4. C")]
    [InlineData("Question 3\na) A\nb) B\nQ4: C")]
    [InlineData("3(a): A\n3 (b) B\n4 C")]
    [InlineData("**3.** (a) A, (b) B\n\n**4. Translation**\nC")]
    [InlineData("# 3\n## (a)\nA\n## (b)\nB\n# 4 (1 point)\nC")]
    public void Parts_are_found_under_headings_of_each_style(string text) =>
        new AnswerFile(text, "ann", Set.Sheet(Parts)).Answers.ShouldBe([("3a", "A"), ("3b", "B"), ("4", "C")]);
}
