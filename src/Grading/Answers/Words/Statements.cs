using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>What the words of an answer come to.</summary>
/// <param name="Open">The verdicts that its claims leave open: all of them, if it claims nothing.</param>
/// <param name="HasReason">Whether it says more than a verdict and plain words.</param>
internal sealed record Said(Ruling Open, bool HasReason)
{
    /// <summary>Whether its reason speaks of something, as "because I say so" does not.</summary>
    public bool HasGrounds { get; init; }

    /// <summary>Whether its verdict is tied to a structure or a set beside it, as in "invalid when P is true".</summary>
    public bool IsQualified { get; init; }

    /// <summary>The one verdict that it states; null if it states none.</summary>
    public Ruling? Verdict => Open is Ruling.Yes or Ruling.No or Ruling.Contingent ? Open : null;
}

/// <summary>
/// Reads the sentences of an answer, once its formal parts have been replaced by placeholders. Each must be a
/// verdict, plain words, or a reason. Whether a reason is a good one is not judged, but it may have only known
/// words, and it may not deny, qualify or contradict the answer.
/// </summary>
internal sealed partial class Statements(Topic topic, Prose prose)
{
    private const string Claim = "¶";
    private Ruling _open = topic.All;
    private bool _hasReason;
    private bool _hasGrounds;
    private bool _hasFormalAnswer;
    private bool _hasOutrightClaim;
    private AnswerLine? _qualified;

    /// <exception cref="InputException">A word is not understood, or the claims disagree.</exception>
    public static Said Read(IEnumerable<AnswerLine> lines, Topic topic, Prose prose)
    {
        var statements = new Statements(topic, prose);
        foreach (var line in lines)
        {
            foreach (var sentence in SentenceEnd().Split(WithoutAbbreviations(line.Text)))
                statements.Add(line, Numbering().Replace(sentence.Trim(), "").TrimEnd('.', '!', ' '));
        }

        return statements.Sum();
    }

