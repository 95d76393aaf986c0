using System.Globalization;
using System.Text;

namespace Resolver.Grading.Submissions.Documents;

internal enum RtfKind { Open, Close, Control, Byte }

/// <param name="Word">Of a control word or a control symbol, without the backslash.</param>
/// <param name="Number">A control word's parameter, or the value of a byte of text.</param>
internal readonly record struct RtfToken(RtfKind Kind, string Word = "", int? Number = null);

/// <summary>Cuts RTF into braces, control words and bytes of text.</summary>
internal sealed class RtfTokens(byte[] bytes)
{
    private int _position;

    public bool HasMoreText => bytes.AsSpan(_position).ContainsAnyExcept(" \t\r\n\0}\x1A"u8);

    private bool IsAtEnd => _position >= bytes.Length;

    private char Peek => IsAtEnd ? '\0' : (char)bytes[_position];

    /// <exception cref="InputException">There is none.</exception>
    public RtfToken Next()
    {
        while (Peek is '\r' or '\n')
            _position++;
        return Take() switch
        {
            '{' => new RtfToken(RtfKind.Open),
            '}' => new RtfToken(RtfKind.Close),
            '\\' => char.IsAsciiLetter(Peek) ? ControlWord() : ControlSymbol(),
            var other => new RtfToken(RtfKind.Byte, Number: other),
        };
    }

    /// <summary>Passes the rest of a group, and leaves its closing brace to be read.</summary>
    /// <returns>Whether it has any letters.</returns>
    public bool SkipGroup()
    {
        var hasLetters = false;
        var depth = 0;
        while (depth >= 0)
        {
            var token = Next();
            depth += token.Kind switch { RtfKind.Open => 1, RtfKind.Close => -1, _ => 0 };
            hasLetters |= token.Kind == RtfKind.Byte && char.IsLetter((char)token.Number!);
        }

        _position--;
        return hasLetters;
    }

    private char Take() =>
        IsAtEnd ? throw new InputException("it is damaged: it ends too early") : (char)bytes[_position++];

    private RtfToken ControlSymbol()
    {
        var sign = Take();
        if (sign == '\'')
        {
            return byte.TryParse([Take(), Take()], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var value)
                ? new RtfToken(RtfKind.Byte, Number: value)
                : throw new InputException($"it is damaged, at byte {_position}");
        }

        return sign switch
        {
            '\\' or '{' or '}' => new RtfToken(RtfKind.Byte, Number: sign),
            '\r' or '\n' => new RtfToken(RtfKind.Control, "par"),
            _ => new RtfToken(RtfKind.Control, $"{sign}"),
        };
    }

    private RtfToken ControlWord()
    {
        var start = _position;
        while (char.IsAsciiLetter(Peek))
            _position++;
        var word = Encoding.ASCII.GetString(bytes, start, _position - start);

        start = _position;
        if (Peek == '-' && _position + 1 < bytes.Length && char.IsAsciiDigit((char)bytes[_position + 1]))
            _position++;
        while (char.IsAsciiDigit(Peek))
            _position++;
        var digits = bytes.AsSpan(start.._position);
        int? number = int.TryParse(digits, CultureInfo.InvariantCulture, out var value) ? value : null;
        if (Peek == ' ')
            _position++;

        // Binary data may hold braces.
        if (word == "bin")
            _position += Math.Clamp(number ?? 0, 0, bytes.Length - _position);
        return new RtfToken(RtfKind.Control, word, number);
    }
}
