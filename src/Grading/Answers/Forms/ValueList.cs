using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>
/// Reads a truth value for each of some formulas: in their order, after labels such as <c>2.</c> and <c>(b)</c>, or
/// after copies of the formulas. A value may have a reason.
/// </summary>
internal sealed partial class ValueList(List<Formula> formulas, FormulaAnswers reader, Prose prose)
{
    private const string Value = @"(?<not>not\s+)?(?<value>true|false|yes|no|(?-i:[TF]+|[tf10])|⊤|⊥)";
    private static readonly string[] _ordinals = ["first", "second", "third", "fourth", "fifth"];
    private readonly Dictionary<int, bool> _values = [];

    /// <exception cref="InputException">The answer cannot be read.</exception>
    public List<bool> Read(SourceText answer)
    {
        foreach (var line in AnswerLine.In(answer))
        {
            if (Either().IsMatch(line.Text))
                throw line.Fault("it offers both values", "give one");
            var rest = TableRow().Replace(line.Text, row => row.Groups["label"].Success ? $"{row.Groups["label"]}." : "").Trim();
            rest = Calculated(rest is ['[', .. var listed, ']'] ? listed : rest, line);
            while (rest != "" && Next(line, rest) is { } after)
                rest = after.TrimStart(' ', ',', ';', '.', '|', '/');
            Statements.Read([line.With(rest)], Topic.Nothing, prose);
        }

        return _values.Count == formulas.Count && _values.Keys.Max() < formulas.Count
            ? [.. _values.OrderBy(pair => pair.Key).Select(pair => pair.Value)]
            : throw answer.Error(0, $"{Phrase.Count(formulas.Count, "value")} must be given, not {_values.Count}");
    }

    /// <summary>Reads the value that a text starts with. Returns the rest, or null if it starts with none.</summary>
    private string? Next(AnswerLine line, string text)
    {
        var label = Label().Match(text);
        var place = PlaceOf(label);
        text = text[label.Length..];
        foreach (var value in Stated().Matches(text).Where(value => Brackets.DepthAt(text, value.Index) == 0).Take(10))
        {
            var before = text[..value.Index];
            var isPlain = prose.IsPlain(Others().Replace(before, ""));
            var copied = isPlain ? null : CopyIn(line.With(before));
            if (copied is null && !isPlain)
                continue;
            var word = value.Groups["value"].Value.ToUpperInvariant();
            var all = word is "YES" or "NO" ? [word == "YES"] : TruthValues.In(word)!;
            var repeats = Every().IsMatch(before) || Others().IsMatch(before) ? formulas.Count - _values.Count : 1;
            foreach (var one in Enumerable.Repeat(all, repeats).SelectMany(values => values))
                Add(line, all.Count + repeats == 2 ? copied ?? place : null, one != value.Groups["not"].Success);
            return WithoutReason(line, text[(value.Index + value.Length)..]);
        }

        return null;
    }

    /// <summary>For "T ⊃ F = F", whose every link must have the same value, that value. Any other text stays.</summary>
    private string Calculated(string text, AnswerLine line)
    {
        var label = Label().Match(text).Value;
        var links = text[label.Length..].Split('=', StringSplitOptions.TrimEntries);
        if (links.Length < 2 || !links.All(link => Calculation().IsMatch(link)) || TruthValues.Of(links[^1]) is not { } last)
            return text;
        var values = links.Select(link => reader.TryRead(line.With(link.Replace("T", "⊤").Replace("F", "⊥"))))
            .Select(read => read is { Statements: [var only], Signature.Symbols.Count: 0 }
                ? Prover.Textbook.TruthTableMethod.Holds(only.Formula, _ => false)
                : (bool?)null).ToList();
        if (values.Contains(null))
            return text;
        return values.Contains(!last) ? throw line.Error("the links of this calculation do not all have one value") : label + links[^1];
    }

    private string WithoutReason(AnswerLine line, string rest)
    {
        if (Reason().Match(rest) is not { Success: true } reason)
            return rest;
        var words = reason.Groups["words"].Value;
        Statements.Read([line.With(words)], Topic.Nothing, prose);
        return rest[reason.Length..];
    }

    private int? CopyIn(AnswerLine before) =>
        new FormulaLines(prose).TryCoreOf(before) is { } core && reader.TryRead(core) is { Statements: [var only] }
            && formulas.IndexOf(only.AsWritten) is >= 0 and var index ? index : null;

    private static int? PlaceOf(Match label)
    {
        var name = label.Groups["name"].Value.ToLowerInvariant();
        return name switch
        {
            "" => null,
            "i" or "ii" or "iii" => name.Length - 1,
            [>= '1' and <= '9'] => name[0] - '1',
            [var letter] => letter - 'a',
            _ => Array.IndexOf(_ordinals, name),
        };
    }

    // A formula that is named again, as in a reason, must keep its value.
    private void Add(AnswerLine line, int? place, bool value)
    {
        var index = place ?? Enumerable.Range(0, _values.Count + 1).First(free => !_values.ContainsKey(free));
        if (!_values.TryAdd(index, value) && _values[index] != value)
            throw line.Error($"formula {index + 1} is given both values");
    }

    [GeneratedRegex(@"^(and\s+)?((formula|sentence|statement)\s+(?<name>[1-9])\b[.):]?|\(?(?<name>[1-9a-h]|i{1,3})[.):](?=\s*[^\s,;])|(the\s+)?(?<name>[1-9])(st|nd|rd|th)\b|(?<name>[2-9])(?=\s+(is\s+)?\p{L})|(?<name>1)(?=\s+(is\s+)?(true|false|(?-i:[TF]))\b)|(the\s+)?(?<name>first|second|third|fourth|fifth)(\s+(one|formula|sentence))?)\s*",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();

    [GeneratedRegex($@"(^|\s*(:|=|\bis\b|\bare\b|[-–—]|[-=]>|⇒|→|\|)\s*|\s+){Value}(?=$|[\s,;.:)/|])(?!\s*[∧∨→⊃•&↔≡]|\s+v\s)", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Stated();

    // A reason runs to the next label, or to the end of its line.
    [GeneratedRegex(@"^\s*(\((?!\w{1,3}\))(?<words>(?>[^()]+|\([^()]*\))+)\)|,?\s*(?<words>(because|since|as|for|take|when|e\.g\.|[:–—-])(?!\s*(true|false)\W*$).*?)(?=$|[,;.]\s+(\(?[1-9a-h][.)]\s|(formula|sentence|statement)\s+\d|the\s+(second|third|fourth)\b)))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Reason();

    [GeneratedRegex(@"^\|\s*(?<label>[1-9a-h])\s*\||^\|")]
    private static partial Regex TableRow();

    [GeneratedRegex(@"^([TF10v]|[^\w])+$")]
    private static partial Regex Calculation();

    [GeneratedRegex(@"\b(others?|rest)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Others();

    [GeneratedRegex(@"\b(all|both)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Every();

    [GeneratedRegex($@"(?<!\b(because|since|as)\b.*|\(.*)\b{Value}\s+or\s+{Value}\b|^\W*(\w\W+)?(true/false|T/F)\W*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Either();
}
