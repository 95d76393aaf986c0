namespace Resolver.Grading.Submissions;

/// <summary>
/// Whose variant of the sheet a submission answers. The platform says who has handed it in, perhaps by several
/// names. A file's <c>Variant:</c> line may choose among those names, and is never believed beyond that.
/// </summary>
/// <param name="Student">The name that the variant is worked out from; empty if there is none.</param>
internal sealed record VariantChoice(string Student)
{
    /// <summary>Why no mark may stand without the teacher; null if they may.</summary>
    public string? Doubt { get; private init; }

    /// <summary>The submitter's other names, if no file says which of them the handout was made for.</summary>
    public ImmutableArray<string> Rivals { get; private init; } = [];

    public static VariantChoice Of(Sheet sheet, Submission submission, Paper paper)
    {
        if (sheet.Seed is null)
            return new VariantChoice("");
        var names = Distinct(submission.OtherNames.Prepend(submission.Name));
        var claims = Distinct(paper.Variants);
        var foreign = claims.ExceptBy(names.Select(Variation.KeyOf), Variation.KeyOf).FirstOrDefault();
        return (names, claims) switch
        {
            ([], []) => Doubted("", "Nothing says who has handed this in, so the variant is not known."),
            ([], [var claim, ..]) =>
                Doubted(claim, $"The file answers the variant of {claim}, but nothing says who has handed it in."),
            _ when foreign is not null => Doubted(foreign, $"The file answers the variant of {foreign}."),
            (_, [var first, var second, ..]) =>
                Doubted(first, $"The files answer the variants of both {first} and {second}."),
            (_, [var own]) => new VariantChoice(own),
            _ => new VariantChoice(names[0]) { Rivals = [.. names.Skip(1)] },
        };
    }

    private static VariantChoice Doubted(string student, string doubt) => new(student) { Doubt = doubt };

    private static List<string> Distinct(IEnumerable<string> names) =>
        [.. names.Where(name => !string.IsNullOrWhiteSpace(name)).DistinctBy(Variation.KeyOf)];
}
