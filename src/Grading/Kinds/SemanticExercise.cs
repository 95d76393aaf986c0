using System.Text.RegularExpressions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;
using Resolver.Prover.Textbook;

namespace Resolver.Grading.Kinds;

/// <summary>
/// An exercise that is answered by a verdict on some formulas, by structures that show it, or by their truth table.
/// </summary>
internal abstract partial class SemanticExercise(Fields fields) : Exercise(fields)
{
    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override IEnumerable<string> Names => Formulas.NamesIn(Problem);

    protected abstract Problem Problem { get; }

    protected abstract Topic Topic { get; }

    /// <summary>The verdicts that a structure can show.</summary>
    protected abstract Ruling Witnessed { get; }

    protected List<Formula> Sentences => [.. Problem.Statements.Select(statement => statement.Formula)];

    protected bool IsPropositional => TruthTableMethod.IsPropositional(Problem);

    /// <summary>How a structure for the exercise is written.</summary>
    protected string StructureFormat => Problem.Signature.Sorts.Count == 0
        ? "a valuation such as A = T, B = F"
        : "a structure in lines such as domain = {0, 1} and P = {0} and c = 1";

    private StructureAnswerReader Reader => field ??= new StructureAnswerReader(Reading, Problem, Sentences, Prose);

    public sealed override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public sealed override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var read = Parse(answer, cancellation);
        var mark = Judge(read, cancellation);
        if (mark.Standing == Standing.Right && FaultInWorking(read, cancellation) is { } fault)
            mark = Partly(Mark.Wrong($"The verdict is right, but the working is not. {fault}"), 0.5);
        if (mark.Standing == Standing.Right && Offered(read).Count == 1 && IsMisdescribed(read))
            mark = Mark.Review("The structure is right, but the words beside it seem to say otherwise.");
        var isBare = read.Table.Rows.Count == 0 && read.Claims.Count == 0;
        return isBare ? mark with { Meaning = $"{read.Said.Open}{string.Concat(read.Structures.Select(found => found.Meaning))}" } : mark;
    }

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        Problem.Diagnostics.Select(warning => warning.Message);

    protected abstract Mark Judge(StructureAnswer answer, CancellationToken cancellation);

    /// <summary>The structures that the student puts forward: those described, and rows that are pointed at or stand alone.</summary>
    protected List<WrittenStructure> Offered(StructureAnswer answer)
    {
        var rows = answer.Table.Rows;

        // A list of all the valuations picks out none.
        var listsAll = rows.Count > 2 && rows.Count >= Math.Pow(2, rows[0].Atoms.Count);
        var standAlone = rows.Count == 1 || (!listsAll && rows.TrueForAll(row => row.Cells.Count == 0));
        return [.. answer.Structures, .. rows.Where(row => row.IsMarked || standAlone).Select(StructureOf)];
    }

    /// <summary>A row of the student's table in which the formulas have these values; null if there is none.</summary>
    protected Witness? RowFor(List<Cell> wanted, StructureAnswer answer, CancellationToken cancellation)
    {
        bool IsFilledIn(TableRow row) => row.Cells.Count > 0 || Sentences.TrueForAll(row.Gives);
        bool Shows(TableRow row) => wanted.TrueForAll(cell => row.Decides(cell.Formula) && row.Holds(cell.Formula) == cell.Value);
        var found = answer.Table.Rows.Find(row => IsFilledIn(row) && Shows(row));
        return found is null ? null : Witness.Of(StructureOf(found), wanted, cancellation);
    }

    /// <summary>The mark for a right verdict whose structure is missing or wrong.</summary>
    protected Mark WithoutWitness(Mark wrong, StructureAnswer answer, Witness? witness, double share)
    {
        // A structure that is described in words, wholly or in part, is beyond the reader.
        var mayBeInWords = (witness is null || witness.IsPartlyRight) && answer.Said.HasReason
            && (Describing().IsMatch(answer.Words) || Prose.HasFormalPart(answer.Words));
        return mayBeInWords
            ? Mark.Unreadable($"The structure seems to be described in words, which are not read. Write {StructureFormat}.")
            : Partly(wrong, share);
    }

    /// <summary>What becomes of a right verdict that no structure can show, where the sheet requires the working.</summary>
    protected Mark WithWorking(Mark right, StructureAnswer answer)
    {
        if (!NeedsSteps || (IsPropositional && Sentences.TrueForAll(answer.Table.Covers)))
            return right;
        if (!IsPropositional && answer.Said.HasReason)
            return Mark.Review("The verdict is right, and its reason is for the teacher to judge.") with { IsForTeacher = true };
        return WithoutWorking(IsPropositional ? "a whole truth table" : "the reason");
    }

    /// <summary>The verdict, under a whole table if the sheet requires one.</summary>
    protected string WithTable(string verdict)
    {
        var atoms = WrittenTruthTable.AtomsOf(Formula.And(Sentences));
        if (!NeedsSteps)
            return verdict;
        if (!IsPropositional || atoms.Count > WrittenTruthTable.MostAtoms)
            return $"{verdict}, since no structure shows otherwise";
        return $"{WrittenTruthTable.Show(atoms, [.. Sentences.Where(sentence => sentence is not Atom).Distinct()])}\n{verdict}";
    }

    // "The premises are false" beside a countermodel, or "both are true" beside a valuation in which two formulas differ.
    private bool IsMisdescribed(StructureAnswer answer) =>
        (Topic == Topic.Validity && NoCountermodel().IsMatch(answer.Words))
        || (Topic == Topic.Equivalence && BothAlike().IsMatch(answer.Words));

    private string? FaultInWorking(StructureAnswer answer, CancellationToken cancellation)
    {
        var claims = answer.Claims.Count > 0 && Offered(answer) is [var only] ? Witness.Of(only, answer.Claims, cancellation) : null;
        return answer.Table.FirstFault ?? claims?.Details.FirstOrDefault()?.Text;
    }

    private WrittenStructure StructureOf(TableRow row) =>
        WrittenStructure.Of(row, Problem.Signature, WrittenTruthTable.AtomsOf(Formula.And(Sentences)));

    private StructureAnswer Parse(SourceText answer, CancellationToken cancellation)
    {
        var read = Reader.Read(answer, Topic, Witnessed, cancellation);
        var isEmpty = read.Said.Open == Topic.All && read.Structures.Count == 0 && read.Table.Rows.Count == 0;
        return isEmpty ? throw answer.Error(0, "this gives neither a verdict nor a structure", $"write {Format}") : read;
    }

    [GeneratedRegex(@"\b(someone|something|everything|nothing|both|all|only|rest|suppose|let|take|first|second|third|last|otherwise)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Describing();

    [GeneratedRegex(@"\bpremises\s+(are\s+)?(all\s+|both\s+)?false|(?<!\bnot\b.*)\bconclusion\s+(is\s+)?true", RegexOptions.IgnoreCase)]
    private static partial Regex NoCountermodel();

    [GeneratedRegex(@"\bmakes?\s+(them\s+)?both\s+(true|false)", RegexOptions.IgnoreCase)]
    private static partial Regex BothAlike();
}
