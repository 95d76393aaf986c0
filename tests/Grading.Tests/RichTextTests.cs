using System.Text;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

public sealed class RichTextTests
{
    private const string Head = """
        {\rtf1\ansi\ansicpg1250\deff0{\fonttbl{\f0\froman Times;}{\f1\fcharset2{\*\panose 05}Symbol;}
        \f2\fcharset2 Wingdings;\f3\fcharset161 Arial;\f4\fcharset128 Gothic;}{\colortbl;\red0;}
        {\stylesheet{Normal;}{\s1\sbasedon0 heading 1;}}{\*\generator Riched20}{\info{\title No}}
        """;

    [Theory]
    [InlineData(@"\s1 Exercise 1\par\pard \{p\}\tab q\line r", "## Exercise 1\n{p}\tq\nr")]
    [InlineData("p\\\nq\r\nr", "p\nqr")]
    [InlineData(@"\u8704?x \uc0\u8743 p{\uc2\u8594\'81\'a8}q\u-10187 \u-9137 ", "∀x ∧p→qb")]
    [InlineData(@"\'e8{\f3\'f3}{\f4\'81\'cd}", "čσ∀")]
    [InlineData(@"{\f1 $\'d8\u-3879?}{\f2\'e0\'f3}", "∃¬∧→⇔")]
    [InlineData(@"p{\field{\*\fldinst SYMBOL 224 \\f ""Wingdings"" \\s 11}{\fldrslt\f2\'e0}}q", "p→q")]
    [InlineData(@"{\field{\*\fldinst HYPERLINK ""x""}{\fldrslt p}}", "p")]
    [InlineData(@"{\listtext 1.\tab}p\par{\pntext\f1\'b7\tab}q\par{\listtext\tab 2\tab}r\par{\listtext o\tab}s",
        "1. p\nq\n2. r\ns")]
    [InlineData(@"\endash\tab p", "p")]
    [InlineData(@"\strike p\strike0 q{\deleted r\par}s{\sub 1}", "qs₁ [struck-through text] [tracked deletions]")]
    [InlineData(@"\trowd\intbl p\cell q\cell\row\intbl T\cell F\cell\row\pard end", "p | q\nT | F\nend")]
    [InlineData(@"p{\*\shppict{\pict\bin2 }}}}{\nonshppict{\pict 00}}{\object{\result q}}",
        "p\uFFFC\uFFFC [embedded objects] [pictures]")]
    [InlineData(@"{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt p\par}}{\shprslt p}}", "p")]
    [InlineData(@"{\header Ann}p", "p [headers and footers]")]
    [InlineData(@"{\mmath{\*\moMath\u172?{\md{\mdPr{\mbegChr [}{\mendChr ]}}"
        + @"{\me{\i{\mr\msty2 p}}}}}{\mmathPict{\pict 00}}}", "¬[p]")]
    public void Text_is_read_as_it_is_shown(string body, string text) =>
        Files.Outline(omissions =>
            RichText.Read(Encoding.Latin1.GetBytes($"{Head}{body}}}"), omissions)).ShouldBe(text);
}
