using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>What a word can do to an answer.</summary>
internal enum WordClass
{
    /// <summary>Anything, so the answer goes to a person.</summary>
    Unknown,

    /// <summary>Nothing, as in "so the answer is".</summary>
    Plain,

    /// <summary>It names a step of the working, as in "by De Morgan".</summary>
    Working,

    /// <summary>It is what a reason speaks of, such as "premise" or "row".</summary>
    Subject,

    /// <summary>It may limit or qualify, as "if" and "but" do. Only a reason may have it, beside what it speaks of.</summary>
    Qualifier,

    /// <summary>It can deny. A clause that has it must also say what is denied.</summary>
    Denial,
}

/// <summary>Looks words up in the <see cref="WordLists"/>, with or without their usual endings.</summary>
internal static partial class Lexicon
{
    private static readonly string[] _endings = ["s", "'s", "es", "d", "ed", "ing", "ly", "er", "est"];
    private static readonly Dictionary<string, WordClass> _classes = Index();

    public static WordClass ClassOf(string word)
    {
        var lower = word.ToLowerInvariant();
        if (_classes.TryGetValue(lower, out var known))
            return known;
        return StemsOf(lower).Select(stem => _classes.GetValueOrDefault(stem))
            .FirstOrDefault(found => found != WordClass.Unknown);
    }

    /// <summary>What a word in lower case may be without its ending.</summary>
    public static IEnumerable<string> StemsOf(string word)
    {
        foreach (var ending in _endings.Where(ending => word.Length > ending.Length + 2 && word.EndsWith(ending, StringComparison.Ordinal)))
        {
            var stem = word[..^ending.Length];
            yield return stem;
            if (ending is "ing" or "er" or "est")
                yield return stem + "e";
            if (ending is "ing" or "ed" && stem[^1] == stem[^2])
                yield return stem[..^1];
            if (ending is "es" or "ed" && stem[^1] == 'i')
                yield return stem[..^1] + "y";
        }
    }

    /// <summary>Whether a text that would pass for a title or a name may be an answer, or a doubt about one.</summary>
    public static bool HasWeightyWord(string text) => Weighty().IsMatch(text);

    private static Dictionary<string, WordClass> Index()
    {
        (string Words, WordClass Class)[] lists =
        [
            (WordLists.Plain, WordClass.Plain), (WordLists.Working, WordClass.Working), (WordLists.Subject, WordClass.Subject),
            (WordLists.Qualifier, WordClass.Qualifier), (WordLists.Denial, WordClass.Denial),
            (WordLists.Everyday, WordClass.Qualifier),
        ];
        Dictionary<string, WordClass> classes = [];
        foreach (var (words, kind) in lists)
        {
            foreach (var word in words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                classes.TryAdd(word, kind);
        }

        return classes;
    }

    [GeneratedRegex("""
        \b(yes|no|not|none|nope|never|cannot|\w+n't|true|false|(in)?valid|(in)?consistent|(un)?sat(isfiable)?|(non-?)?equivalent
        |tautolog(y|ous)|contradict(ion|ory)|contingent|unifiable|impossible|fails?|failure|clash|empty|follows
        |negation|conjunction|disjunction|(bi)?conditional|implication|wrong|incorrect|maybe|perhaps|probably|possibly|guess
        |think|unsure|kidding|ignore|or|either)\b
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Weighty();
}
