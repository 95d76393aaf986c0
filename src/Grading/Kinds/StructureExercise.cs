using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>A valuation or a structure is asked for, in which some sentences are true and others false.</summary>
internal sealed class StructureExercise : SemanticExercise
{
    private const string TrueField = "true", FalseField = "false";
    private readonly List<Cell> _wanted;
    private Entailment? _search;

    public StructureExercise(Fields fields) : base(fields)
    {
        var (trues, falses) = (fields.OptionalSources(TrueField), fields.OptionalSources(FalseField));
        if (trues.Count + falses.Count == 0)
            throw fields.Absent(TrueField);
        Problem = Formulas.ReadSentences(fields, [.. trues, .. falses], Reading);
        _wanted = [.. Problem.Statements.Select(sentence =>
            new Cell(sentence.Formula, trues.Exists(source => source.Name == sentence.File)))];
    }

    public override IEnumerable<Passage> Statement
    {
        get
        {
            var start = $"Give a {Noun} that makes";
            foreach (var name in ((string[])[TrueField, FalseField]).Where(name => Fields.OptionalTexts(name).Count > 0))
            {
                var count = _wanted.Count(cell => cell.Value == (name == TrueField));
                yield return new Passage($"{start} {(count == 1 ? "this" : "these")} {name}:", Formulas.Written(Fields, name));
                start = "and";
            }
        }
    }

    public override IEnumerable<string> NamingFields => [TrueField, FalseField];

    protected override string AnswerForm => $"{StructureFormat}, or the word 'impossible'";

    protected override Problem Problem { get; }

    protected override Topic Topic => Topic.Existence;

    protected override Ruling Witnessed => Ruling.Yes;

    private string Noun => Problem.Signature.Sorts.Count == 0 ? "valuation" : "structure";

    public override Solution Solve(CancellationToken cancellation) => Search(cancellation) switch
    {
        { Countermodel: { } model } => new Solution(Entailment.Show(model)),
        { IsProved: true } => new Solution("impossible"),
        _ => throw new UnsolvableException("no finite structure has been found, nor a proof that there is none"),
    };

    public override IEnumerable<string> Doubts(CancellationToken cancellation) => base.Doubts(cancellation)
        .Concat(Search(cancellation).IsProved ? [$"there is no such {Noun}, so the answer is 'impossible'"] : []);

    protected override Mark Judge(StructureAnswer answer, CancellationToken cancellation)
    {
        if (answer.Said.Verdict == Ruling.No)
        {
            return Search(cancellation) switch
            {
                { Proof: { } proof } => Mark.Proved($"There is no such {Noun}. The kernel has checked a proof.", proof),
                { Countermodel: { } model } =>
                    Mark.Wrong($"There is such a {Noun}.", new Passage("This is one:", Entailment.Show(model)) { IsSecret = true }),
                _ => Mark.Review($"No such {Noun} has been found, nor a proof that there is none."),
            };
        }

        var witnesses = Offered(answer).ConvertAll(structure => Witness.Of(structure, _wanted, cancellation));
        if (witnesses.Count == 0 && answer.Table.Rows.Count > 0)
            return Mark.Unreadable("The answer does not say which row of its table is meant.");
        var witness = witnesses.Find(found => !found.IsRight) ?? witnesses.FirstOrDefault();
        if (witness is { IsRight: true })
            return Mark.Proved($"The {Noun} is right. The kernel has evaluated each sentence in it.", witness.Models[0]);
        var wrong = Mark.Wrong($"The {Noun} {(witness is null ? "is missing" : "does not do what is asked")}.", witness?.Details ?? []);
        return WithoutWitness(wrong, answer, witness, share: 0);
    }

    private Entailment Search(CancellationToken cancellation) => _search ??= Entailment.Of(
        _wanted.Select(cell => cell.Value ? cell.Formula : new Not(cell.Formula)), Truth.False, cancellation);
}
