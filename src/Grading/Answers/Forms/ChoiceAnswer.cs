using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Reads which options an answer chooses: by their letters, by copying them, or by ticking them.</summary>
internal sealed partial class ChoiceAnswer(List<string> options, Prose prose)
{
    private const string Letter = @"[(\[]?\b(?<letter>[a-z])\b(?![('])[)\]]?";
    private const string Letters = $@"{Letter}((\s*(\.?,\s*and|\.?[,;&+]|and|\.)\s*(also\s+)?|\s+){Letter})*";
    private readonly SortedSet<char> _chosen = [], _refused = [];
    private bool _saysNone;

    public static char LetterOf(int index) => (char)('a' + index);

    /// <summary>The teacher's key, whose letters may run together in any order and whose words are not looked at.</summary>
    /// <exception cref="InputException">A line names no option.</exception>
    public SortedSet<char> ReadKey(SourceText key)
    {
        foreach (var line in AnswerLine.In(key).Where(line => line.Text[0] is not ('%' or '#')))
        {
            var label = Labelled().Match(line.Text);
            var listed = KeyLetters().Match(line.Text);
            if ((LettersIn(listed) ?? LettersIn(label) ?? CopiedIn(line.Text)) is not { } letters)
                throw NoOption(line);
            _chosen.UnionWith(label.Success && CopiedIn(label.Groups["words"].Value) is not null ? LettersIn(label) ?? letters : letters);
        }

        return _chosen;
    }

    /// <exception cref="InputException">The answer cannot be read.</exception>
    public SortedSet<char> Read(SourceText answer)
    {
        var lines = AnswerLine.In(answer);
        if (lines.Count == 0)
            throw answer.Error(0, "this names no option");
        foreach (var line in lines)
        {
            if (!TryOption(line))
                Array.ForEach(SentenceEnd().Split(WithoutAsides(WithoutCopies(line.Text))), sentence => ReadSentence(line.With(sentence)));
        }

        if (_chosen.Overlaps(_refused) || (_saysNone && _chosen.Count > 0))
            throw answer.Error(0, "an option is both chosen and refused", "list the letters that you choose");
        return _chosen.Count > 0 || _saysNone ? _chosen : throw NoOption(lines[0]);
    }

    private static string Outline(string text) =>
        string.Concat(TextCleaner.Clean(text).Where(c => !char.IsWhiteSpace(c) && c is not ('`' or '$'))).TrimEnd('.').ToLowerInvariant();

    private InputException NoOption(AnswerLine line) =>
        line.Error("this names no option", $"write letters from a to {LetterOf(options.Count - 1)}");

    private List<char>? LettersIn(Match match)
    {
        var letters = match.Groups["letter"].Captures.Select(letter => char.ToLowerInvariant(letter.Value[0])).ToList();
        return match.Success && letters.TrueForAll(letter => letter < LetterOf(options.Count)) ? letters : null;
    }

    private List<char>? CopiedIn(string words) =>
        options.FindIndex(option => Outline(AnswerMarkup.ToPlain(option, Conventions.Default)) == Outline(words)) is >= 0 and var index ? [LetterOf(index)] : null;

    // A line that is one option. Its words may look like letters themselves.
    private bool TryOption(AnswerLine line)
    {
        var box = TickBox().Match(line.Text);
        var text = line.Text[box.Length..];
        var label = Labelled().Match(text);
        var copied = CopiedIn(label.Success ? label.Groups["words"].Value : text);
        var own = label.Success ? LettersIn(label) : LettersIn(OnlyLetters().Match(text));
        if (copied is null && !(box.Success && own is not null))
            return false;
        if (label.Success && own is [var letter] && copied is not null && Outline(options[letter - 'a']) != Outline(options[copied[0] - 'a']))
            throw line.Error("the letter and the words are those of different options");
        (box.Groups["empty"].Success ? _refused : _chosen).UnionWith(own ?? copied!);
        return true;
    }

