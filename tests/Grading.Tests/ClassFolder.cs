using System.Net;
using System.Text.RegularExpressions;

namespace Resolver.Grading.Tests;

/// <summary>A class whose files are written one by one, and the pages that grading makes of them.</summary>
internal sealed class ClassFolder(string sheet) : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public Sheet Sheet { get; } = Set.Sheet(sheet);

    public List<Diagnostic> Warnings { get; } = [];

    public void Dispose() => _folder.Dispose();

    public string PathOf(string name) => _folder.PathOf(name);

    public void HandIn(string file, string text) => _folder.Write($"class/{file}", text);

    public GradedClass Grade(string overrides = "")
    {
        var own = Overrides.Read(new SourceText("overrides.toml", overrides));
        var graded = new GradedClass(Sheet, Overrides.Apply(own, Set.Grade(Sheet, PathOf("class")).Students, Warnings));
        graded.WriteTo(new OutputFolder(PathOf("out")), 2, default);
        return graded;
    }

    /// <summary>The body of a page, with its entities decoded.</summary>
    public string Page(string name = "class.html") => WebUtility.HtmlDecode(Source(name).Split("<body>")[1]);

    /// <summary>The overrides on the class page, as they would be pasted.</summary>
    public List<string> Snippets() =>
    [
        .. Regex.Matches(Source("class.html"), "<pre class=\"snippet\">([^<]*)</pre>")
            .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value)),
    ];

    private string Source(string name) => File.ReadAllText(PathOf($"out/{name}"));
}
