namespace Resolver.Grading.Pages;

/// <summary>What one student is told.</summary>
internal static class FeedbackPage
{
    /// <param name="keyOf">Is asked only where the sheet lets feedback show the key.</param>
    public static string Write(Sheet sheet, StudentResults student, Func<Exercise, string?> keyOf)
    {
        var name = student.Student.Label;
        var proviso = student.Review.Any() ? ", before the teacher's review" : "";
        var notes = Html.Each(student.Notes, note => $"<p class=\"aside\">Note: {note}.</p>\n");
        var groups = ExerciseGroup.Of(student.Results.Select(result => result.Exercise));
        var sections = Html.Each(groups, group =>
            group.Write(part => Section(part, student.Results[part.Place], keyOf)));
        return Html.Page($"{sheet.Title}: {name}", $"""
            <h1>{sheet.Title}</h1>
            <p class="lead">{name}: <strong>{student.Total} of {sheet.Points} points</strong>{proviso}</p>
            <nav>{Html.Join(" ", student.Results.Select(Shortcut))}</nav>
            {Look.Legend}{notes}{Introduction(sheet)}{sections}
            """);
    }

    /// <summary>The name of an exercise's place on a page, which is also fit for an address.</summary>
    public static string AnchorOf(Exercise exercise) => $"exercise-{Uri.EscapeDataString(exercise.Id)}";

    private static Html Introduction(Sheet sheet) => string.IsNullOrWhiteSpace(sheet.Introduction)
        ? Html.None
        : Html.Folded($"The sheet's introduction", Html.Prose(sheet.Introduction));

    private static Html Shortcut(Result result) =>
        $"<a href=\"#{AnchorOf(result.Exercise)}\">{Look.Of(result).Label(result.Exercise.Id)}</a>";

    private static Html Section(ShownExercise part, Result result, Func<Exercise, string?> keyOf)
    {
        var exercise = result.Exercise;
        var look = Look.Of(result);
        var verdict = look == Look.Review ? look.Words : $"{look.Words}: {result.Verdict}";
        var key = exercise.ShowsKey && result.Mark.Standing != Standing.Right ? keyOf(exercise) : null;
        return $"""
            <section id="{AnchorOf(exercise)}" class="{look.Style}">
            <h2>Exercise {exercise.Id} {look.Label(verdict)}</h2>
            {Html.Prose(exercise.Prompt)}{Html.Passages(part.Question)}
            {Titled("Your answer", result.Answer, Html.Answer)}{Feedback(result)}{Titled("A solution", key, Html.Block)}
            </section>

            """;
    }

    private static Html Feedback(Result result)
    {
        var details = Html.Passages(result.Feedback);
        if (result.Override is not { } own)
        {
            var waits = Html.If(result.AwaitsReview, $"<p class=\"aside\">Your teacher will mark this answer.</p>\n");
            return $"<h3>Feedback</h3>\n<p class=\"verdict\">{result.Mark.Reason}</p>\n{details}{waits}";
        }

        return $"""
            {Titled("Your teacher's comment", own.Comment, Html.Prose)}<h3>Before your teacher marked it</h3>
            <p class="aside">{result.Mark.Reason}</p>
            {details}
            """;
    }

    private static Html Titled(string title, string? text, Func<string, Html> write) =>
        string.IsNullOrEmpty(text) ? Html.None : $"<h3>{title}</h3>\n{write(text)}";
}
