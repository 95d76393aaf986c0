using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>It is asked whether a string is a formula.</summary>
internal sealed class WellFormedExercise : Exercise
{
    private static readonly Dictionary<string, BracketRule> _rules =
        new() { ["strict"] = BracketRule.Strict, ["outer"] = BracketRule.Outer, ["loose"] = BracketRule.Loose };
    private static readonly Dictionary<string, bool> _verdicts = new() { ["yes"] = true, ["no"] = false };
    private readonly string _text;
    private readonly BracketRule? _rule;
    private readonly bool? _key;

    public WellFormedExercise(Fields fields) : base(fields)
    {
        _text = fields.Text("text").Trim();
        _rule = fields.Has("brackets") ? fields.OneOf("brackets", _rules) : null;
        _key = fields.Secret("answers") && fields.Has("answers") ? fields.OneOf("answers", _verdicts) : null;
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override IEnumerable<Passage> Statement => [new(_rule switch
    {
        BracketRule.Strict => "Is this a formula, strictly speaking, with no brackets left out?",
        BracketRule.Outer => "Is this a formula, if only the outermost brackets may be left out?",
        _ => "Is this a formula?",
    }, _text)];

    protected override string AnswerForm => "yes or no";

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var given = Parse(answer);
        var (isFormula, fault) = Decide(cancellation);
        var reason = isFormula ? "It is a formula." : "It is no formula.";
        Passage[] why = fault is null ? [] : [new Passage(Mark.Sentence(fault))];
        return given == isFormula ? Mark.AsExpected(reason, why) : Mark.Wrong(reason, why) with { Meaning = $"{given}" };
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        var (isFormula, fault) = Decide(cancellation);
        return new Solution(isFormula ? "yes" : "no", fault is null ? null : Mark.Sentence(fault));
    }

    private (bool IsFormula, string? Fault) Decide(CancellationToken cancellation)
    {
        if (_key is { } key)
            return (key, null);
        var grammar = new StrictGrammar(new SourceText("text", _text), Reading, cancellation);
        var faults = (_rule is { } rule ? [rule] : _rules.Values.ToList()).ConvertAll(grammar.FaultUnder);
        if (faults.Exists(fault => fault is null) && faults.Exists(fault => fault is not null))
            throw new UnsolvableException("books differ on these brackets; add brackets = \"strict\", \"outer\" or \"loose\"");
        if (faults[0] is null && grammar.Doubt is { } doubt)
            throw new UnsolvableException($"{doubt}, on which books differ; give the verdict as answers = \"yes\" or \"no\"");
        return (faults[0] is null, faults[^1]);
    }

    private bool Parse(SourceText answer)
    {
        var lines = AnswerLine.In(answer).Select(line => line.With(line.Text.Replace(_text, "it")));
        var verdict = Statements.Read(lines, Topic.WellFormedness, Prose).Verdict;
        return verdict is null ? throw answer.Error(0, "this says neither yes nor no") : verdict == Ruling.Yes;
    }
}
