using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>
/// Tells a verdict that is stated outright ("so the argument is valid") from one that is only mentioned or limited
/// ("its negation is valid", "valid in some cases").
/// </summary>
internal static partial class VerdictClause
{
    /// <param name="before">The words of the verdict's clause before it.</param>
    /// <param name="after">Those after it.</param>
    /// <param name="restOfSentence">All that follows the verdict in its sentence.</param>
    public static bool IsOutright(string before, string after, string restOfSentence, Prose prose)
    {
        bool AreNeutral(string text) =>
            prose.WordsIn(text).TrueForAll(word => word.Class == WordClass.Plain || Neutral().IsMatch(word.Word.Value));

        if (!AreNeutral(before) || Condition().IsMatch(restOfSentence) || Speaker().IsMatch(before) || Inability().IsMatch(after))
            return false;
        var predicate = ReasonStart().Split(after)[0];
        return AreNeutral(predicate) && !prose.HasFormalPart(predicate);
    }

    // What a verdict may be about, and words that leave it as it is.
    [GeneratedRegex("""
        ^(premis+e?s?|conclusions?|atoms?|strings?|pairs?|clauses?|literals?|goal|query|unification|functions?|functors?|constants?|names?
        |arity|variables?|vs|rows?|lines?|together|jointly|mutually|logically|truth|functionally|tautologically|semantically|deductively
        |formally|strictly|speaking|syntactically|exists?|also|still|always|true|false|means?|makes?|since|because|very|perfectly|other|too|would)$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Neutral();

    // "Valid, if P then Q" gives a reason. Without its second half, the "if" limits the verdict.
    [GeneratedRegex(@"^[\s,(]*(but\s+)?((only\s+)?(if|when)|unless|provided|assuming|as\s+long\s+as)\b(?!.*(\b(then|must|so)\b|,\s*\p{L}{2}))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Condition();

    // "I failed" is about the student.
    [GeneratedRegex(@"\b(I|we)\s+((have|just)\s+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Speaker();

    [GeneratedRegex(@"^\s*(to\s+(say|tell|know|decide|answer|do|work)|for\s+(me|us))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Inability();

    [GeneratedRegex(@"\(|\b(as|by|from|via|due|with|using|and|at|on|between|of|to|its?|they|(in|for|under)\s+(all|every|any))\b", RegexOptions.IgnoreCase)]
    private static partial Regex ReasonStart();
}
