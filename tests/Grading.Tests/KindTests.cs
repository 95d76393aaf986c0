namespace Resolver.Grading.Tests;

public class KindTests
{
    private const string Terms = "terms = ['f(X,g(Y))', 'f(g(Z),Z)']";
    private const string Program = "program = 'p(a). p(b). q(X,X). r(X,Y) :- p(X), q(X,Y).'";

    [Theory]
    [InlineData("skolem", "∀x∃y R(x,y)", "R(u,h(u))", "Right")]
    [InlineData("skolem", "∀x∃y R(x,y)", "∀x R(x,x)", "Wrong")]
    [InlineData("skolem", "∀x∃y R(x,y)", "∀x∃y R(x,y)", "Wrong")]
    [InlineData("skolem", "∀x∃y R(x,y)", "∀x R(f(x),x)", "Wrong")]
    [InlineData("skolem", "∀x∃y R(x,y)", "⊤", "Wrong")]
    [InlineData("skolem", "P(a) ∧ ∃x Q(x)", "P(a) ∧ Q(a)", "Wrong")]
    [InlineData("skolem", "∃x∃y R(x,y)", "R(c,c)", "Wrong")]
    [InlineData("skolem", "∃x∃y R(x,y)", "R(c,f(c))", "Right")]
    [InlineData("skolem", "∃y∀x R(x,y)", "∀x R(x,f(x))", "Wrong")]
    [InlineData("skolem", "∀x P(x) ∧ ∃y Q(y)", "∀x(P(x) ∧ Q(c))", "Right")]
    [InlineData("skolem", "∀x P(x) ∧ ∃y Q(y)", "∀x(P(x) ∧ Q(f(x)))", "Right")]
    [InlineData("skolem", "∃x P(x) ∨ ∃y Q(y)", "P(c) ∨ Q(c)", "Right")]
    [InlineData("skolem", "∀x∃y∀z∃w T(x,y,z,w)", "∀x∀z T(x,f(x),z,g(z,x))", "Right")]
    [InlineData("skolem", "∀x∃y∀z∃w T(x,y,z,w)", "∀x∀z T(x,f(x),z,g(x))", "Wrong")]
    [InlineData("skolem", "∀x∃y P(x,y) ∨ ∀z∃w Q(z,w)", "∀x∀z(P(x,f(x)) ∨ Q(z,g(z)))", "Right")]
    [InlineData("skolem", "∀x∃y P(x,y) ∨ ∀z∃w Q(z,w)", "∀z∀x(P(x,f(z,x)) ∨ Q(z,g(z)))", "Right")]
    [InlineData("clauses", "∀x∃y(P(x,y) ∧ Q(y))", "{P(x,f(x))}\n{Q(f(z))}", "Right")]
    [InlineData("clauses", "∀x∃y(P(x,y) ∧ Q(y))", "{{P(x,f(x))}, {Q(g(x))}}", "Wrong")]
    [InlineData("clauses", "∀x∃y P(x,y) ∧ ∀x∃y Q(x,y)", "{{P(x,f(x))}, {Q(z,f(z))}}", "Wrong")]
    [InlineData("clauses", "∀x∃y(P(x,y) ∧ A(y)) ∨ ∀z∃w(Q(z,w) ∧ B(w))",
        "{{P(x,f(x)), Q(z,g(z))}, {P(x,f(x)), B(g(z))}, {A(f(x)), Q(z,g(z))}, {A(f(x)), B(g(z))}}", "Right")]
    [InlineData("clauses", "p ∨ (q ∧ r)", "p ∨ (q ∧ r)", "Wrong")]
    [InlineData("cnf", "p ↔ q", "{{¬p, q}, {p, ¬q}}", "Right")]
    [InlineData("dnf", "p ↔ q", "(p ∧ q) ∨ (¬q ∧ ¬p)", "Right")]
    [InlineData("dnf", "p ↔ q", "(¬p ∨ q) ∧ (p ∨ ¬q)", "Wrong")]
    [InlineData("nnf", "¬∀x(P(x) → Q(x))", "∃x(P(x) ∧ ¬Q(x))", "Right")]
    [InlineData("nnf", "¬¬p", "¬¬p", "Wrong")]
    [InlineData("prenex", "∀x P(x) → Q(y)", "∃x(P(x) → Q(y))", "Right")]
    [InlineData("prenex", "∀x P(x) → Q(y)", "∀y∃x(P(x) → Q(y))", "Wrong")]
    [InlineData("prenex", "∀x P(x) → q", "∀x(P(x) → q)", "Wrong")]
    [InlineData("prenex-cnf", "∀x P(x) ∧ ∀y Q(y)", "(∀x P(x)) ∧ ∀y Q(y)", "Wrong")]
    public void A_normal_form_is_judged_by_its_shape_and_meaning(string form, string formula, string answer, string standing) =>
        Set.Judge("normal-form", $"form = '{form}' | formula = '{formula}'", answer).Mark.Standing.ToString().ShouldBe(standing);

