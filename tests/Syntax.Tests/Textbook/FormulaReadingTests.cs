namespace Resolver.Syntax.Tests.Textbook;

public class FormulaReadingTests
{
    [Theory]
    [InlineData("¬p", "{0} p", @"¬ ~ ∼ ! - − not \neg \lnot")]
    [InlineData("p ∧ q", "p {0} q", @"∧ & && /\ ^ and \land \wedge")]
    [InlineData("p ∨ q", "p {0} q", @"∨ | || \/ or \lor \vee v")]
    [InlineData("p → q", "p {0} q", @"→ -> --> => ==> ⇒ ⟶ ⟹ ⊃ implies \to \rightarrow \implies")]
    [InlineData("q → p", "p {0} q", "← <- :-")]
    [InlineData("p ↔ q", "p {0} q", @"↔ <-> <=> ⇔ ⟷ ⟺ ≡ iff \leftrightarrow \equiv")]
    [InlineData("p ⊕ q", "p {0} q", "⊕ ⊻ xor")]
    [InlineData("⊤", "{0}", @"⊤ true \top")]
    [InlineData("⊥", "{0}", @"⊥ false \bot □ {} []")]
    [InlineData("a ≠ b", "a {0} b", @"≠ != \neq")]
    [InlineData("a ≤ b", "a {0} b", @"≤ <= \leq")]
    [InlineData("∀x P(x)", "{0} x P(x)", @"∀ forall all \forall")]
    [InlineData("∃x P(x)", "{0} x P(x)", @"∃ exists \exists")]
    public void Every_spelling_reads_the_same(string expected, string pattern, string spellings)
    {
        foreach (var spelling in spellings.Split(' '))
            Read.Formula(pattern.Replace("{0}", spelling)).ToString().ShouldBe(expected, spelling);
    }

    [Theory]
    [InlineData("¬p ∧ q ∨ r", "(¬p ∧ q) ∨ r")]
    [InlineData("p ∨ q ⊕ r ∨ s", "((p ∨ q) ⊕ r) ∨ s")]
    [InlineData("p → q → r", "p → (q → r)")]
    [InlineData("p ← q ← r", "r → (q → p)")]
    [InlineData("p → q ↔ r", "(p → q) ↔ r")]
    [InlineData("[p ∨ q] ∧ r", "(p ∨ q) ∧ r")]
    [InlineData("p->q", "p → q")]
    [InlineData("p v (q v r)", "p ∨ (q ∨ r)")]
    [InlineData("¬a = b", "a ≠ b")]
    [InlineData("a + b·c + d < e", "(a + (b·c)) + d < e")]
    [InlineData("(a·b)·c = d ∧ (p)", "(a·b)·c = d ∧ p")]
    [InlineData("a ∉ b ∪ c ∩ d", "a ∉ b ∪ (c ∩ d)")]
    [InlineData("h :- b, c; d", "(b ∧ c) ∨ d → h")]
    [InlineData(":- p, q", "¬(p ∧ q)")]
    public void Operators_bind_as_documented(string text, string expected) => Read.Formula(text).ToString().ShouldBe(expected);

