using System.Collections.Concurrent;
using System.Text.Json;
using Resolver.Grading.Pages;
using Resolver.Grading.Pages.Class;
using Resolver.Grading.Platforms;

namespace Resolver.Grading;

/// <summary>The grades of a class, and the files that are made of them.</summary>
internal sealed record GradedClass(Sheet Sheet, List<StudentResults> Students)
{
    public const string GradesFile = "grades.csv", ClassFile = "class.html";

    public double Mean => Math.Round(Students.Average(student => student.Total), 2);

    public void WriteTo(OutputFolder folder, int threads, CancellationToken cancellation)
    {
        var names = FileNames.For(Students.Select(student => student.Student.Label));
        var scripts = Students.Zip(names, (student, name) => new Script(student, $"{name}.html")).ToList();
        var solutions = new ConcurrentDictionary<Exercise, Lazy<string?>>();
        string? KeyOf(Exercise exercise) =>
            solutions.GetOrAdd(exercise,
                _ => new(() => SheetVerifier.Verify(exercise, cancellation).Solution?.Answer)).Value;

        // Old pages go first: where case does not count, the old Ann.html is the file that ann.html is written to.
        var feedback = new FeedbackFolder(folder);
        var strayPages = feedback.RemoveAllBut(scripts.Select(script => script.File));
        Workers.Map(scripts, threads, script =>
        {
            feedback.Write(script.File, FeedbackPage.Write(Sheet, script.Graded, KeyOf));
            return true;
        }, cancellation);
        folder.Write(ClassFile, new ClassPage(this, scripts, strayPages).Write(threads, cancellation));
        folder.Write(GradesFile, CsvText.Write(
        [
            ["student", .. Sheet.Exercises.Select(exercise => exercise.Id), "total", "max", "review"],
            .. Students.Select(string[] (student) =>
            [
                student.Student.Label, .. student.Results.Select(result => Points.Show(result.Score)),
                Points.Show(student.Total), Points.Show(Sheet.Points), string.Join(' ', student.Review),
            ]),
        ]));
        if (!Disk.IsFile(folder.PathOf(Overrides.FileName)))
            folder.Write(Overrides.FileName, Overrides.Template);
    }

    /// <summary>For one student, all the feedback; for more, a line for each that needs the teacher.</summary>
    public string Summary()
    {
        static string Feedback(Result result) =>
            $"\nExercise {result.Exercise.Id}: {result.Verdict}\n  {result.Text.Replace("\n", "\n  ")}\n";
        if (Students is [var only])
        {
            var name = only.Student.Label == "" ? "Total" : only.Student.Label;
            return $"{name}: {Points.Show(only.Total, Sheet.Points)} points.\n"
                + string.Concat(only.Results.Select(Feedback));
        }

        var waiting = string.Concat(Students.Where(student => student.Review.Any())
            .Select(student => $"  {student.Student.Label}: {string.Join(", ", student.Review)}\n"));
        return $"Graded {Phrase.Count(Students.Count, "student")}. "
            + $"The mean is {Points.Show(Mean, Sheet.Points)} points.\n"
            + (waiting == "" ? "" : $"\nFor review\n{waiting}");
    }

    public string Json(IEnumerable<Diagnostic> diagnostics) => JsonText.Object(json =>
    {
        json.WriteNumber("max", Sheet.Points);
        json.Field("students").WriteObject(_ =>
            Students.ForEach(student =>
                json.Field(student.Student.Label).WriteObject(_ => WriteFields(json, student))));
        json.WriteObjects("diagnostics", diagnostics, json.WriteFields);
    }) + "\n";

    private static void WriteFields(Utf8JsonWriter json, StudentResults student)
    {
        var results = student.Results.ToList();
        json.Field("scores")
            .WriteObject(_ => results.ForEach(result => json.WriteNumber(result.Exercise.Id, result.Score)));
        json.WriteNumber("total", student.Total);
        json.WriteNames("review", student.Review);
        json.Field("reasons")
            .WriteObject(_ => results.ForEach(result => json.WriteString(result.Exercise.Id, result.Mark.Reason)));
        json.WriteNames("notes", student.Notes);
    }
}
