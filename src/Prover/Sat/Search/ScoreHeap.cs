namespace Resolver.Prover.Sat;

/// <summary>Variables by a score that decays exponentially (VSIDS). It changes slowly, which suits the stable mode.</summary>
internal sealed class ScoreHeap
{
    private const double Decay = 0.95, Ceiling = 1e150;
    private double[] _scores = [];
    private int[] _heap = [];

    // One more than the place in the heap; 0 for a variable that is not in it.
    private int[] _places = [];
    private int _count;
    private double _increment = 1;

    public bool IsEmpty => _count == 0;

    public int Best => _heap[0];

    public double ScoreOf(int variable) => _scores[variable];

    public void AddVariable(int variable)
    {
        Growth.Ensure(ref _scores, variable + 1);
        Growth.Ensure(ref _heap, variable + 1);
        Growth.Ensure(ref _places, variable + 1);
        _scores[variable] = 1 - (1.0 / (variable + 1));
    }

    public void Insert(int variable)
    {
        if (_places[variable] == 0)
            Raise(variable, _count++);
    }

    public void Bump(ReadOnlySpan<int> variables)
    {
        foreach (var variable in variables)
        {
            _scores[variable] += _increment;
            if (_places[variable] != 0)
                Raise(variable, _places[variable] - 1);
        }

        if ((_increment /= Decay) < Ceiling)
            return;
        foreach (ref var score in _scores.AsSpan())
            score /= _increment;
        _increment = 1;
    }

    public void RemoveBest()
    {
        var (heap, scores, places) = (_heap, _scores, _places);
        places[heap[0]] = 0;
        if (--_count == 0)
            return;
        var (moved, place) = (heap[_count], 0);
        var score = scores[moved];
        for (var child = 1; child < _count; child = (2 * place) + 1)
        {
            if (child + 1 < _count && scores[heap[child + 1]] > scores[heap[child]])
                child++;
            if (scores[heap[child]] <= score)
                break;
            places[heap[place] = heap[child]] = place + 1;
            place = child;
        }

        places[heap[place] = moved] = place + 1;
    }

    private void Raise(int variable, int place)
    {
        var (heap, scores, places) = (_heap, _scores, _places);
        var score = scores[variable];
        for (int parent; place > 0 && scores[heap[parent = (place - 1) >> 1]] < score; place = parent)
            places[heap[place] = heap[parent]] = place + 1;
        places[heap[place] = variable] = place + 1;
    }
}
