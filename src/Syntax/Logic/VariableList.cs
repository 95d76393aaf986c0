namespace Resolver.Syntax;

/// <summary>
/// Collects distinct variables in order of appearance. Most lists are short, so a set is built only for long ones.
/// </summary>
internal struct VariableList
{
    private const int ScanLimit = 12;
    private List<Variable>? _items;
    private HashSet<Variable>? _seen;

    public void Add(Variable variable)
    {
        _items ??= [];
        if (_seen is null ? _items.Contains(variable) : !_seen.Add(variable))
            return;
        _items.Add(variable);
        if (_items.Count == ScanLimit)
            _seen = [.. _items];
    }

    public readonly ImmutableArray<Variable> ToImmutable() => _items is null ? [] : [.. _items];
}