    [Theory]
    [InlineData("unify", Terms, "θ = {X ↦ g(g(W)), Z ↦ g(W), Y ↦ W}", 1, "most general")]
    [InlineData("unify", Terms, "X = g(g(Y)), Z = g(Y)", 1, "most general")]
    [InlineData("unify", Terms, "{X/g(g(Y)), Z/g(Y), W/a}", 0, "not most general")]
    [InlineData("unify", Terms + " | partial = true", "{X/g(g(a)), Z/g(a), Y/a}", 0.5, "not most general")]
    [InlineData("unify", Terms, "Not unifiable.", 0, "do have a unifier")]
    [InlineData("unify", "terms = ['f(a)', 'f(b)']", "{a/b}", 0, "a is a constant")]
    [InlineData("unify", "terms = ['X', 'f(X)']", "no, by the occurs check", 1, "no unifier")]
    [InlineData("unify", "terms = ['[H|T]', '[1,2]']", "{H/1, T/[2]}", 1, "most general")]
    [InlineData("unify", "terms = ['f(x)', 'f(x)']", "{}", 1, "most general")]
    [InlineData("substitution", "apply = '{X/Y, Y/X}' | to = 'p(X,Y)'", "p(Y,X)", 1, "right")]
    [InlineData("substitution", "apply = '{X/Y, Y/X}' | to = 'p(X,Y)'", "p(X,X)", 0, "all of them at once")]
    [InlineData("entailment", "argument = 'p → q, p ⊨ q'", "The argument is valid.", 1, "checked a proof")]
    [InlineData("entailment", "argument = 'p → q, q ⊨ p'", "p = false\nq = true", 1, "countermodel")]
    [InlineData("entailment", "argument = 'p → q, q ⊨ p'", "invalid", 0, "missing")]
    [InlineData("entailment", "argument = '∃x P(x) ⊨ P(a)'", "domain = {0, 1}\nP = {1}", 0, "no countermodel")]
    [InlineData("resolution", "clauses = '{{p}, {¬p}}'", "1. {p} premise\n2. {¬p} premise\n3. □ propagation 1, 2", 0,
        "no rule of resolution")]
    [InlineData("resolution", "clauses = '{{p, q}, {¬p, ¬q}, {p}, {q}}'", "1. {p, q}\n2. {¬p, ¬q}\n3. □ 1, 2", 0, "Step 3")]
    [InlineData("resolution", "clauses = '{{p}, {¬p}}'", "1. □ premise", 0, "Step 1")]
    [InlineData("davis-putnam", "clauses = '{{p, q}, {¬p, ¬q}}'", "{{q, ¬q}}\n∅\nsatisfiable", 1, "right elimination")]
    [InlineData("davis-putnam", "clauses = '{{p, q}, {¬p, ¬q}}'", "{}\nunsatisfiable", 0, "are satisfiable")]
    [InlineData("davis-putnam", "clauses = '{{p, q}, {¬p}, {¬q}}'", "{□}", 0, "Round 1")]
    [InlineData("davis-putnam", "clauses = '{{p, q}, {¬p}, {¬q}}'", "{q}, {¬q}", 0, "stop before")]
    [InlineData("davis-putnam", "clauses = '{{P(x), Q(x)}, {¬P(a)}, {¬Q(y)}}'", "{{P(z)},\n {¬P(a)}}\n{{}}", 1,
        "right elimination")]
    [InlineData("hilbert", "argument = 'p ⊨ q'", "axiom Mine: φ\n1. q Mine", 0, "declares an axiom")]
    [InlineData("sld", "program = 'p(1) :- !. p(2).' | query = 'p(X)'", "← p(X)\n□  clause 2", 0, "never takes")]
    [InlineData("sld", "program = 'p(1).' | query = 'p(X)'", "X = 1, Y = 2", 0, "no computed answer")]
    [InlineData("sld", "program = 'q(a). r(b).' | query = '\\+ q(X), r(X)'", "none", 1, "are right")]
    [InlineData("hilbert", "argument = '⊨ p ∧ q → p' | axioms = ['axiom L: φ ∧ ψ → φ']", "1. p ∧ q → p  L", 1, "holds")]
    [InlineData("evaluate", "formula = ['P(x)', '∀y P(y)'] | structure = \"domain = {0,1}\\nP = {1}\" | assign = 'x=1'",
        "a) true\nb) false", 1, "right")]
    [InlineData("truth-table", "formula = 'p → q'", "1011", 1, "right")]
    [InlineData("truth-table", "formula = 'p → q' | partial = true", "T T T\nT F F\nF F T", 0.75, "p is F, q is T")]
    [InlineData("sld", Program + " | query = 'r(X,Y)'", "{X/a, Y/a}, {Y/b, X/b}", 1, "order")]
    [InlineData("sld", Program + " | query = 'r(X,Y)'", "X = b, Y = b\nX = a, Y = a", 0, "not give it in that place")]
    [InlineData("sld", Program + " | query = 'q(X,Y)'", "X = Y.", 1, "right")]
    [InlineData("sld", Program + " | query = 'p(c)'", "false.", 1, "right")]
    [InlineData("sld", Program + " | query = 'p(a)'", "no", 0, "does have an answer")]
    [InlineData("model", "program = 'p(1). q(X) :- p(X).' | semantics = 'least-model'", "q(1), p(1)", 1, "least")]
    [InlineData("model", "program = 'p(1). q(a).' | semantics = 'universe'", "U = {a, 1}", 1, "universe")]
    [InlineData("model", "program = 'p :- not p.' | semantics = 'stable'", "none", 1, "stable")]
    [InlineData("model", "program = 'p :- not p.' | semantics = 'stable'", "{}", 0, "not among")]
    [InlineData("choice", "options = ['x', 'y', 'z'] | answers = ['a', 'b']", "(A) x\nb. y", 1, "right")]
    [InlineData("choice", "options = ['x', 'y', 'z'] | answers = ['a', 'b'] | partial = true", "a and b and c", 0,
        "wrong option")]
    [InlineData("choice", "options = ['x', 'y', 'z'] | answers = ['a', 'b'] | partial = true", "b", 0.5, "left out")]
    [InlineData("choice", "options = ['x', 'y'] | answers = 'a'", "q", 0, "names no option")]
    public void An_answer_earns_its_share_and_is_told_why(string kind, string fields, string answer, double score, string words)
    {
        var result = Set.Judge(kind, fields, answer);
        result.Text.ShouldContain(words);
        result.Score.ShouldBe(score);
        result.Mark.Standing.ShouldNotBe(Standing.Review);
    }

