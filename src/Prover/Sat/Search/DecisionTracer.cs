namespace Resolver.Prover.Sat;

/// <summary>Traces a clause's values back to the decisions that caused them.</summary>
internal sealed class DecisionTracer(Database database)
{
    private bool[] _isSeen = [];
    private Vector<int> _seen;
    private Vector<int> _lemma;

    /// <summary>
    /// A clause that follows by propagation: the negated decisions behind the false literals, and the true one if there is one.
    /// </summary>
    public ReadOnlySpan<int> LemmaFrom(int clause)
    {
        var (values, implications) = (database.Propagator.Values, database.Propagator.Implications);
        Growth.Ensure(ref _isSeen, database.Variables);
        _lemma.Count = _seen.Count = 0;
        foreach (var literal in database.Arena.Literals(clause))
        {
            if (values[literal] > 0)
                _lemma.Add(literal);
        }

        Visit(clause);
        for (var next = 0; next < _seen.Count; next++)
        {
            if (implications[_seen[next] >> 1].Reason is not 0 and var reason)
                Visit(reason);
            else
                _lemma.Add(_seen[next]);
        }

        foreach (var literal in _seen.Span)
            _isSeen[literal >> 1] = false;
        database.Propagator.Ticks += _seen.Count;
        return _lemma.Span;
    }

    private void Visit(int clause)
    {
        var (values, implications) = (database.Propagator.Values, database.Propagator.Implications);
        foreach (var literal in database.Arena.Literals(clause))
        {
            if (values[literal] > 0 || _isSeen[literal >> 1] || implications[literal >> 1].Level == 0)
                continue;
            _isSeen[literal >> 1] = true;
            _seen.Add(literal);
        }
    }
}
