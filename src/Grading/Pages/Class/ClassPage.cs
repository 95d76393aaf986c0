namespace Resolver.Grading.Pages.Class;

/// <summary>The teacher's page: what waits for review, how each exercise went, and all the grades.</summary>
internal sealed class ClassPage
{
    private const string GradesAnchor = "grades", NotesAnchor = "notes", ExercisesAnchor = "exercises";
    private readonly GradedClass _graded;
    private readonly List<Script> _scripts;
    private readonly List<string> _strayPages;
    private readonly List<ExerciseGroup> _layout;
    private readonly List<Responses> _exercises;
    private readonly ReviewSection _review;

    /// <param name="strayPages">Files among the feedback that belong to none of these students.</param>
    public ClassPage(GradedClass graded, List<Script> scripts, List<string> strayPages)
    {
        _graded = graded;
        _scripts = scripts;
        _strayPages = strayPages;
        _layout = ExerciseGroup.Of(graded.Sheet.Exercises);
        _exercises = [.. _layout.SelectMany(group => group.Parts).Select(part => new Responses(part, scripts))];
        _review = new ReviewSection(_exercises);
    }

    private bool HasNotes => _strayPages.Count > 0 || _scripts.Exists(script => !script.Graded.Notes.IsEmpty);

    public string Write(int threads, CancellationToken cancellation)
    {
        var sheet = _graded.Sheet;
        var students = Phrase.Count(_scripts.Count, "student");
        var sections = Workers.Map(
            _exercises, threads, responses => new ExerciseSection(responses, cancellation).Write(), cancellation);
        return Html.Page(sheet.Title, $"""
            <h1>{sheet.Title}</h1>
            <p class="lead">{students}; the mean is {_graded.Mean} of {sheet.Points} points.</p>
            {Contents()}{Overview()}{_review.Write()}
            <h2 class="chapter" id="{ExercisesAnchor}">The exercises</h2>
            {Html.Each(_layout, group => group.Write(part => sections[part.Place]))}{Grades()}{Notes()}
            """);
    }

    private Html Contents() => $"""
        <nav>{Html.If(!_review.IsEmpty, $"<a href=\"#{ReviewSection.Anchor}\">For review</a>")}
        <a href="#{ExercisesAnchor}">The exercises</a> <a href="#{GradesAnchor}">Grades</a>
        {Html.If(HasNotes, $"<a href=\"#{NotesAnchor}\">Notes on files</a>")}</nav>

        """;

    private Html Overview() => $"""
        <section><h2>Overview</h2>
        {Tasks()}<div class="table"><table class="overview">
        <thead><tr><th scope="col">Exercise</th><th scope="col">Mean</th><th scope="col">Answers</th></tr></thead>
        <tbody>
        {Html.Each(_exercises, OverviewRow)}</tbody></table></div></section>

        """;

    private Html Tasks()
    {
        if (_review.IsEmpty)
            return $"<p>Nothing waits for your review.</p>\n";
        var waiting = _exercises.Zip(_review.Groups).Where(pair => pair.Second.Count > 0);
        var answers = Html.Each(waiting, pair => $"""
            <li><a href="#{ReviewSection.AnchorOf(pair.First.Exercise)}">Exercise {pair.First.Exercise.Id}</a>:
            {Phrase.Count(pair.Second.Count, "answer")} to mark,
            from {Phrase.Count(pair.Second.Sum(group => group.Count), "student")}</li>

            """);
        var files = Html.If(_review.Unread.Count > 0, $"""
            <li><a href="#{ReviewSection.UnreadAnchor}">Files that were not read</a>,
            from {Phrase.Count(_review.Unread.Count, "student")}</li>

            """);
        return $"<p><strong>These wait for your review:</strong></p>\n<ul>\n{answers}{files}</ul>\n";
    }

    private static Html OverviewRow(Responses responses)
    {
        var exercise = responses.Exercise;
        var bar = Html.Each(Look.All, look => Html.If(
            responses.With(look).Count > 0,
            $"<span class=\"{look.Style}\" style=\"flex: {responses.With(look).Count}\"></span>"));
        return $"""
            <tr><th scope="row"><a href="#{FeedbackPage.AnchorOf(exercise)}">{exercise.Id}</a>
            <span class="aside">{exercise.Kind}</span></th><td>{responses.Mean} of {exercise.Points}</td>
            <td><div class="bar">{bar}</div>{responses.Counts}</td></tr>

            """;
    }

    private Html Grades()
    {
        var heads = Html.Each(_exercises, responses => $"<th scope=\"col\">{responses.Exercise.Id}</th>");
        return $"""
            <section id="{GradesAnchor}"><h2>Grades</h2>
            {Look.Legend}<div class="table grades"><table>
            <thead><tr><th scope="col">Student</th>{heads}<th scope="col">Total</th></tr></thead>
            <tbody>
            {Html.Each(_scripts.Index(), item => GradeRow(item.Item, item.Index))}</tbody></table></div></section>

            """;
    }

    private Html GradeRow(Script script, int place)
    {
        var cells = Html.Each(_exercises, responses => GradeCell(responses.All[place]));
        return $"<tr><th scope=\"row\">{script.Link}</th>{cells}<td>{script.Graded.Total}</td></tr>\n";
    }

    private static Html GradeCell(Response response)
    {
        var look = response.Look;
        var score = response.Result.AwaitsReview ? "review" : Points.Show(response.Result.Score);
        Html link = $"<a href=\"{response.Address}\" title=\"{look.Words}\">{look.Sign} {score}</a>";
        return $"<td class=\"{look.Style}\">{link}</td>";
    }

    private Html Notes()
    {
        var notes = Html.Each(
            _scripts.Where(script => !script.Graded.Notes.IsEmpty),
            script => $"<p>{script.Link}: {string.Join("; ", script.Graded.Notes)}.</p>\n");
        var strays = Html.If(_strayPages.Count > 0, $"""
            <p>These pages in {FeedbackFolder.Name}/ belong to no student of this class, and were left there because
            they may be your own work: {string.Join(", ", _strayPages.Select(RawNames.Shown))}.</p>

            """);
        return Html.If(HasNotes, $"<section id=\"{NotesAnchor}\"><h2>Notes on files</h2>\n{notes}{strays}</section>\n");
    }
}
