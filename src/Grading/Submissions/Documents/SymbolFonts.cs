using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

internal enum SymbolFont { None, Symbol, Wingdings, Other }

/// <summary>
/// Fonts that show signs in the place of letters. A document holds such a sign as its number in the font,
/// from 0x20 to 0xFF, or as that number plus 0xF000, which is in Unicode's area for private use.
/// </summary>
internal static partial class SymbolFonts
{
    private const char Unknown = '\uFFFC';
    private const int PrivateOffset = 0xF000;

    // Adobe's Symbol encoding, from 0x20 and from 0xA0.
    private const string LowSymbols = " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
        + "\uFFFCαβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";

    private const string HighSymbols = "€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"
        + "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC\uFFFC⟩∫";

    public static SymbolFont Named(string? font) => font?.Trim(' ', '\'', '"').ToLowerInvariant() switch
    {
        "symbol" or "symbolmt" or "symbol mt" => SymbolFont.Symbol,
        "wingdings" or "wingdings-regular" => SymbolFont.Wingdings,
        "wingdings 2" or "wingdings 3" or "webdings" or "mt extra" or "zapf dingbats" => SymbolFont.Other,
        _ => SymbolFont.None,
    };

    public static string ToUnicode(string text, SymbolFont font, Omissions omissions)
    {
        if (font == SymbolFont.None && Ascii.IsValid(text) && !text.Contains('\0'))
            return text;
        var plain = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            var sign = SignOf(rune, font);
            var isNewlyUnknown = sign is [Unknown] && rune.Value != Unknown;
            plain.Append(isNewlyUnknown ? omissions.Placeholder(Omissions.Symbols) : sign);
        }

        return plain.ToString();
    }

    /// <summary>
    /// The sign that a field such as <c>SYMBOL 224 \f "Wingdings"</c> shows. Word saves no result for it, nor
    /// for an old equation or a form's control. Null for other fields.
    /// </summary>
    public static string? OfField(string instruction, Omissions omissions)
    {
        if (SymbolField().Match(instruction) is { Success: true } symbol)
        {
            var code = int.Parse(symbol.Groups["code"].Value, CultureInfo.InvariantCulture);
            return ToUnicode($"{(char)code}", Named(symbol.Groups["font"].Value), omissions);
        }

        return FieldWithoutResult().IsMatch(instruction) ? omissions.Placeholder(Omissions.Objects) : null;
    }

    private static string SignOf(Rune rune, SymbolFont font)
    {
        var isPrivate = rune.Value is >= PrivateOffset + 0x20 and <= PrivateOffset + 0xFF;
        var code = isPrivate ? rune.Value - PrivateOffset : rune.Value;
        if (!isPrivate && (font == SymbolFont.None || code > 0xFF || Rune.IsWhiteSpace(rune)))
            return Ordinary(rune);

        // Text that is pasted from Word keeps Symbol's numbers, and loses the font.
        return font switch
        {
            SymbolFont.None or SymbolFont.Symbol => $"{InSymbol(code)}",
            SymbolFont.Wingdings => $"{InWingdings(code)}",
            _ => Linear.Unread,
        };
    }

    private static string Ordinary(Rune rune) => rune.Value switch
    {
        // Equation editors have alphabets of their own, each from A to Z and from a to z.
        >= 0x1D400 and <= 0x1D6A3 => $"{LatinLetter((rune.Value - 0x1D400) % 52)}",
        'ℎ' => "h",
        '∶' => ":",
        '∣' => "|",
        '≔' => ":=",
        0 or (>= 0xE000 and <= 0xF8FF) => Linear.Unread,
        _ => rune.ToString(),
    };

    private static char LatinLetter(int place) => (char)(place < 26 ? 'A' + place : 'a' + place - 26);

    private static char InSymbol(int code)
    {
        var (signs, place) = code < 0xA0 ? (LowSymbols, code - 0x20) : (HighSymbols, code - 0xA0);
        return place >= 0 && place < signs.Length ? signs[place] : Unknown;
    }

    // Word's AutoCorrect makes these arrows of <--, -->, <==, ==> and <=>, and the faces of :) and :(.
    private static char InWingdings(int code) => code switch
    {
        0x20 => ' ',
        0xDF => '←',
        0xE0 => '→',
        0xE7 or 0xEF => '⇐',
        0xE8 or 0xF0 => '⇒',
        0xF3 => '⇔',
        0x4A => '☺',
        0x4C => '☹',
        0x6F or 0x70 or 0x71 or 0x72 or 0xA8 => '□',
        0xFB => '✗',
        0xFC => '✓',
        _ => Unknown,
    };

    [GeneratedRegex("""^\s*SYMBOL\s+(?<code>[0-9]{1,5})\s+\\f\s*"(?<font>[^"]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex SymbolField();

    [GeneratedRegex(@"^\s*(SYMBOL|EQ|FORMCHECKBOX|FORMDROPDOWN)\b", RegexOptions.IgnoreCase)]
    private static partial Regex FieldWithoutResult();
}
