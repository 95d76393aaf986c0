namespace Resolver.Testing;

/// <summary>
/// A finite structure, as an oracle that shares nothing with the product. The given symbols have random tables; those of any
/// other symbol are open, and are searched for.
/// </summary>
public sealed class SmallStructure(int size, IEnumerable<Formula> fixedBy, Random random)
{
    private readonly HashSet<Symbol> _fixed = new Signature(fixedBy).Symbols;
    private readonly Dictionary<(Symbol Symbol, long Arguments), int> _cells = [];
    private readonly Dictionary<Variable, int> _assignment = [];
    private (Symbol Symbol, long Arguments)? _needed;

    /// <summary>The same tables as a structure of the product's, which has one sort.</summary>
    public static SmallStructure Of(Structure structure, int size)
    {
        var copy = new SmallStructure(size, [], new Random(0));
        foreach (var (symbol, table) in structure.Tables)
        {
            foreach (var cell in table.AllCells())
                copy._cells[(symbol, cell)] = table[cell];
        }

        return copy;
    }

    /// <summary>Whether some interpretation of the open symbols makes the formula true.</summary>
    public bool CanSatisfy(Formula formula)
    {
        _needed = null;
        if (Value(formula) is { } value)
            return value;
        var cell = _needed!.Value;
        var found = Enumerable.Range(0, cell.Symbol.IsPredicate ? 2 : size).Any(choice =>
        {
            _cells[cell] = choice;
            return CanSatisfy(formula);
        });
        _cells.Remove(cell);
        return found;
    }

    // Null stands for a value that depends on an open cell.
    private bool? Value(Formula formula) => formula switch
    {
        Truth truth => truth.Value,
        Atom { IsEquation: true } equation =>
            Value(equation.Arguments[0]) is { } left && Value(equation.Arguments[1]) is { } right ? left == right : null,
        Atom atom => Cell(atom.Predicate, atom.Arguments) is { } cell ? cell == 1 : null,
        Not not => !Value(not.Operand),
        Junction junction => Decide(junction.Connective == Connective.Or, formula.Operands.Select(Value)),
        Binary { Connective: Connective.Implies } implication => !Value(implication.Left) | Value(implication.Right),
        Binary binary => Value(binary.Left) ^ Value(binary.Right) ^ (binary.Connective == Connective.Iff),
        Quantified quantified =>
            Decide(quantified.Quantifier == Quantifier.Exists,
                Enumerable.Range(0, size).Select(element => ValueAt(quantified, element))),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    private bool? Decide(bool decisive, IEnumerable<bool?> values)
    {
        var (neededBefore, result) = (_needed, (bool?)!decisive);
        foreach (var value in values)
        {
            if (value == decisive)
            {
                _needed = neededBefore;
                return decisive;
            }

            result = value is null ? null : result;
        }

        return result;
    }

    private bool? ValueAt(Quantified quantified, int element)
    {
        var outer = _assignment.GetValueOrDefault(quantified.Variable);
        _assignment[quantified.Variable] = element;
        var value = Value(quantified.Body);
        _assignment[quantified.Variable] = outer;
        return value;
    }

    private int? Value(Term term) =>
        term is Application application ? Cell(application.Function, application.Arguments) : _assignment[(Variable)term];

    private int? Cell(Symbol symbol, ImmutableArray<Term> arguments)
    {
        if (arguments.Aggregate((long?)0, (code, argument) => (code * size) + Value(argument)) is not { } place)
            return null;
        if (_cells.TryGetValue((symbol, place), out var value))
            return value;
        if (_fixed.Contains(symbol))
            return _cells[(symbol, place)] = random.Next(symbol.IsPredicate ? 2 : size);
        _needed ??= (symbol, place);
        return null;
    }
}
