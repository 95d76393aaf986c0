namespace Resolver.Prover.Sat;

/// <summary>Learns short clauses by denying them and propagating, at level 0.</summary>
internal sealed class Prober(Database database)
{
    private readonly Propagator _propagator = database.Propagator;
    private readonly DecisionTracer _tracer = new(database);
    private int _next;

    /// <summary>Tries the roots of the binary implication graph, going on from where it last stopped.</summary>
    public void FindFailedLiterals(long ticks)
    {
        var limit = _propagator.Ticks + ticks;
        for (var left = 2 * database.Variables; left > 0 && _propagator.Ticks < limit && !database.IsRefuted; left--)
        {
            var literal = _next = (_next + 1) % (2 * database.Variables);
            if (database.IsActive(literal >> 1) && HasBinary(literal) && !HasBinary(literal ^ 1))
                TryLearn([literal]);
        }
    }

    /// <summary>Whether propagation shows that the clause holds. If so, it or a part of it is now among the clauses.</summary>
    public bool TryLearn(ReadOnlySpan<int> clause)
    {
        database.Meter.Add(20);
        var cause = 0;
        foreach (var literal in database.IsRefuted ? [] : clause)
        {
            if (_propagator.Values[literal] > 0 && _propagator.Implications[literal >> 1] is var (level, reason))
            {
                if (level > 0 && reason != 0)
                    Learn(reason);
                database.Backtrack(0);
                return true;
            }

            if (_propagator.Values[literal] < 0)
                continue;
            _propagator.Decide(literal ^ 1);
            if ((cause = _propagator.Propagate()) != 0)
                break;
        }

        if (cause != 0)
            Learn(cause);
        database.Backtrack(0);
        return cause != 0;
    }

    private void Learn(int cause)
    {
        var lemma = _tracer.LemmaFrom(cause);
        database.Proof.UseImplications(lemma, cause);
        database.Backtrack(0);
        if (database.AddDerived(lemma, ClauseFlags.Redundant, glue: Reducer.MiddleGlue) is not 0 and var added)
            _propagator.Watch(added);
        database.PropagateUnits();
    }

    private bool HasBinary(int literal) => _propagator.WatchesOf(literal) is [{ Clause: < 0 }, ..];
}
