namespace Resolver.Prover.Sat;

/// <summary>
/// The clauses that left with their variables, each with a witness: a literal that may be made true if the clause is false.
/// Going through them backwards turns a model of what remains into a model of the input.
/// </summary>
internal sealed class ExtensionStack
{
    // Each entry is its literals, then the witness, the clause's number and its length.
    private Vector<int> _cells;

    public void Push(ReadOnlySpan<int> literals, int witness, int id)
    {
        foreach (var literal in literals)
            _cells.Add(literal);
        _cells.Add(witness);
        _cells.Add(id);
        _cells.Add(literals.Length);
    }

    public void Extend(bool[] model)
    {
        for (var end = _cells.Count; end > 0; end -= 3 + _cells[end - 1])
        {
            var (witness, isSatisfied) = (_cells[end - 3], false);
            foreach (var literal in LiteralsBefore(end))
                isSatisfied |= model[literal >> 1] == ((literal & 1) == 0);
            if (!isSatisfied)
                model[witness >> 1] = (witness & 1) == 0;
        }
    }

    /// <summary>Gives all clauses back, for when a removed variable is needed again.</summary>
    public void Restore(Action<ReadOnlySpan<int>, int> add)
    {
        for (var end = _cells.Count; end > 0; end -= 3 + _cells[end - 1])
            add(LiteralsBefore(end), _cells[end - 2]);
        _cells.Count = 0;
    }

    private Span<int> LiteralsBefore(int end) => _cells.Span.Slice(end - 3 - _cells[end - 1], _cells[end - 1]);
}
