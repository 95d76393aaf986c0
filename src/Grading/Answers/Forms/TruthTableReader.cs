using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Takes the truth tables out of an answer, and says which formula each cell is about.</summary>
/// <param name="targets">The formulas that the exercise is about.</param>
internal sealed partial class TruthTableReader(ReadOptions options, Problem problem, List<Formula> targets, Prose prose)
{
    private const string Value = @"([TF10]|[Tt]rue|[Ff]alse)\b";
    private readonly TableHeads _heads = new(options, problem, targets, prose);
    private readonly List<Atom> _atoms = WrittenTruthTable.AtomsOf(Formula.And(targets));

    private Regex LabelledRow => field ??= new Regex(
        @"^\s*(?:[Ww]hen\s+|[Ii]f\s+|\()?" + string.Join(@"\s*(?:[,;]|and)?\s*", _atoms.Select(atom => $@"{Regex.Escape(atom.ToString())}\s*(?:=|is\s)?\s*{Value}"))
        + $@"\)?\s*(?::|[-=]>|[→⇒|]|gives|,?\s*\w+\s*=|,?\s*(result|value)\s)\s*{Value}\W*$");

    /// <param name="lines">Loses the lines of the tables, and keeps the notes beside their rows.</param>
    /// <exception cref="InputException">It cannot be told what the columns of a table are.</exception>
    public WrittenTruthTable Take(List<AnswerLine> lines, CancellationToken cancellation)
    {
        List<TableRow> rows = [];
        List<AnswerLine> rest = [];
        for (var next = 0; next < lines.Count;)
        {
            var block = lines.Skip(next).Select(RowIn).TakeWhile(row => row is not null).OfType<WrittenRow>().ToList();
            if (block.Count == 0)
            {
                rest.Add(lines[next++]);
                continue;
            }

            var above = next > 0 && rest.LastOrDefault() == lines[next - 1] ? rest[^1] : null;
            var headed = above is null ? null : WithHead(block, _heads.Readings(HeadIn(above.Text), cancellation));
            if (headed is not null)
                rest.RemoveAt(rest.Count - 1);
            rows.AddRange(headed ?? WithoutHead(block, above, cancellation));
            rest.AddRange(block.Where(row => row.Note != "").Select(row => row.Line.With(row.Note)));
            next += block.Count;
        }

        lines.Clear();
        lines.AddRange(rest);
        return new WrittenTruthTable(rows);
    }

    private static string HeadIn(string line) => RowNumbers().Replace(line, "");

    /// <summary>Of the readings that fit the rows, the one with the fewest wrong cells.</summary>
    private static List<TableRow>? Best(List<WrittenRow> block, IEnumerable<List<Formula>> readings) => readings
        .Where(columns => block.TrueForAll(row => row.Values.Count == columns.Count))
        .Select(columns => Under(columns, block))
        .Where(rows => rows[0].Cells.TrueForAll(cell => rows[0].Decides(cell.Formula)))
        .MinBy(rows => rows.Sum(row => row.WrongCells.Count()));

    // The first column of an atom sets its value. Any later one is a cell like the others.
    private static List<TableRow> Under(List<Formula> columns, List<WrittenRow> block) => block.ConvertAll(written =>
    {
        var row = new TableRow(written.Line, [], [], written.IsMarked);
        foreach (var (formula, value) in columns.Zip(written.Values))
        {
            if (formula is not Atom atom || !row.Atoms.TryAdd(atom, value))
                row.Cells.Add(new Cell(formula, value));
        }

        return row;
    });

    // Values may stand under the connectives alone. If they are right for the usual order of rows, that is the order.
    private List<TableRow>? WithHead(List<WrittenRow> block, IEnumerable<List<Formula>> readings)
    {
        if (Best(block, readings) is { } rows)
            return rows;
        if (_atoms.Count > WrittenTruthTable.MostAtoms || block.Count != 1 << _atoms.Count)
            return null;
        var completed = block.Zip(WrittenTruthTable.Valuations(_atoms),
            (row, atoms) => row with { Values = [.. _atoms.Select(atom => atoms[atom]), .. row.Values] });
        var usual = Best([.. completed], readings.Select(columns => (List<Formula>)[.. _atoms, .. columns]));
        return usual?.TrueForAll(row => !row.WrongCells.Any()) is true ? usual : null;
    }

    private List<TableRow> WithoutHead(List<WrittenRow> block, AnswerLine? above, CancellationToken cancellation)
    {
        var line = block[0].Line;
        if (block.Find(row => row.Values.Count != block[0].Values.Count) is { } uneven)
            throw uneven.Line.Error($"this row has {uneven.Values.Count} values, and the first has {block[0].Values.Count}");
        if (above is not null && _heads.Readings(HeadIn(above.Text), cancellation).Any())
            throw line.Error("the values in this row do not line up with the head of the table");

        // With working columns and no head, a wrong cell cannot be told from another order of the columns.
        var rows = Best(block, _heads.Usual());
        var isSure = rows is not null && (rows[0].Cells.Count <= targets.Count || rows.TrueForAll(row => !row.WrongCells.Any()));
        return isSure ? rows! : throw line.Error("it cannot be told what the columns are", "write the atoms and formulas above them");
    }

    private WrittenRow? RowIn(AnswerLine line)
    {
        var text = RowNumber().Replace(line.Text, "");
        text = Unlabelled(text);
        var note = Note().Match(text);
        var values = TruthValues.In(text[..note.Index]);
        if (values is null || values.Count < 2)
            return null;
        var words = note.Groups["words"].Value;
        var isMarked = note.Length > 0 && (words == "" || Pointing().IsMatch(note.Value));
        return new WrittenRow(line, values, prose.IsPlain(words) ? "" : words, isMarked);
    }

    // A row such as "p = T, q = F: F" needs no head if it has the atoms in their order, and the formula's value.
    private string Unlabelled(string text)
    {
        var row = LabelledRow.Match(text);
        return row.Success && targets.Count == 1 ? string.Join(' ', row.Groups.Values.Skip(1)) : text;
    }

    [GeneratedRegex(@"^\W*((row|line)\s*\d+\s*[:.)|]?|\d+[.)](?=\s)|\d+\s*[:|\s](?=\s*[TF]\b))", RegexOptions.IgnoreCase)]
    private static partial Regex RowNumber();

    [GeneratedRegex(@"^\W*(row|line|#|no\.?)\s*(\||\s)|^(truth\s+)?table:\s*", RegexOptions.IgnoreCase)]
    private static partial Regex RowNumbers();

    // It always matches, if only at the end.
    [GeneratedRegex(@"\s+(<[-=]+|[←⇐✓✔]|\*+(?=\s|$))\s*(?<words>.*)$|\s+\(?(?<words>(?!([Tt]rue|[Ff]alse|gives)\b)\p{L}\p{Ll}{2}.*)$|$")]
    private static partial Regex Note();

    [GeneratedRegex(@"<[-=]|[←⇐]|counter|this|here", RegexOptions.IgnoreCase)]
    private static partial Regex Pointing();

    private sealed record WrittenRow(AnswerLine Line, List<bool> Values, string Note, bool IsMarked);
}