    [Theory]
    [InlineData("⊨ p → p")]
    [InlineData("⊨ ¬¬p → p")]
    [InlineData("⊨ p → ¬¬p")]
    [InlineData("⊨ ((p → q) → p) → p")]
    [InlineData("p → q, ¬q ⊨ ¬p")]
    [InlineData("p ∧ q ⊨ q ∧ p")]
    [InlineData("p ∨ q, p → r, q → r ⊨ r")]
    [InlineData("∀x(P(x) → Q(x)), ∀x P(x) ⊨ ∀x Q(x)")]
    [InlineData("⊨ ∀x∀y R(x,y) → ∀y∀x R(x,y)")]
    [InlineData("P(a) ⊨ ∃x P(x)")]
    [InlineData("⊨ ∃y∀x R(x,y) → ∀x∃y R(x,y)")]
    public void A_deduction_is_found_for_an_exercise_of_the_usual_size(string argument) =>
        SheetVerifier.Verify(Set.Exercise("hilbert", $"argument = '{argument}'"), default).Fault.ShouldBeNull();

    [Fact]
    public void Resolvers_own_solution_to_a_random_exercise_gets_full_marks()
    {
        var solved = new Dictionary<string, int>();
        RandomLogic.ForSeeds(40, seed =>
        {
            var logic = new RandomLogic(seed) { PercentEquations = 0, TermDepth = seed % 2 };
            var clauses = $"{{{string.Join(", ", Enumerable.Range(0, 7).Select(_ => logic.Clause(2)))}}}";
            var argument = $"{logic.Formula(2)}, {logic.Formula(1)} ⊨ {logic.Formula(1)}";
            (string Kind, string Fields)[] exercises =
            [
                .. "nnf cnf dnf prenex prenex-cnf skolem clauses".Split(' ')
                    .Select(form => ("normal-form", $"form = '{form}' | formula = '{logic.Formula(3)}'")),
                ("unify", $"terms = ['{logic.Term(2)}', '{logic.Term(2)}']"),
                ("substitution", $"apply = '{{x/{logic.Term(1)}}}' | to = '∀y R({logic.Term(2)},x)'"),
                ("substitution", $"compose = ['{{x/{logic.Term(1)}}}', '{{y/{logic.Term(1)}}}']"),
                ("entailment", $"argument = '{argument}'"), ("resolution", $"argument = '{argument}'"),
                ("resolution", $"clauses = '{clauses}'"),
                ("davis-putnam", $"clauses = '{clauses}'"),
            ];
            foreach (var (kind, fields) in exercises)
            {
                var result = SheetVerifier.Verify(Set.Exercise(kind, fields), default);
                if (result.Solution is null)
                    continue;
                result.Fault.ShouldBeNull($"{kind} {fields}");
                solved[kind] = solved.GetValueOrDefault(kind) + 1;
            }
        });
        solved.Values.Count(count => count >= 10).ShouldBe(6);
    }
}
