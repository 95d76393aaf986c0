using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The text of an .rtf file, by the Rich Text Format Specification 1.9.1.</summary>
internal sealed class RichText
{
    private const int BodyLevel = 9;
    private readonly RtfTokens _tokens;
    private readonly Omissions _omissions;
    private readonly RtfTables _tables = new();
    private readonly RtfPage _page;
    private readonly Stack<Group> _outer = [];

    // A character may take two bytes, or two \u, so text is gathered until something else comes.
    private readonly List<byte> _bytes = [];
    private readonly StringBuilder _text = new();
    private Group _group = new();
    private int _fallbacksLeft, _mathElements;

    private RichText(byte[] bytes, Omissions omissions)
    {
        _tokens = new RtfTokens(bytes);
        _omissions = omissions;
        _page = new RtfPage(omissions);
    }

    /// <exception cref="InputException">It is damaged, or too large.</exception>
    public static string Read(byte[] bytes, Omissions omissions) => new RichText(bytes, omissions).Read();

    private static string? Character(string word) => word switch
    {
        "tab" => "\t",
        "line" or "page" or "column" => "\n",
        "~" or "emspace" or "enspace" or "qmspace" => " ",
        "_" => "-",
        "endash" => "–",
        "emdash" => "—",
        "bullet" => "•",
        "lquote" or "rquote" => "'",
        "ldblquote" or "rdblquote" => "\"",
        _ => null,
    };

    private string Read()
    {
        var previous = _tokens.Next();
        while (previous.Kind != RtfKind.Open)
            previous = _tokens.Next();
        var opening = Opening.Plain;
        for (var token = _tokens.Next(); token.Kind != RtfKind.Close || _outer.Count > 0; token = _tokens.Next())
        {
            Take(token, opening);
            opening = token switch
            {
                { Kind: RtfKind.Open } => Opening.Plain,
                { Word: "*" } when opening == Opening.Plain => Opening.Optional,
                _ => Opening.None,
            };
        }

        WriteText();
        _page.EndParagraph(_group.Paragraph with { IsInTable = false });
        if (_tokens.HasMoreText)
            throw new InputException("it is damaged: there is text after its end");
        return _page.ToString();
    }

    private void Take(RtfToken token, Opening opening)
    {
        // After \u comes the same character for readers that know no Unicode.
        if (_fallbacksLeft > 0 && token.Kind is RtfKind.Byte or RtfKind.Control)
        {
            _fallbacksLeft--;
            return;
        }

        _fallbacksLeft = 0;
        switch (token)
        {
            case { Kind: RtfKind.Byte }:
                _bytes.Add((byte)token.Number!);
                break;
            case { Word: "u" }:
                DecodeBytes();
                _text.Append((char)(token.Number ?? 0));
                _fallbacksLeft = _group.Fallbacks;
                break;
            case { Word: "uc" }:
                _group = _group with { Fallbacks = token.Number ?? 1 };
                break;
            case { Kind: RtfKind.Open }:
                WriteText();
                if (_outer.Count >= XmlTree.Deepest)
                    throw new InputException("its parts are nested too deeply");
                _outer.Push(_group);
                break;
            case { Kind: RtfKind.Close }:
                WriteText();
                CloseGroup();
                break;
            default:
                WriteText();
                if (!StartDestination(token.Word, opening))
                    Control(token.Word, token.Number);
                break;
        }
    }

    private void DecodeBytes()
    {
        if (_bytes.Count > 0)
            _text.Append(_tables.EncodingOf(_group.Font).GetString([.. _bytes]));
        _bytes.Clear();
    }

    private void WriteText()
    {
        DecodeBytes();
        if (_text.Length > 0)
            Write(_text.ToString(), _tables.SymbolsOf(_group.Font));
        _text.Clear();
    }

    private void Write(string text, SymbolFont font = SymbolFont.None)
    {
        var look = _group.Look with { Font = font };
        if (_group.Instruction is { } instruction)
            instruction.Append(text);
        else if (_group.IsLabel)
            _page.Label.Write(font == SymbolFont.None ? text.Replace('\uF0B7', ' ') : "");
        else if (_group.IsDeleted)
            _omissions.LeaveOut(Omissions.Deleted);
        else if (_group.Math is not { } element)
            _page.Line.Write(text, look);
        else if (look.IsStruck)
            _omissions.LeaveOut(Omissions.Struck);
        else
            element.Children.Add(MathRun(SymbolFonts.ToUnicode(text, font, _omissions)));
    }

    // Some editors put an equation's text in no run.
    private static XmlTree MathRun(string text) => new("r") { Children = { XmlTree.OfText(text) } };

    private void CloseGroup()
    {
        var closed = _group;
        _group = _outer.Pop();
        if (closed.Instruction is { } instruction && _group.Instruction is null
            && SymbolFonts.OfField(instruction.ToString(), _omissions) is { } sign)
        {
            Write(sign);
            _group = _group with { HasResult = true };
        }

        if (closed.Math is { } equation && _group.Math is null)
            Write(new OfficeMath(_omissions, run => run.InnerText).Text(equation));
        if (closed.Shape is { HasText: false } && closed.Shape != _group.Shape)
            WriteUnread(Omissions.Pictures);
    }

