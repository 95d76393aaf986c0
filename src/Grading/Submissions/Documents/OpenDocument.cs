using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The text of an .odt file, by OpenDocument 1.3, part 3.</summary>
internal sealed partial class OpenDocument
{
    private const int MostRepeats = 100;
    private readonly Package _package;
    private readonly Omissions _omissions;
    private readonly OpenStyles _styles;
    private readonly ListCounters _headings = new();

    // What a later list may go on counting from.
    private readonly Dictionary<string, ListCounters> _listsById = [], _listsByStyle = [];

    private OpenDocument(Package package, OpenStyles styles, Omissions omissions)
    {
        _package = package;
        _styles = styles;
        _omissions = omissions;
    }

    public static bool IsOne(Package package) => package.Has("META-INF/manifest.xml") || package.Has("content.xml");

    /// <exception cref="InputException">It is damaged, locked, too large, or no text.</exception>
    public static string Read(Package package, Omissions omissions)
    {
        if (package.Read("META-INF/manifest.xml")?.Find("encryption-data") is [_, ..])
            throw new InputException("it needs a password");
        var content = package.Read("content.xml") ?? throw new InputException("it is damaged, and has no text");
        if (content.Name == "math")
            return new MathMl(omissions).Text(content);
        var body = content.Child("body")?.Child("text") ?? throw new InputException("it is not a text document");
        var shared = package.Read("styles.xml");
        if (shared?.Child("master-styles")?.Find("p").Exists(line => line.InnerText.Trim() != "") is true)
            omissions.LeaveOut(Omissions.Margins);
        return new OpenDocument(package, new OpenStyles(content, shared), omissions).Blocks(body);
    }

    private static int Repeats(XmlTree element, string attribute) =>
        Math.Clamp(element.Number(attribute) ?? 1, 1, MostRepeats);

    private static bool IsShape(XmlTree element) => element.Name is "frame" or "custom-shape" or "g" or "line" or "rect"
        or "circle" or "ellipse" or "path" or "polygon" or "polyline" or "regular-polygon" or "connector" or "caption"
        or "measure" or "control" or "scene";

    private string Blocks(XmlTree parent)
    {
        var page = new Transcript(_omissions);
        foreach (var block in parent.Elements)
            WriteBlock(block, page);
        return page.ToString();
    }

    private void WriteBlock(XmlTree block, Transcript page)
    {
        switch (block.Name)
        {
            case "h" when block["is-list-header"] != "true":
                var level = Math.Clamp(block.Number("outline-level") ?? 1, 1, ListCounters.Levels) - 1;
                var number = OpenStyles.NextLabel(_styles.Outline, level, block.Number("start-value"), _headings);
                WriteParagraph(block, number, level, page);
                break;
            case "p" or "h":
                WriteParagraph(block, "", 0, page);
                break;
            case "numbered-paragraph" when block.Find("p", "h") is [var paragraph]:
                WriteParagraph(paragraph, block.Child("number")?.InnerText ?? "", 0, page);
                break;
            case "list":
                WriteList(block, outerStyle: null, 0, CountersOf(block), page);
                break;
            case "table":
                block.Find("table-row").ForEach(row => page.WriteLines(Row(row)));
                break;
            case "tracked-changes" when block.Find("deletion").Count > 0:
                _omissions.LeaveOut(Omissions.Deleted);
                break;
            case "table-of-content":
                _omissions.LeaveOut(Omissions.Contents);
                break;
            case "section" when block["display"] == "none":
                _omissions.LeaveOut(Omissions.Hidden);
                break;
            case not "tracked-changes" when IsShape(block):
                WriteShape(block, default, page);
                page.EndLine();
                break;
            case not "tracked-changes":
                foreach (var inner in block.Elements)
                    WriteBlock(inner, page);
                break;
        }
    }

    private string Row(XmlTree row)
    {
        List<string> cells = [];
        foreach (var cell in row.All("table-cell"))
        {
            var text = Blocks(cell);
            cells.AddRange(Enumerable.Repeat(text, Repeats(cell, "number-columns-repeated")));
            if (cells.Count > MostRepeats * 2)
                return _omissions.Placeholder("tables that are too wide");
        }

        return Linear.Row(cells);
    }

