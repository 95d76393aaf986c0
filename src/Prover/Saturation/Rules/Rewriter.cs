using System.Runtime.CompilerServices;

namespace Resolver.Prover.Saturation;

/// <summary>
/// Rewrites clauses with the active unit equations. Each term remembers what it became, or the last rule against which it was
/// normal, so that no work is done twice.
/// </summary>
internal sealed class Rewriter(Workspace workspace)
{
    /// <summary>The stamp of a link that rewrote arguments and left the top alone.</summary>
    public const int ByArguments = 0;

    private readonly TermBank _bank = workspace.Bank;
    private readonly ClauseStore _store = workspace.Store;
    private readonly RewriteIndex _index = new(workspace.Bank, workspace.Order, workspace.Meter);
    private readonly Matching _matching = new(workspace.Bank, workspace.Meter);
    private readonly Bindings _renaming = new(workspace.Bank, workspace.Meter);
    private readonly List<RewriteRule> _rules = [];
    private readonly Dictionary<ActiveClause, List<RewriteRule>> _rulesOf = [];
    private Lit[] _literals = new Lit[16];

    public RewriteRule Rule(int number) => _rules[number - 1];

    /// <summary>Adds each direction that can decrease and that brings in no new variable.</summary>
    public List<RewriteRule> Add(ActiveClause equation)
    {
        List<RewriteRule> added = [];
        var literal = equation.Literals[0];
        _renaming.EnsureVariables(workspace.VariableBound(equation.Literals));
        for (var side = 0; side < 2; side++)
        {
            _renaming.Clear();
            var (left, variables, right) = (_renaming.Instance(literal.Side(side), 0), _renaming.FreshVariables,
                _renaming.Instance(literal.Side(1 - side), 0));
            var isRepeat = added is [var other] && other.Left == left && other.Right == right;
            if (!equation.MayBeGreater(0, side) || left.IsVariable || _renaming.FreshVariables > variables || isRepeat)
                continue;
            var rule = new RewriteRule(
                _rules.Count + 1, equation.Reference, left, right, equation.Orientations[0] != Comparison.Incomparable, _bank);
            _rules.Add(rule);
            _index.Add(rule);
            added.Add(rule);
        }

        return _rulesOf[equation] = added;
    }

    public void Delete(ActiveClause equation)
    {
        if (_rulesOf.Remove(equation, out var rules))
            rules.ForEach(_index.Delete);
    }

    public bool Rewrites(RewriteRule rule, TermRef term) =>
        _matching.MatchAnew(rule.Left, term) && (rule.IsOriented || workspace.Order.Decreases(rule, term, _matching.Values));

    /// <summary>The clause in normal form; the same reference if it already is.</summary>
    public ClauseRef Normalize(ClauseRef clause)
    {
        if (_rules.Count == 0)
            return clause;
        var literals = _store.Literals(clause);
        if (literals is [{ IsPositive: true, IsEquation: true }])
            return NormalizeUnitEquation(clause);

        Growth.Ensure(ref _literals, literals.Length);
        var changed = false;
        for (var i = 0; i < literals.Length; i++)
        {
            var literal = literals[i];
            changed |= (_literals[i] = new Lit(Normalize(literal.Left), literal.IsEquation
                ? Normalize(literal.Right)
                : default, literal.IsPositive)) != literal;
        }

        return changed ? _store.Add(new Inference(Origin.Rewriting, clause), _literals.AsSpan(0, literals.Length)) : clause;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermRef Normalize(TermRef term)
    {
        while (!term.IsVariable && Next(term) is { IsTrue: false } next)
            term = next;
        return term;
    }

    // The term's link, made now if need be; ⊤ if the term is normal.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermRef Next(TermRef term) =>
        _bank.Link(term) is { IsTrue: false } link ? link : _bank.Stamp(term) == _rules.Count ? default : MakeLink(term);

    private TermRef MakeLink(TermRef term)
    {
        workspace.Meter.Add(3);
        var (link, stamp) = (WithNormalArguments(term), ByArguments);
        if (link == term)
            (link, stamp) = _index.Find(term, after: _bank.Stamp(term)) is { } rule
                ? (_index.Result(rule), rule.Number)
                : (default, _rules.Count);
        _bank.SetLink(term, link, stamp);
        return link;
    }

    private TermRef WithNormalArguments(TermRef term)
    {
        var arguments = _bank.Arguments(term);
        Unsafe.SkipInit(out ArgumentBuffer buffer);
        var normal = ArgumentBuffer.Take(ref buffer, arguments.Length);
        var changed = false;
        for (var i = 0; i < arguments.Length; i++)
            changed |= (normal[i] = Normalize(arguments[i])) != arguments[i];
        return changed ? _bank.Make(_bank.Symbol(term), normal) : term;
    }

    // A side of a unit equation may not be rewritten by a rule that is no smaller than the equation, such as its own.
    private ClauseRef NormalizeUnitEquation(ClauseRef clause)
    {
        var before = _store.Literals(clause)[0];
        var (left, leftIsBlocked) = FollowLinks(before.Left, before.Right);
        var (right, rightIsBlocked) = FollowLinks(before.Right, left);
        var equation = new Lit(left, right, true);
        if (equation != before)
            clause = _store.Add(new Inference(Origin.Rewriting, clause), [equation]);
        if (left == right)
            return clause;
        return (leftIsBlocked ? RewriteAround(clause, equation, 0) : null)
            ?? (rightIsBlocked ? RewriteAround(clause, equation, 1) : null) ?? clause;
    }

    private (TermRef Term, bool IsBlocked) FollowLinks(TermRef side, TermRef other)
    {
        for (; side != other && !side.IsVariable && Next(side) is { IsTrue: false } next; side = next)
        {
            if (_bank.Stamp(side) != ByArguments && !IsSmaller(Rule(_bank.Stamp(side)), side, next, other))
                return (side, true);
        }

        return (side, false);
    }

    // A rule is smaller than the equation if its left side is strictly more general, or else if its result is below the other
    // side.
    private bool IsSmaller(RewriteRule rule, TermRef side, TermRef result, TermRef other) =>
        _bank.Size(rule.Left) < _bank.Size(side) || !_matching.MatchAnew(side, rule.Left)
            || workspace.Order.Compare(other, result) == Comparison.Greater;

    // The side's own link cannot be used, but its arguments or another rule may still be.
    private ClauseRef? RewriteAround(ClauseRef clause, Lit equation, int side)
    {
        var (term, other) = (equation.Side(side), equation.Side(1 - side));
        if (WithNormalArguments(term) is var inside && inside != term)
            return NormalizeUnitEquation(
                _store.Add(new Inference(Origin.RewritingInside, clause, Detail: side), [equation.WithSide(side, inside)]));
        return _index.Find(term, after: 0, candidate => IsSmaller(candidate, term, _index.Result(candidate), other)) is { } rule
            ? NormalizeUnitEquation(
                _store.Add(new Inference(Origin.RewritingAtTop, clause, Detail: side, OtherDetail: rule.Number),
                    [equation.WithSide(side, _index.Result(rule))]))
            : null;
    }
}