    /// <summary>Deals with a word that says what its group is for. False if it is no such word.</summary>
    private bool StartDestination(string word, Opening opening)
    {
        switch (word)
        {
            case "fonttbl" when _outer.Count > 0:
                _tables.ReadFonts(_tokens);
                CloseGroup();
                return true;
            case "stylesheet" when _outer.Count > 0:
                _tables.ReadStyles(_tokens);
                CloseGroup();
                return true;
            case "listtext" or "pntext":
                _page.StartLabel();
                _group = _group with { IsLabel = true };
                return true;
            case "fldinst":
                _group = _group with { Instruction = new StringBuilder() };
                return true;
            case "shp" or "shpgrp" or "do":
                _group = _group with { Shape = new Shape() };
                return true;
            case "shptxt" or "dptxbxtext":
                _group.Shape?.HasText = true;
                _page.Line.EndLine();
                return true;
            case "shppict" or "shpinst" or "nesttableprops":
                return true;
            case not "mmathPict" when IsMathElement(word, opening):
                OpenMathElement(word[1..]);
                return true;
            default:
                return SkipDestination(word, opening);
        }
    }

    private bool SkipDestination(string word, Opening opening)
    {
        switch (word)
        {
            case "pict" or "NeXTGraphic":
                WriteUnread(Omissions.Pictures);
                break;
            case "object":
                WriteUnread(Omissions.Objects);
                break;
            case "footnote" or "annotation":
                WriteUnread(Omissions.Footnotes);
                break;
            case "header" or "headerl" or "headerr" or "headerf" or "footer" or "footerl" or "footerr" or "footerf":
                if (_tokens.SkipGroup())
                    _omissions.LeaveOut(Omissions.Margins);
                return true;
            case "fldrslt" when _group.HasResult:
            case "colortbl" or "info" or "listtable" or "listoverridetable" or "revtbl" or "pn" or "xe" or "tc":
            case "nonshppict" or "shprslt" or "sp" or "nonesttables" or "mmathPict":
            case not "*" when opening == Opening.Optional:
                break;
            default:
                return false;
        }

        _tokens.SkipGroup();
        return true;
    }

    private void WriteUnread(string kind) => Write(_group.IsDeleted ? "" : _omissions.Placeholder(kind));

    // An equation has the elements of a .docx file, each as a group that starts with "m" and the element's name.
    private bool IsMathElement(string word, Opening opening) =>
        word is "mmath" or "moMath" or "moMathPara"
            || (_group.Math is not null && opening != Opening.None && word is ['m', _, ..]);

    private void OpenMathElement(string name)
    {
        if (++_mathElements > XmlTree.MostElements || _group.MathDepth >= XmlTree.Deepest)
            throw new InputException("it has too many parts, or they are nested too deeply");
        var element = new XmlTree(name);
        _group.Math?.Children.Add(element);
        _group = _group with { Math = element, MathDepth = _group.MathDepth + 1 };
    }

    private void Control(string word, int? number)
    {
        switch (word)
        {
            case "par" or "sect" when !_group.IsDeleted:
                _page.EndParagraph(_group.Paragraph);
                break;
            case "cell":
                _page.EndCell(_group.Paragraph);
                break;
            case "row":
                _page.EndRow();
                break;
            case "nestcell":
                _page.EndInnerCell(_group.Paragraph);
                break;
            case "nestrow":
                _page.EndInnerRow();
                break;
            case "ansicpg":
                _tables.CodePage = number ?? _tables.CodePage;
                break;
            case "mac":
                _tables.CodePage = 10000;
                break;
            case "deff":
                _tables.DefaultFont = number ?? 0;
                break;
            default:
                if (Character(word) is { } character)
                    Write(character);
                else
                    _group = Formatted(word, number);
                break;
        }
    }

    private Group Formatted(string word, int? number)
    {
        var isOn = number != 0;
        var look = _group.Look;
        var paragraph = _group.Paragraph;
        return word switch
        {
            "plain" => _group with { Look = default, Font = null, IsDeleted = false },
            "f" => _group with { Font = number },
            "deleted" => _group with { IsDeleted = isOn },
            "strike" or "striked" => _group with { Look = look with { IsStruck = isOn } },
            "v" => _group with { Look = look with { IsHidden = isOn } },
            "ol" => _group with { Look = look with { IsOverlined = isOn } },
            "sub" when isOn => _group with { Look = look with { Height = Height.Lowered } },
            "super" when isOn => _group with { Look = look with { Height = Height.Raised } },
            "sub" or "super" or "nosupersub" => _group with { Look = look with { Height = Height.Baseline } },
            "pard" => _group with { Paragraph = default },
            "intbl" => _group with { Paragraph = paragraph with { IsInTable = true } },
            "ilvl" => _group with { Paragraph = paragraph with { Level = number ?? 0 } },
            "outlinelevel" => _group with { Paragraph = paragraph with { IsHeading = number < BodyLevel } },
            "s" => _group with
            {
                Paragraph = paragraph with
                {
                    IsHeading = _tables.IsStyle(number ?? 0, "heading"),
                    IsContentsEntry = _tables.IsStyle(number ?? 0, "toc"),
                },
            },
            _ => _group,
        };
    }

    /// <summary>Whether a word is the first of its group, and if so whether <c>\*</c> lets a reader skip it.</summary>
    private enum Opening { None, Plain, Optional }

    private sealed class Shape
    {
        public bool HasText { get; set; }
    }

    /// <summary>What holds until the closing brace.</summary>
    private sealed record Group
    {
        public Look Look { get; init; }

        public RtfParagraph Paragraph { get; init; }

        public int? Font { get; init; }

        /// <summary>How many characters after <c>\u</c> stand for the same one.</summary>
        public int Fallbacks { get; init; } = 1;

        public bool IsDeleted { get; init; }

        public bool IsLabel { get; init; }

        /// <summary>Whether it is a field whose result has been worked out from its instruction.</summary>
        public bool HasResult { get; init; }

        public StringBuilder? Instruction { get; init; }

        public Shape? Shape { get; init; }

        public XmlTree? Math { get; init; }

        public int MathDepth { get; init; }
    }
}
