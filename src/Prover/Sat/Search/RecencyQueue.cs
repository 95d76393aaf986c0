namespace Resolver.Prover.Sat;

/// <summary>
/// Variables by when they last took part in a conflict (move to front). It changes fast, which suits the focused mode.
/// </summary>
internal sealed class RecencyQueue
{
    public const int End = -1;
    private const int VariableBits = 26;

    private Link[] _links = [];
    private long[] _sorted = [];
    private int _newest = End;
    private long _clock;

    /// <summary>Every variable that is newer than this one is assigned.</summary>
    public int Cursor { get; set; } = End;

    public int Older(int variable) => _links[variable].Older;

    public long StampOf(int variable) => _links[variable].Stamp;

    public void AddVariable(int variable)
    {
        Growth.Ensure(ref _links, variable + 1);
        Append(Cursor = variable);
    }

    public void Rewind() => Cursor = _newest;

    public void Release(ReadOnlySpan<int> literals)
    {
        var (links, cursor) = (_links, Cursor);
        var stamp = cursor == End ? 0 : links[cursor].Stamp;
        foreach (var literal in literals)
        {
            if (links[literal >> 1].Stamp > stamp)
                (cursor, stamp) = (literal >> 1, links[literal >> 1].Stamp);
        }

        Cursor = cursor;
    }

    /// <summary>Moves assigned variables to the front, keeping their order among themselves.</summary>
    public void Bump(ReadOnlySpan<int> variables)
    {
        Growth.Ensure(ref _sorted, variables.Length);
        var sorted = _sorted.AsSpan(0, variables.Length);
        for (var i = 0; i < sorted.Length; i++)
            sorted[i] = (_links[variables[i]].Stamp << VariableBits) | (uint)variables[i];
        KeySort.Sort(sorted);

        foreach (var key in sorted)
        {
            var variable = (int)(key & ((1 << VariableBits) - 1));
            var (older, newer) = (_links[variable].Older, _links[variable].Newer);
            if (newer == End)
                continue;
            _links[newer].Older = older;
            if (older != End)
                _links[older].Newer = newer;
            Cursor = Cursor == variable ? newer : Cursor;
            Append(variable);
        }
    }

    private void Append(int variable)
    {
        _links[variable] = new Link { Older = _newest, Newer = End, Stamp = ++_clock };
        if (_newest != End)
            _links[_newest].Newer = variable;
        _newest = variable;
    }

    private struct Link
    {
        public int Older;
        public int Newer;
        public long Stamp;
    }
}
