using System.Globalization;
using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The text of a .docx file: WordprocessingML, of ECMA-376, part 1, section 17.</summary>
internal sealed class WordDocument
{
    private readonly Omissions _omissions;
    private readonly WordStyles _styles;
    private readonly WordNumbering _numbering;
    private readonly OfficeMath _math;
    private readonly StringBuilder _fieldInstruction = new();

    private WordDocument(Package package, Omissions omissions)
    {
        _omissions = omissions;
        _styles = new WordStyles(package.Read("word/styles.xml"));
        _numbering = new WordNumbering(package.Read("word/numbering.xml"), _styles);
        _math = new OfficeMath(omissions, TextOfMathRun);
    }

    public static bool IsOne(Package package) => MainPart(package) is not null;

    /// <exception cref="InputException">It is damaged, or too large.</exception>
    public static string Read(Package package, Omissions omissions)
    {
        var body = package.Read(MainPart(package)!)?.Child("body")
            ?? throw new InputException("it is damaged, and has no text");
        var margins = package.Paths.Where(path => IsPart(path, "header") || IsPart(path, "footer"));
        if (margins.Any(path => package.Read(path)!.Find("t").Count > 0))
            omissions.LeaveOut(Omissions.Margins);
        return new WordDocument(package, omissions).Blocks(body);
    }

    // Word for the web calls it document2.xml.
    private static string? MainPart(Package package) => package.Paths.FirstOrDefault(path => IsPart(path, "document"));

    private static bool IsPart(string path, string name) =>
        path.EndsWith(".xml", StringComparison.Ordinal)
        && path.AsSpan()[..^".xml".Length].TrimEnd("0123456789").SequenceEqual($"word/{name}");

    private static bool IsRemoval(XmlTree element) => element.Name is "del" or "moveFrom";

    /// <summary>The content of an element, without the wrappers that show nothing of their own.</summary>
    private IEnumerable<XmlTree> Content(XmlTree parent)
    {
        foreach (var element in parent.Elements)
        {
            var wrapped = element.Name switch
            {
                "sdt" when element.Child("sdtPr")?.Child("showingPlcHdr") is not null => new XmlTree("prompt"),
                "sdt" => element.Child("sdtContent"),
                "ins" or "moveTo" or "hyperlink" or "smartTag" or "customXml" or "dir" or "bdo" => element,
                "AlternateContent" when element.Find("symEx").Count > 0 => element.Child("Fallback"),
                "AlternateContent" => element.Elements.FirstOrDefault(),
                _ => null,
            };
            if (IsRemoval(element))
            {
                _omissions.LeaveOut(Omissions.Deleted);
                continue;
            }

            foreach (var part in wrapped is null ? [element] : Content(wrapped))
                yield return part;
        }
    }

    private string Blocks(XmlTree parent)
    {
        var page = new Transcript(_omissions);
        var line = new Transcript(_omissions);
        foreach (var block in Content(parent))
        {
            if (block.Name == "p" && _styles.IsContentsEntry(block))
            {
                _omissions.LeaveOut(Omissions.Contents);
            }
            else if (block.Name == "p")
            {
                WriteContent(block, block, line);

                // Where the end of a paragraph is deleted, its text goes on in the next.
                if (block.Child("pPr")?.Child("rPr")?.Elements.Any(IsRemoval) is true)
                    continue;
                page.Write(Paragraph(block, line.ToString()) + "\n");
                line = new Transcript(_omissions);
            }
            else
            {
                page.WriteLines(OtherBlock(block));
            }
        }

        page.WriteLines(line.ToString());
        return page.ToString();
    }

    private string Paragraph(XmlTree paragraph, string text)
    {
        var (label, level) = _numbering.Next(paragraph);
        text = text.Trim('\n');
        return _styles.IsHeading(paragraph) ? Linear.Heading(text, label) : Linear.ItemLabel(label, level) + text;
    }

