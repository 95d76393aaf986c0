using System.Buffers.Text;

namespace Resolver.Prover.Sat;

/// <summary>Writes a proof as text, in DRAT or, with numbers and hints, in LRAT.</summary>
internal sealed class ProofWriter(Stream stream, bool lrat) : IProofLog
{
    private const int LongestNumber = 16;
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _used;
    private int _lastId;

    public bool WantsHints => lrat;

    public void Add(int id, ReadOnlySpan<int> literals, ReadOnlySpan<int> hints)
    {
        if (lrat)
        {
            Write(_lastId = id, ' ');
            WriteList(literals, ' ');
        }

        WriteList(lrat ? hints : literals, '\n');
    }

    public void Delete(int id, ReadOnlySpan<int> literals)
    {
        if (lrat)
            Write(Math.Max(_lastId, id), ' ');
        _buffer[_used++] = (byte)'d';
        _buffer[_used++] = (byte)' ';
        WriteList(lrat ? [id] : literals, '\n');
    }

    public void Flush()
    {
        stream.Write(_buffer, 0, _used);
        _used = 0;
    }

    private void WriteList(ReadOnlySpan<int> numbers, char end)
    {
        foreach (var number in numbers)
            Write(number, ' ');
        Write(0, end);
    }

    private void Write(int number, char after)
    {
        if (_used > _buffer.Length - (2 * LongestNumber))
            Flush();
        Utf8Formatter.TryFormat(number, _buffer.AsSpan(_used), out var length);
        _buffer[_used + length] = (byte)after;
        _used += length + 1;
    }
}
