using System.Runtime.InteropServices;

namespace Resolver.Prover.Saturation;

/// <summary>
/// Finds the clauses that a query may subsume or shorten. A clause's features are the paths from its predicates down to its
/// symbols, whatever the signs; instantiating and adding literals only add features. The index lists the clauses by feature,
/// reads the shortest of the query's lists, and filters it by a bit mask of all the others.
/// </summary>
internal sealed class PathIndex(TermBank bank, WorkMeter meter)
{
    private const int Depth = 4;
    private readonly Dictionary<int, List<Entry>> _byFeature = [];
    private readonly HashSet<int> _features = [];

    public void Add(ActiveClause clause)
    {
        var entry = Describe(clause);
        foreach (var feature in _features)
            (CollectionsMarshal.GetValueRefOrAddDefault(_byFeature, feature, out _) ??= []).Add(entry);
    }

    public List<ActiveClause> Candidates(ActiveClause query)
    {
        var wanted = Describe(query);
        List<Entry>? shortest = null;
        foreach (var feature in _features)
        {
            if (!_byFeature.TryGetValue(feature, out var list))
                return [];
            shortest = shortest is null || list.Count < shortest.Count ? list : shortest;
        }

        List<ActiveClause> candidates = [];
        var entries = CollectionsMarshal.AsSpan(shortest);
        meter.Add(entries.Length / 2);
        foreach (ref var entry in entries)
        {
            if ((wanted.Mask & ~entry.Mask) == 0 && entry.Size >= wanted.Size && entry.Literals >= wanted.Literals
                && !entry.Clause.IsRetired)
                candidates.Add(entry.Clause);
        }

        return candidates;
    }

    private static int Extend(int path, int step) =>
        (int)((((ulong)(uint)path << 32) | (uint)step) * 0x9E3779B97F4A7C15 >> 32) + step;

    private Entry Describe(ActiveClause clause)
    {
        _features.Clear();
        var size = 0L;
        foreach (var literal in clause.Literals)
        {
            // Both sides of an equation get the same path, since either may match either.
            var root = literal.IsEquation ? Extend(1, bank.Head(literal) >> 1) : 0;
            if (literal.IsEquation)
            {
                _features.Add(root);
                AddPaths(literal.Right, root, Depth);
            }

            AddPaths(literal.Left, root, Depth);
            size += bank.Size(literal.Left) + bank.Size(literal.Right);
        }

        meter.Add(_features.Count * 8);
        var mask = UInt128.Zero;
        foreach (var feature in _features)
            mask |= UInt128.One << (int)((uint)feature * 0x9E3779B1 >> 25);
        return new Entry(mask, clause, int.CreateSaturating(size), clause.Literals.Length);
    }

    private void AddPaths(TermRef term, int path, int depth)
    {
        if (term.IsVariable || depth == 0)
            return;
        _features.Add(path = Extend(path, bank.Symbol(term)));
        var arguments = bank.Arguments(term);
        for (var i = 0; i < arguments.Length; i++)
            AddPaths(arguments[i], Extend(path, i), depth - 1);
    }

    private readonly record struct Entry(UInt128 Mask, ActiveClause Clause, int Size, int Literals);
}
