using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Submissions;

/// <summary>The text of an answer that was typed into a platform's editor, and saved as HTML.</summary>
internal sealed class TypedAnswer
{
    // Parsing takes time in the square of how deep the tags nest, and cannot be stopped.
    public const int MostTags = 10_000;
    private readonly Omissions _omissions;

    private TypedAnswer(Omissions omissions) => _omissions = omissions;

    /// <param name="hasTitle">Whether the platform has put a heading of its own on top, which is left out.</param>
    /// <returns>Lines as the student saw them, with Markdown's headings.</returns>
    /// <exception cref="InputException">It has too many tags.</exception>
    public static string Read(string html, Omissions omissions, bool hasTitle = false)
    {
        if (html.AsSpan().Count('<') > MostTags)
            throw new InputException("it goes past the limit of 10,000 HTML tags");
        using var document = new HtmlParser().ParseDocument(html);
        if (document.Body is not { } body)
            return "";
        if (hasTitle && document.QuerySelector("h1") is { } title
            && body.TextContent.TrimStart().StartsWith(title.TextContent.TrimStart(), StringComparison.Ordinal))
            title.Remove();
        return new TypedAnswer(omissions).Text(body, default);
    }

    private static string? Style(IElement element, string property) => element.GetAttribute("style")?.Split(';')
        .Select(declaration => declaration.Split(':', 2, StringSplitOptions.TrimEntries))
        .LastOrDefault(parts => parts.Length == 2 && parts[0].Equals(property, StringComparison.OrdinalIgnoreCase))?[1];

    private static Look LookOf(IElement element, Look around)
    {
        var name = element.LocalName;
        var lines = Style(element, "text-decoration") + Style(element, "text-decoration-line");
        var font = Style(element, "font-family") ?? element.GetAttribute("face");
        return new Look
        {
            Font = font is null ? around.Font : SymbolFonts.Named(font.Split(',')[0]),
            Height = (Style(element, "vertical-align") ?? name) switch
            {
                "sub" => Height.Lowered,
                "sup" or "super" => Height.Raised,
                _ => around.Height,
            },
            IsOverlined = around.IsOverlined || lines.Contains("overline"),
            IsStruck = around.IsStruck || name is "s" or "strike" or "del" || lines.Contains("line-through"),
            IsHidden = around.IsHidden || element.HasAttribute("hidden") || Style(element, "display") == "none",
        };
    }

    private static int? Number(IElement element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string NumeralStyle(IElement list) => Style(list, "list-style-type") switch
    {
        "lower-alpha" or "lower-latin" => "a",
        "upper-alpha" or "upper-latin" => "A",
        "lower-roman" => "i",
        "upper-roman" => "I",
        _ => list.GetAttribute("type") ?? "1",
    };

    private static XmlTree AsTree(INode node, int depth)
    {
        if (node is not IElement element)
            return XmlTree.OfText(node is IText ? node.TextContent : "");
        if (depth > XmlTree.Deepest)
            throw new InputException("its parts are nested too deeply");
        var tree = new XmlTree(element.LocalName);
        foreach (var attribute in element.Attributes)
            tree[attribute.LocalName] = attribute.Value;
        tree.Children.AddRange(element.ChildNodes.Select(child => AsTree(child, depth + 1)));
        return tree;
    }

    private string Text(IElement element, Place place)
    {
        var page = new Transcript(_omissions);
        WriteContent(element, place, page);
        return page.ToString();
    }

    private void WriteContent(IElement parent, Place place, Transcript page)
    {
        var number = Number(parent, "start") ?? 1;
        foreach (var node in parent.ChildNodes)
        {
            if (node is IText words)
            {
                var lineEnd = page.IsAtLineStart ? "" : " ";
                var isLayout = page.IsAtLineStart && words.Data.AsSpan().Trim(" \t\r\n").IsEmpty;
                if (place.IsVerbatim || !isLayout)
                    page.Write(place.IsVerbatim ? words.Data : words.Data.ReplaceLineEndings(lineEnd), place.Look);
            }

            if (node is not IElement element)
                continue;

            // An editor turns "1." into a list, whose numbers are not in its text. An item may only hold a list.
            if (parent.LocalName == "ol" && element.LocalName == "li" && Style(element, "list-style-type") != "none")
            {
                number = Number(element, "value") ?? number;
                page.WriteLabel($"{ListCounters.Numeral(number, NumeralStyle(parent))}.", place.Lists - 1);
                number++;
            }

            Write(element, place with { Look = LookOf(element, place.Look) }, page);
        }
    }

    private void Write(IElement element, Place place, Transcript page)
    {
        var asFormula = new Look { IsStruck = place.Look.IsStruck, IsHidden = place.Look.IsHidden };
        switch (element.LocalName)
        {
            // KaTeX has each formula twice: as MathML, and as boxes.
            case "script" or "style" or "template":
            case "span" when element.ClassList.Contains("katex-html"):
                break;
            case "br":
                page.Write("\n");
                break;
            case "math":
                page.Write(new MathMl(_omissions).Text(AsTree(element, 0)), asFormula);
                break;

            // Canvas's equation editor makes a picture, and keeps its LaTeX.
            case "img" when element.GetAttribute("data-equation-content") is { } latex:
                page.Write(LatexMath.AsTypeset(latex), asFormula);
                break;
            case "img" or "svg" or "canvas":
                page.WriteUnread(Omissions.Pictures);
                break;
            case "object" or "embed" or "iframe" or "video" or "audio" or "input" or "select":
                page.WriteUnread(Omissions.Objects);
                break;
            case ['h', >= '1' and <= '6']:
                page.StartParagraph();
                var title = Text(element, place);
                page.Write(page.IsAfterLabel ? title : Linear.Heading(title));
                page.EndLine();
                break;
            case "tr":
                var cells = element.Children.Select(cell => Text(cell, place with { Look = LookOf(cell, place.Look) }));
                page.WriteLines(Linear.Row([.. cells]));
                break;
            case "ol":
                WriteBlock(element, place with { Lists = place.Lists + 1 }, page);
                break;
            case "pre" or "textarea":
                WriteBlock(element, place with { IsVerbatim = true }, page);
                break;
            case "p" or "div" or "li" or "ul" or "blockquote" or "hr" or "dt" or "dd" or "caption" or "section":
                WriteBlock(element, place, page);
                break;
            default:
                WriteContent(element, place, page);
                break;
        }
    }

    private void WriteBlock(IElement element, Place place, Transcript page)
    {
        page.StartParagraph();
        WriteContent(element, place, page);
        page.EndLine();
    }

    /// <param name="Lists">How many numbered lists are around it.</param>
    private readonly record struct Place(Look Look, bool IsVerbatim, int Lists);
}