    private string OtherBlock(XmlTree block) => block.Name switch
    {
        "tbl" => string.Join('\n', Content(block).Where(row => row.Name == "tr").Select(Row)),
        "oMath" or "oMathPara" => _math.Text(block),
        "altChunk" or "contentPart" => _omissions.Placeholder(Omissions.Objects),
        _ => block.Find("t").Count > 0 ? _omissions.Placeholder(Omissions.Objects) : "",
    };

    private string Row(XmlTree row) => row.Child("trPr")?.Child("del") is null
        ? Linear.Row([.. Content(row).Where(cell => cell.Name == "tc").Select(Blocks)])
        : _omissions.LeaveOut(Omissions.Deleted);

    private void WriteContent(XmlTree parent, XmlTree paragraph, Transcript line)
    {
        foreach (var element in Content(parent))
        {
            switch (element.Name)
            {
                case "r":
                    WriteRun(element, _styles.LookOf(element, paragraph), line);
                    break;
                case "oMath":
                    line.Write(_math.Text(element));
                    break;
                case "oMathPara":
                    line.WriteLines(_math.Text(element));
                    break;
                case "fldSimple" when SymbolFonts.OfField(element["instr"] ?? "", _omissions) is { } sign:
                    line.Write(sign);
                    break;
                case "subDoc" or "contentPart":
                    line.WriteUnread(Omissions.Objects);
                    break;
                case not "pPr":
                    WriteContent(element, paragraph, line);
                    break;
            }
        }
    }

    private string TextOfMathRun(XmlTree run)
    {
        var text = new Transcript(_omissions);
        WriteRun(run, _styles.LookOf(run, paragraph: null), text);
        return text.ToString();
    }

    private void WriteRun(XmlTree run, Look look, Transcript line)
    {
        var inUnicode = look with { Font = SymbolFont.None };
        foreach (var element in Content(run))
        {
            switch (element.Name)
            {
                case "t":
                    line.Write(element.InnerText, look);
                    break;
                case "sym":
                    WriteSymbol(element, look, line);
                    break;
                case "tab" or "ptab":
                    line.Write("\t");
                    break;
                case "br" or "cr":
                    line.Write("\n");
                    break;
                case "noBreakHyphen":
                    line.Write("-", inUnicode);
                    break;
                case "instrText":
                    _fieldInstruction.Append(element.InnerText);
                    break;
                case "fldChar":
                    line.Write(SymbolFonts.OfField(_fieldInstruction.ToString(), _omissions) ?? "", inUnicode);
                    _fieldInstruction.Clear();
                    break;
                case "drawing" or "pict":
                    WriteDrawing(element, line);
                    break;
                case "object" or "contentPart" or "ruby":
                    line.WriteUnread(Omissions.Objects);
                    break;
                case "footnoteReference" or "endnoteReference" or "commentReference":
                    line.WriteUnread(Omissions.Footnotes);
                    break;
            }
        }
    }

    private static void WriteSymbol(XmlTree symbol, Look look, Transcript line)
    {
        // A code that is not a number gives zero, which is an unknown symbol.
        _ = ushort.TryParse(symbol["char"], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code);
        var font = SymbolFonts.Named(symbol["font"]);
        var isOfUnknownFont = font == SymbolFont.None && code is >= 0xF000 and <= 0xF0FF;
        line.Write($"{(char)code}", look with { Font = isOfUnknownFont ? SymbolFont.Other : font });
    }

    private void WriteDrawing(XmlTree drawing, Transcript line)
    {
        var shapes = drawing.Find("wsp", "pic", "shape", "rect", "roundrect", "oval", "line", "graphicFrame");
        if (shapes is [var rule] && rule["hr"] is not null)
            return;
        var boxes = drawing.Find("txbxContent");
        foreach (var box in boxes)
            line.WriteLines(Blocks(box));
        if (boxes.Count == 0 || shapes.Count > boxes.Count)
            line.WriteUnread(Omissions.Pictures);
    }
}
