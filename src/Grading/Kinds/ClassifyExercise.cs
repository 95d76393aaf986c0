using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using Resolver.Kernel;

namespace Resolver.Grading.Kinds;

/// <summary>
/// Formulas are to be called a tautology, equivalent, consistent or the like. One verdict of each question says
/// that structures of some kinds exist, and needs those as evidence. The others rest on a proof that one does not.
/// </summary>
internal sealed class ClassifyExercise : SemanticExercise
{
    private static readonly Dictionary<string, Asked> _questions = new()
    {
        ["status"] = Asked.Status,
        ["equivalence"] = Asked.Equivalence,
        ["consistency"] = Asked.Consistency,
    };

    private readonly Asked _question;
    private readonly string _field;
    private readonly bool _needsEvidence;
    private List<Entailment>? _searches;

    public ClassifyExercise(Fields fields) : base(fields)
    {
        _field = fields.Has("formula") ? "formula" : "formulas";
        Problem = Formulas.ReadSentences(fields, fields.Sources(_field), Reading);
        var count = Problem.Statements.Length;
        _question = count == 1 && !fields.Has("asks") ? Asked.Status : fields.OneOf("asks", _questions);
        _needsEvidence = fields.Flag("evidence") ?? true;
        NeedsSteps = fields.Flag("steps") ?? false;
        if ((_question, count) is (Asked.Status, not 1) or (Asked.Equivalence, not 2))
            throw fields.Error(_field, $"status is asked of one formula, and equivalence of two, but there are {count}");
    }

    private enum Asked { Status, Equivalence, Consistency }

    public override IEnumerable<Passage> Statement => [new(_question switch
    {
        Asked.Status => $"Is this {(IsPropositional ? "a tautology" : "valid")}, a contradiction, or contingent?",
        Asked.Equivalence => "Are these equivalent?",
        _ => "Are these consistent?",
    }, Formulas.Written(Fields, _field))];

    public override IEnumerable<string> NamingFields => [_field];

    protected override string AnswerForm
    {
        get
        {
            var (verdicts, purpose) = _question switch
            {
                Asked.Status => ($"'{NameOf(Ruling.Yes)}', 'contradiction' or 'contingent'", "that makes it true, and one that makes it false"),
                Asked.Equivalence => ("'equivalent' or 'not equivalent'", "in which they differ"),
                _ => ("'inconsistent' or 'consistent'", "that makes them all true"),
            };
            var evidence = _needsEvidence ? $". For '{NameOf(Witnessed)}', add {StructureFormat} {purpose}" : "";
            return verdicts + evidence + (NeedsSteps ? $". Show any other verdict by {(IsPropositional ? "a whole truth table" : "a reason")}" : "");
        }
    }

    protected override Problem Problem { get; }

    protected override Topic Topic => _question switch
    {
        Asked.Status => Topic.Status,
        Asked.Equivalence => Topic.Equivalence,
        _ => Topic.Consistency,
    };

    protected override Ruling Witnessed => _question switch
    {
        Asked.Status => Ruling.Contingent,
        Asked.Equivalence => Ruling.No,
        _ => Ruling.Yes,
    };

    /// <summary>The kinds of structure that <see cref="Witnessed"/> needs, each with the verdict if there is none.</summary>
    private List<(List<Cell> Wanted, Ruling Otherwise)> Needs => _question switch
    {
        Asked.Status => [([new(Sentences[0], Value: true)], Ruling.No), ([new(Sentences[0], Value: false)], Ruling.Yes)],
        Asked.Equivalence => [([new(Formula.Iff(Sentences[0], Sentences[1]), Value: false)], Ruling.Yes)],
        _ => [(Sentences.ConvertAll(sentence => new Cell(sentence, Value: true)), Ruling.No)],
    };

    public override Solution Solve(CancellationToken cancellation)
    {
        var (ruling, evidence) = Decide(cancellation)
            ?? throw new UnsolvableException("neither a proof nor a finite structure has been found");
        if (ruling != Witnessed)
            return new Solution(WithTable(NameOf(ruling)));
        var structures = evidence.Cast<Checked.Model>().Select(model => Entailment.Show(model.Structure));
        return new Solution($"{NameOf(ruling)}\n{string.Join("\n\n", structures)}");
    }

