namespace Resolver.Syntax;

/// <summary>A finite structure: some elements for each sort, and a table for each symbol. Elements are numbered from 0.</summary>
public sealed class Structure
{
    internal Structure(Dictionary<Sort, ImmutableArray<string>> domains) => Domains = domains;

    /// <summary>The names of each sort's elements.</summary>
    public IReadOnlyDictionary<Sort, ImmutableArray<string>> Domains { get; }

    /// <summary>The symbols that it interprets.</summary>
    public IEnumerable<Symbol> Symbols => Tables.Keys;

    internal Dictionary<Symbol, Table> Tables { get; } = [];

    /// <summary>The element that a function gives for some elements; for a predicate, 1 where it holds and 0 where not.</summary>
    public int ValueOf(Symbol symbol, params ReadOnlySpan<int> arguments) => Tables[symbol][Tables[symbol].CellOf(arguments)];

    /// <summary>
    /// A structure for a signature in which elements are named by number, predicates are false and functions give 0.
    /// </summary>
    internal static Structure Blank(Signature signature, Func<Sort, int> sizeOf)
    {
        var structure = new Structure(
            signature.Sorts.ToDictionary(
                sort => sort, sort => Enumerable.Range(0, sizeOf(sort)).Select(element => $"{element}").ToImmutableArray()));
        foreach (var symbol in signature.Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality))
            structure.AddTable(symbol);
        return structure;
    }

    /// <summary>How many cells the largest table of a signature would have.</summary>
    internal static double LargestTable(Signature signature, Func<Sort, int> sizeOf) =>
        signature.Symbols.Select(symbol => symbol.Parameters.Aggregate(1.0, (cells, sort) => cells * sizeOf(sort)))
            .DefaultIfEmpty().Max();

    /// <exception cref="TableLimitException">The table would have more cells than can be numbered.</exception>
    internal Table AddTable(Symbol symbol)
    {
        ImmutableArray<int> sizes = [.. symbol.Parameters.Select(sort => Domains[sort].Length)];
        return Tables[symbol] = sizes.Aggregate(1.0, (cells, size) => cells * size) < 1e18
            ? new Table(sizes)
            : throw new TableLimitException(symbol);
    }
}

internal sealed class TableLimitException(Symbol symbol)
    : InputException($"the table of {symbol.Name} goes past the limit of 10^18 cells");

/// <summary>
/// The values of one symbol. Cells are numbered in the order of their arguments, and only those that were set are stored.
/// </summary>
internal sealed class Table(ImmutableArray<int> sizes)
{
    public ImmutableArray<int> Sizes => sizes;

    public long Length { get; } = sizes.Aggregate(1L, (cells, size) => cells * size);

    public Dictionary<long, int> Cells { get; } = [];

    /// <summary>The value of every cell that was not set.</summary>
    public int Default { get; set; }

    public int this[long cell] => Cells.TryGetValue(cell, out var value) ? value : Default;

    public long CellOf(ReadOnlySpan<int> arguments)
    {
        var cell = 0L;
        for (var i = 0; i < sizes.Length; i++)
            cell = (cell * sizes[i]) + arguments[i];
        return cell;
    }

    public int[] ArgumentsOf(long cell)
    {
        var arguments = new int[sizes.Length];
        for (var i = sizes.Length - 1; i >= 0; cell /= sizes[i--])
            arguments[i] = (int)(cell % sizes[i]);
        return arguments;
    }

    public IEnumerable<long> AllCells()
    {
        for (var cell = 0L; cell < Length; cell++)
            yield return cell;
    }

    public IEnumerable<long> UnusualCells() => Cells.Where(pair => pair.Value != Default).Select(pair => pair.Key).Order();
}
