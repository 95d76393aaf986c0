using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class WordDocumentTests
{
    private const string Styles = """
        <w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>
        <w:style w:styleId="Task">
          <w:basedOn w:val="berschrift1"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
        <w:style w:styleId="Gone"><w:rPr><w:strike/></w:rPr></w:style>
        <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>
        """;

    private const string Numbering = """
        <w:abstractNum w:abstractNumId="0">
          <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
          <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%1%2)"/></w:lvl>
          <w:lvl w:ilvl="2"><w:start w:val="4"/><w:numFmt w:val="lowerRoman"/><w:lvlText w:val="(%3)"/></w:lvl>
        </w:abstractNum>
        <w:abstractNum w:abstractNumId="1">
          <w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="-"/></w:lvl>
          <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%2."/></w:lvl>
        </w:abstractNum>
        <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
        <w:num w:numId="2"><w:abstractNumId w:val="0"/>
          <w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>
        <w:num w:numId="3"><w:abstractNumId w:val="1"/></w:num>
        """;

    [Theory]
    [InlineData("<w:r><w:t>p</w:t><w:tab/><w:t>q</w:t><w:br/><w:t>r</w:t></w:r>", "p\tq\nr")]
    [InlineData("<w:pPr><w:pStyle w:val='berschrift1'/></w:pPr><w:r><w:t>Aufgabe 2</w:t></w:r>", "## Aufgabe 2")]
    [InlineData("<w:pPr><w:pStyle w:val='Task'/></w:pPr><w:r><w:t>Proof</w:t></w:r>", "## 1. Proof")]
    [InlineData("<w:pPr><w:pStyle w:val='Task'/></w:pPr><w:r><w:t>Exercise 3</w:t></w:r>", "## Exercise 3")]
    [InlineData("<w:pPr><w:pStyle w:val='Loop'/></w:pPr><w:r><w:t>p</w:t></w:r>", "p")]
    [InlineData("<w:r><w:sym w:font='Symbol' w:char='F022'/><w:sym w:font='Wingdings' w:char='F0E0'/></w:r>", "∀→")]
    [InlineData("<w:r><w:rPr><w:rFonts w:ascii='Symbol'/></w:rPr><w:t>$ØÙÚ®«ÎÆ¹ºÉÞÛáñs\uF066</w:t></w:r>",
        "∃¬∧∨→↔∈∅≠≡⊃⇒⇔⟨⟩σφ")]
    [InlineData("<w:r><w:sym w:font='Marlett' w:char='F022'/></w:r>", "\uFFFC [unknown symbols]")]
    [InlineData("<w:r><w:t>x</w:t></w:r><w:r><w:rPr><w:vertAlign w:val='subscript'/></w:rPr><w:t>12 </w:t></w:r>",
        "x₁₂")]
    [InlineData("<w:del><w:r><w:delText>¬</w:delText></w:r></w:del><w:ins><w:r><w:t>p</w:t></w:r></w:ins>",
        "p [tracked deletions]")]
    [InlineData("<w:r><w:rPr><w:rStyle w:val='Gone'/></w:rPr><w:t>p</w:t></w:r>"
        + "<w:r><w:rPr><w:rStyle w:val='Gone'/><w:strike w:val='0'/></w:rPr><w:t>q</w:t></w:r>",
        "q [struck-through text]")]
    [InlineData("<w:sdt><w:sdtContent><w:hyperlink><w:r><w:t>p</w:t></w:r></w:hyperlink></w:sdtContent></w:sdt>"
        + "<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr>"
        + "<w:sdtContent><w:r><w:t>Click</w:t></w:r></w:sdtContent></w:sdt>", "p")]
    [InlineData("<w:r><w:fldChar/><w:instrText>REF a</w:instrText><w:fldChar/><w:t>3</w:t><w:fldChar/></w:r>", "3")]
    [InlineData(@"<w:r><w:fldChar/><w:instrText>EQ \x\to(A)</w:instrText><w:fldChar/></w:r>",
        "\uFFFC [embedded objects]")]
    [InlineData("<w:r><w:drawing/><w:object/><w:footnoteReference/></w:r>",
        "\uFFFC\uFFFC\uFFFC [embedded objects] [footnotes or comments] [pictures]")]
    [InlineData("<w:r><mc:AlternateContent><mc:Choice><w:drawing><wps:wsp>"
        + "<w:txbxContent><w:p><w:r><w:t>p</w:t></w:r></w:p>"
        + "</w:txbxContent></wps:wsp></w:drawing></mc:Choice>"
        + "<mc:Fallback><w:pict/></mc:Fallback></mc:AlternateContent></w:r>", "p")]
    public void A_paragraph_is_read_as_it_is_shown(string content, string text) =>
        Read($"<w:p>{content}</w:p>").ShouldBe(text);

    [Theory]
    [InlineData("1:0 1:1 1:1 1:2 1:0 1:1", "1.\n1a)\n1b)\n(iv)\n2.\n2a)")]
    [InlineData("1:0 2:0 2:0 1:0", "1.\n7.\n8.\n9.")]
    [InlineData("1:0 3:0 3:1 3:1 0:0 1:0", "1.\n    1.\n    2.\n2.")]
    [InlineData("1:1 1:0", "1a)\n2.")]
    public void Automatic_numbers_are_worked_out(string listsAndLevels, string labels) => Read(string.Concat(
        from item in listsAndLevels.Split(' ')
        select $"<w:p><w:pPr><w:numPr><w:ilvl w:val='{item[2]}'/><w:numId w:val='{item[0]}'/></w:numPr></w:pPr></w:p>"))
        .ShouldBe(labels);

    [Fact]
    public void A_deleted_end_of_a_paragraph_joins_it_to_the_next() =>
        Read("<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:t>p ∧ </w:t></w:r></w:p>"
            + "<w:p><w:r><w:t>q</w:t></w:r></w:p>")
            .ShouldBe("p ∧ q");

    [Theory]
    [InlineData("p,q,p ∧ q", "p | q | p ∧ q")]
    [InlineData(",T,F", "|  | T | F |")]
    [InlineData("Exercise 2,p ∨ q", "Exercise 2 p ∨ q")]
    public void A_row_keeps_its_columns(string cells, string text)
    {
        var row =
            string.Concat(cells.Split(',').Select(cell => $"<w:tc><w:p><w:r><w:t>{cell}</w:t></w:r></w:p></w:tc>"));
        Read($"<w:tbl><w:tr>{row}</w:tr></w:tbl>").ShouldBe(text);
    }

    // In these equations, [text] is a run.
    [Theory]
    [InlineData("[∀𝑥 𝑃]<m:d><m:e>[x]</m:e></m:d>", "∀x P(x)")]
    [InlineData("<m:d><m:dPr><m:begChr m:val='⟨'/><m:sepChr m:val=','/><m:endChr m:val='⟩'/></m:dPr>"
        + "<m:e>[1]</m:e><m:e>[2]</m:e></m:d>", "⟨1,2⟩")]
    [InlineData("<m:sSubSup><m:e>[R]</m:e><m:sub>[1]</m:sub><m:sup>[M]</m:sup></m:sSubSup>", "R₁^M")]
    [InlineData("<m:acc><m:accPr><m:chr m:val='\u0305'/></m:accPr><m:e>[p]</m:e></m:acc>", "p\u0305")]
    [InlineData("<m:bar><m:barPr><m:pos m:val='top'/></m:barPr><m:e>[A+B]</m:e></m:bar>", "¬(A+B)")]
    [InlineData("<m:bar><m:e>[A]</m:e></m:bar>", "A")]
    [InlineData("<m:f><m:num>[f(a)]</m:num><m:den>[x]</m:den></m:f>", "f(a)/x")]
    [InlineData("<m:eqArr><m:e>[p&amp;≡q]</m:e><m:e>[&amp;≡r]</m:e></m:eqArr>", "p≡q\n≡r")]
    [InlineData("<m:m><m:mr><m:e>[p]</m:e><m:e>[q]</m:e></m:mr><m:mr><m:e>[T]</m:e><m:e>[F]</m:e></m:mr></m:m>",
        "p | q\nT | F")]
    [InlineData("<m:nary><m:naryPr><m:chr m:val='⋀'/></m:naryPr><m:sub>[i]</m:sub><m:e>[p]</m:e></m:nary>", "⋀_i p")]
    [InlineData("<m:func><m:fName>[f]</m:fName><m:e><m:d><m:e>[a]</m:e></m:d></m:e></m:func>", "f(a)")]
    [InlineData("<w:del>[¬]</w:del>[p]", "p [tracked deletions]")]
    public void An_equation_is_written_on_a_line(string equation, string text)
    {
        var runs = equation.Replace("[", "<m:r><m:t>").Replace("]", "</m:t></m:r>");
        Read($"<w:p><m:oMath>{runs}</m:oMath></w:p>").ShouldBe(text);
    }

    private static string Read(string body) =>
        Files.Outline(omissions => WordDocument.Read(Files.Open(Files.Docx(body, Styles, Numbering)), omissions));
}
