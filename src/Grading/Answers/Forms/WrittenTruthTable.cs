using Resolver.Prover.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>The value that a table gives to a formula in one row.</summary>
internal readonly record struct Cell(Formula Formula, bool Value);

/// <param name="Atoms">The valuation that the row is about.</param>
/// <param name="IsMarked">Whether the student has pointed at it.</param>
internal sealed record TableRow(AnswerLine Line, Dictionary<Atom, bool> Atoms, List<Cell> Cells, bool IsMarked)
{
    public IEnumerable<Cell> WrongCells => Cells.Where(cell => cell.Value != Holds(cell.Formula));

    /// <summary>Such as "p is T, q is F".</summary>
    public string Valuation => string.Join(", ", Atoms.OrderBy(pair => pair.Key.ToString(), StringComparer.Ordinal)
        .Select(pair => $"{pair.Key} is {TruthValues.Show(pair.Value)}"));

    public bool Decides(Formula formula) => WrittenTruthTable.AtomsOf(formula).All(Atoms.ContainsKey);

    public bool Holds(Formula formula) => TruthTableMethod.Holds(formula, atom => Atoms[atom]);

    public bool Gives(Formula formula) =>
        formula is Atom atom ? Atoms.ContainsKey(atom) : Cells.Exists(cell => cell.Formula == formula);
}

/// <summary>The rows of all the truth tables in an answer.</summary>
internal sealed record WrittenTruthTable(List<TableRow> Rows)
{
    public const int MostAtoms = 8;

    /// <summary>The first wrong cell, in words; null if every cell is right.</summary>
    public string? FirstFault => Rows
        .SelectMany(row => row.WrongCells.Select(cell => $"Where {row.Valuation}, the value under {cell.Formula} is wrong."))
        .FirstOrDefault();

    /// <summary>In the order of their names.</summary>
    public static List<Atom> AtomsOf(Formula formula) =>
        [.. formula.Subformulas().OfType<Atom>().Distinct().OrderBy(atom => atom.ToString(), StringComparer.Ordinal)];

    /// <summary>From the row in which all atoms are true, with the last atom changing fastest.</summary>
    public static List<Dictionary<Atom, bool>> Valuations(List<Atom> atoms) =>
    [
        .. Enumerable.Range(0, 1 << atoms.Count).Select(row =>
            atoms.Index().ToDictionary(item => item.Item, item => (row >> (atoms.Count - 1 - item.Index)) % 2 == 0)),
    ];

    /// <summary>A right table with a column for each atom and each formula.</summary>
    /// <param name="head">What stands over the formulas, if not they themselves.</param>
    public static string Show(List<Atom> atoms, List<Formula> formulas, string? head = null)
    {
        List<Formula> columns = [.. atoms, .. formulas];
        List<string> heads = [.. atoms.Select(atom => atom.ToString()), .. formulas.Select(formula => head ?? formula.ToString())];
        var rows = Valuations(atoms).Select(row => columns.Zip(heads,
            (formula, text) => TruthValues.Show(TruthTableMethod.Holds(formula, atom => row[atom])).PadRight(text.Length)));
        return string.Join('\n', rows.Prepend(heads).Select(cells => string.Join(" | ", cells).TrimEnd()));
    }

    /// <summary>Whether it gives the formula a value under each valuation of its atoms.</summary>
    public bool Covers(Formula formula)
    {
        var atoms = AtomsOf(formula);
        var valuations = Rows.Where(row => row.Gives(formula))
            .Select(row => string.Concat(atoms.Select(atom => TruthValues.Show(row.Atoms[atom]))));
        return atoms.Count <= MostAtoms && valuations.Distinct().Count() == 1 << atoms.Count;
    }
}
