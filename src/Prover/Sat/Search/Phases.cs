namespace Resolver.Prover.Sat;

/// <summary>
/// The value that a decision gives. The stable mode heads for the longest assignment without a conflict so far.
/// </summary>
internal sealed class Phases(Database database, bool walks)
{
    private readonly LocalSearch _localSearch = new(database);
    private sbyte[] _target = [];
    private sbyte[] _best = [];
    private int _targetLength;
    private int _bestLength;
    private int _rephases;

    public void EnsureVariables()
    {
        Growth.Ensure(ref _target, database.Variables);
        Growth.Ensure(ref _best, database.Variables);
    }

    public int LiteralFor(int variable)
    {
        var phase = database.Order.IsStable && _target[variable] != 0 ? _target[variable] : database.Order.SavedPhases[variable];
        return (variable << 1) | (phase < 0 ? 1 : 0);
    }

    /// <summary>Notes a part of the trail that has propagated without a conflict.</summary>
    public void Note(ReadOnlySpan<int> consistent)
    {
        if (consistent.Length > _targetLength)
            _targetLength = Copy(consistent, _target);
        if (consistent.Length > _bestLength)
            _bestLength = Copy(consistent, _best);
    }

    /// <summary>
    /// At level 0, moves the search elsewhere: in turn to the best phases, local search's, the inverse and the initial ones.
    /// </summary>
    public void Rephase(long walkTicks)
    {
        var (saved, turn) = (database.Order.SavedPhases.ToArray(), _rephases++ % 6);
        if (turn % 3 == 0)
        {
            for (var variable = 0; variable < saved.Length; variable++)
                saved[variable] = _best[variable] != 0 ? _best[variable] : saved[variable];
            _bestLength = 0;
        }
        else if (turn % 3 == 2)
        {
            Array.Fill(saved, (sbyte)(turn == 2 ? -database.Order.InitialPhase : database.Order.InitialPhase));
        }
        else if (walks)
        {
            _localSearch.Improve(saved, walkTicks);
        }

        saved.CopyTo(database.Order.SavedPhases);
        saved.CopyTo(_target, 0);
        _targetLength = 0;
    }

    private static int Copy(ReadOnlySpan<int> literals, sbyte[] phases)
    {
        foreach (var literal in literals)
            phases[literal >> 1] = (sbyte)(1 - (2 * (literal & 1)));
        return literals.Length;
    }
}
