using System.Globalization;

namespace Resolver.Syntax.Textbook;

/// <summary>The shapes of names in the textbook notation.</summary>
internal static class Names
{
    public static bool IsStart(ReadOnlySpan<char> text) => !text.IsEmpty && (text[0] == '_' || IsLetterOrDigit(text));

    /// <summary>
    /// The length of the name that the text starts with. A hyphen or a dot belongs to it between letters or digits.
    /// </summary>
    public static int Length(ReadOnlySpan<char> text, bool allowDots = true)
    {
        var length = 0;
        while (length < text.Length)
        {
            var c = text[length];
            var isJoiner = c == '-' || (c == '.' && allowDots);
            var belongs = isJoiner
                ? length > 0 && text[length - 1] is not ('\'' or '_') && IsLetterOrDigit(text[(length + 1)..])
                : IsStart(text[length..]) || (length > 0 && (c == '\'' || IsSubscript(c) || IsMark(c)));
            if (!belongs)
                break;
            length += char.IsHighSurrogate(c) ? 2 : 1;
        }

        return length;
    }

    /// <summary>The length of the first letter with its digits, subscripts and primes.</summary>
    public static int LetterLength(ReadOnlySpan<char> text)
    {
        var length = char.IsHighSurrogate(text[0]) ? 2 : 1;
        while (length < text.Length
            && (char.IsAsciiDigit(text[length]) || text[length] is '\'' or '_' || IsSubscript(text[length])))
            length++;
        return length;
    }

    /// <summary>One letter from u to z, in either case, with primes or up to two digits or subscripts.</summary>
    public static bool IsConventionalVariable(string name)
    {
        if (char.ToLowerInvariant(name[0]) is < 'u' or > 'z')
            return false;
        var index = name.AsSpan(1).Trim('\'');
        if (index is ['_', _, ..])
            index = index[1..];
        foreach (var c in index)
        {
            if (!char.IsAsciiDigit(c) && !IsSubscript(c))
                return false;
        }

        return index.Length <= 2;
    }

    /// <summary>Whether a name reads back as itself without quotes.</summary>
    public static bool IsPlain(string name) =>
        name == "∅" || (IsStart(name) && Length(name) == name.Length && Spellings.PrefixWord(name) is null
            && !Spellings.IsConnectiveWord(name));

    private static bool IsLetterOrDigit(ReadOnlySpan<char> text) =>
        !text.IsEmpty && (char.IsLetterOrDigit(text[0])
            || (char.IsHighSurrogate(text[0]) && text.Length > 1 && char.IsLetter(text[..2].ToString(), 0)));

    private static bool IsSubscript(char c) => c is (>= '₀' and <= '₉') or (>= 'ₐ' and <= 'ₜ') or 'ᵢ' or 'ⱼ';

    private static bool IsMark(char c) =>
        c >= 0x300 && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
