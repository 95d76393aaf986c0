namespace Resolver.Grading.Pages;

/// <summary>How a result appears on the pages. Each has a sign and words as well as a colour.</summary>
/// <param name="Style">Its class in page.css.</param>
internal sealed record Look(string Style, string Sign, string Words)
{
    public static Look Right { get; } = new("right", "✓", "right");

    public static Look Partly { get; } = new("part", "◐", "partly right");

    public static Look Wrong { get; } = new("wrong", "✗", "wrong");

    public static Look Unreadable { get; } = new("unreadable", "?", "unreadable");

    public static Look Review { get; } = new("review", "⚑", "for review");

    public static Look Missing { get; } = new("missing", "∅", "no answer");

    public static Look Overridden { get; } = new("overridden", "✎", "marked by the teacher");

    public static ImmutableArray<Look> All { get; } = [Right, Partly, Wrong, Unreadable, Review, Missing, Overridden];

    public static Html Legend =>
        $"<p class=\"legend\">{Html.Join(" ", All.Select(look => look.Label(look.Words)))}</p>\n";

    public static Look Of(Result result) => result switch
    {
        { Override: not null } => Overridden,
        { Mark.Standing: Standing.Right } => Right,
        { Mark.Standing: Standing.Missing } => Missing,
        { Mark.Standing: Standing.Unreadable } => Unreadable,
        { Mark.Standing: Standing.Review } => Review,
        { Score: > 0 } => Partly,
        _ => Wrong,
    };

    /// <summary>Some words after the sign, in the colour.</summary>
    public Html Label(string words) => $"<span class=\"label {Style}\">{Sign} {words}</span>";
}
