namespace Resolver.Prover.Sat;

/// <summary>An exponential moving average, corrected for having started at zero.</summary>
internal struct MovingAverage(double window)
{
    private double _biased;
    private double _missing = 1;

    public readonly double Value => _missing == 1 ? 0 : _biased / (1 - _missing);

    public void Add(double sample)
    {
        _biased += (sample - _biased) / window;
        _missing = _missing < 1e-12 ? 0 : _missing * (1 - (1 / window));
    }
}

/// <summary>
/// When to restart, and when to change mode. The focused mode restarts whenever the glue has lately been high, and is good at
/// refuting. The stable mode restarts seldom, by the Luby sequence, and is good at finding models. They get equal effort.
/// </summary>
internal sealed class Restarts
{
    private const double Margin = 1.1;
    private const int LubyUnit = 1024, FirstPhaseConflicts = 1000;

    private MovingAverage _fastGlue = new(33);
    private MovingAverage _slowGlue = new(1e5);
    private long _sinceRestart;
    private (long Count, long Length) _luby = (1, 1);
    private long _firstPhaseTicks;
    private long _switchAtTicks;
    private int _switches;

    public bool IsStable => _switches % 2 == 1;

    public bool IsDue =>
        IsStable ? _sinceRestart >= _luby.Length * LubyUnit : _sinceRestart >= 2 && _fastGlue.Value > Margin * _slowGlue.Value;

    public void NoteConflict(int glue)
    {
        _sinceRestart++;
        if (IsStable)
            return;
        _fastGlue.Add(glue);
        _slowGlue.Add(glue);
    }

    public void NoteRestart()
    {
        _sinceRestart = 0;
        if (IsStable)
            _luby = (_luby.Count & -_luby.Count) == _luby.Length ? (_luby.Count + 1, 1) : (_luby.Count, 2 * _luby.Length);
    }

    public bool TrySwitch(long conflicts, long ticks)
    {
        if (_switches == 0 ? conflicts < FirstPhaseConflicts : ticks < _switchAtTicks)
            return false;
        _firstPhaseTicks = _switches == 0 ? ticks : _firstPhaseTicks;
        long round = (++_switches / 2) + 1;
        (_switchAtTicks, _sinceRestart, _luby) = (ticks + (_firstPhaseTicks * round * round), 0, (1, 1));
        return true;
    }
}
