namespace Resolver.Grading;

/// <summary>A mark of the teacher's own, for some students or for all who gave one answer.</summary>
/// <param name="Students">Empty if it is for an answer.</param>
/// <param name="Answer">In its <see cref="Spelling"/>; null if the override names students.</param>
internal sealed record Override(
    ImmutableArray<string> Students, string? Answer, string Exercise, double Points, string? Comment, Fields Origin)
{
    /// <summary>The field that says whom it is for.</summary>
    public required string Selector { get; init; }

    /// <summary>An answer up to white space: each run of spaces and line ends counts as one space.</summary>
    public static string Spelling(string answer)
    {
        // Tidying drops a Ctrl-Z only at the very end, which would make the white space after one count.
        var tidied = TextCleaner.Clean(answer.Replace('\x1A', ' '), keepsSymbols: true);
        return string.Join(' ', tidied.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }
}
