using Resolver.Grading.Submissions;

namespace Resolver.Grading;

/// <summary>Tells a student whether a file can be read. It needs no key, and says nothing of what is right.</summary>
internal sealed record Readability(List<Result> Results, List<string> Unread)
{
    public bool IsReadable => Unread.Count == 0 && Results.TrueForAll(result => result.Mark.Standing == Standing.Right);

    public static Readability Of(Sheet sheet, Submission submission, CancellationToken cancellation)
    {
        var paper = new Paper(submission.Files, sheet);
        Mark MarkOf(Exercise exercise) => paper.AnswersTo(exercise) switch
        {
            [] => Mark.Missing,
            [var only] => Examiner.Read(exercise, only.Text, cancellation),
            _ => Mark.Review("There is more than one answer; keep one."),
        };
        var exercises = sheet.For(paper.Variants.FirstOrDefault() ?? submission.Name).Exercises;
        return new([.. exercises.Select(exercise => new Result(exercise, "", MarkOf(exercise)))], paper.Unread);
    }

    public string Text() =>
        (IsReadable
            ? "Every answer can be read. Whether it is right has not been looked at.\n"
            : "The file is not ready to hand in.\n")
        + string.Concat(Unread.Select(reason => $"  {reason}\n"))
        + string.Concat(Results.Where(result => result.Mark.Standing != Standing.Right)
            .Select(result => $"  exercise {result.Exercise.Id}: {result.Text.Replace("\n", "\n    ")}\n"));

    public string Json() => JsonText.Object(json =>
    {
        json.WriteBoolean("readable", IsReadable);
        json.WriteNames("notes", Unread);
        json.WriteObjects("exercises", Results, result =>
        {
            json.WriteString("id", result.Exercise.Id);
            json.WriteString("fault", result.Mark.Standing == Standing.Right ? null : result.Text);
        });
    }) + "\n";
}
