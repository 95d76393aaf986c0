using System.Globalization;
using Resolver.Grading.Submissions;

namespace Resolver.Grading;

/// <summary>One student's answer to one exercise, in that student's variant of it.</summary>
internal sealed record Result(Exercise Exercise, string Answer, Mark Mark)
{
    public Override? Override { get; init; }

    public double Score => Override?.Points ?? Exercise.Policy.Score(Mark.Share, Exercise.Points);

    public bool AwaitsReview => Override is null
        && (Mark.Standing == Standing.Review || (Mark.Standing == Standing.Unreadable && Exercise.Policy.ReviewsUnreadable));

    /// <summary>Such as "2 of 3".</summary>
    public string Verdict => AwaitsReview ? "for review" : Points.Show(Score, Exercise.Points);

    /// <summary>What the student may be told.</summary>
    public IEnumerable<Passage> Feedback => Mark.Details.Where(detail => !detail.IsSecret || Exercise.ShowsKey);

    /// <summary>The feedback as plain text.</summary>
    public string Text => Passage.Lines([new(Mark.Reason), .. Feedback, new(Override?.Comment ?? "")]);
}

/// <param name="Notes">About the files.</param>
internal sealed record StudentResults(Submission Student, ImmutableArray<Result> Results, ImmutableArray<string> Notes)
{
    public double Total => Math.Round(Results.Sum(result => result.Score), 4);

    public IEnumerable<string> Review => Results.Where(result => result.AwaitsReview).Select(result => result.Exercise.Id);
}

internal static class Points
{
    public static string Show(double points) => points.ToString("0.####", CultureInfo.InvariantCulture);

    public static string Show(double points, double most) => $"{Show(points)} of {Show(most)}";
}