    protected override Mark Judge(StructureAnswer answer, CancellationToken cancellation)
    {
        if (answer.Said.Open == Topic.All && (answer.Said.HasReason || answer.Structures.Count > 0))
            return Mark.Unreadable("No verdict has been found in the answer.");
        if (answer.Said.Verdict is not { } given)
            return Mark.Wrong($"The answer does not say which it is: {AnswerForm.Split('.')[0]}.");
        var witnesses = given == Witnessed ? WitnessesIn(answer, cancellation) : [];
        if (witnesses.Count > 0 && witnesses.TrueForAll(witness => witness is { IsRight: true }))
        {
            return MislabelledIn(answer, cancellation)
                ? Partly(Mark.Wrong("The verdict is right, but the formula is false where the answer calls it true."), 0.5)
                : Mark.Proved("The verdict is right, and its evidence shows it.", witnesses[0]!.Models[0], witnesses.SelectMany(witness => witness!.Models));
        }

        if (Decide(cancellation) is not var (ruling, evidence))
            return Mark.Review("Neither a proof nor a finite structure has been found that decides the question.");
        if (given != ruling)
            return Mark.Wrong("The verdict is wrong.", new Passage($"The right one is '{NameOf(ruling)}'.") { IsSecret = true });
        var right = Mark.Proved("The verdict is right. The kernel has checked it.", evidence[0], evidence.Skip(1));
        if (given != Witnessed)
            return WithWorking(right, answer);

        var faulty = witnesses.Find(witness => witness is { IsRight: false });
        if (faulty is null && !_needsEvidence)
            return right;
        var wrong = Mark.Wrong($"The verdict is right, but its evidence is {(faulty is null ? "missing" : "wrong")}.", faulty?.Details ?? []);
        return WithoutWitness(wrong, answer, faulty, 0.5);
    }

    /// <summary>One for each need, or null where the answer has none; and then each structure that meets no need.</summary>
    private List<Witness?> WitnessesIn(StructureAnswer answer, CancellationToken cancellation)
    {
        var tried = Offered(answer).ConvertAll(structure => Needs.ConvertAll(need => Witness.Of(structure, need.Wanted, cancellation)));
        var met = Needs.Select((need, index) =>
            tried.Select(results => results[index]).FirstOrDefault(witness => witness.IsRight) ?? RowFor(need.Wanted, answer, cancellation));
        return [.. met, .. tried.Where(results => !results.Exists(witness => witness.IsRight)).Select(results => results[0])];
    }

    // "True when A = T, and false when A = F" must have them the right way round.
    private bool MislabelledIn(StructureAnswer answer, CancellationToken cancellation) =>
        _question == Asked.Status && answer.TruthWords.Count == answer.Structures.Count
        && answer.Structures.Zip(answer.TruthWords)
            .Any(pair => !Witness.Of(pair.First, [new Cell(Sentences[0], pair.Second)], cancellation).IsRight);

    private (Ruling Ruling, List<Checked> Evidence)? Decide(CancellationToken cancellation)
    {
        _searches ??= Needs.ConvertAll(need => Entailment.Of(
            need.Wanted.Select(cell => cell.Value ? cell.Formula : new Not(cell.Formula)), Truth.False, cancellation));
        if (_searches.FindIndex(search => search.IsProved) is >= 0 and var refuted)
            return (Needs[refuted].Otherwise, [_searches[refuted].Proof!]);
        return _searches.TrueForAll(search => search.Model is not null) ? (Witnessed, [.. _searches.Select(search => search.Model!)]) : null;
    }

    private string NameOf(Ruling ruling) => (_question, ruling) switch
    {
        (Asked.Status, Ruling.Yes) => IsPropositional ? "tautology" : "valid",
        (Asked.Status, Ruling.No) => "contradiction",
        (Asked.Status, _) => "contingent",
        (Asked.Equivalence, Ruling.Yes) => "equivalent",
        (Asked.Equivalence, _) => "not equivalent",
        (_, Ruling.Yes) => "consistent",
        _ => "inconsistent",
    };
}
