using System.Text.RegularExpressions;
using Resolver.Course.Evaluation;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using Resolver.Kernel;
using Resolver.Prover.Models;
using Resolver.Prover.Textbook;

namespace Resolver.Grading.Kinds;

/// <summary>A formula's truth table is asked for: its last column, or whole rows in any order.</summary>
internal sealed partial class TruthTableExercise : Exercise
{
    private readonly Problem _problem;
    private readonly Formula _formula;
    private readonly List<Atom> _atoms;
    private List<Checked.Evaluation>? _column;

    public TruthTableExercise(Fields fields) : base(fields)
    {
        _problem = Formulas.Read(fields, "formula", Reading);
        _formula = _problem.Statements[0].Formula;
        _atoms = WrittenTruthTable.AtomsOf(_formula);
        NeedsSteps = fields.Flag("steps") ?? false;
        if (_problem.Statements.Length > 1 || !TruthTableMethod.IsPropositional(_problem) || _atoms.Count is 0 or > WrittenTruthTable.MostAtoms)
        {
            throw fields.Error("formula",
                $"a truth table is asked of one formula with 1 to {WrittenTruthTable.MostAtoms} atoms, and no variables or equality");
        }
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override IEnumerable<Passage> Statement => [new("Give the truth table of", Formulas.Written(Fields, "formula"))];

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => ["formula"];

    protected override string AnswerForm => NeedsSteps
        ? "a line of heads, and under it one row to a line, with T or F for each atom and for each connective"
        : $"one row to a line: T or F for {string.Join(", ", _atoms)}, and last for the formula. "
            + $"Or that last column alone, from the row where all are T, with {_atoms[^1]} changing fastest";

    private List<Dictionary<Atom, bool>> Valuations => field ??= WrittenTruthTable.Valuations(_atoms);

    private TruthTableReader Reader => field ??= new TruthTableReader(Reading, _problem, [_formula], Prose);

    /// <summary>The subformulas that a table with its working has columns for, innermost first.</summary>
    private List<Formula> Working => [.. _formula.Subformulas().Where(part => !part.Operands.IsEmpty).Reverse().Distinct().OrderBy(part => part.Size)];

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (table, said) = Parse(answer, cancellation);
        var due = Column(cancellation);
        var rows = Valuations.ConvertAll(valuation =>
            table.Rows.FindAll(row => row.Atoms.All(pair => valuation[pair.Key] == pair.Value)));
        bool IsRight(List<TableRow> same) => same.Exists(row => row.Gives(_formula)) && same.TrueForAll(row => !row.WrongCells.Any());
        var wrong = rows.Count(same => !IsRight(same));
        if (wrong == 0)
            return JudgeRest(table, said, due);

        var given = rows.ConvertAll(same => string.Concat(same.SelectMany(row => row.Cells)
            .Where(cell => cell.Formula == _formula).Select(cell => TruthValues.Show(cell.Value)).Distinct()));
        if (IsColumn(table) && !answer.Text.Contains('T') && given.AsEnumerable().Reverse().SequenceEqual(due.Select(row => TruthValues.Show(row.Value))))
            return Mark.Review("The column is right if its rows count up from all 0, but the exercise asks for them from all true.");
        var first = Valuations[rows.FindIndex(same => !IsRight(same))];
        var place = table.FirstFault ?? $"The first is where {new TableRow(new(1, ""), first, [], IsMarked: false).Valuation}.";
        var mark = Mark.Wrong($"{Phrase.Count(wrong, "row")} of {rows.Count} {(wrong == 1 ? "is" : "are")} wrong or missing. {place}");

        // One value all the way down is no work, though it is right in some rows.
        var isConstant = given.Distinct().Count() == 1 && due.DistinctBy(row => row.Value).Count() > 1;
        var faults = table.Rows.SelectMany(row => row.WrongCells.Where(cell => cell.Formula != _formula).Select(cell => row.Valuation + cell));
        return Partly(mark, isConstant ? 0 : 1 - ((double)wrong / rows.Count)) with { Meaning = string.Join(' ', given.Concat(faults)) };
    }

    public override Solution Solve(CancellationToken cancellation) => new(
        NeedsSteps ? WrittenTruthTable.Show(_atoms, Working) : string.Join(' ', Column(cancellation).Select(row => TruthValues.Show(row.Value))),
        TruthTableReport.Of(_problem, showsSteps: true, cancellation).Write(OutputFormat.Text));

    private static bool IsColumn(WrittenTruthTable table) => table.Rows.DistinctBy(row => row.Line).Count() == 1;

    private Mark JudgeRest(WrittenTruthTable table, Said said, List<Checked.Evaluation> due)
    {
        var status = due.DistinctBy(row => row.Value).ToList() switch
        {
            [{ Value: true }] => Ruling.Yes,
            [_] => Ruling.No,
            _ => Ruling.Contingent,
        };
        if ((said.Open & status) == Ruling.None)
            return Partly(Mark.Wrong("Every row is right, but what the answer says of the formula does not follow from them."), 0.75);

        // The negation of an atom is commonly read off without a column.
        var isShown = Working.Where(part => part is not Not { Operand: Atom }).All(table.Covers);
        return NeedsSteps && !isShown ? WithoutWorking("a column for each connective") : Mark.Proved("Every row is right.", due[0], due.Skip(1));
    }

