using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>A set in an answer, with the words between it and the set before it.</summary>
internal sealed record LabelledSet(string Label, AnswerLine Text);

/// <summary>An answer that is sets in braces, among labels such as <c>T₂ =</c> and words.</summary>
internal sealed partial record SetAnswer(Said Said, List<LabelledSet> Sets)
{
    // An unclosed brace takes the rest, so that the reader can point at it.
    private const string Braces = @"(?>\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*(\}|\z))";

    /// <param name="joinsRuns">Whether sets with only commas between them are one, as the clauses of a round are.</param>
    /// <exception cref="InputException">A word is not understood.</exception>
    public static SetAnswer Read(SourceText answer, Topic topic, Prose prose, bool joinsRuns)
    {
        List<LabelledSet> sets = [];
        var text = Notations().Replace(answer.Text, name => "T" + new string(' ', name.Length - 1));
        var labelStart = 0;
        var rest = (joinsRuns ? Run() : Set()).Replace(text, set =>
        {
            var line = new AnswerLine(1 + text.AsSpan(0, set.Index).Count('\n'), set.Value.Replace('Ø', '∅'));
            sets.Add(new LabelledSet(text[labelStart..set.Index], line));
            labelStart = set.Index + set.Length;
            return Prose.Placeholder + new string('\n', set.ValueSpan.Count('\n'));
        });

        // "T3 = T2" says that the rounds have ended, and "true:" says which set follows.
        rest = Repeat().Replace(TruthLabel().Replace(rest, "set"), "fixpoint");
        return new SetAnswer(Statements.Read(AnswerLine.In(rest), topic, prose), sets);
    }

    [GeneratedRegex($"{Braces}|[∅Ø]", RegexOptions.ExplicitCapture)]
    private static partial Regex Set();

    [GeneratedRegex($@"({Braces}|[□∅Ø])([ \t,]*({Braces}|□))*", RegexOptions.ExplicitCapture)]
    private static partial Regex Run();

    // The names of rounds and models: T_P↑2, T_P^{2}(∅), T_P(∅), M_{P}.
    [GeneratedRegex(@"\b[TM](_?\{?[Pp]\}?|ₚ)(\s*[↑^]\s*\{?[\dωw]+\}?|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?(\((∅|Ø|\{\s*\}|\w+)\))?(?![\p{L}])|\b[TIM][_^]\{\d+\}")]
    private static partial Regex Notations();

    [GeneratedRegex(@"\b(true|false|undefined|undef|unknown)(\s+atoms)?(?=\s*(:|=|are|is)?\s*§)", RegexOptions.IgnoreCase)]
    private static partial Regex TruthLabel();

    [GeneratedRegex(@"\b[TIM]_?\p{N}*\s*=\s*[TIM]_?\p{N}*\b(?!\s*[∪=])")]
    private static partial Regex Repeat();
}
