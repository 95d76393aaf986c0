namespace Resolver.Grading.Pages;

/// <summary>A sheet to read or print, which is written both as a web page and as a LaTeX document.</summary>
/// <param name="lead">Texts in Markdown, which stand before the exercises.</param>
/// <param name="afterQuestion">What follows each question: how to answer it, or its solution.</param>
internal sealed class Handout(
    string title, string[] lead, List<ExerciseGroup> groups, Func<ShownExercise, IEnumerable<Passage>> afterQuestion)
{
    /// <param name="path">Without an extension.</param>
    public void WriteTo(OutputFolder folder, string path)
    {
        folder.Write($"{path}.html", Html.Page(title, $"""
            <h1>{title}</h1>
            {Html.Each(lead, Html.Prose)}{Html.Each(groups, group => group.Write(Section))}
            """));
        folder.Write($"{path}.tex", Latex());
    }

    private static string Worth(double points) => $"{Points.Show(points)} point{(points == 1 ? "" : "s")}";

    private Html Section(ShownExercise part) => $"""
        <section><h2>Exercise {part.Exercise.Id} <span class="aside">{Worth(part.Exercise.Points)}</span></h2>
        {Html.Prose(part.Exercise.Prompt)}{Html.Passages(part.Question)}{Html.Passages(afterQuestion(part))}</section>

        """;

    private string Latex()
    {
        var page = new LatexPage(title);
        foreach (var text in lead)
            page.AddProse(text);
        foreach (var group in groups)
        {
            if (group.Parent is { } parent)
            {
                page.AddHeading($"Exercise {parent.Id} ({Worth(group.Points)})");
                page.AddProse(parent.Prompt);
                page.AddPassages(group.Shared);
            }

            foreach (var part in group.Parts)
                AddTo(page, part);
        }

        return page.ToString();
    }

    private void AddTo(LatexPage page, ShownExercise part)
    {
        var heading = $"Exercise {part.Exercise.Id} ({Worth(part.Exercise.Points)})";
        if (part.Exercise.Parent is null)
            page.AddHeading(heading);
        else
            page.AddPartHeading(heading);
        page.AddProse(part.Exercise.Prompt);
        page.AddPassages([.. part.Question, .. afterQuestion(part)]);
    }
}