    [Theory]
    [InlineData("∀x P(x) → q", "(∀x P(x)) → q")]
    [InlineData("∀x. P(x) → Q(x)", "∀x(P(x) → Q(x))")]
    [InlineData("∀x.P(x) → Q(x)", "∀x(P(x) → Q(x))")]
    [InlineData("∀x: P(x) → Q(x)", "∀x(P(x) → Q(x))")]
    [InlineData("(∀x)(∃y)[R(x,y)]", "∀x∃y R(x,y)")]
    [InlineData("(∀X,Y) r(X,Y)", "∀X∀Y r(X,Y)")]
    [InlineData("(∀x P(x))", "∀x P(x)")]
    [InlineData("∀x∀y x = y", "∀x∀y(x = y)")]
    [InlineData("forall x y. R(x,y)", "∀x∀y R(x,y)")]
    [InlineData("∀xP(x) → ∃xQ(x)", "(∀x P(x)) → ∃x Q(x)")]
    [InlineData("∀xs(P(xs))", "∀xs P(xs)")]
    [InlineData("∀x∈A P(x)", "∀x(x ∈ A → P(x))")]
    [InlineData("∃x∈A(P(x) ∨ q)", "∃x(x ∈ A ∧ (P(x) ∨ q))")]
    [InlineData("∀x∈f(a) P(x)", "∀x(x ∈ f(a) → P(x))")]
    [InlineData("∀x∈A,y<x. R(x,y)", "∀x(x ∈ A → ∀y(y < x → R(x,y)))")]
    [InlineData("∃!x P(x)", "∃x' ∀x(P(x) ↔ x = x')")]
    [InlineData("∀x' ∃!x R(x,x')", "∀x' ∃x'' ∀x(R(x,x') ↔ x = x'')")]
    public void Quantifiers_take_every_form(string text, string expected) => Read.Formula(text).ToString().ShouldBe(expected);

    [Theory]
    [InlineData("P(x,a)", "x")]
    [InlineData("King(John)", "")]
    [InlineData("p(f(v), x', y12, z₁, w123, Z)", "v x' y12 z₁ Z")]
    [InlineData("parent(X,maría), parent(Who,_n)", "X Who _n")]
    [InlineData("parent(Who,bob), Tall(bob)", "")]
    [InlineData("Hesperus = Phosphorus", "")]
    [InlineData("variables: a\nconstants: w\nR(a,w)", "a")]
    [InlineData("P('x')", "")]
    public void Unbound_names_are_variables_by_convention(string text, string variables) =>
        string.Join(' ', ProblemReader.Parse(text).ImplicitVariables).ShouldBe(variables);

    [Fact]
    public void Each_underscore_is_a_variable_of_its_own() =>
        Read.Formula("r(_,_,_1)").ToString().ShouldBe("∀_2 ∀_3 ∀_1 r(_2,_3,_1)");

    [Theory]
    [InlineData("risk-averse")]
    [InlineData("mr.smith")]
    [InlineData("o'Neil")]
    [InlineData("3.14")]
    [InlineData("Ærø")]
    [InlineData("東京")]
    [InlineData("all")]
    [InlineData("true")]
    [InlineData("and")]
    public void Names_may_be_unusual(string name) => ((Application)Read.Term(name)).Function.Name.ShouldBe(name);

    [Theory]
    [InlineData("∀x(Fx → Gxa)", "∀x(F(x) → G(x,a))")]
    [InlineData("∃xMx∧¬∃yRyb", "(∃x M(x)) ∧ ¬∃y R(y,b)")]
    [InlineData("(PvQ) and not Fa", "(P ∨ Q) ∧ ¬F(a)")]
    [InlineData("∀v(Fv v Gv)", "∀v(F(v) ∨ G(v))")]
    [InlineData("∀x∀y(Rxy → x=y)", "∀x∀y(R(x,y) → x = y)")]
    public void The_one_letter_style_is_read_on_request(string text, string expected) =>
        ProblemReader.Parse(text, new ReadOptions { Letters = true }).Statements.Single().Formula.ToString().ShouldBe(expected);

    [Fact]
    public void Sorts_are_inferred_where_they_are_left_out()
    {
        var problem = ProblemReader.Parse(
            "sort zero: nat\nsort Even: nat\nsort nil: list\n∀x∀l len(cons(x,l)) = s(len(l))\nlen(nil) = zero ∧ Even(head(nil)) ∧ cons(zero,nil) ≠ nil");
        var symbols = problem.Signature.Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality)
            .Select(symbol => $"{symbol.Name}:{string.Join('*', symbol.Parameters)}>{symbol.Result}");
        symbols.ShouldBe(
            ["len:list>nat", "cons:nat*list>list", "s:nat>nat", "nil:>list", "zero:>nat", "Even:nat>", "head:list>nat"]);
    }
}
