namespace Resolver.Grading.Sheets;

/// <summary>How the judgement of an answer becomes points.</summary>
/// <param name="Step">Partial credit is a multiple of this.</param>
/// <param name="ReviewsUnreadable">Whether an answer that cannot be read waits for the teacher.</param>
internal sealed record MarkingPolicy(double Step, bool ReviewsUnreadable)
{
    public const string StepField = "round", UnreadableField = "unreadable";
    private const double Quarter = 0.25, FinestStep = 0.0001;

    private static readonly Dictionary<string, bool> _reviews = new() { ["review"] = true, ["zero"] = false };

    /// <exception cref="InputException">A field is ill formed.</exception>
    public static MarkingPolicy Of(Fields fields)
    {
        var step = fields.Number(StepField) ?? Quarter;
        if (step < FinestStep)
            throw fields.Error(StepField, $"{StepField} is the step of the marks, such as 0.5 or 0.01");
        return new MarkingPolicy(step, !fields.Has(UnreadableField) || fields.OneOf(UnreadableField, _reviews));
    }

    /// <summary>The nearest step. Only the whole share gets full marks.</summary>
    public double Score(double share, double points)
    {
        if (share >= 1)
            return points;

        // Binary fractions put 0.3 / 0.1 just under 3.
        double InSteps(double amount) => Math.Round(amount / Step, 6);
        var nearest = Math.Round(InSteps(share * points), MidpointRounding.AwayFromZero);
        var belowFull = Math.Max(0, Math.Ceiling(InSteps(points)) - 1);
        return Math.Round(Math.Min(nearest, belowFull) * Step, 4);
    }
}
