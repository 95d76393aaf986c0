namespace Resolver.Grading.Tests;

/// <summary>Answers that have the right word or value in them, and words around it that limit it or leave it whole.</summary>
public class QualifiedAnswerTests
{
    private const string Valid = "argument = 'P, P → Q ⊨ Q'";
    private const string Invalid = "argument = 'Q, P → Q ⊨ P'";
    private const string Tautology = "formulas = 'P ∨ ¬P'";
    private const string Equivalent = "formulas = ['P → Q', '¬P ∨ Q'] | asks = 'equivalence'";
    private const string Formula = "text = '(A ∧ B)'";
    private const string Express = "formula = 'P ∨ Q' | connectives = ['¬', '→']";
    private const string Clash = "terms = ['f(a)', 'f(b)']";

    [Theory]
    [InlineData("entailment", Valid, "Valid in some cases")]
    [InlineData("entailment", Valid, "Valid only if Q is true")]
    [InlineData("entailment", Valid, "Valid, if Q is true")]
    [InlineData("entailment", Valid, "Yes, it is a fallacy")]
    [InlineData("entailment", Valid, "The converse is valid")]
    [InlineData("entailment", Invalid, "P=F, Q=T, so the argument is correct")]
    [InlineData("entailment", Invalid, "P=F/T, Q=T")]
    [InlineData("entailment", Invalid, "P=F, Q=T and vice versa")]
    [InlineData("entailment", Invalid, "P=F, Q=T makes the premises false")]
    [InlineData("classify", "formulas = ['P', 'P ∧ Q'] | asks = 'equivalence'", "Not equivalent: P=T, Q=F makes both true")]
    [InlineData("choice", "options = ['x', 'y', 'z'] | answers = ['a', 'b', 'c']", "all but b")]
    [InlineData("express", Express, "¬P → Q or P ∨ Q")]
    [InlineData("classify", Tautology, "Its negation is a tautology")]
    [InlineData("classify", Tautology, "tautology if P is true")]
    [InlineData("classify", Tautology, "Tautology, since true in some rows and false in others")]
    [InlineData("classify", "formulas = 'P ∧ ¬P'", "free of contradiction")]
    [InlineData("classify", "formulas = 'P → Q'", "contingent\nP Q\nT T\nT F\nF T\nF F")]
    [InlineData("classify", Equivalent, "sometimes equivalent")]
    [InlineData("classify", Equivalent, "partly equivalent")]
    [InlineData("classify", Equivalent, "equivalent in 3 of 4 rows")]
    [InlineData("well-formed", Formula, "The formula is missing brackets")]
    [InlineData("well-formed", Formula, "bad formula")]
    [InlineData("well-formed", Formula, "It needs brackets to be well-formed")]
    [InlineData("well-formed", Formula, "Yes, if you add brackets")]
    [InlineData("well-formed", "text = '(A ∧ B'", "No, it's fine")]
    [InlineData("unify", Clash, "impossible to say")]
    [InlineData("unify", Clash, "I failed")]
    [InlineData("unify", Clash, "no solution yet")]
    [InlineData("unify", Clash + " | steps = true", "No unifier, because I say so")]
    [InlineData("main-connective", "formula = '¬(A ∧ B)'", "It does not have one")]
    [InlineData("main-connective", "formula = '¬(A ∧ B)'", "not negation")]
    [InlineData("main-connective", "formula = '(A → B) → C'", "the → between A and B")]
    [InlineData("main-connective", "formula = '∀x∀y R(x,y)'", "∀y")]
    [InlineData("variables", "formula = 'P(a)' | asks = 'free'", "no bound variables")]
    [InlineData("translate", "symbols = ['R: it rains', 'C: it is cold'] | answers = 'R → C'", "R: it is cold\nC: it rains\nR → C")]
    [InlineData("normal-form", "form = 'cnf' | formula = 'p ↔ q'", "CNF: (p ∧ q) ∨ (¬p ∧ ¬q)\nDNF: (¬p ∨ q) ∧ (p ∨ ¬q)")]
    [InlineData("translate", "answers = 'R → C'", "R → C, but reversed")]
    [InlineData("sld", "program = 'p(b).' | query = 'p(X)'", "X = b fails")]
    [InlineData("sld", "program = 'p(b).' | query = 'p(X)'", "X = b and others")]
    [InlineData("model", "program = 'p. q :- p. r :- s.' | semantics = 'least-model'", "all but p and q")]
    [InlineData("hilbert", "argument = 'p, p → q ⊨ q'", "1. p premise\n2. p → q premise\n3. q modus tollens 1, 2")]
    [InlineData("prolog", "reference = 'p(N) :- N = 2.' | queries = 'p(N)' | forbid = 'length'", "p(N) :- G =.. [length, [a,b], N], G.")]
    public void A_limited_or_denied_answer_never_gets_full_marks(string kind, string fields, string answer) =>
        Set.Judge(kind, fields, answer).Mark.Standing.ShouldNotBe(Standing.Right);

