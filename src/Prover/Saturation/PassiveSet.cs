namespace Resolver.Prover.Saturation;

/// <summary>The clauses that wait to be given. Each stands in all queues, which take turns in a fixed ratio.</summary>
internal sealed class PassiveSet(Workspace workspace, ImmutableArray<QueueSpec> specs)
{
    private const long Deferred = 1L << 30;
    private readonly TermBank _bank = workspace.Bank;
    private readonly LongHeap[] _queues = [.. specs.Select(_ => new LongHeap())];
    private int _queue;
    private int _turns;

    public int Count { get; private set; }

    /// <param name="urgent">Puts it at the head of every queue.</param>
    public void Add(ClauseRef clause, bool urgent = false)
    {
        var literals = workspace.Store.Literals(clause);
        var (isFromGoal, isNegative) = (workspace.Store.Has(clause, ClauseMarks.FromGoal), true);
        Tally negative = default, positive = default;
        foreach (var literal in literals)
        {
            // The larger side counts half as much again, as it is the one that inferences work on.
            var larger = _bank.Size(literal.Left) >= _bank.Size(literal.Right) ? 0 : 1;
            ref var tally = ref literal.IsPositive ? ref positive : ref negative;
            tally.Add(_bank, literal.Side(larger), 3);
            tally.Add(_bank, literal.Side(1 - larger), 2);
            isNegative &= !literal.IsPositive;
        }

        for (var i = 0; i < _queues.Length; i++)
        {
            var spec = specs[i];
            var isPreferred = spec.Prefers switch
            {
                Preference.Goal => isFromGoal,
                Preference.Negative => isNegative,
                Preference.Positive => !isNegative,
                Preference.Ground => negative.Variables + positive.Variables == 0,
                _ => true,
            };
            var weight = Math.Min(Deferred - 1, (2 * negative.Weight(spec)) + (spec.PositiveHalves * positive.Weight(spec)));
            _queues[i].Add(((urgent ? 0 : weight + (isPreferred ? 0 : Deferred)) << 32) | (uint)clause.Value);
        }

        workspace.Meter.Add(6 * _queues.Length);
        Count++;
    }

    /// <summary>The best clause of the queue whose turn it is. There must be one.</summary>
    public ClauseRef Take()
    {
        if (_turns++ == specs[_queue].Turns)
            (_queue, _turns) = ((_queue + 1) % specs.Length, 1);
        while (true)
        {
            workspace.Meter.Add(30);
            var clause = new ClauseRef((int)_queues[_queue].RemoveLeast());
            if (workspace.Store.Has(clause, ClauseMarks.Dequeued))
                continue;
            workspace.Store.Mark(clause, ClauseMarks.Dequeued);
            Count--;
            return clause;
        }
    }

    /// <summary>Takes back the last turn, which went to a clause that turned out redundant.</summary>
    public void RepeatTurn() => _turns--;

    private struct Tally
    {
        public long Variables;
        private long _goalSymbols;
        private long _otherSymbols;

        public void Add(TermBank bank, TermRef term, long times)
        {
            var (variables, goalSymbols) = (bank.VariableOccurrences(term), bank.GoalSymbols(term));
            Variables += times * variables;
            _goalSymbols += times * goalSymbols;
            _otherSymbols += times * (bank.Size(term) - variables - goalSymbols);
        }

        public readonly long Weight(QueueSpec spec) =>
            (spec.Symbol * _otherSymbols) + (spec.Variable * Variables) + (spec.GoalSymbol * _goalSymbols);
    }
}
