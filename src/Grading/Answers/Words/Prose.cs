using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>Tells the words of an answer from its formulas, and which of the words are harmless in one exercise.</summary>
internal sealed partial class Prose
{
    /// <summary>Stands in a text for a part that has been read, such as a substitution or a set.</summary>
    public const string Placeholder = "§";

    private readonly HashSet<string> _names;
    private readonly HashSet<string> _ownWords = [];
    private readonly bool _joinsLetters;

    /// <param name="names">The symbols of the exercise, which are never words.</param>
    /// <param name="question">Its text, whose words a reason may use.</param>
    /// <param name="joinsLetters">Whether an atom may be written as <c>Rab</c>.</param>
    public Prose(IEnumerable<string> names, string question, bool joinsLetters)
    {
        _names = [.. names];
        _joinsLetters = joinsLetters;
        foreach (var word in Word().Matches(question).Select(match => match.Value.ToLowerInvariant()))
        {
            _ownWords.Add(word);
            _ownWords.UnionWith(Lexicon.StemsOf(word));
        }
    }

    /// <summary>The same, where some more words are names: the elements of a student's domain, for one.</summary>
    public Prose With(IEnumerable<string> names) => new(_names.Concat(names), string.Join(' ', _ownWords), _joinsLetters);

    public bool IsName(string word) => _names.Contains(word);

    /// <summary>Whether a word of more than one letter in the text is a symbol of the exercise.</summary>
    public bool MentionsName(string text) => Word().Matches(text).Any(word => word.Length > 1 && IsName(word.Value));

    /// <summary>The words of a text, without the names and variables of its formulas.</summary>
    public List<(Match Word, WordClass Class)> WordsIn(string text) =>
        [.. Word().Matches(text).Where(word => !IsFormal(word, text)).Select(word => (word, ClassOf(word.Value)))];

    /// <summary>Whether it has a name, a variable, a number or a sign of logic.</summary>
    public bool HasFormalPart(string text) =>
        LogicSign().IsMatch(text) || Word().Matches(text).Any(word => IsFormal(word, text) && !Label().IsMatch(word.Value));

    /// <summary>Whether it has only words such as "so the answer is", and punctuation.</summary>
    public bool IsPlain(string text) =>
        !HasFormalPart(text) && WordsIn(text).TrueForAll(word => word.Class == WordClass.Plain);

    /// <summary>Whether it names a step, as "push ¬ inwards" and "by De Morgan" do.</summary>
    public bool IsWorking(string text)
    {
        var words = WordsIn(NamedConnective().Replace(text, "${before}"));
        return words.Count > 0 && words.TrueForAll(word => word.Class is WordClass.Plain or WordClass.Working);
    }

    private WordClass ClassOf(string word)
    {
        var known = Lexicon.ClassOf(word);
        if (known == WordClass.Qualifier && _names.Any(name => name.Equals(word, StringComparison.OrdinalIgnoreCase)))
            return WordClass.Subject;
        if (known != WordClass.Unknown)
            return known;
        var lower = word.ToLowerInvariant();
        return Lexicon.StemsOf(lower).Prepend(lower).Any(_ownWords.Contains) ? WordClass.Subject : WordClass.Unknown;
    }

    private bool IsFormal(Match word, string text)
    {
        var after = text.AsSpan(word.Index + word.Length);
        if (word.Value is "a" or "A" or "I" or "i")
            return !IsArticleOrPronoun(word.Value, after);
        if (Label().IsMatch(word.Value))
            return true;
        if (word.Length == 1 || IsName(word.Value) || word.Value.Any(c => char.IsNumber(c) || c == '_'))
            return true;
        if (after is ['(', ..] && Lexicon.ClassOf(word.Value) == WordClass.Unknown)
            return true;
        return word.Value.TrimEnd('\'').Length == 1 || IsRunOfLetters(word.Value) || TruthRun().IsMatch(word.Value);
    }

    // In "a is a constant" only the second a is a word.
    private bool IsArticleOrPronoun(string word, ReadOnlySpan<char> after)
    {
        var next = NextWord().Match(after[..Math.Min(after.Length, 40)].ToString());
        if (!next.Success || IsName(next.Groups["word"].Value))
            return false;
        return !IsName(word) || !AfterName().IsMatch(next.Groups["word"].Value);
    }

    // Fa, Rxy, PvQ and AxFx are formulas, but "As" is a word unless the book writes so and A is a predicate.
    private bool IsRunOfLetters(string word)
    {
        if (!word.Any(char.IsUpper) || !word.All(c => IsName($"{c}") || c is (>= 's' and <= 'z') or 'A' or 'E' or '\''))
            return false;
        var isWord = Lexicon.ClassOf(word) != WordClass.Unknown;
        return !isWord || (_joinsLetters && IsName(word[..1]) && word.Skip(1).All(c => IsName($"{c}") || c >= 'x'));
    }

    [GeneratedRegex(@"[\p{L}\p{N}_][\p{L}\p{N}\p{Mn}_]*('(s|t|ve|d|ll|re|m)\b|'+(?!\w))?")]
    private static partial Regex Word();

    [GeneratedRegex(@"^ +(?<word>\p{L}{2,})")]
    private static partial Regex NextWord();

    [GeneratedRegex("^(is|are|and|or|has|must|can|cannot|does|to|be|with|for|in|as|by|true|false|holds|because|since|only|were|would|then|but)$")]
    private static partial Regex AfterName();

    // Names for an answer, such as θ, σ1 and φ.
    [GeneratedRegex(@"^[θσγτμφψΘΣΦ]+[\p{N}_']*$")]
    private static partial Regex Label();

    [GeneratedRegex("^[TF]{2,}$")]
    private static partial Regex TruthRun();

    // All but punctuation, and arrows that point from one part of a sentence to the next.
    [GeneratedRegex(@"[^\p{L}\p{N}\p{Mn}\s.,:;!()\[\]'""§=>⇒→∴∘✓✔∎■*_…–—-]")]
    private static partial Regex LogicSign();

    [GeneratedRegex(@"(?<before>\b(distribut\w+|over|push\w*|mov\w+|double|the)\s+)(or|not)\b", RegexOptions.IgnoreCase)]
    private static partial Regex NamedConnective();
}
