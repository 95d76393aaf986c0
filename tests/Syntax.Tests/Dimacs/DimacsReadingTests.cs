using System.IO.Compression;
using System.Text;
using Resolver.Syntax.Dimacs;

namespace Resolver.Syntax.Tests.Dimacs;

public class DimacsReadingTests
{
    private const string Clean = "c naïve\np cnf 3 2\n1 -2 0\n2 3 0\n";

    [Theory]
    [InlineData(Clean, "1 -2 0 2 3 0", null)]
    [InlineData("p cnf 2 2\n1 -2 0\n2 0\n%\n0\n\n", "1 -2 0 2 0", null)]
    [InlineData("p cnf 2 2\n1\nc between\n2 0 -1 0 c after", "1 2 0 -1 0", null)]
    [InlineData("c p cnf 9 9\r p  cnf\t1 2\r+1\t0\r0\r", "1 0 0", null)]
    [InlineData("\uFEFFp cnf 2 1\r\n1\u00A0\u200B2 0\r\n", "1 2 0", null)]
    [InlineData("p cnf 0 0", "", null)]
    [InlineData("p cnf 2 1\n1 2", "1 2 0", "does not end in 0")]
    [InlineData("p cnf 1 1\n1 2 0\n-1 0", "1 2 0 -1 0", "promises 1 variables and 1 clauses, but there are 2 and 2")]
    [InlineData("p cnf 5 4000000000\n1 0", "1 0", "promises")]
    [InlineData("1 2 0\n", "1 2 0", "no header")]
    public void Files_are_read_as_they_are_found(string text, string literals, string? warning)
    {
        var input = RandomCnf.Input(text);
        DimacsReader.Recognizes(input).ShouldBeTrue();
        var cnf = DimacsReader.Read(input);
        string.Join(' ', cnf.Literals.ToArray()).ShouldBe(literals);
        cnf.Diagnostics.Count.ShouldBe(warning is null ? 0 : 1);
        cnf.Diagnostics.ShouldAllBe(diagnostic => diagnostic.Message.Contains(warning!));
    }

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void So_are_other_encodings_and_gzip(string name, bool marked)
    {
        var (encoding, packed) = (Encoding.GetEncoding(name), new MemoryStream());
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            gzip.Write([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        packed.Position = 0;
        DimacsReader.Read(InputStream.Over("input", packed)).Literals.ToArray().ShouldBe([1, -2, 0, 2, 3, 0]);
    }

    [Fact]
    public void Long_comments_and_long_files_cross_the_buffers()
    {
        var clauses = RandomCnf.Pigeons(40);
        var input = RandomCnf.Input(string.Concat(Enumerable.Repeat("c a comment\n", 10_000)) + RandomCnf.ToDimacs(clauses));
        DimacsReader.Recognizes(input).ShouldBeTrue();
        DimacsReader.Read(input).Literals.SequenceEqual(RandomCnf.ToCnf(clauses).Literals).ShouldBeTrue();
    }

    [Theory]
    [InlineData("cat(tom)\np → q")]
    [InlineData("cnf(a, axiom, p).")]
    [InlineData("1. p\n2. q")]
    [InlineData("0")]
    public void Other_notations_are_not_taken_for_DIMACS(string text) =>
        DimacsReader.Recognizes(RandomCnf.Input(text)).ShouldBeFalse();

    [Theory]
    [InlineData("p cnf 2 2\n1 2 0\n-1 x 0", 3, 4, "whole number")]
    [InlineData("p cnf 2 1\n1 2.5 0", 2, 4, "whole number")]
    [InlineData("p cnf 2 1\n1-2 0", 2, 2, "whole number")]
    [InlineData("p cnf 2 1\n1 50000001 0", 2, 3, "50 million")]
    [InlineData("p cnf 50000001 1\n1 0", 1, 1, "50 million")]
    [InlineData("p wcnf 2 1 9\n1 2 0", 1, 1, "not the header of a CNF")]
    [InlineData("p cnf 1 1\n1 0\np cnf 1 1", 3, 1, "once")]
    [InlineData("p cnf 1 2\n1 0\n% a comment\n-1 0", 4, 1, "ends the clauses")]
    public void Errors_point_at_the_slip(string text, int line, int column, string says)
    {
        var error = Should.Throw<InputException>(() => DimacsReader.Read(RandomCnf.Input(text))).Diagnostic;
        error.Message.ShouldContain(says);
        (error.Location!.Line, error.Location.Column).ShouldBe((line, column));
    }
}
