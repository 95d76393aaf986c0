using Resolver.Syntax;

namespace Resolver.Normalize.Clausal;

/// <summary>Lists the clauses of a Skolemized formula, one for each way to choose a conjunct at every ∧.</summary>
internal sealed class Distribution(ProofStep source, VariableNaming naming, bool keepsTautologies, CancellationToken cancellation)
{
    private readonly List<InputClause> _clauses = [];
    private readonly List<Literal> _literals = [];
    private readonly List<int> _choices = [];

    public List<InputClause> Clauses()
    {
        Complete([source.Formula]);
        return _clauses;
    }

    private void Complete(ImmutableStack<Formula> disjuncts)
    {
        while (!disjuncts.IsEmpty)
        {
            disjuncts = disjuncts.Pop(out var next);
            if (Literal.From(next) is { } literal)
            {
                _literals.Add(literal);
            }
            else if (next is Junction { Connective: Connective.And } or Truth { Value: true })
            {
                Branch(next.Operands, disjuncts);
                return;
            }
            else
            {
                for (var i = next.Operands.Length - 1; i >= 0; i--)
                    disjuncts = disjuncts.Push(next.Operands[i]);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        if (new Clause(_literals) is var clause && (keepsTautologies || !clause.IsTautology))
            _clauses.Add(new InputClause(clause, source, [.. _choices], naming));
    }

    private void Branch(ImmutableArray<Formula> conjuncts, ImmutableStack<Formula> rest)
    {
        var shared = _literals.Count;
        for (var choice = 0; choice < conjuncts.Length; choice++)
        {
            _choices.Add(choice);
            Complete(rest.Push(conjuncts[choice]));
            _choices.RemoveAt(_choices.Count - 1);
            _literals.RemoveRange(shared, _literals.Count - shared);
        }
    }
}
