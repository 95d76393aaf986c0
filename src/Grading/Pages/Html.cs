using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Resolver.Grading.Pages.Prose;

namespace Resolver.Grading.Pages;

/// <summary>Markup, written as an interpolated string. What is put into it is escaped, unless it is markup.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private const int LongestBlock = 20_000;
    private static readonly string _style =
        new StreamReader(typeof(Html).Assembly.GetManifestResourceStream("page.css")!).ReadToEnd();
    private readonly StringBuilder _text = new(literalLength + (16 * formattedCount));

    public static Html None => $"";

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> write)
    {
        var all = None;
        foreach (var item in items)
            all.AppendFormatted(write(item));
        return all;
    }

    public static Html If(bool condition, Html markup) => condition ? markup : None;

    public static Html Join(string separator, IEnumerable<Html> items) =>
        Each(items.Index(), item => item.Index == 0 ? item.Item : $"{separator}{item.Item}");

    /// <summary>A teacher's Markdown.</summary>
    public static Html Prose(string text)
    {
        var nodes = ProseReader.Read(text);
        return If(nodes.Count > 0, $"<div class=\"prose\">{Each(nodes, Element)}</div>\n");
    }

    /// <summary>Something that is closed until the reader opens it.</summary>
    public static Html Folded(Html summary, Html body) => $"<details><summary>{summary}</summary>\n{body}</details>\n";

    /// <summary>Lines whose columns stay aligned.</summary>
    public static Html Block(string? text) => Preformatted(None, text);

    /// <summary>What a student wrote. A long line is wrapped, since it may be a whole paragraph.</summary>
    public static Html Answer(string text) => Preformatted($" class=\"answer\"", text);

    public static Html Passages(IEnumerable<Passage> passages) =>
        Each(passages, passage => $"{If(passage.Text != "", $"<p>{passage.Text}</p>\n")}{Block(passage.Block)}");

    /// <summary>A whole page, which needs no other file and may run no script.</summary>
    public static string Page(string title, Html body) => ((Html)$"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{title}</title>
        <style>{Raw(_style)}</style>
        </head>
        <body><main>
        {body}</main></body>
        </html>

        """).ToString();

    public void AppendLiteral(string markup) => _text.Append(markup);

    public void AppendFormatted<T>(T value) => _ = value switch
    {
        Html markup => _text.Append(markup._text),
        double points => _text.Append(Points.Show(points)),
        _ => _text.Append(WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture))),
    };

    public override string ToString() => _text.ToString();

    private static Html Preformatted(Html attributes, string? text)
    {
        if (string.IsNullOrEmpty(text))
            return None;
        if (text.Length <= LongestBlock)
            return $"<pre{attributes}>{text}</pre>\n";
        return $"""
            <pre{attributes}>{text[..LongestBlock]}…</pre>
            <p class="aside">The rest is too long to show.</p>

            """;
    }

    private static Html Element(ProseNode node)
    {
        if (node.Tag is not { } tag)
            return $"{node.Text}";
        if (node.Kind == ProseKind.LineBreak)
            return $"<br>";
        Html attribute = node.Attribute is var (name, value) ? $" {name}=\"{value}\"" : None;
        return $"<{tag}{attribute}>{node.Text}{Each(node.Children, Element)}</{tag}>";
    }

    private static Html Raw(string markup)
    {
        var raw = None;
        raw.AppendLiteral(markup);
        return raw;
    }
}
