namespace Resolver.Prover.Sat;

/// <summary>Which variable is decided next, and the value that each had last.</summary>
internal sealed class VariableOrder
{
    private readonly ScoreHeap _scores = new();
    private readonly RecencyQueue _queue = new();
    private sbyte[] _saved = [];
    private int _variables;

    public bool IsStable { get; private set; }

    /// <summary>By variable: 1 or -1.</summary>
    public Span<sbyte> SavedPhases => _saved.AsSpan(0, _variables);

    public sbyte InitialPhase { get; set; } = 1;

    public void EnsureVariables(int count)
    {
        Growth.Ensure(ref _saved, count);
        for (; _variables < count; _variables++)
        {
            _saved[_variables] = InitialPhase;
            _scores.AddVariable(_variables);
            _queue.AddVariable(_variables);
            if (IsStable)
                _scores.Insert(_variables);
        }
    }

    /// <summary>Sets the mode, and makes every variable a candidate again.</summary>
    public void Reset(bool isStable)
    {
        IsStable = isStable;
        _queue.Rewind();
        for (var variable = 0; isStable && variable < _variables; variable++)
            _scores.Insert(variable);
    }

    public void Bump(ReadOnlySpan<int> variables)
    {
        if (IsStable)
            _scores.Bump(variables);
        else
            _queue.Bump(variables);
    }

    public void Release(ReadOnlySpan<int> unassigned, bool savesPhases)
    {
        var saved = _saved;
        foreach (var literal in savesPhases ? unassigned : [])
            saved[literal >> 1] = (sbyte)(1 - (2 * (literal & 1)));
        if (!IsStable)
            _queue.Release(unassigned);
        foreach (var literal in IsStable ? unassigned : [])
            _scores.Insert(literal >> 1);
    }

    /// <summary>The best unassigned variable, or -1 when none is left.</summary>
    public int Next(Database database)
    {
        if (IsStable)
        {
            while (!_scores.IsEmpty && !database.IsActive(_scores.Best))
                _scores.RemoveBest();
            return _scores.IsEmpty ? -1 : _scores.Best;
        }

        var variable = _queue.Cursor;
        while (variable != RecencyQueue.End && !database.IsActive(variable))
            variable = _queue.Older(variable);
        return _queue.Cursor = variable;
    }

    public bool Prefers(int variable, int other) =>
        IsStable ? _scores.ScoreOf(variable) > _scores.ScoreOf(other) : _queue.StampOf(variable) > _queue.StampOf(other);
}
