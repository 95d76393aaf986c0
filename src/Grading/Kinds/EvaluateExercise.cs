using Resolver.Course;
using Resolver.Course.Evaluation;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Logic;
using Resolver.Kernel;

namespace Resolver.Grading.Kinds;

/// <summary>Formulas are to be evaluated in a finite structure.</summary>
internal sealed class EvaluateExercise : Exercise
{
    private readonly Problem _formulas;
    private readonly Report _report;
    private readonly List<Checked.Evaluation> _values;

    public EvaluateExercise(Fields fields) : base(fields)
    {
        _formulas = Formulas.Read(fields, "formula", Reading with { AllowsOpenFormulas = true });
        _report =
            EvaluationReport.Of(_formulas, fields.Source("structure"), fields.OptionalTexts("assign"), showsSteps: false, default);
        _values =
            EvaluationReport.Values(_formulas, fields.Source("structure"), fields.OptionalTexts("assign"), default);
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override bool HasNumberedLines => _values.Count > 1;

    public override IEnumerable<Passage> Statement =>
    [
        new(_values.Count == 1 ? "Is this formula true or false" : "Is each of these formulas true or false",
            Formulas.Written(Fields, "formula")),
        new("in this structure?", $"{Formulas.Written(Fields, "structure")}\n{Formulas.Written(Fields, "assign")}".Trim()),
    ];

    protected override string AnswerForm => _values.Count == 1 ? "true or false" : "true or false for each formula, in their order";

    public override IEnumerable<string> Names => Formulas.NamesIn(_formulas);

    public override IEnumerable<string> NamingFields => ["formula", "structure", "assign"];

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var wrong = Parse(answer, cancellation).Index().Where(item => item.Item != _values[item.Index].Value)
            .Select(item => item.Index + 1).ToList();
        var praise = _values.Count == 1 ? "The value is right." : "The values are right.";
        return wrong.Count == 0
            ? Mark.Proved(praise, _values[0], _values.Skip(1))
            : Partly(Mark.Wrong(
                _values.Count == 1 ? "The value is wrong." : $"The value is wrong for formula {string.Join(", ", wrong)}.",
                new Passage("", _report.Write(OutputFormat.Text).Trim()) { IsSecret = true }),
                1 - ((double)wrong.Count / _values.Count)) with
            { Meaning = string.Join(' ', wrong) };
    }

    public override Solution Solve(CancellationToken cancellation) =>
        new(string.Join(", ", _values.Select(formula => formula.Value ? "true" : "false")),
            _report.Write(OutputFormat.Text));

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        _formulas.Diagnostics.Concat(_report.Diagnostics).Select(warning => warning.Message);

    private List<bool> Parse(SourceText answer, CancellationToken cancellation)
    {
        List<Formula> formulas = [.. _formulas.Statements.Select(statement => statement.AsWritten)];
        return new ValueList(formulas, new FormulaAnswers(Reading, _formulas, Prose, cancellation), Prose).Read(answer);
    }
}