    // "a (p → p) and c (p ∨ ¬p)"
    private string WithoutCopies(string text)
    {
        foreach (var (index, option) in options.Index().Where(item => item.Item.Length is > 1 and < 300))
        {
            var words = string.Join(@"\s*", AnswerMarkup.ToPlain(option, Conventions.Default).TrimEnd('.').Where(c => c != ' ').Select(c => Regex.Escape($"{c}")));
            text = Regex.Replace(text, $@"(?<=\b{LetterOf(index)}\b\)?)[.:]?\s*[-–]?\s*(\({words}\)|{words}(?=\s*($|[,.;]|and\b)))", "", RegexOptions.IgnoreCase);
        }

        return text;
    }

    // A reason in brackets may speak of any option. One that is only "and b" is a further choice.
    private string WithoutAsides(string text) => Aside().Replace(text, aside =>
    {
        var words = aside.Groups["words"].Value;
        var isReason = prose.WordsIn(words).Exists(word => word.Class is WordClass.Subject or WordClass.Working)
            && Statements.TryRead(words, Topic.Nothing, prose) is not null && !Adding().IsMatch(words);
        return isReason ? "" : aside.Value;
    });

    private void ReadSentence(AnswerLine line)
    {
        if (NoneOf().Match(line.Text) is { Success: true } refusal && LettersIn(refusal) is { } refused)
        {
            _refused.UnionWith(refused);
            return;
        }

        if (Either().IsMatch(line.Text))
            throw line.Fault("it offers more than one choice", "list the letters that you choose");
        var all = Enumerable.Range(0, options.Count).Select(LetterOf).ToList();
        var quantity = Quantity().Match(line.Text);
        var list = List().Matches(line.Text).FirstOrDefault(list => LettersIn(list) is not null && !IsArticle(list, line.Text));
        var run = Run().Match(line.Text);
        if (quantity.Success)
        {
            _saysNone |= quantity.Groups["none"].Success;
            _chosen.UnionWith(quantity.Groups["none"].Success ? [] : all.Except(LettersIn(quantity) ?? throw NoOption(line)));
            RequireHarmless(line, line.Text[quantity.Length..]);
        }
        else if (run.Success && LettersIn(run) is { } letters && letters.SequenceEqual(letters.Distinct().Order()))
        {
            _chosen.UnionWith(letters);
        }
        else if (list is not null && IsLeadIn(line.Text[..list.Index]))
        {
            var rest = line.Text[(list.Index + list.Length)..];
            var isRefused = Refusal().IsMatch(rest) || Refusing().IsMatch(line.Text[..list.Index]);
            (isRefused ? _refused : _chosen).UnionWith(LettersIn(list)!);
            RequireHarmless(line, isRefused ? Refusal().Replace(rest, " ") : rest);
        }
        else
        {
            RequireHarmless(line, line.Text);
        }
    }

    private bool IsLeadIn(string text) =>
        prose.IsPlain(Lead().Replace(text, "")) && !Verb().IsMatch(text) && (!text.Contains("not ", StringComparison.OrdinalIgnoreCase) || Refusing().IsMatch(text));

    private static bool IsArticle(Match list, string text) =>
        list.Value is "a" or "A" or "I" or "i" && NextNoun().IsMatch(text[(list.Index + 1)..]);

    // A letter among the words would be a further choice, or speak of one.
    private void RequireHarmless(AnswerLine line, string words)
    {
        var rest = words.Trim(' ', '.', ',', ':', '-', ')');
        var reasonStart = Reason().Match(rest).Index;
        var further = List().Matches(rest[..reasonStart])
            .FirstOrDefault(list => LettersIn(list) is { } letters && !IsArticle(list, rest) && !_chosen.IsSupersetOf(letters));
        if (further is not null && Refusal().IsMatch(rest[(further.Index + further.Length)..]))
            _refused.UnionWith(LettersIn(further)!);
        else if (further is not null || (rest != "" && prose.WordsIn(rest).Count == 0))
            throw NoOption(line);
        else
            Statements.Read([line.With(Others().Replace(rest, ""))], Topic.Nothing, prose);
    }

