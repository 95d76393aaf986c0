using System.Net;
using System.Text.RegularExpressions;
using Resolver.Grading.Pages;
using Resolver.Grading.Pages.Prose;

namespace Resolver.Grading.Tests;

public sealed class ProseTests
{
    [Theory]
    [InlineData(@"P \/ Q /\ ~R <-> (P /\~Q) /\_|_")]
    [InlineData("A*B*C + (A+B)*(C+D)*E, 2 * 3 * 4, R* and S*")]
    [InlineData("f(_,_), g(_, _), h(_A,_), [_|_], x_1 and y_2, _|_ or _|_")]
    [InlineData("~~p and ~~q")]
    [InlineData("~~~p")]
    [InlineData("> Q")]
    [InlineData("A\n+ B")]
    [InlineData("p | q\n-----\nr")]
    [InlineData("p | q\n|-\nr | s")]
    [InlineData("φ[x/a], [x/a](P(x)), [t/x](P) and ![X]: p(X)")]
    [InlineData("[x/a]: substitution")]
    [InlineData("It costs $5 and $10, or $5-$10, or US$3 and US$4.")]
    [InlineData("It costs $5 here and 10$ there.")]
    [InlineData("P $ Q $ R and $true|$false")]
    [InlineData("p &not; q &amp; <a:b> <x@y.z> <b>bold</b> <!-- c -->")]
    [InlineData(@"\{p\} \forall x \(")]
    [InlineData("[click](javascript:alert(1)) [a](data:text/html,x) [b](//example.org/a.html)")]
    public void Logic_and_prices_stay_as_they_were_typed(string text) =>
        Rendered(text).ShouldBe($"<p>{WebUtility.HtmlEncode(text)}</p>");

    [Theory]
    [InlineData("*all* and **some**, _no_ (*∀x*).",
        "<p><em>all</em> and <strong>some</strong>, <em>no</em> (<em>∀x</em>).</p>")]
    [InlineData("Write `a*b_c`.\n\nThen stop.", "<p>Write <code>a*b_c</code>.</p><p>Then stop.</p>")]
    [InlineData("      Indented.\n\n          More.", "<p>Indented.</p><p>More.</p>")]
    [InlineData("- a\n- b", "<ul><li><p>a</p></li><li><p>b</p></li></ul>")]
    [InlineData("2. a\n5. b", "<ol><li value=\"2\"><p>a</p></li><li value=\"5\"><p>b</p></li></ol>")]
    [InlineData("```\np  |\n  q\n```", "<pre>p  |\n  q</pre>")]
    [InlineData("| p | q |\n|---|---|\n| `a|b` | *c* \\| d |",
        "<table><tr><th>p</th><th>q</th></tr><tr><td><code>a|b</code></td><td><em>c</em> | d</td></tr></table>")]
    [InlineData("[the book](https://example.org/a_b_c)", "<p><a href=\"https://example.org/a_b_c\">the book</a></p>")]
    [InlineData("![tree](img/tree.png)", "<p><a href=\"img/tree.png\">tree</a></p>")]
    [InlineData("<mailto:a@example.org>", "<p><a href=\"mailto:a@example.org\">mailto:a@example.org</a></p>")]
    [InlineData(@"\$x\$ \*y\*", "<p>$x$ *y*</p>")]
    [InlineData(@"$5 for $p \to q$", "<p>$5 for <span class=\"math\">p → q</span></p>")]
    [InlineData(@"$$p \lor q$$", "<p><span class=\"math display\">p ∨ q</span></p>")]
    [InlineData(@"$~p ^ (q \land ~r)$", "<p><span class=\"math\">~p ^ (q ∧ ~r)</span></p>")]
    [InlineData(@"$x_{i+1}^\alpha \in \mathbb{N}$",
        "<p><span class=\"math\">x<sub>i+1</sub><sup>α</sup> ∈ ℕ</span></p>")]
    public void Markdown_is_rendered(string text, string html) => Rendered(text).ShouldBe(html);

    [Fact]
    public void No_text_makes_other_markup_or_loses_a_word()
    {
        string[] pieces =
        [
            "*", "**", "_", "`", "|", "|---|", "\n", "\n\n", " ", "- ", "1. ", "[", "]", "(", ")", "<", ">", "\\", "!",
            "#", ":", "&", "\"", "<script>", "javascript:", "---", "~", "Ж", "Ж", "Ж",
        ];
        var random = new Random(1);
        for (var round = 0; round < 20_000; round++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 16)));
            var html = Rendered(text);
            html.ShouldNotContain("<script", customMessage: text);
            html.ShouldNotContain("href=\"javascript", customMessage: text);
            html.ShouldNotContain("Markdig", customMessage: text);

            // What follows the backticks that open a block of code names its language.
            if (!text.Contains("```"))
                html.Count('Ж').ShouldBe(text.Count('Ж'), text);
        }
    }

    [Fact]
    public void Text_that_is_nested_too_deeply_is_shown_as_it_is() =>
        Rendered(string.Concat(Enumerable.Repeat("- ", 500)) + "deep").ShouldContain("deep");

    [Theory]
    [InlineData(@"\forall x_1 (P'(x_1) \to \mathcal{M} \models \frac{a^2_i}{b})", true)]
    [InlineData(@"\{p, \neg q\}", true)]
    [InlineData(@"\input{notes}", false)]
    [InlineData("^^5cinput", false)]
    [InlineData(@"\text{if x is odd}", true)]
    [InlineData(@"\text{x_1}", false)]
    [InlineData("~p", false)]
    [InlineData("p ^ q", false)]
    [InlineData("x_1_2", false)]
    [InlineData("x^2'", false)]
    [InlineData("x^", false)]
    [InlineData("{x", false)]
    [InlineData("x}", false)]
    [InlineData(@"\frac{x}", false)]
    [InlineData("a & b % c", false)]
    [InlineData(@"a \) b", false)]
    public void Only_known_and_well_formed_mathematics_reaches_TeX(string latex, bool isAllowed)
    {
        SafeMath.Allows(latex).ShouldBe(isAllowed);
        var page = new LatexPage("t");
        page.AddProse($"$${latex}$$");
        page.ToString().Contains($@"\({latex}\)").ShouldBe(isAllowed);
    }

    [Fact]
    public void LaTeX_gets_the_same_Markdown_and_keeps_text_as_text()
    {
        var page = new LatexPage("t");
        page.AddProse("**50%** \\input{x} `a_b`\n\n- one\n\n| p | q |\n|---|---|\n| T | & |");
        page.AddPassages([new Passage("", "K:   φ\nMP:  x")]);
        var latex = page.ToString();
        latex.ShouldContain(@"\textbf{50\%} \textbackslash{}input\{x\} \texttt{a\_b}");
        latex.ShouldContain(@"\begin{entry}{\(\bullet\)}one");
        latex.ShouldContain(@"{}T & \& \\");
        latex.ShouldContain(@"\blockline{K:\ \ \ \cell{\ensuremath{\varphi}}}");
    }

    private static string Rendered(string text) =>
        Regex.Replace(Html.Prose(text).ToString(), "^<div class=\"prose\">|</div>\n$", "");
}
