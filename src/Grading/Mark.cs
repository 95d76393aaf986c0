using Resolver.Kernel;
using Resolver.Syntax.Printing;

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
    }

    public Standing Standing { get; }

    /// <summary>Of the exercise's points, from 0 to 1.</summary>
    public double Share { get; init; }

    public string Reason { get; private init; }

    public ImmutableArray<Passage> Details { get; init; }

    /// <summary>
    /// Wrong answers are grouped by this, for the class page. Where an exercise leaves it empty, it becomes the
    /// answer's text.
    /// </summary>
    public string Meaning { get; init; } = "";

    /// <summary>The sentence that the answer is, where only a proof can say whether another means the same.</summary>
    public Formula? Formula { get; init; }

    /// <summary>Whether it is for review because the sheet asks for what only a person can judge.</summary>
    public bool IsForTeacher { get; init; }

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

    public static Mark Unreadable(string reason) => new(Standing.Unreadable, 0, reason, []);

    public static Mark Unreadable(Diagnostic error) => Unreadable("The answer cannot be read.").With(ForStudents(error));

    /// <summary>For a fault that reading has found.</summary>
    public static Mark Faulty(Diagnostic fault) => Wrong($"The answer earns nothing: {fault.Message}.", ForStudents(fault));

    /// <summary>A message as a sentence.</summary>
    public static string Sentence(string words) => char.ToUpperInvariant(words[0]) + words[1..] + ".";

    public Mark With(params IEnumerable<Passage> details) => this with { Details = [.. Details, .. details] };

    /// <summary>The same, with the signs of the current notation among its words.</summary>
    public Mark InCurrentNotation() => this with
    {
        Reason = PrintStyle.Unicode.Words(Reason),
        Details = [.. Details.Select(detail => detail with { Text = PrintStyle.Unicode.Words(detail.Text) })],
    };

    // A student has no command line, so advice about its options is left out.
    private static Passage ForStudents(Diagnostic error)
    {
        var advice = (error.Fix ?? "").Split("; ").Where(part => !part.Contains("--", StringComparison.Ordinal) && part != "").ToList();
        return new Passage("", (error with { Fix = advice.Count == 0 ? null : PrintStyle.Unicode.Words(string.Join("; ", advice)) }).ToString());
    }
}
