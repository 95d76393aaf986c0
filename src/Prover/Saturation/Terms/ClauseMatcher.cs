namespace Resolver.Prover.Saturation;

/// <summary>Tests one clause against another for subsumption and subsumption resolution, by backtracking.</summary>
internal sealed class ClauseMatcher(TermBank bank, WorkMeter meter)
{
    public const int NoLiteral = -1;

    // The problem is NP-complete, and missing a simplification does no harm.
    private const int Patience = 20_000;

    private Lit[] _general = [];
    private Lit[] _special = [];
    private bool[] _used = [];
    private long _attemptsLeft;
    private bool _mayFlip;

    public Matching Matching { get; } = new(bank, meter);

    /// <summary>After a success, the literal of the special clause that was matched with the opposite sign, if any was.</summary>
    public int Flipped { get; private set; }

    /// <summary>
    /// Whether an instance of the general clause is within the special one, with at most one sign turned round.
    /// </summary>
    public bool Simplifies(Lit[] general, Lit[] special) => Start(general, special, mayFlip: true, Patience);

    /// <summary>Finds again, however long it takes, a match that turns round the given literal.</summary>
    public bool Cuts(Lit[] general, Lit[] special, int literal)
    {
        Lit[] turned = [.. special];
        turned[literal] = turned[literal].Negated;
        return Start(general, turned, mayFlip: false, long.MaxValue);
    }

    private bool Start(Lit[] general, Lit[] special, bool mayFlip, long patience)
    {
        (_general, _special, _mayFlip, _attemptsLeft, Flipped) = (general, special, mayFlip, patience, NoLiteral);
        Growth.Ensure(ref _used, special.Length);
        Array.Clear(_used, 0, special.Length);
        Matching.UndoTo(0);
        return general.Length <= special.Length && MatchFrom(0);
    }

    private bool MatchFrom(int next)
    {
        if (next == _general.Length)
            return true;
        var head = bank.Head(_general[next]);
        meter.Add(_special.Length);

        // Literals of the same sign come first, as subsuming is better than shortening.
        return MatchLiteral(next, head, flips: false)
            || (Flipped == NoLiteral && _mayFlip && MatchLiteral(next, head ^ 1, flips: true));
    }

    private bool MatchLiteral(int next, int head, bool flips)
    {
        var (pattern, mark) = (_general[next], Matching.Mark);
        for (var i = 0; i < _special.Length; i++)
        {
            var target = _special[i];
            if (_used[i] || bank.Head(target) != head)
                continue;
            _used[i] = true;
            Flipped = flips ? i : Flipped;
            for (var side = 0; side < (target.IsEquation ? 2 : 1) && _attemptsLeft-- > 0; side++)
            {
                if (Matching.Match(pattern.Left, target.Side(side)) && Matching.Match(pattern.Right, target.Side(1 - side))
                    && MatchFrom(next + 1))
                    return true;
                Matching.UndoTo(mark);
            }

            _used[i] = false;
            Flipped = flips ? NoLiteral : Flipped;
        }

        return false;
    }
}
