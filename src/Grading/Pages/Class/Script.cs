namespace Resolver.Grading.Pages.Class;

/// <summary>One student's results, and the page that tells of them.</summary>
/// <param name="File">In the folder of feedback.</param>
internal sealed record Script(StudentResults Graded, string File)
{
    public string Name => Graded.Student.Label;

    public string Address { get; } = $"{FeedbackFolder.Name}/{Uri.EscapeDataString(File)}";

    public Html Link => $"<a href=\"{Address}\">{Name}</a>";
}
