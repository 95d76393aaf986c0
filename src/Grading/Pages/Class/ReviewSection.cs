namespace Resolver.Grading.Pages.Class;

/// <summary>The answers that wait for the teacher, by exercise. Identical answers are marked once.</summary>
internal sealed class ReviewSection(List<Responses> exercises)
{
    public const string Anchor = "review", UnreadAnchor = "unread";
    private const int MostOpenGroups = 20;

    /// <summary>For each exercise, the groups of identical answers that wait. The largest is first.</summary>
    public List<List<List<Response>>> Groups { get; } = exercises.ConvertAll(GroupsOf);

    /// <summary>For each student with a file that was not read, the exercises that it may answer.</summary>
    public List<List<Response>> Unread { get; } =
    [
        .. exercises.SelectMany(exercise => exercise.All).Where(response => response.IsInUnreadFile)
            .GroupBy(response => response.Script.File).Select(student => student.ToList()),
    ];

    public bool IsEmpty => Unread.Count == 0 && Groups.TrueForAll(groups => groups.Count == 0);

    public static string AnchorOf(Exercise exercise) => $"{Anchor}-{FeedbackPage.AnchorOf(exercise)}";

    public Html Write()
    {
        if (IsEmpty)
            return Html.None;

        // These are laid out afresh, so that no question refers to one that is left out here.
        var waiting = exercises.Where((_, place) => Groups[place].Count > 0).ToList();
        var layout = ExerciseGroup.Of(waiting.Select(responses => responses.Exercise));
        return $"""
            <h2 class="chapter" id="{Anchor}">For review</h2>
            <p class="aside">These earn nothing until you mark them. Click on an override to select it, copy it into
            {Overrides.FileName}, put the points in place of the question mark, and grade again.</p>
            {Html.Each(layout, group => group.Write(part => Section(part, waiting[part.Place])))}{UnreadFiles()}
            """;
    }

    // Where there is no one answer to compare, as when a student has handed in several, each student stands alone.
    private static List<List<Response>> GroupsOf(Responses responses) =>
    [
        .. responses.All.Where(response => response.Result.AwaitsReview && !response.IsInUnreadFile)
            .GroupBy(response => (response.Variant, response.Spelling, response.Result.Mark.Reason,
                response.Spelling == "" ? response.Script.File : ""))
            .Select(group => group.ToList()).OrderByDescending(group => group.Count),
    ];

    private static Html Snippet(string toml) => $"<pre class=\"snippet\">{toml}</pre>\n";

    private static Html Group(Responses responses, List<Response> group, ILookup<string, Response> bySpelling)
    {
        var first = group[0];
        var result = first.Result;
        var heading = group.Count == 1 ? "1 student" : $"A group of {group.Count} students with the same answer";

        // An override by answer must not reach anyone whom the teacher does not see here.
        var isWholeGroup = bySpelling[first.Spelling].Count(other => other.Result.Override is null) == group.Count;
        var snippet = isWholeGroup && !responses.Varies && OverrideSnippet.CanQuote(result.Answer)
            ? OverrideSnippet.ForAnswer(result.Exercise, result.Answer)
            : OverrideSnippet.ForStudents(result.Exercise, group.ConvertAll(response => response.Script.Name));
        return $"""
            <div class="group {first.Look.Style}"><p><strong>{heading}.</strong>
            {first.Look.Label(first.Look.Words)}</p>
            {responses.VariantOf(first)}{Html.Answer(result.Answer)}<p>{result.Mark.Reason}</p>
            {Html.Passages(result.Mark.Details)}{Response.Names(group)}{Snippet(snippet)}</div>

            """;
    }

    private static Html UnreadFile(List<Response> waiting)
    {
        var script = waiting[0].Script;
        var mark = waiting[0].Result.Mark;
        var ids = string.Join(", ", waiting.Select(response => response.Result.Exercise.Id));
        var notes = string.Join(' ', mark.Details.Select(detail => detail.Text));
        var snippets = waiting.Select(response => OverrideSnippet.ForStudents(response.Result.Exercise, [script.Name]));
        return $"""
            <p>{script.Link}, exercise{(waiting.Count == 1 ? "" : "s")} {ids}: {mark.Reason} {notes}</p>
            {Html.Folded($"Overrides for {script.Name}", Snippet(string.Join('\n', snippets)))}
            """;
    }

    private Html Section(ShownExercise part, Responses responses)
    {
        var groups = Groups[responses.Shown.Place];
        var exercise = part.Exercise;
        var bySpelling = responses.All.ToLookup(response => response.Spelling);
        var written = groups.ConvertAll(group => Group(responses, group, bySpelling));
        var rest = written.Skip(MostOpenGroups).ToList();
        var folded = Html.Folded($"{Phrase.Count(rest.Count, "more answer")}", Html.Join("", rest));
        var solution = exercise.OwnSolution is { } own && !responses.Varies
            ? Html.Folded($"Your solution", Html.Answer(own.Trim()))
            : Html.None;
        return $"""
            <section id="{AnchorOf(exercise)}">
            <h2>Exercise {exercise.Id} <span class="aside">{Phrase.Count(groups.Count, "answer")} to mark</span></h2>
            {responses.Ask(part.Question)}{solution}
            {Html.Join("", written.Take(MostOpenGroups))}{Html.If(rest.Count > 0, folded)}</section>

            """;
    }

    private Html UnreadFiles() => Html.If(Unread.Count > 0, $"""
        <section id="{UnreadAnchor}"><h2>Files that were not read</h2>
        {Html.Each(Unread, UnreadFile)}</section>

        """);
}
