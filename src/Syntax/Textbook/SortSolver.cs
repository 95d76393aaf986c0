using Resolver.Syntax.Parsing;

namespace Resolver.Syntax.Textbook;

/// <summary>Infers the sorts that an input leaves out, by merging the places that must have the same one.</summary>
internal sealed class SortSolver
{
    private readonly Dictionary<object, Slot> _slots = [];
    private readonly Dictionary<string, List<SortEntry>> _declarations = [];
    private readonly HashSet<SymbolKey> _introduced = [];
    private readonly HashSet<Sort> _named = [];

    public void Declare(SourceText source, SortEntry entry)
    {
        _named.UnionWith(entry.To is null or { Name: "bool" } ? entry.From : entry.From.Add(entry.To));
        foreach (var name in entry.Names)
        {
            if (!_declarations.TryGetValue(name.Text, out var earlier))
                _declarations[name.Text] = earlier = [];
            if (earlier.Any(other => other.From.Length == entry.From.Length && (other.To is null) == (entry.To is null)
                    && (other.To != entry.To || !other.From.SequenceEqual(entry.From))))
            {
                throw source.Error(
                    name.Start, $"{name.Text} is already declared with other sorts", "give each of the two a name of its own");
            }

            earlier.Add(entry);
        }
    }

    public void Know(SymbolKey key, Symbol symbol) => Fix(key, symbol.Parameters, symbol.Result);

    /// <summary>
    /// Applies a symbol's declaration when the symbol is first used: only the use tells a constant from a predicate.
    /// </summary>
    public void Introduce(SourceText source, Token at, SymbolKey key)
    {
        if (!_introduced.Add(key) || !_declarations.TryGetValue(key.Name, out var declarations))
            return;
        var isConstant = key is { Arity: 0, IsPredicate: false };
        var entry = declarations.Find(candidate => isConstant
                ? candidate is { To: null, From.Length: 1 }
                : candidate.From.Length == key.Arity
                    && (key.IsPredicate ? candidate.To is null or { Name: "bool" } : candidate.To is not null))
            ?? throw source.Error(at.Start, $"{key.Name} is used as {key}, which does not fit its sort line");
        Fix(key, isConstant ? [] : entry.From, isConstant ? entry.From[0] : key.IsPredicate ? null : entry.To);
    }

    public void Fix(object place, Sort sort)
    {
        _named.Add(sort);
        Find(place).Sort = sort;
    }

    /// <summary>Makes two places share a sort, or fails at the term that has the wrong one.</summary>
    public void Merge(object needed, object given, SourceText source, Token at)
    {
        var (first, second) = (Find(needed), Find(given));
        if (first.Sort is not null && second.Sort is not null && first.Sort != second.Sort)
            throw source.Error(at.Start, $"this has the sort {second.Sort}, but the sort {first.Sort} is needed here");
        if (first == second)
            return;
        second.Parent = first;
        first.Sort ??= second.Sort;
    }

    /// <summary>What nothing determines has the only sort there is, or else a sort apart from all the named ones.</summary>
    public Sort SortOf(object place) => Find(place).Sort ?? (_named.Count == 1 ? _named.First() : Sort.Individual);

    public bool IsUndetermined(object place) => Find(place).Sort is null && _named.Count > 1;

    private void Fix(SymbolKey key, ImmutableArray<Sort> parameters, Sort? result)
    {
        for (var i = 0; i < parameters.Length; i++)
            Fix(key.Place(i), parameters[i]);
        if (result is not null)
            Fix(key.Place(SymbolKey.Result), result);
    }

    private Slot Find(object place)
    {
        if (!_slots.TryGetValue(place, out var slot))
            _slots[place] = slot = new Slot();
        for (; slot.Parent is { } parent; slot = parent)
            slot.Parent = parent.Parent ?? parent;
        return slot;
    }

    private sealed class Slot
    {
        public Slot? Parent { get; set; }

        public Sort? Sort { get; set; }
    }
}