    private List<Checked.Evaluation> Column(CancellationToken cancellation) => _column ??= Valuations.ConvertAll(row =>
        Checked.Evaluation.Of(_formula, TermModel.Of(_problem.Signature, _atoms, atom => row[atom]), [], cancellation));

    private (WrittenTruthTable Table, Said Said) Parse(SourceText answer, CancellationToken cancellation)
    {
        var lines = AnswerLine.In(answer);
        var columns = TakeColumns(lines, cancellation);
        var table = Reader.Take(lines, cancellation);

        // A column that stands beside a table is in the table's order.
        var order = table.Rows.Count == Valuations.Count && table.Rows[0].Atoms.Count == _atoms.Count
            ? table.Rows.ConvertAll(row => row.Atoms)
            : OrderOf(columns);
        table.Rows.AddRange(columns.Where(column => column.Formula is not Atom || column.Formula == _formula).SelectMany(column =>
            order.Zip(column.Values, (atoms, value) => new TableRow(column.Line, atoms, [new Cell(column.Formula, value)], IsMarked: false))));
        var said = Statements.Read(lines, Topic.Status, Prose);
        if (table.Rows.Exists(row => row.Cells.Count > 0 || _formula is Atom))
            return (table, said);
        var lack = answer.Error(0, $"this is neither a column of {Valuations.Count} values nor rows of at least {_atoms.Count + 1}");
        throw said is { Verdict: not null, HasReason: false } ? new FaultyAnswerException(lack.Diagnostic) : lack;
    }

    // A table may lie on its side, with a line for each atom.
    private List<Dictionary<Atom, bool>> OrderOf(List<WrittenColumn> columns)
    {
        var own = _atoms.ConvertAll(atom => columns.Find(column => column.Formula == atom && atom != _formula));
        if (own.TrueForAll(column => column is null))
            return Valuations;
        if (own.Contains(null))
            throw columns[0].Line.Error("some atoms have a line of values, and some have none");
        return [.. Valuations.Select((_, row) => _atoms.Zip(own).ToDictionary(pair => pair.First, pair => pair.Second!.Values[row]))];
    }

    /// <summary>Takes out the lines that give a whole column, such as "p → q: T F T T".</summary>
    private List<WrittenColumn> TakeColumns(List<AnswerLine> lines, CancellationToken cancellation)
    {
        var bare = lines.FindAll(line => TruthValues.IsRow(line.Text));
        var values = bare.SelectMany(line => TruthValues.In(line.Text)!).ToList();
        List<WrittenColumn> columns = [];
        var isAlone = bare.Count == 1 && !lines.Except(bare).Any(line => NumberedRow().IsMatch(line.Text));
        if (values.Count == Valuations.Count && (isAlone || bare.Count == values.Count))
        {
            columns.Add(new WrittenColumn(bare[0], _formula, values));
            var head = lines.IndexOf(bare[0]) - 1;
            if (head >= 0 && FormulaNamed(lines[head].Text, lines[head], cancellation) == _formula)
                lines.RemoveAt(head);
            lines.RemoveAll(bare.Contains);
        }

        foreach (var line in lines.Except(bare).Where(line => !NumberedRow().IsMatch(line.Text)).ToList())
        {
            var column = LabelledColumn().Match(line.Text);
            if (!column.Success || TruthValues.In(column.Groups["values"].Value) is not { } own || own.Count != Valuations.Count
                || FormulaNamed(column.Groups["label"].Value, line, cancellation) is not { } formula)
                continue;
            columns.Add(new WrittenColumn(line, formula, own));
            lines[lines.IndexOf(line)] = line.With(column.Groups["rest"].Value);
        }

        return columns;
    }

    private Formula? FormulaNamed(string label, AnswerLine line, CancellationToken cancellation)
    {
        var text = label.Trim(' ', '|', ':');
        if (Prose.IsPlain(ColumnWords().Replace(text, "")))
            return _formula;
        var read = new FormulaAnswers(Reading, _problem, Prose, cancellation).TryRead(line.With(text));
        return read is { Statements: [var only] } && TruthTableMethod.IsPropositional(read)
            && WrittenTruthTable.AtomsOf(only.Formula).TrueForAll(_atoms.Contains) ? only.Formula : null;
    }

    [GeneratedRegex(@"^(?<label>.*?)(\s*[:=|]\s*|\s+)(?<values>([\s,|]*((?i:true|false)|[TF10]+)\b)+)[\s|]*([.,;(-]\s*(?<rest>.*)|(?<rest>so\s.*))?$")]
    private static partial Regex LabelledColumn();

    [GeneratedRegex(@"^\W*[2-9]\W+[TF10]\b")]
    private static partial Regex NumberedRow();

    [GeneratedRegex(@"\bfrom\s+(T+|1+|the\s+row\s+where\s+\w+\s+(is|are)\s+true)\b(?!\s+(down|to))|\b(T+|1+)\s+((down\s+)?to\s+(F+|0+)|down)\b|\b(under|connective|operator|top|bottom|down|only|rows?|order|usual|standard|output)\b", RegexOptions.IgnoreCase)]
    private static partial Regex ColumnWords();

    private sealed record WrittenColumn(AnswerLine Line, Formula Formula, List<bool> Values);
}
