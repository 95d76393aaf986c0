using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Forms;

/// <summary>The ways to write true and false.</summary>
internal static partial class TruthValues
{
    /// <summary>The value of a word such as T, 0 or false; null for any other.</summary>
    public static bool? Of(string word) => word.ToUpperInvariant() switch
    {
        "TRUE" or "T" or "1" or "⊤" => true,
        "FALSE" or "F" or "0" or "⊥" => false,
        _ => null,
    };

    /// <summary>The values of a text such as <c>T T | F</c> or <c>1011</c>; null if it has anything else.</summary>
    public static List<bool>? In(string text)
    {
        List<bool> values = [];
        foreach (var word in Gap().Split(text).Where(word => word != ""))
        {
            List<bool?> own = Of(word) is { } value ? [value] : [.. word.Select(letter => Of($"{letter}"))];
            if (own.Contains(null))
                return null;
            values.AddRange(own.OfType<bool>());
        }

        return values.Count > 0 ? values : null;
    }

    public static bool IsRow(string text) => In(text) is not null;

    public static string Show(bool value) => value ? "T" : "F";

    // Brackets and stars mark the main column.
    [GeneratedRegex(@"[\s,;|│‖&:.=+>→⇒↦\\()\[\]*/–—-]+")]
    private static partial Regex Gap();
}
