using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The fonts and the styles that an RTF file declares before its text.</summary>
internal sealed class RtfTables
{
    private const int SymbolCharset = 2;
    private readonly Dictionary<int, Entry> _fonts = [], _styles = [];

    public int CodePage { get; set; } = 1252;

    public int DefaultFont { get; set; }

    /// <summary>Reads the rest of the table of fonts, with its closing brace.</summary>
    public void ReadFonts(RtfTokens tokens) => Read(tokens, "f", _fonts);

    public void ReadStyles(RtfTokens tokens) => Read(tokens, "s", _styles);

    /// <summary>Whether a style is a built-in one of some kind, as "heading 2" is a "heading".</summary>
    public bool IsStyle(int style, string kind) => _styles.TryGetValue(style, out var entry)
        && entry.Name.ToString().Trim().StartsWith($"{kind} ", StringComparison.OrdinalIgnoreCase);

    public SymbolFont SymbolsOf(int? font)
    {
        if (!_fonts.TryGetValue(font ?? DefaultFont, out var entry))
            return SymbolFont.None;
        var name = entry.Name.ToString().Trim();
        var known = SymbolFonts.Named(name);
        var isUnknown = known == SymbolFont.None && entry.Charset == SymbolCharset && name != "OpenSymbol";
        return isUnknown ? SymbolFont.Other : known;
    }

    public Encoding EncodingOf(int? font)
    {
        if (SymbolsOf(font) != SymbolFont.None)
            return Encoding.Latin1;
        var page = CodePageOf(_fonts.GetValueOrDefault(font ?? DefaultFont)?.Charset) ?? CodePage;
        return page == Encoding.UTF8.CodePage ? Encoding.UTF8 : TextDecoder.Named($"cp{page}") ?? Encoding.Latin1;
    }

    private static int? CodePageOf(int? charset) => charset switch
    {
        0 => 1252,
        77 => 10000,
        128 => 932,
        129 => 949,
        134 => 936,
        136 => 950,
        161 => 1253,
        162 => 1254,
        163 => 1258,
        177 => 1255,
        178 => 1256,
        186 => 1257,
        204 => 1251,
        222 => 874,
        238 => 1250,
        _ => null,
    };

    // An entry starts with its number and ends with a semicolon. It need not be a group.
    private static void Read(RtfTokens tokens, string numberWord, Dictionary<int, Entry> table)
    {
        Entry? entry = null;
        for (var depth = 0; depth >= 0;)
        {
            var token = tokens.Next();
            depth += token.Kind switch { RtfKind.Open => 1, RtfKind.Close => -1, _ => 0 };
            if (token.Word == "*" && depth > 0)
                tokens.SkipGroup();
            else if (token.Word == numberWord)
                table[token.Number ?? 0] = entry = new Entry();
            else if (token.Word == "fcharset")
                entry?.Charset = token.Number;
            else if (token is { Kind: RtfKind.Byte, Number: ';' })
                entry = null;
            else if (token.Kind == RtfKind.Byte && entry?.Name.Length < 100)
                entry.Name.Append((char)token.Number!);
        }
    }

    private sealed class Entry
    {
        public StringBuilder Name { get; } = new();

        public int? Charset { get; set; }
    }
}
