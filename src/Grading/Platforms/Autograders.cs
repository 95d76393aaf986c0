using System.Text.Json;

namespace Resolver.Grading.Platforms;

internal enum Autograder { Gradescope, Prairielearn }

/// <summary>For platforms that run the grader themselves, on one student's files.</summary>
internal static class Autograders
{
    public const string ResultsFile = "results.json";

    // PrairieLearn takes a megabyte of results at most.
    private const int MostCharacters = 60_000;

    /// <summary>
    /// Well inside the platform's usual limit: ten minutes on Gradescope, 30 seconds on PrairieLearn.
    /// </summary>
    public static TimeSpan UsualTime(Autograder platform) =>
        TimeSpan.FromSeconds(platform == Autograder.Gradescope ? 500 : 20);

    public static string Results(Autograder platform, Sheet sheet, StudentResults student) => JsonText.Object(json =>
    {
        if (platform == Autograder.Gradescope)
            WriteGradescope(json, student);
        else
            WritePrairieLearn(json, sheet, student);
    }) + "\n";

    private static void WriteGradescope(Utf8JsonWriter json, StudentResults student)
    {
        json.WriteNumber("score", student.Total);
        json.WriteString("output", Notes(student));
        json.WriteString("output_format", "text");
        json.WriteString("test_output_format", "text");
        json.WriteObjects("tests", student.Results, result =>
        {
            json.WriteString("name", $"Exercise {result.Exercise.Id}");
            json.WriteNumber("score", result.Score);
            json.WriteNumber("max_score", result.Exercise.Points);
            json.WriteString("output", Feedback(result));
            json.WriteString("number", result.Exercise.Id);
            json.WriteString("visibility", result.Exercise.ShowsKey ? "after_due_date" : "visible");
        });
    }

    private static void WritePrairieLearn(Utf8JsonWriter json, Sheet sheet, StudentResults student)
    {
        string Short(string text) => Shortened(text, MostCharacters / (student.Results.Length + 1));

        // A submission that is not gradable costs the student no attempt.
        var isGradable = student.Results.Any(HasBeenRead);
        json.WriteBoolean("gradable", isGradable);
        json.WriteNumber("score", sheet.Points > 0 ? Math.Min(1, student.Total / sheet.Points) : 0);

        // The teacher reviews only what PrairieLearn accepts.
        json.WriteString("output", Short(isGradable ? Notes(student) : FileNotes(student)));
        if (!isGradable)
            json.WriteNames("format_errors",
                student.Results.Select(result => Short($"Exercise {result.Exercise.Id}: {result.Text}")));
        json.WriteObjects("tests", student.Results, result =>
        {
            json.WriteString("name", $"Exercise {result.Exercise.Id}");
            json.WriteNumber("points", result.Score);
            json.WriteNumber("max_points", result.Exercise.Points);
            json.WriteString("message", Short(isGradable ? Feedback(result) : result.Text));
        });
    }

    // Several answers to one exercise are shown in the details, with what each earns.
    private static bool HasBeenRead(Result result) => result.Mark.Standing is not (Standing.Unreadable or Standing.Missing)
        && (result.Answer != "" || result.Mark.Details.Any(detail => detail.Block is not null));

    private static string Feedback(Result result)
    {
        if (!result.AwaitsReview)
            return result.Text;
        var advice = result.Mark.Standing == Standing.Unreadable ? " You may rewrite it and hand it in again." : "";
        return $"For review: this earns no points until your teacher has marked it.{advice}\n{result.Text}";
    }

    private static string FileNotes(StudentResults student) =>
        string.Join('\n', student.Notes.Select(note => $"Note: {note}."));

    private static string Notes(StudentResults student)
    {
        if (!student.Review.Any())
            return FileNotes(student);
        var review =
            $"Your teacher has to review exercise {string.Join(", ", student.Review)}. The score may yet go up.";
        return $"{review}\n{FileNotes(student)}".TrimEnd();
    }

    private static string Shortened(string text, int most)
    {
        if (text.Length <= most)
            return text;
        var length = char.IsLowSurrogate(text[most]) ? most - 1 : most;
        return $"{text[..length]}…";
    }
}
