using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class LatexMathTests
{
    [Theory]
    [InlineData(@"\forall x\,(P(x)\to\exists y\; R(x,y))", "∀x (P(x) → ∃y R(x,y))")]
    [InlineData(@"\lnot \left( p \land q \right) \equiv \neg p\vee\neg q", "¬( p ∧ q ) ≡ ¬p ∨ ¬q")]
    [InlineData(@"\sigma = \{x \mapsto f(a)\}", "σ = {x ↦ f(a)}")]
    [InlineData(@"R^\mathcal{M} = \{\langle 1,2\rangle\}, P^{M} = \emptyset", "R^M = {⟨1,2⟩}, P^M = ∅")]
    [InlineData(@"p_{1} \not= p_2 \not\in \mathit{Big}", "p_1 ≠ p_2 ∉ Big")]
    [InlineData(@"\overline{A}B + \overline{A + B}", "A\u0305B + ¬(A + B)")]
    [InlineData(@"\frac{f(a)}{x}, \frac{a+b}{y}", "f(a)/x, (a+b)/y")]
    [InlineData("p \\lor\nq \\\\[2pt] \\Box \\\\ [a/x]", "p ∨ q\n□\n[a/x]")]
    [InlineData(@"\begin{aligned} p &\equiv q \\ &\equiv r \end{aligned}", "p ≡ q\n≡ r")]
    [InlineData(@"\begin{array}{c|c} p & \neg p \\ \hline T & F \\ \end{array}", "p | ¬p\nT | F")]
    [InlineData(@"\text{not valid}", "not valid")]
    [InlineData(@"p \land \cancel{q} \unknown r", @"p ∧ \cancel{q} \unknown r")]
    public void Commands_become_their_symbols(string latex, string text) => LatexMath.ToText(latex).ShouldBe(text);

    [Theory]
    [InlineData("~p & {q}", "~p & {q}")]
    [InlineData(@"~p \lor (q ^ ~r)", "~p ∨ (q ^ ~r)")]
    [InlineData(@"\forall x~P(x)", "∀x P(x)")]
    [InlineData(@"{p, \neg q}", "{p, ¬q}")]
    public void Plain_signs_between_dollars_keep_their_meaning(string latex, string text) =>
        LatexMath.ToText(latex).ShouldBe(text);

    [Fact]
    public void Typeset_mathematics_has_lowered_digits_and_no_tildes() =>
        LatexMath.AsTypeset("~P^2(x_{12}, y_i)").ShouldBe("P²(x₁₂, y_i)");

    [Theory]
    [InlineData("{")]
    [InlineData(@"\not")]
    [InlineData(@"\begin{array}{c}")]
    public void Deep_nesting_is_left_unread(string opening) =>
        LatexMath.AsTypeset(string.Concat(Enumerable.Repeat(opening, 5000)) + "p").ShouldContain(@"\");
}