    private ListCounters CountersOf(XmlTree list)
    {
        var style = list["style-name"] ?? "";
        var earlier = _listsById.GetValueOrDefault(list["continue-list"] ?? "");
        if (list["continue-numbering"] == "true")
            earlier ??= _listsByStyle.GetValueOrDefault(style);
        var counters = earlier ?? new ListCounters();
        _listsByStyle[style] = counters;
        if (list["id"] is { } id)
            _listsById[id] = counters;
        return counters;
    }

    // Only an item that starts with a paragraph counts. Any other is there to hold a list further in.
    private void WriteList(XmlTree list, XmlTree? outerStyle, int level, ListCounters counters, Transcript page)
    {
        var style = _styles.List(list["style-name"]) ?? outerStyle;
        foreach (var item in list.Elements)
        {
            var isLabelled = item.Name != "list-item";
            foreach (var block in item.Elements)
            {
                if (block.Name == "list")
                {
                    WriteList(block, style, Math.Min(level + 1, ListCounters.Levels - 1), counters, page);
                    isLabelled = true;
                }
                else if (block.Name is "p" or "h" && !isLabelled)
                {
                    var own = _styles.List(item["style-override"]) ?? style ?? _styles.ListOf(block);
                    var label = OpenStyles.NextLabel(own, level, item.Number("start-value"), counters);
                    WriteParagraph(block, label, level, page);
                    isLabelled = true;
                }
                else
                {
                    WriteBlock(block, page);
                }
            }
        }
    }

    private void WriteParagraph(XmlTree paragraph, string label, int level, Transcript page)
    {
        var line = new Transcript(_omissions);
        WriteContent(paragraph, _styles.LookOf(paragraph, default), line);
        var text = line.ToString().Trim('\n');
        page.Write(_styles.IsHeading(paragraph) ? Linear.Heading(text, label) : Linear.ItemLabel(label, level) + text);
        page.Write("\n");
    }

    private void WriteContent(XmlTree parent, Look look, Transcript line)
    {
        foreach (var node in parent.Children)
        {
            switch (node.Name)
            {
                case "":
                    var words = Spaces().Replace(node.InnerText, " ");
                    line.Write(line.EndsInSpace ? words.TrimStart(' ') : words, look);
                    break;
                case "s":
                    line.Write(new string(' ', Repeats(node, "c")), look);
                    break;
                case "tab":
                    line.Write("\t");
                    break;
                case "line-break":
                    line.Write("\n");
                    break;
                case "note" or "annotation":
                    line.WriteUnread(Omissions.Footnotes);
                    break;
                case not "number" when IsShape(node):
                    WriteShape(node, look, line);
                    break;
                case not "number":
                    WriteContent(node, _styles.LookOf(node, look), line);
                    break;
            }
        }
    }

    // A frame with a formula also has a picture of it.
    private void WriteShape(XmlTree shape, Look look, Transcript line)
    {
        if (shape.Child("object") is { } embedded && Formula(embedded) is { } formula)
            line.Write(new MathMl(_omissions).Text(formula), new Look { IsStruck = look.IsStruck });
        else if (shape.Child("text-box") is { } box)
            line.WriteLines(Blocks(box));
        else if (shape.Name is "custom-shape" or "rect" && shape.All("p").Any(text => text.InnerText.Trim() != ""))
            line.WriteLines(Blocks(shape));
        else
            line.WriteUnread(shape.Find("object", "object-ole").Count > 0 ? Omissions.Objects : Omissions.Pictures);
    }

    private XmlTree? Formula(XmlTree embedded)
    {
        var folder = (embedded["href"] ?? "").TrimStart('#', '.').Trim('/');
        var content = embedded.Child("math") ?? _package.Read($"{folder}/content.xml");
        return content?.Name == "math" ? content : null;
    }

    [GeneratedRegex("[ \t\r\n]+")]
    private static partial Regex Spaces();
}
