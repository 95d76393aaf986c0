using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class OpenDocumentTests
{
    private const string Styles = """
        <style:style style:name="T1" style:family="text">
          <style:text-properties style:text-position="sub 58%"/></style:style>
        <style:style style:name="T2" style:family="text">
          <style:text-properties style:text-line-through-style="solid"/></style:style>
        <style:style style:name="T3" style:family="text">
          <style:text-properties style:text-overline-style="solid"/></style:style>
        <text:list-style style:name="L1">
          <text:list-level-style-number text:level="1" style:num-format="1" style:num-suffix="."/>
          <text:list-level-style-number text:level="2" style:num-format="a" style:num-prefix="(" style:num-suffix=")"/>
        </text:list-style>
        """;

    [Theory]
    [InlineData("<text:h>Exercise 1</text:h><text:p>p\n  ∧<text:s text:c='2'/>q<text:line-break/>r</text:p>",
        "## Exercise 1\np ∧  q\nr")]
    [InlineData("<text:p>x<text:span text:style-name='T1'>1</text:span><text:span text:style-name='T2'>no</text:span>"
        + "+<text:span text:style-name='T3'>AB</text:span></text:p>", "x₁+¬(AB) [struck-through text]")]
    [InlineData("<text:tracked-changes><text:deletion><text:p>p</text:p></text:deletion></text:tracked-changes>"
        + "<text:p>q</text:p>", "q [tracked deletions]")]
    [InlineData("<table:table><table:table-row><table:table-cell table:number-columns-repeated='2'><text:p>T</text:p>"
        + "</table:table-cell><table:table-cell><text:p>F</text:p></table:table-cell></table:table-row></table:table>",
        "T | T | F")]
    [InlineData("<text:p>p<draw:frame><draw:image/></draw:frame></text:p>", "p\uFFFC [pictures]")]
    [InlineData("<text:p><draw:frame><draw:object xlink:href='./Object 2'/></draw:frame></text:p>",
        "\uFFFC [embedded objects]")]
    [InlineData("<text:p><draw:frame><draw:text-box><text:p>p</text:p></draw:text-box></draw:frame></text:p>", "p")]
    public void Text_is_read_as_it_is_shown(string body, string text) => Read(body).ShouldBe(text);

    [Fact]
    public void Lists_count_on_or_start_again() => Read("""
        <text:list text:style-name="L1"><text:list-item><text:p>p</text:p>
          <text:list><text:list-item><text:p>q</text:p></text:list-item></text:list></text:list-item></text:list>
        <text:list text:style-name="L1" text:continue-numbering="true">
          <text:list-item><text:list><text:list-item><text:p>r</text:p></text:list-item></text:list></text:list-item>
          <text:list-item><text:p>s</text:p><text:p>more</text:p></text:list-item>
          <text:list-item text:start-value="7"><text:p>t</text:p></text:list-item></text:list>
        <text:list text:style-name="L1"><text:list-item><text:p>u</text:p></text:list-item></text:list>
        """).ShouldBe("1. p\n(a) q\n(b) r\n2. s\nmore\n7. t\n1. u");

    [Theory]
    [InlineData("<semantics><mrow><mo>∀</mo><mi>x</mi><mi>Man</mi><mfenced><mi>x</mi><mi>y</mi></mfenced></mrow>"
        + "<annotation>forall</annotation></semantics>", "∀x Man(x,y)")]
    [InlineData("<mover><mi>p</mi><mo>¯</mo></mover><mo>∨</mo><msub><mi>q</mi><mn>2</mn></msub>", "p\u0305∨q₂")]
    [InlineData("<mtable><mtr><mtd><mi>p</mi></mtd></mtr><mtr><mtd><mi>q</mi></mtd></mtr></mtable>", "p\nq")]
    [InlineData("<mi>p</mi><mlongdiv/>", "p\uFFFC [unusual equations]")]
    public void A_formula_is_read_and_its_picture_is_not(string formula, string text) =>
        Read("<text:p><draw:frame><draw:object xlink:href='./Object 1'/><draw:image/></draw:frame></text:p>", formula)
            .ShouldBe(text);

    private static string Read(string body, string formula = "") =>
        Files.Outline(omissions => OpenDocument.Read(Files.Open(Files.Odt(body, Styles, formula)), omissions));
}
