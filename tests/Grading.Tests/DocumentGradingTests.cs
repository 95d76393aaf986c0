using System.Text;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class DocumentGradingTests
{
    private const string Rtf =
        @"{\rtf1{\fonttbl{\f0 Symbol;}}Exercise 1\par a\par{\listtext 2.}{\f0 a}\u8704?\cell\row}";
    private const string Latex = @"\documentclass{exam}\def\a#1{$#1$}\begin{document}\begin{questions}"
        + @"\question \a{a} \question \[\begin{array}{c} b \end{array}\]\end{questions}\end{document}";

    private static readonly Sheet _sheet = Set.Sheet(Set.TwoChoices);

    [Theory]
    [InlineData("a.docx")]
    [InlineData("a.doc")]
    [InlineData("a.zip")]
    [InlineData("a.pdf")]
    [InlineData("a")]
    public void A_document_is_told_by_its_content(string name)
    {
        Grade(name, Files.DocxOf("1) a", "2) b")).Total.ShouldBe(4);
        Grade(name, Files.Odt("<text:h>1</text:h><text:p>a</text:p>")).Total.ShouldBe(1);
        Grade(name, Encoding.ASCII.GetBytes(@"{\rtf1 1) a\par 2) b}")).Total.ShouldBe(4);
    }

    [Theory]
    [InlineData("a.tex")]
    [InlineData("a.txt")]
    public void LaTeX_is_told_by_its_class(string name) => Grade(name, Encoding.UTF8.GetBytes(Latex)).Total.ShouldBe(4);

    [Theory]
    [InlineData("")]
    [InlineData("unreadable = 'zero'\n")]
    public void A_picture_sends_its_own_exercise_to_review(string setting)
    {
        var body = "<w:p><w:r><w:t>## 1</w:t><w:br/><w:t>a</w:t><w:drawing/>"
            + "<w:br/><w:t>## 2</w:t><w:br/><w:t>b</w:t></w:r></w:p>";
        var graded = Grade("a.docx", Files.Docx(body), Set.Sheet(setting + Set.TwoChoices));
        graded.Total.ShouldBe(3);
        graded.Review.ShouldBe(["1"]);
        graded.Notes.ShouldBe(["a.docx has pictures, which were not read"]);
    }

    [Theory]
    [InlineData("p1")]
    [InlineData("p_1")]
    [InlineData("p₁")]
    public void A_lowered_index_is_the_one_that_the_sheet_has(string name)
    {
        var sheet = Set.Sheet($"[[exercise]]\nid = '1'\nkind = 'translate'\nanswers = ['¬{name}']");
        Grade("a.html", Encoding.UTF8.GetBytes("¬p<sub>1</sub>"), sheet).Total.ShouldBe(1);
    }

    [Fact]
    public void What_cannot_be_opened_goes_to_review_with_the_cause()
    {
        byte[] compound = [0xD0, 0xCF, 0x11, 0xE0];
        var nested = string.Concat(Enumerable.Repeat("<w:sdt>", 300))
            + string.Concat(Enumerable.Repeat("</w:sdt>", 300));
        (byte[] Bytes, string Cause)[] cases =
        [
            ([], "damaged"),
            (Files.DocxOf("1) a")[..100], "damaged"),
            (Files.Docx("<w:p>"), "word/document.xml"),
            (Files.Zip(("word/document.xml", "<!DOCTYPE d [<!ENTITY a '1) a'>]><d><body>&a;</body></d>")), "damaged"),
            (Files.Docx(nested), "nested too deeply"),
            (Files.Docx(new string(' ', Package.MostUnpacked)), "limit of 16 MB"),
            (Files.DocxOf(new string('a', Paper.LargestFile + 1)), "limit of 1 MB"),
            (Files.Zip(("xl/workbook.xml", "")), "nor a document"),
            (Files.Zip(("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>")), "password"),
            ([.. compound, .. Encoding.Unicode.GetBytes("EncryptedPackage")], "password"),
            (compound, "save it as .docx"),
            (Encoding.ASCII.GetBytes(@"{\rtf1 1) a"), "ends too early"),
            (Encoding.ASCII.GetBytes(@"{\rtf1 1) a}\par or b}"), "after its end"),
        ];
        foreach (var (bytes, cause) in cases)
        {
            var graded = Grade("a.docx", bytes);
            graded.Review.ShouldBe(["1", "2"]);
            graded.Notes.ShouldHaveSingleItem().ShouldContain(cause);
        }
    }

    [Theory]
    [InlineData("a.rtf", Rtf)]
    [InlineData("a.tex", Latex)]
    public void No_damage_makes_a_reader_crash(string name, string text)
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var damaged = text;
            for (var cut = 0; cut < 3; cut++)
            {
                var piece = text.Substring(random.Next(text.Length - 12), random.Next(12));
                var place = random.Next(6, damaged.Length);
                damaged = damaged[..place] + piece + damaged[Math.Min(damaged.Length, place + random.Next(8))..] + " ";
            }

            Should.NotThrow(() => new Paper([Handed(name, Encoding.UTF8.GetBytes(damaged))], _sheet), damaged);
        }
    }

    private static HandedFile Handed(string name, byte[] bytes) =>
        new([name], most => bytes[..Math.Min(most, bytes.Length)]);

    private static StudentResults Grade(string name, byte[] bytes, Sheet? sheet = null) =>
        new Grader(sheet ?? _sheet, default).Grade([new Submission("ann", "ann", null, [Handed(name, bytes)])], 1)[0];
}
