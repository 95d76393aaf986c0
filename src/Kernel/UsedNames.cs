using Resolver.Syntax;

namespace Resolver.Kernel;

/// <summary>
/// The names of all symbols in the problem and in the steps so far. Only a name outside it may be given a meaning.
/// </summary>
internal sealed class UsedNames
{
    private readonly HashSet<string> _names = [];

    public void Add(Formula formula)
    {
        if (formula is Atom atom)
            Add(atom.Predicate, atom.Arguments);
        foreach (var operand in formula.Operands)
            Add(operand);
    }

    /// <summary>
    /// True if the symbol is fresh, which it then no longer is. Equality and distinct objects have their meaning already.
    /// </summary>
    public bool TryIntroduce(Symbol symbol) =>
        symbol.Kind is SymbolKind.Function or SymbolKind.Predicate && _names.Add(symbol.Name);

    private void Add(Symbol symbol, ImmutableArray<Term> arguments)
    {
        _names.Add(symbol.Name);
        foreach (var argument in arguments)
        {
            if (argument is Application application)
                Add(application.Function, application.Arguments);
        }
    }
}
