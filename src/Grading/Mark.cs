using Resolver.Kernel;

namespace Resolver.Grading;

internal enum Standing
{
    Right,
    Wrong,
    Missing,
    Unreadable,

    /// <summary>Neither confirmed nor refuted. It earns nothing until the teacher has decided.</summary>
    Review,
}

/// <summary>A sentence, and perhaps formulas or code under it. Both are plain text.</summary>
internal sealed record Passage(string Text, string? Block = null)
{
    /// <summary>Whether it gives the key away, and so reaches a student only if the sheet allows that.</summary>
    public bool IsSecret { get; init; }

    /// <summary>Whether other exercises have it too, so that a page may show it once.</summary>
    public bool IsShared { get; init; }

    public static string Lines(IEnumerable<Passage> passages) => string.Join('\n',
        passages.SelectMany(passage => new[] { passage.Text, passage.Block }).Where(line => !string.IsNullOrEmpty(line)));
}

/// <summary>
/// The judgement of one answer. Only <see cref="Proved"/> and <see cref="AsExpected"/> make a right one.
/// </summary>
internal sealed record Mark
{
    private Mark(Standing standing, double share, string reason, ImmutableArray<Passage> details)
    {
        Standing = standing;
        Share = share;
        Reason = reason;
        Details = details;
        Meaning = reason + string.Concat(details.Select(detail => detail.Text));
    }

    public Standing Standing { get; }

    /// <summary>Of the exercise's points, from 0 to 1.</summary>
    public double Share { get; init; }

    public string Reason { get; }

    public ImmutableArray<Passage> Details { get; init; }

    /// <summary>Wrong answers are grouped by this, for the class page.</summary>
    public string Meaning { get; init; }

    /// <summary>What the kernel has checked for this mark.</summary>
    public ImmutableArray<Checked> Evidence { get; private init; } = [];

    public static Mark Missing { get; } = new(Standing.Missing, 0, "There is no answer.", []);

    /// <summary>Full marks for a claim of logic, which rest on what the kernel has checked.</summary>
    public static Mark Proved(string reason, Checked evidence, params IEnumerable<Checked> more) =>
        new(Standing.Right, 1, reason, []) { Evidence = [evidence, .. more] };

    /// <summary>Full marks for agreeing with a key, or with the result of a calculation or of a run.</summary>
    public static Mark AsExpected(string reason, params IEnumerable<Passage> details) =>
        new(Standing.Right, 1, reason, [.. details]);

    public static Mark Wrong(string reason, params IEnumerable<Passage> details) => new(Standing.Wrong, 0, reason, [.. details]);

    public static Mark Review(string reason, params IEnumerable<Passage> details) => new(Standing.Review, 0, reason, [.. details]);

    public static Mark Unreadable(Diagnostic error) =>
        new(Standing.Unreadable, 0, "The answer cannot be read.", [new Passage("", error.ToString())]);

    /// <summary>A message as a sentence.</summary>
    public static string Sentence(string words) => char.ToUpperInvariant(words[0]) + words[1..] + ".";

    public Mark With(params IEnumerable<Passage> details) => this with { Details = [.. Details, .. details] };
}
