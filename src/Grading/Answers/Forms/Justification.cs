using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>What a student writes beside a step of a proof.</summary>
/// <param name="Words">Its words, in order, whether they name a rule or not.</param>
/// <param name="Cited">The labels of the steps that it cites; a clause that it cites by copying it has its braces.</param>
/// <param name="Bindings">Its substitutions, each with its brackets.</param>
internal sealed partial record Justification(List<string> Words, List<string> Cited, List<string> Bindings)
{
    /// <summary>Such as 4, C4 and R₂.</summary>
    public const string Label = @"(\p{L}{1,2}_?)?[0-9₀-₉]{1,6}";
    private const string Arguments = @"\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)";
    private const string TermText = $@"[\w']+({Arguments})?";
    private const string Sign = "(/|↦|:=|=)";

    public static Justification None => new([], [], []);

    /// <summary>The same for C1, c_1 and C₁.</summary>
    public static string KeyOf(string label) => string.Concat(
        label.Where(c => c != '_').Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : char.ToUpperInvariant(c)));

    /// <summary>Null if the text has anything that is not harmless in a justification.</summary>
    /// <param name="isRule">Knows the names of rules and axioms.</param>
    public static Justification? TryRead(string text, Func<string, bool> isRule, Prose prose)
    {
        var read = None;
        var length = 0;
        List<string> bare = [];
        foreach (var part in Part().Matches(Initials().Replace(text, "MP")).Cast<Match>())
        {
            length += part.Length;
            var word = part.Groups["word"].Value;
            var label = part.Groups["label"].Value;
            if (part.Groups["bindings"].Success)
                read.Bindings.Add(part.Value);
            else if (part.Groups["binding"].Success)
                bare.Add(part.Value);
            else if (part.Groups["clause"].Success)
                read.Cited.Add(part.Value);
            else if (isRule(label + word))
                read.Words.Add(label + word);
            else if (label != "")
                read.Cited.Add(KeyOf(label));
            else if (word != "" && !IsHarmless(word, prose))
                return null;
            else if (word != "")
                read.Words.Add(word);
        }

        if (bare.Count > 0)
            read.Bindings.Add($"{{{string.Join(", ", bare)}}}");
        return length == Initials().Replace(text, "MP").Length ? read : null;
    }

    public Justification Then(Justification other) =>
        new([.. Words, .. other.Words], [.. Cited, .. other.Cited], [.. Bindings, .. other.Bindings]);

    private static bool IsHarmless(string word, Prose prose) => !prose.IsName(word) && (word.Length > 1 || word == "a")
        && (Lexicon.ClassOf(word) is WordClass.Plain or WordClass.Working or WordClass.Subject || word is "via" or "against" or "under");

    [GeneratedRegex(@"\bM\.\s?P\b\.?|(→|->|⊃)\s?(e|elim)\b(?=\s*\(?\d)", RegexOptions.IgnoreCase)]
    private static partial Regex Initials();

    // The atom that is resolved on, and what fills the letters of an axiom, follow from the step itself.
    [GeneratedRegex($$"""
        \G((?<bindings>\{[^{}]*(/(?!\\)(?<!\\/)|↦|:=|←)[^{}]*\}|\{\s*\w+\s*(=|→|->)[^{}]*\}|\[(?![^\]]*;)[^\[\]]*(/|↦|:=)[^\[\]]*\])
        |([θσ][\w₀-₉]*|mgu|theta|sigma)\s*[=:]?\s*(\{\s*\}|∅|ε)|[θσ][\w₀-₉]*
        |(?<clause>\{[^{}]*\})
        |([φψχαβϕ]|phi|psi|chi)\s*(:?=|↦|/|is\b|as\b)[^,;\]]*
        |(?<binding>(?!(\p{Lu}_?)?[0-9]+\b){{TermText}}\s*{{Sign}}\s*{{TermText}}(?<![Rr]es\(.*))
        |\b(on|over|upon|pivot|cancel\w*|eliminat\w+|literal)\s+[¬~]?(?![0-9]|(clauses?|lines?|steps?|the)\b|{{Label}}\b){{TermText}}(\s*(and|/|,)\s*[¬~]{{TermText}})?
        |(?<label>{{Label}})(?![\w(])
        |(?<word>\p{L}[\p{L}\p{N}_']*)
        |->|=>|[\s,;:()\[\]+&/.\#=→⇒⊢–—←-])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Part();
}
