namespace Resolver.Grading.Answers;

/// <summary>A line of an answer, or a part of one. It knows its number, so that an error can point at it.</summary>
internal sealed record AnswerLine(int Number, string Text)
{
    public const string SourceName = "answer";

    /// <summary>For the readers of formulas and terms, whose errors then have the line's number.</summary>
    public SourceText Source => new(SourceName, new string('\n', Number - 1) + Text);

    /// <summary>The lines that are not blank.</summary>
    public static List<AnswerLine> In(SourceText answer) => In(answer.Text);

    /// <inheritdoc cref="In(SourceText)"/>
    public static List<AnswerLine> In(string text) =>
    [
        .. text.Split('\n').Select((line, index) => new AnswerLine(index + 1, line.Trim()))
            .Where(line => line.Text != ""),
    ];

    /// <summary>One text, with each line at its own number.</summary>
    public static SourceText Join(IEnumerable<AnswerLine> lines)
    {
        var text = new System.Text.StringBuilder();
        var number = 1;
        foreach (var line in lines)
        {
            text.Append('\n', Math.Max(0, line.Number - number)).Append(line.Text);
            number = Math.Max(number, line.Number) + line.Text.Count('\n');
        }

        return new SourceText(SourceName, text.ToString());
    }

    public AnswerLine With(string text) => this with { Text = text.Trim() };

    public InputException Error(string message, string? fix = null) => Source.Error(Number - 1, message, fix);

    public FaultyAnswerException Fault(string message, string? fix = null) => new(Error(message, fix).Diagnostic);
}

/// <summary>
/// Reading has shown that the answer cannot be right, as when it offers two. It needs no review.
/// </summary>
internal sealed class FaultyAnswerException(Diagnostic diagnostic) : InputException(diagnostic);