    [Theory]
    [InlineData("entailment", Valid, "Valid, if P is true then Q is true")]
    [InlineData("entailment", Valid, "So the argument is logically valid by modus ponens")]
    [InlineData("entailment", Invalid, "Invalid when P=F, Q=T")]
    [InlineData("classify", "formulas = 'P ∧ ¬P'", "It is never true")]
    [InlineData("choice", "options = ['x', 'y', 'z'] | answers = ['a', 'c']", "all but b")]
    [InlineData("translate", "symbols = ['R: it rains', 'C: it is cold'] | answers = 'R → C'", "R: it rains\nC: it is cold\nR → C")]
    [InlineData("express", Express, "¬P → Q ≡ P ∨ Q")]
    [InlineData("unify", Clash + " | steps = true", "No unifier: clash")]
    [InlineData("variables", "formula = '∀x R(x,y)' | asks = 'free'", "Y")]
    [InlineData("hilbert", "argument = 'p, p → q ⊨ q'", "1. p premise\n2. p → q premise\n3. q MP 1, 2\nSo q is true.")]
    [InlineData("resolution", "argument = 'p ⊨ p'", "1. {p}\n2. {¬p}\n3. □ from 1, 2\nSo the argument holds.")]
    public void Words_that_leave_a_right_answer_whole_cost_nothing(string kind, string fields, string answer)
    {
        var result = Set.Judge(kind, fields, answer);
        result.Mark.Standing.ShouldBe(Standing.Right, result.Text);
    }

    [Theory]
    [InlineData("variables", "formula = '∀x R(x,y)'", "y is free, the rest are bound")]
    [InlineData("variables", "formula = '∀x R(x,y)'", "x is bound but y is not")]
    [InlineData("unify", "terms = ['P(x)', 'P(a)']", "X = a")]
    [InlineData("main-connective", "formula = 'A ↔ B'", "two-way arrow")]
    [InlineData("classify", "formulas = 'P → Q'", "Contingent: false when P=T, Q=F, otherwise true")]
    [InlineData("sld", "program = 'p(b).' | query = 'p(X)'", "X = b (X = a fails)")]
    public void A_right_answer_in_words_beyond_the_reader_is_not_called_wrong(string kind, string fields, string answer) =>
        Set.Judge(kind, fields, answer).Mark.Standing.ShouldNotBe(Standing.Wrong);

    [Fact]
    public void Steps_from_made_up_premises_earn_nothing()
    {
        const string Steps = "1. {q}\n2. {¬q, r}\n3. {¬r}\n4. {r} from 1, 2\n5. □ from 3, 4";
        var result = Set.Judge("resolution", "clauses = '{{p}, {¬p}, {q, r}}' | partial = true", Steps);
        result.Mark.Standing.ShouldBe(Standing.Wrong);
        result.Score.ShouldBe(0);
    }
}
