namespace Resolver.Prover.Sat;

/// <summary>Numbers derived clauses and works out their hints. Without a log it does nothing.</summary>
internal sealed class ProofTracer(IProofLog? log, int inputClauses, ClauseArena arena, Propagator propagator)
{
    private readonly bool _wantsHints = log?.WantsHints is true;
    private int[] _unitIds = [];
    private bool[] _isKnown = [];
    private Vector<int> _known;
    private Vector<int> _hints;
    private Vector<int> _dimacs;
    private Vector<(int Clause, int Next)> _path;
    private int _lastId = inputClauses;

    public bool IsOn => log is not null;

    public void EnsureVariables(int count)
    {
        Growth.Ensure(ref _unitIds, _wantsHints ? count : 0);
        Growth.Ensure(ref _isKnown, _wantsHints ? count : 0);
    }

    /// <summary>Notes the clause that says that a literal is true for good.</summary>
    public void SetUnit(int literal, int id)
    {
        if (_wantsHints)
            _unitIds[literal >> 1] = id;
    }

    /// <summary>
    /// Makes a clause the next hint, after the units that falsify its literals, apart from one that is being proved.
    /// </summary>
    public void Use(int id, ReadOnlySpan<int> literals)
    {
        if (!_wantsHints)
            return;
        foreach (var literal in literals)
        {
            if (propagator.Values[literal] < 0 && propagator.Implications[literal >> 1].Level == 0 && Learn(literal >> 1))
                _hints.Add(_unitIds[literal >> 1]);
        }

        _hints.Add(id);
    }

    public void Use(int clause) => Use(arena[clause].Id, arena.Literals(clause));

    /// <summary>Makes hints of the reasons that lead from a lemma's negation to a false clause, causes before effects.</summary>
    public void UseImplications(ReadOnlySpan<int> lemma, int conflict)
    {
        if (!_wantsHints)
            return;
        foreach (var literal in lemma)
            Learn(literal >> 1);

        _path.Add((conflict, 0));
        while (_path.Count > 0)
        {
            var (clause, next) = _path.Pop();
            var literals = arena.Literals(clause);
            for (; next < literals.Length; next++)
            {
                var variable = literals[next] >> 1;
                if (!Learn(variable))
                    continue;
                if (propagator.Implications[variable] is { Level: > 0, Reason: var reason })
                {
                    _path.Add((clause, next + 1));
                    _path.Add((reason, 0));
                    break;
                }

                _hints.Add(_unitIds[variable]);
            }

            if (next == literals.Length)
                _hints.Add(arena[clause].Id);
        }
    }

    /// <summary>Logs a clause with the hints that have been gathered, and gives its number.</summary>
    public int Derive(ReadOnlySpan<int> literals)
    {
        if (log is null)
            return 0;
        log.Add(_lastId = checked(_lastId + 1), InDimacs(literals), _hints.Span);
        foreach (var variable in _known.Span)
            _isKnown[variable] = false;
        _known.Count = _hints.Count = 0;
        return _lastId;
    }

    public void Delete(int id, ReadOnlySpan<int> literals) => log?.Delete(id, InDimacs(literals));

    private bool Learn(int variable)
    {
        if (_isKnown[variable])
            return false;
        _known.Add(variable);
        return _isKnown[variable] = true;
    }

    private ReadOnlySpan<int> InDimacs(ReadOnlySpan<int> literals)
    {
        _dimacs.Count = 0;
        foreach (var literal in literals)
            _dimacs.Add(Literals.ToDimacs(literal));
        return _dimacs.Span;
    }
}
