using System.Runtime.InteropServices;

namespace Resolver.Syntax.Dimacs;

/// <summary>Reads a solver's model, or its LRAT proof line by line, in text or binary.</summary>
internal sealed class DimacsEvidenceReader(InputStream input, CancellationToken cancellation)
{
    private const long HighestId = long.MaxValue / 100;
    private readonly bool _isBinary = input.Peek(4096) is [(byte)'a' or (byte)'d', ..] start && start.Contains((byte)0);
    private readonly NumberScanner _scanner = new(input, cancellation);
    private readonly List<int> _literals = [];
    private readonly List<long> _numbers = [];

    /// <summary>Whether it starts as a solver's output or a MiniSat result file does.</summary>
    public bool IsModel => !_isBinary && _scanner.SkipLayout() is 's' or 'v' or 'S';

    /// <summary>The number of the clause that the line adds; null if it deletes.</summary>
    public long? Id { get; private set; }

    public ReadOnlySpan<int> Literals => CollectionsMarshal.AsSpan(_literals);

    /// <summary>The hints, or the clauses to delete.</summary>
    public ReadOnlySpan<long> Numbers => CollectionsMarshal.AsSpan(_numbers);

    public Location? Location => _isBinary ? null : _scanner.Here();

    /// <summary>The literals that are true.</summary>
    public List<int> ReadModel()
    {
        while (_scanner.SkipLayout() is not NumberScanner.End and var next)
        {
            if (next == 'v')
                _scanner.ReadByte();
            else if (next is not ('s' or 'S'))
                _literals.Add((int)_scanner.ReadNumber(Cnf.MostVariables, DimacsReader.PastLimit));
            else if (_scanner.RestOfLine().Trim() is not ("s SATISFIABLE" or "SAT") and var status)
                throw _scanner.Error(
                    $"'{status}' is a claim, not evidence", "save a model or an LRAT proof with sat --evidence FILE");
        }

        return _literals.FindAll(literal => literal != 0);
    }

    /// <summary>False at the end of the proof.</summary>
    public bool ReadLine()
    {
        _literals.Clear();
        _numbers.Clear();
        if ((_isBinary ? _scanner.Current : _scanner.SkipLayout()) == NumberScanner.End)
            return false;

        Id = _isBinary && _scanner.ReadByte() == 'd' ? null : Next(HighestId);
        if (!_isBinary && _scanner.SkipLayout() == 'd' && _scanner.ReadByte() == 'd')
            Id = null;
        while (Id is not null && Next(Cnf.MostVariables) is not 0 and var literal)
            _literals.Add((int)literal);
        var line = _scanner.Line;
        while (Next(HighestId) is not 0 and var number)
        {
            _numbers.Add(_numbers.Count > 0 || _isBinary || _scanner.Line == line
                ? number
                : throw _scanner.Error("the line before this has no hints, so this is a DRAT proof, not LRAT",
                    "write an LRAT proof with sat --lrat or --evidence"));
        }

        return true;
    }

    private long Next(long limit)
    {
        if (!_isBinary)
        {
            _scanner.SkipLayout();
            return _scanner.ReadNumber(limit, limit == HighestId ? "this clause number is too large" : DimacsReader.PastLimit);
        }

        // Seven bits to a byte, lowest first; the lowest bit of all is the sign.
        var coded = 0L;
        for (var shift = 0; ; shift += 7)
        {
            var next = _scanner.ReadByte();
            if (next == NumberScanner.End || shift > 56 || (coded |= (long)(next & 0x7F) << shift) >> 1 > limit)
                throw new InputException($"{input.Name} is not a whole binary LRAT proof");
            if (next < 0x80)
                return (coded & 1) == 0 ? coded >> 1 : -(coded >> 1);
        }
    }
}
