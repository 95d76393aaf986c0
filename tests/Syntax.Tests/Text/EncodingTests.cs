using System.IO.Compression;
using System.Text;

namespace Resolver.Syntax.Tests.Text;

public sealed class EncodingTests : IDisposable
{
    private const string Argument = "∀x(madre(x) → mayor(x,josé))\nmadre(maría)\n⊨ mayor(maría,josé) ∧ a ≠ b\n";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Every_Unicode_encoding_reads_the_same(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        var problem = Load([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Argument)]);
        ShouldReadAs(problem, Argument);
        problem.Diagnostics.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\u2028")]
    [InlineData("\n", "  \n\n")]
    [InlineData(" ", "\u00A0")]
    [InlineData(" ", "\t")]
    [InlineData("adr", "a\u200Bd\u00ADr")]
    [InlineData("é", "e\u0301")]
    [InlineData("≠", "=\u0338")]
    [InlineData("(", "（")]
    public void Line_ends_spaces_and_accents_make_no_difference(string plain, string odd) =>
        ShouldReadAs(ProblemReader.Parse(Argument.Replace(plain, odd)), Argument);

    [Fact]
    public void Curly_apostrophes_are_straight_ones() => Read.Formula("P(o’Neil)").ShouldBe(Read.Formula("P(o'Neil)"));

    [Theory]
    [InlineData(1252, "madre(maría) -> ¬padre(josé)")]
    [InlineData(1250, "matka(łucja) -> ¬ojciec(stanisław)")]
    [InlineData(1251, "человек(сократ) -> смертен(сократ)")]
    public void A_code_page_is_guessed_and_noted(int page, string text)
    {
        var problem = Load(CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text));
        ShouldReadAs(problem, text);
        problem.Diagnostics.Single().Message.ShouldContain($"windows-{page}");
    }

    [Fact]
    public void A_given_code_page_is_not_guessed()
    {
        var czech = TextDecoder.Named("cp1250")!;
        var problem = Load(czech.GetBytes("rodič(jiří)"), new ReadOptions { Encoding = czech });
        ShouldReadAs(problem, "rodič(jiří)");
        problem.Diagnostics.ShouldBeEmpty();
    }

    [Fact]
    public void Gzip_is_unpacked() => ShouldReadAs(Load(Packed(Argument)), Argument);

    [Fact]
    public void A_gzip_file_that_was_cut_short_is_not_read_in_part()
    {
        var packed = Packed(string.Concat(Enumerable.Range(0, 5000).Select(i => $"p{i}\n")));
        Should.Throw<InputException>(() => Load(packed[..(packed.Length / 2)])).Message.ShouldContain("incomplete");
    }

    [Fact]
    public void A_binary_file_is_named_as_such() =>
        Should.Throw<InputException>(() => Load([0x50, 0x4B, 3, 4, 0, 0, 0, 0, 9])).Message.ShouldContain("not a text file");

    [Fact]
    public void The_size_limit_counts_all_files_after_unpacking()
    {
        var loader = new SourceLoader(limit: 1000);
        var path = _folder.Write("a.gz", Packed(new string('p', 600)));
        loader.Load(path).Text.Length.ShouldBe(600);
        Should.Throw<InputException>(() => loader.Load(path)).Message.ShouldContain("256 MB");
    }

    private static byte[] Packed(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return bytes.ToArray();
    }

    private static void ShouldReadAs(Problem problem, string clean) =>
        problem.Statements.Select(statement => statement.Formula)
            .ShouldBe(ProblemReader.Parse(clean).Statements.Select(statement => statement.Formula));

    private Problem Load(byte[] bytes, ReadOptions? options = null) =>
        ProblemReader.Load([_folder.Write("input.txt", bytes)], options);
}
