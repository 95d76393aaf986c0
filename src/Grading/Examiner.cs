using Resolver.Grading.Answers;

namespace Resolver.Grading;

/// <summary>
/// Gives every answer a mark, whatever goes wrong in judging it. Grading, a student's check and the workbench all
/// come through here with the text as it was written.
/// </summary>
internal static class Examiner
{
    // Searches and programs end at limits on their work. This is for the rest, such as a huge structure to evaluate in.
    private static readonly TimeSpan _backstop = TimeSpan.FromSeconds(60);

    public static Mark Judge(Exercise exercise, string answer, CancellationToken cancellation) =>
        Guarded(exercise, answer, (intake, token) =>
        {
            exercise.RequireSureReading();
            var mark = JudgeText(exercise, intake.Text, token);
            if (intake.WithoutDash is { } bare)
                mark = WithDashSettled(mark, JudgeText(exercise, bare, token), intake);

            if (intake is { Hedge: not null, HasAlternatives: true } && mark.Standing == Standing.Unreadable)
                return Mark.Wrong($"With '{intake.Hedge}' and 'or', the answer leaves more than one open.") with { Meaning = answer };

            // Doubt takes nothing from an answer that earns nothing, nor from the right steps of a faulty proof.
            var isSettled = mark.Standing == Standing.Wrong && (mark.Share == 0 || exercise.HasNumberedSteps);
            if (intake.Hedge is null || isSettled || mark.Standing == Standing.Unreadable)
                return mark;
            return Hedged(intake.Hedge).With(new Passage($"Without those words: {mark.Reason}") { IsSecret = true });
        }, cancellation);

    /// <summary>Says only whether an answer can be read, which needs no key.</summary>
    public static Mark Read(Exercise exercise, string answer, CancellationToken cancellation) =>
        Guarded(exercise, answer, (intake, token) =>
        {
            try
            {
                exercise.Read(intake.Text, token);
            }
            catch (InputException) when (intake.WithoutDash is { } bare)
            {
                exercise.Read(bare, token);
            }

            return intake.Hedge is null ? Mark.AsExpected("The answer can be read.") : Hedged(intake.Hedge);
        }, cancellation);

    private static Mark Hedged(string hedge) =>
        Mark.Unreadable($"With '{hedge}', the answer is in doubt. Give it without such words.");

    private static Mark JudgeText(Exercise exercise, SourceText text, CancellationToken cancellation)
    {
        try
        {
            var mark = exercise.Judge(text, cancellation);
            return mark.Meaning == "" ? mark with { Meaning = Spelled(text) } : mark;
        }
        catch (FaultyAnswerException fault)
        {
            return Mark.Faulty(fault.Diagnostic) with { Meaning = Spelled(text) };
        }
        catch (InputException failure)
        {
            return Mark.Unreadable(failure.Diagnostic);
        }
    }

    private static string Spelled(SourceText text) => string.Concat(text.Text.Where(c => !char.IsWhiteSpace(c)));

    /// <summary>A dash at the start of each of several lines is a bullet. One alone may as well be a negation.</summary>
    private static Mark WithDashSettled(Mark asNegation, Mark asBullet, Intake intake)
    {
        if (asNegation.Standing == Standing.Right || asBullet.Standing == Standing.Unreadable)
            return asNegation;
        var isList = AnswerLine.In(intake.Text).Count(line => line.Text is ['-' or '–', ' ', ..]) > 1;
        if (isList || asNegation.Standing == Standing.Unreadable)
            return asBullet;
        return asBullet.Share > asNegation.Share
            ? Mark.Review("The dash at the start may be a bullet or a negation, and the mark depends on it.")
            : asNegation;
    }

    private static Mark Guarded(
        Exercise exercise, string answer, Func<Intake, CancellationToken, Mark> judge, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(answer))
            return Mark.Missing;
        using var deadline = Prover.Budget.Deadline(_backstop, cancellation);
        try
        {
            return DeepStack.Run(() => exercise.InItsNotation(() =>
            {
                var intake = Intake.Of(exercise, answer);
                return intake.IsEmpty ? Mark.Missing : judge(intake, deadline.Token).InCurrentNotation();
            }));
        }
        catch (InputException failure)
        {
            return failure is FaultyAnswerException ? Mark.Faulty(failure.Diagnostic) with { Meaning = answer } : Mark.Unreadable(failure.Diagnostic);
        }
        catch (UnsolvableException failure)
        {
            return Mark.Review("The exercise itself is at fault.", new Passage(Mark.Sentence(failure.Message)) { IsSecret = true });
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            return Mark.Review(failure is OperationCanceledException or OutOfMemoryException or Normalize.TooLargeException
                ? "The answer is too large to judge."
                : "Resolver has a fault of its own, and has not judged the answer.",
                new Passage(failure.Message) { IsSecret = true });
        }
    }
}
