using Resolver.Syntax;

namespace Resolver.Prover.Evidence;

/// <summary>
/// The ways in which a written clause is one of the problem's, up to renaming of variables and of fresh symbols. Each method
/// yields once for each way, with its choices in force until the next one is asked for.
/// </summary>
internal sealed class ClauseCorrespondence(Signature signature, SymbolMap symbols, CancellationToken cancellation)
{
    private readonly Dictionary<Variable, Variable> _renaming = [];
    private readonly HashSet<Literal> _used = [];

    public IEnumerable<Substitution> Between(Clause ours, Clause written) =>
        from way in ours.Literals.Length == written.Literals.Length
            ? All(ours.Literals.Length, i => Literals(ours.Literals[i], written))
            : []
        select new Substitution(_renaming.Select(pair => (pair.Key, (Term)pair.Value)));

    private static IEnumerable<bool> All(int count, Func<int, IEnumerable<bool>> ways, int next = 0) =>
        next == count ? [true] : ways(next).SelectMany(_ => All(count, ways, next + 1));

    private IEnumerable<bool> Literals(Literal ours, Clause written)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var literal in written.Literals.Where(literal => literal.IsPositive == ours.IsPositive && _used.Add(literal)))
        {
            foreach (var atom in new[] { literal.Atom, literal.Atom.Flipped() }.Distinct())
            {
                foreach (var way in Applications(ours.Atom.Predicate, ours.Atom.Arguments, atom.Predicate, atom.Arguments))
                    yield return way;
            }

            _used.Remove(literal);
        }
    }

    private IEnumerable<bool> Terms(Term ours, Term written) => (ours, written) switch
    {
        (Variable x, Variable y) => Variables(x, y),
        (Application f, Application g) => Applications(f.Function, f.Arguments, g.Function, g.Arguments),
        _ => [],
    };

    private IEnumerable<bool> Variables(Variable ours, Variable written)
    {
        if (_renaming.TryGetValue(ours, out var known))
        {
            if (known == written)
                yield return true;
        }
        else if (ours.Sort == written.Sort && !_renaming.ContainsValue(written))
        {
            _renaming[ours] = written;
            yield return true;
            _renaming.Remove(ours);
        }
    }

    private IEnumerable<bool> Applications(
        Symbol ours, ImmutableArray<Term> ourArguments, Symbol written, ImmutableArray<Term> arguments)
    {
        if (signature.Symbols.Contains(ours) || signature.Symbols.Contains(written) || written.Kind == SymbolKind.Equality)
            return ours == written ? All(ours.Arity, i => Terms(ourArguments[i], arguments[i])) : [];
        if (ours.Result != written.Result || !arguments.All(argument => argument is Variable))
            return [];
        if (symbols.Meanings.TryGetValue(written, out var meaning))
            return meaning.Target == ours ? All(ours.Arity, i => Terms(ourArguments[i], arguments[meaning.Places[i]])) : [];
        return NewMeanings(ours, ourArguments, written, arguments);
    }

    private IEnumerable<bool> NewMeanings(
        Symbol ours, ImmutableArray<Term> ourArguments, Symbol written, ImmutableArray<Term> arguments)
    {
        var places = new int[ours.Arity];
        IEnumerable<bool> Place(int i) =>
            Enumerable.Range(0, arguments.Length).SelectMany(place => Terms(ourArguments[i], arguments[places[i] = place]));
        foreach (var way in All(ours.Arity, Place))
        {
            cancellation.ThrowIfCancellationRequested();
            symbols.Meanings[written] = (ours, [.. places]);
            yield return way;
            symbols.Meanings.Remove(written);
        }
    }
}
