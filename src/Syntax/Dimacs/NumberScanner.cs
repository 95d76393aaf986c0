using System.Runtime.CompilerServices;
using System.Text;

namespace Resolver.Syntax.Dimacs;

/// <summary>Scans the numbers and one-letter words of DIMACS and its proof formats, in constant memory.</summary>
internal sealed class NumberScanner(InputStream input, CancellationToken cancellation)
{
    public const int End = -1;
    private const int Kept = 60;

    private readonly byte[] _buffer = new byte[1 << 16];
    private int _position;
    private int _length;

    // Where the current line starts in the buffer; negative if that part has gone.
    private long _lineStart;

    public int Line { get; private set; } = 1;

    /// <summary>The next byte, which stays unread.</summary>
    public int Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _position < _length || Refill() ? _buffer[_position] : End;
    }

    public int ReadByte() => Current == End ? End : _buffer[_position++];

    /// <summary>Skips white space and comments, and gives the byte after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipLayout()
    {
        if (Current == ' ')
            _position++;
        return Current is > ' ' and < 'C' and var next ? next : SkipUnusualLayout();
    }

    /// <summary>Reads to the end of the line.</summary>
    public string RestOfLine()
    {
        List<byte> bytes = [];
        for (; Current is not (End or '\n' or '\r'); _position++)
        {
            if (bytes.Count < 1000)
                bytes.Add(_buffer[_position]);
        }

        return Encoding.UTF8.GetString([.. bytes]);
    }

    /// <param name="limit">The greatest absolute value that is allowed.</param>
    public long ReadNumber(long limit, string pastLimit)
    {
        var (sign, digits, value) = (Current, 0, 0L);
        if (sign is '-' or '+')
            _position++;
        for (int next; (next = Current - '0') is >= 0 and <= 9; _position++, digits++)
        {
            if ((value = (value * 10) + next) > limit)
                throw Error(pastLimit, back: digits);
        }

        if (digits == 0 || Current is > ' ' and < 0x80 and not 'c')
            throw Error(Current == End
                ? "the input ends in the middle of a number"
                : "expected a whole number", "a clause is a list of numbers that ends in 0; a comment starts with c");
        return sign == '-' ? -value : value;
    }

    public InputException Error(string message, string? fix = null, int back = 0) =>
        new(new Diagnostic(Severity.Error, message, Here(back), fix));

    public Location Here(int back = 0)
    {
        var at = Math.Max(0, _position - back);
        var from = (int)Math.Max(Math.Max(0, Math.Min(_lineStart, at)), at - Kept);
        var after = _buffer.AsSpan(at, Math.Min(Kept, _length - at));
        string Shown(ReadOnlySpan<byte> bytes) =>
            string.Concat(Encoding.UTF8.GetString(bytes).Select(c => char.IsControl(c) ? ' ' : c));
        var before = Shown(_buffer.AsSpan(from..at));
        return new Location(input.Name, Line, int.CreateSaturating(at - _lineStart + 1),
            before + Shown(after.IndexOfAny("\r\n"u8) is >= 0 and var end ? after[..end] : after), before.Length);
    }

    private int SkipUnusualLayout()
    {
        while (true)
        {
            switch (Current)
            {
                case '\r' or '\n':
                    if (ReadByte() == '\r' && Current == '\n')
                        _position++;
                    (Line, _lineStart) = (Line + 1, _position);
                    break;
                case 'c' or 'C':
                    while (Current is not (End or '\n' or '\r'))
                        _position++;
                    break;
                case ' ' or '\t' or '\f' or '\v' or 0x1A or 0xA0:
                    _position++;
                    break;
                case >= 0x80 when BlankLength() is > 0 and var length:
                    _position += length;
                    break;
                case var other:
                    return other;
            }
        }
    }

    // A no-break or zero-width space, or a byte-order mark.
    private int BlankLength()
    {
        if (_length - _position < 3)
            Refill();
        Rune.DecodeFromUtf8(_buffer.AsSpan(_position.._length), out var rune, out var length);
        return Rune.IsWhiteSpace(rune) || rune.Value is 0xFEFF or 0x200B ? length : 0;
    }

    // The last few bytes stay, so that an error can show them.
    private bool Refill()
    {
        cancellation.ThrowIfCancellationRequested();
        var dropped = Math.Max(0, _position - Kept);
        _buffer.AsSpan(dropped.._length).CopyTo(_buffer);
        (_position, _length, _lineStart) = (_position - dropped, _length - dropped, _lineStart - dropped);
        _length += input.Read(_buffer.AsSpan(_length));
        return _position < _length;
    }
}
