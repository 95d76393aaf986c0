using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Words;
using Resolver.Syntax.Printing;

namespace Resolver.Grading;

/// <param name="Answer">What a student would write.</param>
/// <param name="Working">How it is found, for the teacher's copy.</param>
internal sealed record Solution(string Answer, string? Working = null);

/// <summary>The exercise is at fault, and not the answer: it has no solution, or none that can be worked out.</summary>
internal sealed class UnsolvableException(string reason) : Exception(reason);

/// <summary>
/// One kind of exercise. A constructor reads all of its fields; after that, an exercise may be used from many threads. Its keys
/// are absent in the copy of a sheet that students get, where only <see cref="Statement"/> and <see cref="Read"/> are used.
/// </summary>
internal abstract class Exercise
{
    private const double MostForWrong = 0.99;
    private Prose? _prose;

    protected Exercise(Fields fields)
    {
        Fields = fields;
        Id = fields.Text("id").Trim();
        Kind = fields.Word("kind");
        Points = fields.Number("points") ?? 1;
        Prompt = fields.OptionalText("prompt") ?? "";
        if (fields.OptionalText(Parts.ParentField) is { } parent)
            Parent = new ParentExercise(parent, fields.OptionalText(Parts.PromptField) ?? "");
        Reading = new ReadOptions { Notation = fields.OptionalNotation(), Letters = fields.Flag("letters") ?? false };
        Policy = MarkingPolicy.Of(fields);
        IsPartial = fields.Flag("partial") ?? false;
        ShowsKey = fields.Flag("show-key") ?? false;
        Varies = fields.Flag("vary") ?? true;
        OwnSolution = fields.Secret("solution") ? fields.OptionalText("solution") : null;
        if (Id.Length == 0 || Id.Any(char.IsControl))
            throw fields.Error("id", "an id is a short name on one line, such as 1 or 2b");
    }

    public Fields Fields { get; }

    public string Id { get; }

    public string Kind { get; }

    public double Points { get; }

    public string Prompt { get; }

    /// <summary>The exercise that this is a part of, if it is one.</summary>
    public ParentExercise? Parent { get; }

    public MarkingPolicy Policy { get; }

    /// <summary>How its formulas and the answers to it are read.</summary>
    public ReadOptions Reading { get; }

    /// <summary>What its statement, feedback and solution are printed in.</summary>
    public Notation Notation => Reading.Notation ?? Notation.Default;

    public bool Letters => Reading.Letters;

    public bool ShowsKey { get; }

    public bool Varies { get; }

    /// <summary>Exercises that agree in this get the same new names in a student's variant.</summary>
    public virtual string VariesAs => Id;

    /// <summary>The teacher's model answer, which takes the place of Resolver's.</summary>
    public string? OwnSolution { get; }

    /// <summary>What is asked, after the prompt.</summary>
    public List<Passage> Question => InItsNotation(() => Statement.ToList());

    /// <summary>The <see cref="Question"/>, in the current notation.</summary>
    public abstract IEnumerable<Passage> Statement { get; }

    /// <summary>How to write the answer.</summary>
    public string Format => InItsNotation(() => PrintStyle.Unicode.Words(AnswerForm));

    public virtual AnswerStyle Style => AnswerStyle.Logic;

    /// <summary>Whether no answer starts with a negation, so that a dash before one is a bullet.</summary>
    public virtual bool TakesDashesAsBullets => Style == AnswerStyle.Verdict;

    /// <summary>Whether its answer is a proof, whose steps have numbers that look like headings.</summary>
    public virtual bool HasNumberedSteps => false;

    /// <summary>Whether its answer may have lines with numbers, be they steps or not.</summary>
    public virtual bool HasNumberedLines => HasNumberedSteps || Style != AnswerStyle.Verdict;

    /// <summary>Which words of an answer are harmless here.</summary>
    public Prose Prose => _prose ??= new Prose(
        Vocabulary, $"{Parent?.Prompt} {Prompt} {Passage.Lines(Question)}", Notation.ConventionsFor(Letters).Atoms != AtomStyle.Words);

    /// <summary>The names that a student's variant may change.</summary>
    public virtual IEnumerable<string> Names => [];

    /// <summary>The fields that those names stand in.</summary>
    public virtual IEnumerable<string> NamingFields => [];

    /// <summary>The <see cref="Format"/>, with the usual signs.</summary>
    protected abstract string AnswerForm { get; }

    /// <summary>The symbols that an answer may use.</summary>
    protected virtual IEnumerable<string> Vocabulary => Names;

    protected bool IsPartial { get; }

    /// <summary>Whether the working must be shown. Only the kinds that have one ask the sheet.</summary>
    protected bool NeedsSteps { get; init; }

    /// <summary>Does some work in which formulas are printed as the students' book has them, with all their brackets.</summary>
    public T InItsNotation<T>(Func<T> work) => Notation.WithAllBrackets.While(work);

    /// <exception cref="UnsolvableException">One of its formulas may have been taken for something else.</exception>
    public void RequireSureReading()
    {
        if (Fields.Doubt is not { } doubt)
            return;
        var names = doubt.Notations.Append(Notation.Default).Select(notation => $"notation = \"{notation}\"");
        throw new UnsolvableException($"{doubt.Warning.Message}; rewrite it, or add {string.Join(" or ", names)}");
    }

    /// <summary>Reads an answer without judging it.</summary>
    /// <exception cref="InputException">It cannot be read.</exception>
    public abstract void Read(SourceText answer, CancellationToken cancellation);

    /// <exception cref="InputException">The answer cannot be read.</exception>
    /// <exception cref="UnsolvableException">The exercise is at fault.</exception>
    public abstract Mark Judge(SourceText answer, CancellationToken cancellation);

    /// <summary>Null if there is a solution, or may be one, but Resolver has not found it.</summary>
    /// <exception cref="UnsolvableException">There is none.</exception>
    public abstract Solution? Solve(CancellationToken cancellation);

    /// <summary>What keeps the exercise from going out, even if it has a solution; null if nothing does.</summary>
    public virtual string? Flaw(CancellationToken cancellation) => null;

    /// <summary>What the teacher should look at, though the exercise can be graded.</summary>
    public virtual IEnumerable<string> Doubts(CancellationToken cancellation) => [];

    /// <summary>Whether two wrong answers whose marks have one <see cref="Mark.Meaning"/> do mean the same.</summary>
    public virtual bool AreAlike(Mark first, Mark second, CancellationToken cancellation) => true;

    /// <summary>The fields that are different for one student, apart from names, and those that students need.</summary>
    public virtual Fields Rearranged(Variation variation) => Fields;

    /// <summary>The fields for the students' copy, where a key's absence would leave something unsaid.</summary>
    public virtual Fields Published() => Fields;

    /// <summary>A wrong answer earns this share only if the sheet asks for partial credit.</summary>
    protected Mark Partly(Mark mark, double share) =>
        IsPartial && mark.Standing == Standing.Wrong ? mark with { Share = Math.Clamp(share, 0, MostForWrong) } : mark;

    /// <summary>The mark for a right result whose working the sheet requires.</summary>
    protected Mark WithoutWorking(string working) =>
        Partly(Mark.Wrong($"The result is right, but the exercise also asks for {working}."), 0.5);
}
