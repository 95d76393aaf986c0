using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>Lines that say what a symbol means, such as <c>R: it rains</c>.</summary>
internal static partial class Glosses
{
    /// <summary>A symbol that the answer explains more as the sheet explains another one; null if there is none.</summary>
    public static string? Redefined(string answer, IEnumerable<string> glossary)
    {
        var meanings = glossary.SelectMany(In).ToList();
        foreach (var (name, words) in In(answer).Where(gloss => meanings.Exists(meaning => meaning.Name == gloss.Name)))
        {
            int Overlap(bool withOwn) => meanings.Where(meaning => (meaning.Name == name) == withOwn)
                .Select(meaning => meaning.Words.Intersect(words).Count()).DefaultIfEmpty().Max();
            if (Overlap(withOwn: false) > Overlap(withOwn: true))
                return name;
        }

        return null;
    }

    private static IEnumerable<(string Name, List<string> Words)> In(string text) => Gloss().Matches(text).Select(gloss =>
        (gloss.Groups["name"].Value, Word().Matches(gloss.Groups["words"].Value).Select(word => word.Value.ToLowerInvariant()).ToList()));

    [GeneratedRegex(@"\b(?<name>\w+)(\([^()]*\))?\s*(:|=|\bmeans\b|\bstands\s+for\b)(?<words>[\w '-]+)(?=$|[,;.\n])")]
    private static partial Regex Gloss();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();
}
