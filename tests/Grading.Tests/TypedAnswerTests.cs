namespace Resolver.Grading.Tests;

public sealed class TypedAnswerTests
{
    [Theory]
    [InlineData("<table><tr><th>p</th><th><p>¬p</p></th></tr>\n<tr><td>T</td><td><s>T</s>F</td></tr></table>",
        "p | ¬p\nT | F [struck-through text]")]
    [InlineData("<span style='color: red; text-decoration: line-through'>p</span>q", "q [struck-through text]")]
    [InlineData("<ol start=2><li><p>p</p><ol type=a><li>q<ol><li>r</ol><li>s</ol><li value=7>t<ul><li>u</ul></ol>",
        "2. p\na. q\n    1. r\nb. s\n7. t\nu")]
    [InlineData("x<sub>1</sub> P<sup>M</sup> <span style='text-decoration:overline'>A</span>", "x₁ P^M A\u0305")]
    [InlineData("<math><mo>¬</mo><msub><mi>p</mi><mn>1</mn></msub></math>", "¬p₁")]
    [InlineData(@"<img class=equation_image data-equation-content='p \to q'>", "p → q")]
    [InlineData("<h2>1</h2><img src=a.png><pre>p :-\n  q.</pre>", "## 1\n\uFFFC\np :-\n  q. [pictures]")]
    public void Text_is_read_as_it_is_shown(string html, string text) =>
        Files.Outline(omissions => TypedAnswer.Read(html, omissions)).ShouldBe(text);
}
