using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>Words with which a student gives no answer, doubts one, or takes one back.</summary>
internal static partial class Hedges
{
    private const string Doubt = """
        maybe|perhaps|probably|possibly|presumably|hopefully|apparently|(most\s+)?likely|unsure|dunno|idk|iirc
        |i\s+(think|thought|guess|guessed|believe|suppose|suspect|reckon|hope)(\s+that)?|(my|just\s+a|a)\s+guess(\s+is)?|guessing
        |(i'?m\s+|i\s+am\s+|i\s+)?((not|wasn'?t)\s+(\w+\s+|100%\s+)?|(fairly|pretty)\s+)(sure|certain)(\s+(about\s+(this|it|that)(\s+one)?|though|tho))?
        |(i\s+)?(have\s+)?no\s+(idea|clue)|(i\s+|(?<!\w\s+))(don'?t|do\s+not)\s+know|(i\s+)?can'?t\s+(decide|tell)
        |(i('m|\s+am|\s+got)?\s+|got\s+)?stuck(\s+(here|now))?|(i\s+)?(ran\s+)?out\s+of\s+time|(i\s+)?couldn'?t\s+(choose|finish|decide)|i\s+forg[eo]t
        |anything\s+(but|except|other\s+than)|far\s+from|(or\s+)?something\s+else|(wrong|incorrect)(?=\s*:)
        |(delete|remove|cancel|drop|omit|exclude|change|reverse|flip|swap|negate|undo)\s+(that|this|it|them|the\s+above)(?=\W*$)
        |but\s+(reversed|backwards?|inverted|flipped|swapped|negated)(?=\W*$)
        |the\s+other\s+way\s+a?round(?=\W*$)
        |wait|actually|oops|on\s+second\s+thoughts?|never\s*mind|(scratch|ignore|disregard)(\s+(that|this))?|(just\s+)?kidding
        """;

    /// <summary>Whether the text says that there is no answer, and nothing else.</summary>
    public static bool IsAbstention(string text) => text.Length < 200 && Abstention().IsMatch(text.Trim());

    /// <summary>The same, but the text may go on to say what was too hard, as in "no idea how to do quantifiers".</summary>
    public static bool IsAbstention(string text, Prose prose)
    {
        if (IsAbstention(text) || text.Length > 200)
            return IsAbstention(text);
        var excuse = Excuse().Match(text);
        var rest = Apology().Replace(text[excuse.Length..], "");
        return excuse.Success && !prose.HasFormalPart(rest) && !Lexicon.HasWeightyWord(rest)
            && prose.WordsIn(rest).TrueForAll(word => word.Class != WordClass.Unknown);
    }

    /// <summary>The line without its words of doubt.</summary>
    /// <param name="hedge">The first of them, if it has any.</param>
    /// <exception cref="FaultyAnswerException">It offers a second guess.</exception>
    public static AnswerLine Remove(AnswerLine line, Prose prose, out string? hedge)
    {
        if (SecondGuess().Match(line.Text) is { Success: true } guess && !prose.MentionsName(guess.Value))
            throw line.Fault($"with '{guess.Value}' it offers more than one answer", "give one");

        string? first = null;
        var rest = Doubting().Replace(line.Text, doubt =>
        {
            if (prose.MentionsName(doubt.Value))
                return doubt.Value;
            first ??= doubt.Groups["doubt"].Value;
            return " ";
        });
        hedge = first;
        return line.With(rest);
    }

    /// <summary>The words with which a remark doubts or denies the answer beside it; null if it has none.</summary>
    public static string? InRemark(string remark, Prose prose)
    {
        var doubt = Doubting().Match(remark) is { Success: true } found ? found : Denial().Match(remark);
        return doubt.Success && !prose.MentionsName(doubt.Value) ? doubt.Value.Trim() : null;
    }

    [GeneratedRegex("""
        ^((sorry|i|i'm|am|i've|have|had|really|honestly|just|still|so|but|and|left|this|it|that|one|question|part|here|yet|at\s+all
          |(of\s+)?how\s+to\s+(do|start|solve|answer|prove|write)|what\s+(to\s+do|this\s+means|this\s+is)|[\s,.!?():;'…–—-])*
         (no\s+(idea|clue|time|attempt)|not\s+a\s+clue|(don'?t|do\s+not|didn'?t|did\s+not)\s+(know|understand|get(\s+to)?|do|finish|attempt|have\s+time(\s+for)?)
          |dunno|idk|not\s+(sure|attempted|done|answered)|unsure|skip(ped|ping)?|pass|blank|todo|tbd|n/a|stuck|(give|gave)\s+up
          |(ran\s+)?out\s+of\s+time|(couldn'?t|could\s+not|can'?t|cannot)\s+(do|solve|finish|remember|(figure|work)\s+(it|this)(\s+one)?\s+out)))+
        (sorry|this|it|that|one|question|part|here|yet|at\s+all|tbh|(of\s+)?how(\s+to\s+(do|start|solve|answer|prove|write))?
          |what\s+(to\s+do|this\s+means|this\s+is)|[\s,.!?():;/'…–—-])*$
        |^[\s?.…–—_-]*$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking)]
    private static partial Regex Abstention();

    [GeneratedRegex(@"^\(?(sorry,?\s+)?(i\s+|we\s+)?(really\s+)?(not\s+sure\s+how|ran\s+out\s+of\s+time|don'?t\s+remember|(have\s+)?no\s+(idea|clue)|(don'?t|do\s+not|didn'?t|did\s+not)\s+(know\s+how|understand|get)"
        + @"|(couldn'?t|could\s+not|didn'?t|did\s+not)\s+(finish|solve|cover|get)|missed\s+(this|that|the))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Excuse();

    [GeneratedRegex(@",?\s*\bsorry\b|:\(|,?\s*(i\s+)?will\s+ask(\s+in\s+office\s+hours)?", RegexOptions.IgnoreCase)]
    private static partial Regex Apology();

    [GeneratedRegex(@"\bor,?\s+(maybe|perhaps|possibly|(it\s+)?(could|might)\s+be)\b(?!,?\s*(equivalently|more))", RegexOptions.IgnoreCase)]
    private static partial Regex SecondGuess();

    // A question mark doubts what stands before it, unless it is a sign of logic or is answered, as in "Valid? Yes."
    [GeneratedRegex($$"""
        \((?<doubt>{{Doubt}}|\?+)\?*\)
        |,?\s*\b(?<doubt>{{Doubt}})\b(?![(])[,?]*
        |(?<!!)(?<doubt>\?+)(?!-|\s*(yes|no)\b)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Doubting();

    [GeneratedRegex(@"^(or|no|not)\b|\b(wrong|incorrect|mistake|instead|opposite|not\s+(right|correct|true|(the|my)\s+answer))\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Denial();
}
