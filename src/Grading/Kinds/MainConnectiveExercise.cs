using System.Text.RegularExpressions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>The main connective of a formula is asked for, or the quantifier that governs it.</summary>
internal sealed partial class MainConnectiveExercise : Exercise
{
    private readonly Problem _problem;
    private readonly Formula _formula;
    private readonly string _sign;

    public MainConnectiveExercise(Fields fields) : base(fields)
    {
        _problem = Formulas.ReadOne(fields, "formula", Reading with { AllowsOpenFormulas = true });
        _formula = _problem.Statements[0].AsWritten;
        _sign = Operators.Of(_formula) ?? throw fields.Error("formula", "this formula has no connective");
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override IEnumerable<Passage> Statement =>
        [new("Which is the main connective or quantifier of this formula?", Formulas.Written(Fields, "formula"))];

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => ["formula"];

    protected override string AnswerForm => "its sign or its name";

    private bool IsAlone => _formula.Subformulas().Count(part => Operators.Of(part) == _sign) == 1;

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (sign, place) = Parse(answer);
        if (sign != _sign && TwoFaced().IsMatch(answer.Text))
            return Mark.Unreadable("Books differ on which connective has this name. Write its sign.");
        if (sign == _sign && place == "" && !IsAlone && IsPointedAt(answer.Text))
            return Mark.Unreadable($"It is not clear which {sign} is meant. Write, for example, 'the first {sign}'.");
        if (sign != _sign)
            return Mark.Wrong($"The main one is not {sign}. It is the one whose scope is the whole formula.") with { Meaning = sign };
        return IsAt(place)
            ? Mark.AsExpected($"The main one is {sign}.")
            : Mark.Wrong($"The {place} {sign} governs only a part of the formula.") with { Meaning = sign + place };
    }

    public override Solution Solve(CancellationToken cancellation) => new(_sign);

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        _problem.Diagnostics.Select(warning => warning.Message);

    private bool IsPointedAt(string text) => Position().IsMatch(text)
        || (_formula is Quantified main && BoundVariable().Match(text) is { Success: true } named && named.Value != main.Variable.Name);

    // In p ∧ q ∧ r, any of the signs may be called the main one.
    private bool IsAt(string place)
    {
        int Count(Formula formula) =>
            formula.Subformulas().Where(part => Operators.Of(part) == _sign).Sum(part => Math.Max(1, part.Operands.Length - 1));
        var total = Count(_formula);
        var operands = _formula.Operands;
        List<int> places = operands.Length == 1
            ? [1]
            : [.. Enumerable.Range(1, operands.Length - 1).Select(gap => gap + operands.Take(gap).Sum(Count))];
        return total == 1 || place switch
        {
            "first" or "1st" or "left" or "leftmost" => places.Contains(1),
            "second" or "2nd" => places.Contains(2),
            "third" or "3rd" => places.Contains(3),
            "last" or "right" or "rightmost" => places.Contains(total),
            "middle" => places.Exists(number => number > 1 && number < total) || total == 2,
            "inner" => false,
            _ => true,
        };
    }

    private (string Sign, string Place) Parse(SourceText answer)
    {
        var copy = string.Join(@"\s*", Formulas.Written(Fields, "formula").Where(c => c != ' ').Select(c => Regex.Escape($"{c}")));
        var lines = AnswerLine.In(Regex.Replace(Pointer().Replace(answer.Text, " is "), copy, "it"));
        if (lines.Count == 0)
            throw answer.Error(0, "this names no connective", "write its sign or its name");
        var reason = ReasonStart().Match(lines[0].Text);
        var head = lines[0].Text[..reason.Index];
        var (signs, rest) = Operators.In(head, Notation.Conventions);
        var place = Place().Match(rest);
        if (signs.Distinct().Count() > 1 && Either().IsMatch(head))
            throw lines[0].Fault("it offers more than one connective", "give one");
        if (signs.Distinct().ToList() is not [var sign] || Denying().IsMatch(head) || !Prose.IsPlain(Noun().Replace(Place().Replace(rest, ""), "")))
            throw lines[0].Error("this does not name one connective", "write its sign or its name");

        // A reason may speak of the other connectives, but a line with one of them alone is a second answer.
        lines[0] = lines[0].With(lines[0].Text[reason.Index..].TrimStart('.', ',', ' '));
        foreach (var line in lines.Where(line => line.Text != ""))
        {
            var (others, words) = Operators.In(line.Text, Notation.Conventions);
            if (others.Count > 0 && !others.Contains(sign) && NotThe().IsMatch(line.Text) && Prose.IsPlain(NotThe().Replace(words, "")))
                continue;
            if (others.Exists(other => other != sign) && Prose.IsPlain(Noun().Replace(words, "")))
                throw line.Error("this names a second connective", "give one");
            if (others.Count == 0 && Statements.TryRead(line.Text, Topic.Nothing, Prose) is not null)
                continue;
            Statements.Read([line.With(Nickname().Replace(line.Text, "connective"))], Topic.Nothing, Prose);
        }

        return (sign, place.Value.ToLowerInvariant());
    }

    [GeneratedRegex(@"(?<=connective|operator)\s*[-=]>\s+(?=\S)", RegexOptions.IgnoreCase)]
    private static partial Regex Pointer();

    [GeneratedRegex(@"^\(?\s*not\s+the\b", RegexOptions.IgnoreCase)]
    private static partial Regex NotThe();

    // It always matches, if only at the end.
    [GeneratedRegex(@"[,(]?\s*\b(because|since|as|which|between|before|after|in\s+front|at\s+the|that\s+(joins|connects)|joining|connecting|outside|so|not\s+the)\b|(?<=\S)[.;,]\s+(?=(it|the\s+(other|rest|whole))\b)|\s[–—-]\s+(?=it\b)|(?<=\S)\s+(?=\((it|the)\s+\S+\s+\S+)|$",
        RegexOptions.IgnoreCase)]
    private static partial Regex ReasonStart();

    [GeneratedRegex(@"\b(first|1st|second|2nd|third|3rd|last|(left|right)(most)?|middle|outer(most)?|inner|initial)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Place();

    [GeneratedRegex(@"\b(connective|operator|quantifier|sign|major|principal|dominant)s?\b|/", RegexOptions.IgnoreCase)]
    private static partial Regex Noun();

    [GeneratedRegex(@"\b(horse\s*shoe|tilde|wedge|dot|triple\s*bar|ampersand|vel)s?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Nickname();

    // Here "not" is no name for negation.
    [GeneratedRegex(@"\b(does|do|is|it's)\s+not\s+\p{L}|^not\s+[\p{L}∧∨→↔]", RegexOptions.IgnoreCase)]
    private static partial Regex Denying();

    [GeneratedRegex(@"\b(wedge|two[\s-]way|both\s+ways)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TwoFaced();

    [GeneratedRegex(@"\b(between|before|after|inside|within|in\s+front\s+of\s+(?!the\s+whole|everything)|joins|joining|connects|connecting)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Position();

    [GeneratedRegex(@"(?<=[∀∃]\s?)[a-z]\d?\b")]
    private static partial Regex BoundVariable();

    [GeneratedRegex(@"\S\s+or\s+\S", RegexOptions.IgnoreCase)]
    private static partial Regex Either();
}