    [GeneratedRegex(@"\s*\((?<words>(?>[^()]+|\([^()]*\))+)\)")]
    private static partial Regex Aside();

    [GeneratedRegex(@"\b(also|too|as\s+well)\b|^and\b", RegexOptions.IgnoreCase)]
    private static partial Regex Adding();

    [GeneratedRegex(@"^(is|are|was)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Verb();

    [GeneratedRegex($@"^(but\s+)?(not|neither)\s+{Letter}((,|\s+n?or|\s+and)\s+{Letter})*\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex NoneOf();

    [GeneratedRegex(@"^(none\.?|(?>\band\b|[\s,;.()&+]|(?<letter>[a-z]))+)$", RegexOptions.IgnoreCase)]
    private static partial Regex KeyLetters();

    [GeneratedRegex(@"^\(?(?<letter>[a-zA-Z])[.):]\s+(?<words>.*)$")]
    private static partial Regex Labelled();

    [GeneratedRegex(@"^(\[[xX✓✔]\]|[☑☒✓✔]|(?<empty>\[\s*\]|☐))\s*")]
    private static partial Regex TickBox();

    [GeneratedRegex($@"^{Letters}\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex OnlyLetters();

    [GeneratedRegex($@"(?<![¬~→∧∨&|'.]\s?|\w){Letters}(?!\s*[→∧∨↔⊃|]|\.\w)|(?<=^|\s){Letters}", RegexOptions.IgnoreCase)]
    private static partial Regex List();

    [GeneratedRegex(@"^(?<letter>[a-z]){2,}\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex Run();

    [GeneratedRegex($@"{Letter}\s*(,?\s*or\s+(just\s+|only\s+)?|/\s*){Letter}(?<!\b(because|since|not|neither)\b.*)(?!\s+(is|are)\s+(not|false))", RegexOptions.IgnoreCase)]
    private static partial Regex Either();

    [GeneratedRegex($@"^((?<none>none|nothing|neither)|all|both|everything)(\s+(of\s+)?(them|these|the\s+(above|options)|three|four|five))?(,?\s+(but|except)(\s+for)?\s+{Letters})?(?=\W*$|,?\s+(is|are|because|since)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Quantity();

    [GeneratedRegex(@"\b(only|true|ones|not|but|tautolog\w+|valid|equivalent)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Lead();

    [GeneratedRegex(@"^[\s:)-]*((is|are|does|do)\s*)?(not\b|n't|no\b|false\b|wrong\b|incorrect\b|invalid\b|fails?\b|[✗✘])", RegexOptions.IgnoreCase)]
    private static partial Regex Refusal();

    [GeneratedRegex(@"\bnot\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Refusing();

    [GeneratedRegex(@"^\s+(?!(is|are|and|only|because|since|as|holds|follows|says|has|does|fails)\b)\p{L}{2}")]
    private static partial Regex NextNoun();

    // It always matches, if only at the end.
    [GeneratedRegex(@"\b(because|since|as|by|when|if)\b|$", RegexOptions.IgnoreCase)]
    private static partial Regex Reason();

    [GeneratedRegex(@"\(?\bthe\s+(others?|rest)(\s+(ones|two|three))?\s+(is|are|do)\s*(not|n't|false|wrong)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Others();

    [GeneratedRegex(@"(?<=\w\w[.!]|[)a-z]\.(?=\s+\(?\w\)?\s+(is|are)\b))\s+|(?<!\b(?i:all|everything)(\s+\w+){0,3},?),?\s+but\s+|,\s+(?=not\s)|;\s+(?=\(?\w\)?\s+(is|are)\b)")]
    private static partial Regex SentenceEnd();
}
