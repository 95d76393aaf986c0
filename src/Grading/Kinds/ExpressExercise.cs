using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>A formula is asked for that has a given meaning or truth table, perhaps in certain connectives only.</summary>
internal sealed class ExpressExercise : Exercise
{
    private readonly Problem _problem;
    private readonly Formula _meaning;
    private readonly ConnectiveSet _connectives;
    private readonly string? _table;

    public ExpressExercise(Fields fields) : base(fields)
    {
        _connectives = new ConnectiveSet(fields, "connectives", Notation.Conventions);
        if (!fields.Has("column"))
        {
            _problem = Formulas.ReadOne(fields, "formula", Reading);
            _meaning = _problem.Statements[0].Formula;
            if (_connectives.Signs.Count == 0)
                throw fields.Absent("connectives");
            return;
        }

        _problem = Formulas.Read(fields, "atoms", Reading);
        var atoms = _problem.Statements.Select(statement => statement.Formula).OfType<Atom>().Distinct().ToList();
        if (atoms.Count < _problem.Statements.Length || atoms.Count > WrittenTruthTable.MostAtoms)
            throw fields.Error("atoms", $"these are up to {WrittenTruthTable.MostAtoms} different atoms, such as [\"p\", \"q\"]");
        var rows = WrittenTruthTable.Valuations(atoms);
        if (TruthValues.In(Formulas.Written(fields, "column")) is not { } column || column.Count != rows.Count)
            throw fields.Error("column", $"the column has one value for each of the {rows.Count} rows", "write T or F for each");
        _meaning = Formula.Or(rows.Where((_, index) => column[index])
            .Select(row => Formula.And(atoms.Select(atom => new Literal(atom, row[atom]).ToFormula())))
            .DefaultIfEmpty(Formula.And(atoms[0], new Not(atoms[0]))));
        _table = WrittenTruthTable.Show(atoms, [_meaning], head: "?");
    }

    public override IEnumerable<Passage> Statement
    {
        get
        {
            var signs = _connectives.Signs.Select(sign => Syntax.Printing.PrintStyle.Unicode[sign]);
            var only = _connectives.Signs.Count == 0 ? "" : $", with no connective but {string.Join(" and ", signs)},";
            return _table is null
                ? [new($"Give a formula{only} that is equivalent to", Formulas.Written(Fields, "formula"))]
                : [new($"Give a formula{only} that has this truth table:", _table)];
        }
    }

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => [_table is null ? "formula" : "atoms"];

    protected override string AnswerForm => "one formula";

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        Comparison Compare(Problem read) => Comparison.Of(_connectives.Meaning(read.Statements[0].Formula), _meaning, [], cancellation);
        Mark JudgeOne(Problem read)
        {
            var formula = read.Statements[0].AsWritten;
            var mark = Compare(read).ToMark(_table is null ? "the formula" : "the table", cancellation);
            if (formula.FreeVariables is [var free, ..])
                mark = Mark.Wrong($"The answer has the free variable {free}.");
            else if (_connectives.Forbidden(formula) is { } sign)
                mark = Mark.Wrong($"The answer has {sign}, which is not allowed here.");
            return mark with { Details = [new("The answer was read as", _connectives.Show(formula)), .. mark.Details] };
        }

        return Parse(answer, cancellation).Judge(JudgeOne, isWorking: read => Compare(read).IsEquivalent);
    }

    public override Solution? Solve(CancellationToken cancellation)
    {
        if (_connectives.Express(_meaning, cancellation) is { } formula)
            return new Solution(_connectives.Show(formula));
        return OwnSolution is null
            ? throw new UnsolvableException("no formula in these connectives has been found; if there is one, give it in the field solution")
            : null;
    }

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        _problem.Diagnostics.Select(warning => warning.Message);

    private OfferedFormulas Parse(SourceText answer, CancellationToken cancellation) =>
        new(_connectives.ForReader(answer), new FormulaAnswers(Reading, _problem, Prose, cancellation), Prose);
}
