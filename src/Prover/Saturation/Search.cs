using Resolver.Normalize.Clausal;
using Resolver.Syntax;

namespace Resolver.Prover.Saturation;

internal enum SearchState
{
    Running,
    Refuted,

    /// <summary>Every inference has been made or is redundant, so the clauses are satisfiable.</summary>
    Saturated,

    /// <summary>No clause is left, but some were dropped on the way, so nothing is known.</summary>
    Exhausted,
}

/// <summary>
/// The given-clause loop. It takes the best waiting clause, simplifies it, lets it simplify the active clauses, and makes all
/// inferences between it and them. Only active clauses simplify others.
/// </summary>
internal sealed class Search
{
    // Terms can double at each step. A clause this much larger than any input clause is dropped.
    private const int SizeAllowance = 2000;

    private readonly ClauseSet _input;
    private readonly Strategy _strategy;
    private readonly Workspace _workspace;
    private readonly ClauseStore _store;
    private readonly Rewriter _rewriter;
    private readonly Cleaner _cleaner;
    private readonly ForwardSimplifier _forward;
    private readonly BackwardSimplifier _backward;
    private readonly Generator _generator;
    private readonly Extensionality? _extensionality;
    private readonly UnitConflicts _conflicts;
    private readonly PassiveSet _passive;
    private readonly List<ActiveClause> _active = [];
    private readonly long _largestSize;
    private ClauseRef _empty;
    private bool _isComplete;

    public Search(ClauseSet input, Strategy strategy, WorkMeter meter)
    {
        (_input, _strategy, _isComplete) = (input, strategy, input.IsWhole);
        _workspace = new Workspace(input.Symbols, strategy, meter);
        _store = _workspace.Store;
        (_rewriter, _cleaner) = (new Rewriter(_workspace), new Cleaner(_workspace));
        (_forward, _backward) =
            (new ForwardSimplifier(_workspace, _rewriter, _cleaner), new BackwardSimplifier(_workspace, _rewriter));
        (_generator, _conflicts, _passive) = (new Generator(_workspace, AddGenerated), new UnitConflicts(_workspace),
            new PassiveSet(_workspace, strategy.Queues));
        _extensionality = strategy.Extensionality ? new Extensionality(_workspace, AddGenerated) : null;
        _largestSize = SizeAllowance + (2 * input.LargestSize);
        foreach (var (index, clause) in input.Clauses.Index())
            AddInput(index, clause);
    }

    public long Work => _workspace.Meter.Work;

    public long Given { get; private set; }

    public long Generated { get; private set; }

    /// <summary>Goes on until there is a verdict or the total work passes a bound. It can then be run again.</summary>
    public SearchState Run(long untilWork)
    {
        while (_empty.IsNone && _passive.Count > 0)
        {
            if (Work >= untilWork)
                return SearchState.Running;
            var taken = _passive.Take();
            var given = _store.IsOrphan(taken) ? ClauseRef.None : _forward.Simplify(taken, thorough: true);
            if (given.IsNone)
                _passive.RepeatTurn();
            else if (!IsContradiction(given) && !IsTooLarge(given))
                Activate(given);
        }

        return !_empty.IsNone ? SearchState.Refuted : _isComplete ? SearchState.Saturated : SearchState.Exhausted;
    }

    public Proof BuildProof() => Proof.Of(new ProofBuilder(_workspace, _rewriter, _input).StepFor(_empty));

    public IEnumerable<Clause> ActiveClauses() =>
        _active.Where(clause => !clause.IsRetired)
            .Select(clause => Decoder.WithNumberedVariables(_workspace.Bank).Decode(clause.Literals));

    private void AddInput(int index, InputClause input)
    {
        var clause = _store.Add(new Inference(Origin.Input, Detail: index), _input.Encode(input.Clause, _workspace.Bank));
        if (input.IsGoal)
            _store.Mark(clause, ClauseMarks.FromGoal);
        for (ClauseRef smaller; SizeOf(clause) <= _largestSize
            && (smaller = _cleaner.EliminateVariable(clause, anyTerm: true)) != clause;)
            clause = smaller;
        Enqueue(_cleaner.Clean(clause), _strategy.InputFirst);
    }

    private void AddGenerated(ClauseRef clause)
    {
        Generated++;
        if (!_empty.IsNone || IsTooLarge(clause) || !Enqueue(_forward.Simplify(clause, _strategy.Thorough)))
            _store.DiscardFrom(clause);
    }

    private bool Enqueue(ClauseRef clause, bool urgent = false)
    {
        if (!clause.IsNone && !IsContradiction(clause))
            _passive.Add(clause, urgent);
        return !clause.IsNone;
    }

    private bool IsContradiction(ClauseRef clause)
    {
        if (_empty.IsNone)
            _empty = _store.Literals(
                clause) switch
            { [] => clause, [var only] => _conflicts.Refute(clause, only), _ => ClauseRef.None };
        return !_empty.IsNone;
    }

    private long SizeOf(ClauseRef clause)
    {
        var size = 0L;
        foreach (var literal in _store.Literals(clause))
            size += _workspace.Bank.Size(literal.Left) + _workspace.Bank.Size(literal.Right);
        return size;
    }

    private bool IsTooLarge(ClauseRef clause)
    {
        var isTooLarge = SizeOf(clause) > _largestSize;
        _isComplete &= !isTooLarge;
        return isTooLarge;
    }

    private void Activate(ClauseRef reference)
    {
        var given = _workspace.Prepare(reference);
        if (_workspace.VariableBound(given.Literals) > ClauseSet.MostVariables)
        {
            _isComplete = false;
            return;
        }

        Given++;
        _workspace.Meter.Add(300);
        _store.Mark(reference, ClauseMarks.Activated);
        _active.Add(given);
        _forward.Add(given);
        SimplifyActiveClauses(given);
        _backward.Add(given);
        if (given.Literals.Length == 1)
            _conflicts.Add(given);
        _extensionality?.InferFrom(given);
        _generator.InferFrom(given);
    }

    private void SimplifyActiveClauses(ActiveClause given)
    {
        List<ClauseRef> replacements = [];
        foreach (var (clause, literal) in _backward.SimplifiedBy(given))
        {
            Retire(clause);
            if (literal != ClauseMatcher.NoLiteral)
                replacements.Add(_forward.Cut(clause.Reference, new Simplifier(given, literal)));
        }

        foreach (var clause in given.IsUnitEquation ? _backward.RewrittenBy(_rewriter.Add(given)) : [])
        {
            if (_rewriter.Normalize(clause.Reference) is var rewritten && rewritten == clause.Reference)
                continue;
            Retire(clause);
            replacements.Add(rewritten);
        }

        foreach (var replacement in replacements)
            Enqueue(_forward.Simplify(replacement, thorough: false), _strategy.SimplifiedFirst);
    }

    private void Retire(ActiveClause clause)
    {
        clause.IsRetired = true;
        _store.Mark(clause.Reference, ClauseMarks.Retired);
        _forward.Delete(clause);
        _rewriter.Delete(clause);
    }
}
