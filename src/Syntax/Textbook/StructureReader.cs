using Resolver.Syntax.Parsing;
using Resolver.Syntax.Printing;

namespace Resolver.Syntax.Textbook;

/// <summary>
/// Reads a structure that was written by hand for a signature, and notes all that is wrong with it instead of stopping.
/// </summary>
internal sealed class StructureReader
{
    private const int MostListedGaps = 5;
    private readonly SourceText _source;
    private readonly List<WrittenTable> _lines;
    private readonly Dictionary<Sort, Dictionary<string, int>> _elements = [];

    public StructureReader(SourceText source, Signature signature, CancellationToken cancellation)
        : this(source, StructureGrammar.Parse(source, cancellation), signature)
    {
    }

    /// <param name="lines">What the source says, in a list that the reader may change.</param>
    public StructureReader(SourceText source, List<WrittenTable> lines, Signature signature)
    {
        _source = source;
        _lines = lines;
        var symbols = signature.Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality).ToList();
        var names = symbols.Select(symbol => symbol.Name).ToHashSet();
        foreach (var sort in signature.Sorts)
            _elements[sort] = DomainOf(sort, isOnly: signature.Sorts.Count == 1, names);

        Structure = new Structure(_elements.ToDictionary(pair => pair.Key, pair => pair.Value.Keys.ToImmutableArray()));
        var namesakes = symbols.ToLookup(symbol => (symbol.Name, symbol.Arity));
        var byName = _lines.ToLookup(line => line.Name.Text);
        foreach (var symbol in Faults.Count == 0 ? symbols : [])
        {
            var hasTwin = namesakes[(symbol.Name, symbol.Arity)].Count() > 1;
            var faults = Faults.Count;
            Interpret(symbol,
                [.. byName[symbol.Name].Where(line => (line.Qualifier ?? $"{symbol.Arity}") == $"{symbol.Arity}"
                    && (!hasTwin || LooksLikePredicate(line) == symbol.IsPredicate))]);
            if (Faults.Count > faults)
                Structure.Tables.Remove(symbol);
        }
    }

    /// <summary>It lacks the symbols that have a fault.</summary>
    public Structure Structure { get; }

    public List<(string Reason, Location? Location)> Faults { get; } = [];

    private static bool LooksLikePredicate(WrittenTable line) => line.Rows.All(row => row.Value is not { IsName: true });

    private static int? TruthOf(Token token) =>
        token.Kind == TokenKind.True || token.Text is "T" or "True" or "1"
            ? 1
            : token.Kind == TokenKind.False || token.Text is "F" or "False" or "0" ? 0 : null;

    private void Fault(Token? at, string reason) => Faults.Add((reason, at is { } token ? _source.Locate(token.Start) : null));

    private Dictionary<string, int> DomainOf(Sort sort, bool isOnly, HashSet<string> symbols)
    {
        bool IsDomain(WrittenTable line) => line.IsSet && line.Name switch
        {
            { Kind: TokenKind.Name, Text: "domain" or "Domain" } =>
                line.Qualifier is null ? isOnly || sort == Sort.Individual : line.Qualifier == sort.Name,
            var name =>
                !symbols.Contains(name.Text) && (name.Text == sort.Name || (isOnly && name.Text is "D" or "U" or "universe")),
        };

        // A is as often a predicate's name, so it counts only where nothing else does.
        bool IsCarrier(WrittenTable line) => isOnly && line is { IsSet: true, Name.Text: "A" } && !symbols.Contains("A");
        Predicate<WrittenTable> isWanted = _lines.Exists(IsDomain) ? IsDomain : IsCarrier;

        Dictionary<string, int> elements = [];
        var (lines, what) = (_lines.FindAll(isWanted), sort == Sort.Individual ? "domain" : $"domain {sort}");
        _lines.RemoveAll(isWanted);
        foreach (var row in lines.Take(1).SelectMany(line => line.Rows))
        {
            if (row is { Arguments: [var element], Value: null })
                elements.TryAdd(element.Text, elements.Count);
            else
                Fault(row.Arguments[0], $"the {what} is a set of single elements");
        }

        if (lines is not [{ Rows.Count: > 0 }])
        {
            Fault(lines.LastOrDefault()?.Name, lines.Count switch
            {
                0 => $"there is no line {what} = {{...}}",
                1 => $"the {what} is empty",
                _ => $"the {what} is given twice",
            });
        }

        return elements;
    }

    private void Interpret(Symbol symbol, List<WrittenTable> lines)
    {
        var table = Structure.AddTable(symbol);
        if (lines.Count == 0)
        {
            // A constant that is itself the name of an element stands for that element.
            if (symbol is { Arity: 0, Result: { } sort } && _elements[sort].TryGetValue(symbol.Name, out var own))
                table.Cells[0] = own;
            else
                Fault(null, $"{symbol.Name} is not given");
            return;
        }

        var (faults, hasDefault) = (Faults.Count, false);
        foreach (var row in lines.SelectMany(line => line.Rows))
        {
            if (row is { Arguments: [{ Text: StructurePrinter.Otherwise }], Value: { } usual } && symbol.Result is { } result)
                (table.Default, hasDefault) = (ElementOf(usual, result) ?? 0, true);
            else
                AddRow(symbol, table, row);
        }

        if (symbol.IsPredicate || hasDefault || Faults.Count > faults || table.Cells.Count == table.Length)
            return;
        var gaps = table.AllCells().Where(cell => !table.Cells.ContainsKey(cell)).Take(MostListedGaps)
            .Select(cell => Describe(symbol, table, cell));
        var more = table.Length - table.Cells.Count > MostListedGaps ? " and others" : "";
        Fault(lines[0].Name, $"there is no value for {string.Join(", ", gaps)}{more}");
    }

    private void AddRow(Symbol symbol, Table table, WrittenRow row)
    {
        // A function may also be given as a set of tuples that end in the value.
        var (arguments, written) = row.Value is null && !symbol.IsPredicate
            ? (row.Arguments[..^1], row.Arguments[^1])
            : (row.Arguments, row.Value);
        var at = row.Arguments.Length > 0 ? row.Arguments[0] : row.Value;
        if (arguments.Length != symbol.Arity)
        {
            Fault(at,
                $"{symbol.Name} takes {symbol.Arity} argument{(symbol.Arity == 1 ? "" : "s")}, but this entry has {arguments.Length}");
            return;
        }

        var elements = arguments.Select((argument, i) => ElementOf(argument, symbol.Parameters[i])).ToList();
        var value = written is not { } token ? 1 : symbol.Result is { } sort ? ElementOf(token, sort) : TruthOf(token);
        if (value is null && symbol.IsPredicate)
            Fault(written, $"{symbol.Name} is true or false, not {written!.Value.Text}");
        if (value is null || elements.Contains(null))
            return;
        var cell = table.CellOf([.. elements.OfType<int>()]);
        if (!table.Cells.TryAdd(cell, value.Value) && table[cell] != value)
            Fault(at, $"{Describe(symbol, table, cell)} is given two values");
    }

    private int? ElementOf(Token name, Sort sort)
    {
        if (_elements[sort].TryGetValue(name.Text, out var element))
            return element;
        Fault(name, $"{name.Text} is not in the domain{(sort == Sort.Individual ? "" : $" {sort}")}");
        return null;
    }

    private string Describe(Symbol symbol, Table table, long cell)
    {
        var elements = symbol.Parameters.Zip(table.ArgumentsOf(cell), (sort, element) => Structure.Domains[sort][element]);
        return symbol.Arity == 0 ? symbol.Name : $"{symbol.Name}({string.Join(',', elements)})";
    }
}
