namespace Resolver.Grading.Pages.Class;

/// <summary>How one exercise went: its question, and each marked answer that was not right.</summary>
internal sealed class ExerciseSection(Responses responses, CancellationToken cancellation)
{
    private const int MostOpenGroups = 5, MostFaults = 5;

    public Html Write()
    {
        var exercise = responses.Exercise;
        var wrong = responses.With(Look.Wrong, Look.Partly);
        var unreadable = responses.With(Look.Unreadable).FindAll(response => !response.Result.AwaitsReview);
        return $"""
            <section id="{FeedbackPage.AnchorOf(exercise)}">
            <h2>Exercise {exercise.Id} <span class="aside">mean {responses.Mean} of {exercise.Points}</span></h2>
            {responses.Ask(responses.Shown.Question)}<p>{responses.Counts}</p>
            {Faults(wrong)}{Wrong(wrong)}{Identical(Look.Unreadable, unreadable)}
            {Identical(Look.Overridden, responses.With(Look.Overridden))}{Missing()}</section>

            """;
    }

    private static Html Tally(Look look, int count) => look.Label($"{Phrase.Count(count, "student")}: {look.Words}");

    private static Html Score(Response response) =>
        response.Look.Label(Points.Show(response.Result.Score, response.Result.Exercise.Points));

    // Where each student has a variant, few answers can be grouped, but their faults can still be counted.
    private Html Faults(List<Response> wrong)
    {
        var common = wrong.CountBy(response => response.Result.Mark.Reason).Where(fault => fault.Value > 1)
            .OrderByDescending(fault => fault.Value).Take(MostFaults).ToList();
        var items = Html.Each(common, fault => $"<li>{fault.Value} times: {fault.Key}</li>\n");
        return Html.If(responses.Varies && common.Count > 0,
            $"<h3>Common faults, in all variants</h3>\n<ul>{items}</ul>\n");
    }

    private Html Wrong(List<Response> wrong)
    {
        if (wrong.Count == 0)
            return Html.None;
        var groups = WrongAnswers.Group(wrong, cancellation);
        var rare = groups.Skip(MostOpenGroups).ToList();
        var summary = $"{Phrase.Count(rare.Count, "more wrong answer")}, "
            + $"from {Phrase.Count(rare.Sum(group => group.Count), "student")}";
        return $"""
            <h3>Wrong answers, the commonest first</h3>
            {Html.Each(groups.Take(MostOpenGroups), Group)}
            {Html.If(rare.Count > 0, Html.Folded($"{summary}", Html.Each(rare, Group)))}
            """;
    }

    private Html Group(WrongAnswers group)
    {
        var first = group.First;
        var mark = first.Result.Mark;
        var heading = group switch
        {
            { Count: 1 } => "1 student",
            { Spellings.Count: 1 } => $"A group of {group.Count} students with the same answer",
            _ => $"A group of {group.Count} students whose answers mean the same",
        };
        var others = group.Spellings.Skip(1).ToList();
        var otherSpellings = Html.Folded(
            $"{Phrase.Count(others.Count, "other spelling")}",
            Html.Each(others, spelling => Spelling(spelling, first)));
        return $"""
            <div class="group {first.Look.Style}"><p><strong>{heading}.</strong> {Score(first)}</p>
            {responses.VariantOf(first)}{Html.Answer(first.Result.Answer)}<p>{mark.Reason}</p>
            {Response.Names([.. group.Spellings.SelectMany(spelling => spelling)])}
            {Html.If(others.Count > 0, otherSpellings)}
            {Html.If(!mark.Details.IsEmpty, Html.Folded($"Why", Html.Passages(mark.Details)))}</div>

            """;
    }

    private static Html Spelling(List<Response> spelling, Response commonest)
    {
        var own = spelling[0].Result;
        var isMarkedAlike = own.Score == commonest.Result.Score && own.Mark.Reason == commonest.Result.Mark.Reason;
        var mark = Html.If(!isMarkedAlike, $"<p>{Score(spelling[0])} {own.Mark.Reason}</p>\n");
        return $"{Html.Answer(own.Answer)}{mark}{Response.Names(spelling)}";
    }

    private Html Identical(Look look, List<Response> some)
    {
        var groups = some.GroupBy(response => (response.Variant, response.Spelling, response.Result.Override))
            .Select(group => group.ToList()).OrderByDescending(group => group.Count);
        return Html.If(some.Count > 0, Html.Folded(Tally(look, some.Count), Html.Each(groups, group =>
        {
            var result = group[0].Result;
            var why = result.Override is { } own ? Html.Prose(own.Comment ?? "") : Html.Passages(result.Mark.Details);
            return $"""
                <div class="group {look.Style}"><p>{Score(group[0])}</p>
                {responses.VariantOf(group[0])}{Html.Answer(result.Answer)}{why}{Response.Names(group)}</div>

                """;
        })));
    }

    private Html Missing()
    {
        var missing = responses.With(Look.Missing);
        return Html.If(missing.Count > 0, Html.Folded(Tally(Look.Missing, missing.Count), Response.Names(missing)));
    }
}
