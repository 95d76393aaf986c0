namespace Resolver.Grading.Pages.Class;

/// <summary>One student's result for one exercise.</summary>
/// <param name="Variant">All that this student was asked, as text.</param>
internal sealed record Response(Script Script, Result Result, string Variant)
{
    private const int MostNames = 12;

    /// <summary>The answer, up to white space.</summary>
    public string Spelling { get; } = Override.Spelling(Result.Answer);

    public Look Look { get; } = Look.Of(Result);

    /// <summary>Of this exercise on the student's page.</summary>
    public string Address => $"{Script.Address}#{FeedbackPage.AnchorOf(Result.Exercise)}";

    /// <summary>Whether it waits only because a file was not read, so that there is no answer to show.</summary>
    public bool IsInUnreadFile =>
        Result.AwaitsReview && Result.Answer == "" && Result.Mark.Details.All(detail => detail.Block is null);

    /// <summary>Links to the students. Most of a long list is folded.</summary>
    public static Html Names(IReadOnlyCollection<Response> responses)
    {
        static Html Links(IEnumerable<Response> some) =>
            Html.Join(", ", some.Select(Html (response) =>
                $"<a href=\"{response.Address}\">{response.Script.Name}</a>"));
        if (responses.Count <= MostNames + 1)
            return $"<div class=\"names\">{Links(responses)}</div>\n";
        var rest = Html.Folded($"and {responses.Count - MostNames} more", Links(responses.Skip(MostNames)));
        return $"<div class=\"names\">{Links(responses.Take(MostNames))} {rest}</div>\n";
    }
}
