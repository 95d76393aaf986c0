namespace Resolver.Prover.Saturation;

/// <summary>Finds the active clauses that a newly given one simplifies.</summary>
internal sealed class BackwardSimplifier(Workspace workspace, Rewriter rewriter)
{
    private readonly TermBank _bank = workspace.Bank;
    private readonly PathIndex _clauses = new(workspace.Bank, workspace.Meter);
    private readonly FingerprintIndex _subterms = new(workspace.Bank, workspace.Meter);
    private readonly ClauseMatcher _matcher = new(workspace.Bank, workspace.Meter);
    private readonly HashSet<TermRef> _seen = [];

    public void Add(ActiveClause clause)
    {
        _clauses.Add(clause);
        _seen.Clear();
        foreach (var literal in _bank.Symbols.HasEquations ? clause.Literals : [])
        {
            foreach (var term in literal.IsEquation ? [literal.Left, literal.Right] : _bank.Arguments(literal.Left))
                AddSubterms(term, clause);
        }
    }

    /// <summary>The clauses that the given one subsumes, or cuts a literal from.</summary>
    public IEnumerable<(ActiveClause Clause, int Literal)> SimplifiedBy(ActiveClause given)
    {
        var pattern = given.Literals.OrderByDescending(literal => _bank.Size(literal.Left) + _bank.Size(literal.Right)).ToArray();
        foreach (var candidate in _clauses.Candidates(given))
        {
            if (_matcher.Simplifies(pattern, candidate.Literals))
                yield return (candidate, _matcher.Flipped);
        }
    }

    public HashSet<ActiveClause> RewrittenBy(List<RewriteRule> rules)
    {
        HashSet<ActiveClause> clauses = [];
        foreach (var rule in rules)
        {
            foreach (var subterm in _subterms.Instances(rule.Left))
            {
                foreach (var occurrence in rewriter.Rewrites(rule, subterm.Term) ? subterm.LiveOccurrences() : [])
                    clauses.Add(occurrence.Clause);
            }
        }

        return clauses;
    }

    private void AddSubterms(TermRef term, ActiveClause clause)
    {
        if (term.IsVariable || !_seen.Add(term))
            return;
        _subterms.Add(term, new Occurrence(clause));
        foreach (var argument in _bank.Arguments(term))
            AddSubterms(argument, clause);
    }
}