    /// <summary>Null if the text cannot be read.</summary>
    public static Said? TryRead(string text, Topic topic, Prose prose)
    {
        try
        {
            return Read(AnswerLine.In(text), topic, prose);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string WithoutAbbreviations(string text) =>
        Abbreviation().Replace(text, letters => letters.Value.Replace(".", ""));

    private static string ClauseBefore(string text, int end) => ClauseEnd().Split(text[..end])[^1];

    private Said Sum()
    {
        var qualified = _hasOutrightClaim ? null : _qualified;
        if (qualified is not null && !_hasFormalAnswer)
            throw qualified.Error("it is not clear that this is the verdict on the question", "state the verdict plainly");
        return new Said(_open, _hasReason) { HasGrounds = _hasGrounds, IsQualified = qualified is not null };
    }

    private void WeighClaims(string sentence, AnswerLine line)
    {
        for (var at = sentence.IndexOf(Claim, StringComparison.Ordinal); at >= 0; at = sentence.IndexOf(Claim, at + 1, StringComparison.Ordinal))
        {
            var before = ClauseBefore(sentence, at).Replace(Claim, " ");
            var rest = sentence[(at + 1)..].Replace(Claim, " ");
            if (VerdictClause.IsOutright(before, ClauseEnd().Split(rest)[0], rest, prose))
                _hasOutrightClaim = true;
            else
                _qualified ??= line;
        }
    }

    private void Add(AnswerLine line, string sentence)
    {
        var shown = line.With(line.Text.Replace(Prose.Placeholder, "…"));
        List<Ruling> claims = [];
        var rest = WithoutYesAndNo(WithoutPhrases(sentence, claims, shown), claims);
        var agreed = claims.Aggregate(topic.All, (open, claim) => open & claim);
        if (Alternatives().IsMatch(rest) && (agreed == Ruling.None || (_open & agreed) == Ruling.None))
            throw shown.Fault("it offers more than one verdict", "give one");
        _open &= agreed;
        if (_open == Ruling.None)
            throw shown.Error("this disagrees with another verdict in the answer", "give one");

        WeighClaims(rest, shown);
        _hasFormalAnswer |= rest.Contains(Prose.Placeholder);
        _hasGrounds |= HasSubject(rest) || Symptom().IsMatch(sentence);
        if (prose.IsPlain(rest.Replace(Claim, " ")))
            return;
        RequireReason(rest, shown);
        _hasReason = true;
    }

    private string WithoutPhrases(string sentence, List<Ruling> claims, AnswerLine line)
    {
        foreach (var (pattern, ruling) in topic.Phrases)
        {
            for (var phrase = pattern.Match(sentence); phrase.Success;)
            {
                var negation = NegationAtEnd().Match(sentence[..phrase.Index]);
                var start = negation.Success ? negation.Index : phrase.Index;
                var after = sentence[(phrase.Index + phrase.Length)..];
                var before = ClauseBefore(sentence, start);
                if (prose.IsName(phrase.Value) || Supposing().IsMatch(before))
                {
                    phrase = phrase.NextMatch();
                    continue;
                }

                if (prose.WordsIn(before).Exists(word => word.Class == WordClass.Denial) || Qualified().IsMatch(after))
                    throw line.Error($"it is not clear whether this says '{phrase.Value}'", "state the verdict plainly");

                // In "Valid? No." the verdict is the reply.
                var reply = Reply().Match(after);
                var isDenied = negation.Success != reply.Groups["no"].Success;
                claims.Add(isDenied ? topic.All & ~ruling : ruling);
                sentence = sentence[..start] + Claim + after[reply.Length..];
                phrase = pattern.Match(sentence, start + 1);
            }
        }

        return sentence;
    }

    private string WithoutYesAndNo(string sentence, List<Ruling> claims) => !topic.IsYesOrNo
        ? sentence
        : YesOrNo().Replace(sentence, word =>
        {
            claims.Add(word.Groups["no"].Success ? Ruling.No : Ruling.Yes);
            return Claim;
        });

    private void RequireReason(string sentence, AnswerLine line)
    {
        var words = prose.WordsIn(sentence);
        if (words.Find(word => word.Class == WordClass.Unknown).Word is { } unknown)
            throw line.Error($"the word '{unknown.Value}' is not understood", "leave it out, or start a remark with %");
        if (words.Count == 0 && !sentence.Contains(Claim) && !LabelsOnly().IsMatch(sentence))
            throw line.Error("this does not belong to the answer, or is not written as one");
        if (Alternatives().IsMatch(sentence))
            throw line.Error("this seems to offer another answer", "give one");
        if (Excepting().IsMatch(sentence))
            throw line.Error("this says what is left out", "list what belongs to the answer");
        if (Disowning().IsMatch(sentence))
            throw line.Error("this seems to deny the answer", "state the answer plainly");

        foreach (var clause in ClauseEnd().Split(FalseFormula().Replace(sentence, "")))
        {
            var hasDenial = prose.WordsIn(clause).Exists(word => word.Class == WordClass.Denial);

            // In "true: §, false: §" the word says what a structure does.
            var isLabel = clause.Trim(' ', '(', ')').Equals("false", StringComparison.OrdinalIgnoreCase) && sentence.Contains(Prose.Placeholder)
                && topic == Topic.Status;
            if ((BareDenial().IsMatch(clause) && !isLabel) || (hasDenial && (!HasSubject(clause) || DeniedPart().IsMatch(clause))))
                throw line.Error("this seems to deny the answer", "state the answer plainly");
        }

        // "Rather the other one" has only known words, and may still take the answer back.
        if (!HasSubject(sentence) && !sentence.Contains(Prose.Placeholder) && Swerving().IsMatch(sentence))
            throw line.Error("it is not clear what these words say of the answer", "leave them out");
    }

    private bool HasSubject(string text) => prose.HasFormalPart(text.Replace(Claim, " "))
        || prose.WordsIn(text).Exists(word => word.Class is WordClass.Subject or WordClass.Working);

    [GeneratedRegex(@"(?<=[.!;])\s+|;")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"\b(i\.e|e\.g|q\.e\.d|m\.g\.u)\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"^\(?\d{1,2}[.)](\s+|$)")]
    private static partial Regex Numbering();

    [GeneratedRegex(@"[,:–—]|\s-+\s|(?<!\w)\((?=\p{L}{2}|$)|\b(?:because|since|so|hence|therefore|thus|but|bc|which|and\s+(?=so|the|it|there))\b", RegexOptions.IgnoreCase)]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(@"(\b(not|cannot|cant|isnt|arent|dont|doesnt|never|no)|\b\w+n't)\s+((an?|be|\w+ly|truth-functionally)\s+)*$", RegexOptions.IgnoreCase)]
    private static partial Regex NegationAtEnd();

    // What is only supposed is no claim.
    [GeneratedRegex(@"\b(if|whether|unless|suppose|assume|assuming|would|were|for\s+\w+(\s+\w+)?\s+to\s+be|to\s+(show|check|test))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Supposing();

    [GeneratedRegex(@"^\s+((only\s+)?(if|when|unless|except|provided)\b(?![^,.]*§)|(is|was)\s+(not|false|wrong|incorrect)|isn't|not\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Qualified();

    [GeneratedRegex(@"^\s*[?:]\s*(yes|(?<no>no))\b(?!\s+\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Reply();

    [GeneratedRegex(@"^(y|(?<no>n))$|(?<=^|[,:(/–—-]\s*|\b(so|or|is|say)\s+)(yes|yep|yeah|(?<no>no|nope))(?=\s*($|[,:.!()/¶–—-])|\s+looks\b|\s+(because|since|as|by|it|it's|its|they|or|the|this|not)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex YesOrNo();

    [GeneratedRegex(@"^\W*(or|unless)\b|[¶§][\s,(]*(or|unless)\b|\b(or|either)\s+((it|they|is|are|it's|a|an|else)\s+)*[¶§]|¶\s*/\s*¶|\bor\s+not\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Alternatives();

    [GeneratedRegex(@"^\W*(it|this|that|(the|my)\s+answer)('s\s+not|\s+is\s*n[o']?t)\s+(?!possible|the\s+case|(true|false)\s+(when|if|in|for|on|of)|enough|allowed|in\s+the\s+scope)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Disowning();

    [GeneratedRegex(@"\b(all|every\w*)(\s+\w+)?\s+(but|except|other\s+than|apart\s+from)\s*(§|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Excepting();

    // These give a verdict and its reason at once.
    [GeneratedRegex(@"\b(clash|occurs?\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Symptom();

    // In "T → F, which is false" it is a formula that is false.
    [GeneratedRegex(@"(?<=[∧∨→↔⊃•≡&]\s*[¬~]?\w+\)?),?\s+which\s+is\s+false\b")]
    private static partial Regex FalseFormula();

    // "This is not true" has a word that a reason may speak of, but is about the answer.
    [GeneratedRegex(@"^[\s(]*((this|that|which|they|these|it(?!.*false)|(the|my|this|that)\s+(above|answer|verdict|claim))('?s)?\s*)?((is|are|does|do|was)\s*)?"
        + @"((not|n't|never)\s+(true|the\s+case|hold|follow|mean\s+it|valid|equivalent|equal|the\s+same)|false)[\s)]*$", RegexOptions.IgnoreCase)]
    private static partial Regex BareDenial();

    [GeneratedRegex(@"(\b(not|never|no|except|without|wrong|incorrect)|n't)\W+((?!(tell|mean|say|show|imply|force)s?\b)\w+\W+){0,5}§|§\W*((is|are|does|do|would|will|can)\s*)?(not\b|n't|never|wrong|incorrect|cannot)", RegexOptions.IgnoreCase)]
    private static partial Regex DeniedPart();

    [GeneratedRegex(@"\b(others?|another|rather|else|otherwise|but|though|however|if|unless|when|whether|either|or|might|may|could|less|more|almost|half|bad|weak|omit\w*|exclud\w+|unlike|versa|off|away|quite|sort|kind|chance|seems?|suggests?|expect)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Swerving();

    // Such as "T1 = §", "M₂: §" and "(1) §".
    [GeneratedRegex(@"^[^§¬~]{0,24}§([\s,]*[^§¬~]{0,12}§)*[\s.,)|]*(\(\w+\))?$")]
    private static partial Regex LabelsOnly();
}
