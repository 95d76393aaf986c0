namespace Resolver.Grading.Sheets;

/// <param name="Fault">Why the exercise cannot go out; null if it can.</param>
internal sealed record Verification(Exercise Exercise, Solution? Solution, string? Fault, ImmutableArray<string> Doubts);

/// <summary>Solves each exercise, and grades that solution as it would a student's.</summary>
internal static class SheetVerifier
{
    public static List<Verification> Verify(Sheet sheet, CancellationToken cancellation) =>
        DeepStack.Run(() => sheet.RequireKeys().Exercises.Select(exercise => Verify(exercise, cancellation)).ToList());

    /// <summary>The teacher's solution, or else Resolver's; null if there is neither.</summary>
    /// <exception cref="UnsolvableException">The exercise has none.</exception>
    public static Solution? SolutionOf(Exercise exercise, CancellationToken cancellation)
    {
        exercise.RequireSureReading();
        var found = exercise.InItsNotation(() => exercise.Solve(cancellation));
        return exercise.OwnSolution is { } own ? new Solution(own.Trim(), found?.Working) : found;
    }

    public static string Text(List<Verification> results)
    {
        var faults = results.Count(result => result.Fault is not null);
        var exercises = Phrase.Count(results.Count, "exercise");
        var verdict = faults == 0
            ? $"The sheet is sound: each of its {exercises} has a solution that earns full marks.\n"
            : $"The sheet is not ready: {faults} of its {exercises} {(faults == 1 ? "is" : "are")} at fault.\n";
        return verdict + string.Concat(
            from result in results
            from line in result.Doubts.Select(doubt => $"warning: {doubt}").Prepend(result.Fault).OfType<string>()
            select $"  exercise {result.Exercise.Id}: {line.Replace("\n", "\n    ")}\n");
    }

    public static string Json(List<Verification> results) => JsonText.Object(json =>
    {
        json.WriteBoolean("valid", results.TrueForAll(result => result.Fault is null));
        json.WriteObjects("exercises", results, result =>
        {
            json.WriteString("id", result.Exercise.Id);
            json.WriteString("fault", result.Fault);
            json.WriteNames("warnings", result.Doubts);
        });
    }) + "\n";

    public static Verification Verify(Exercise exercise, CancellationToken cancellation)
    {
        try
        {
            if (exercise.Flaw(cancellation) is { } flaw)
                return new(exercise, null, flaw, []);
            if (SolutionOf(exercise, cancellation) is not { } solution)
                return new(exercise, null, "Resolver has found no solution within its limits; give one in the field solution", []);
            var mark = Examiner.Judge(exercise, solution.Answer, cancellation);

            // An essay, and a reason that the sheet requires, are the teacher's to judge.
            var isForTeacher = exercise.Style == Answers.AnswerStyle.Essay || mark.IsForTeacher;
            var fault = mark.Standing == Standing.Right || isForTeacher
                ? null
                : $"its solution does not earn full marks. {Passage.Lines([new(mark.Reason), .. mark.Details])}";
            return new(exercise, solution, fault, exercise.Notation.While(() => exercise.Doubts(cancellation).ToImmutableArray()));
        }
        catch (Exception failure) when (failure is UnsolvableException or InputException or Normalize.TooLargeException)
        {
            return new(exercise, null, (failure as InputException)?.Diagnostic.Message ?? failure.Message, []);
        }
    }
}
