using Resolver.Grading.Answers.Words;
using Resolver.Prover.Evidence;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>A refutation as a student writes it, in the steps that the checker takes.</summary>
internal sealed class RefutationAnswer
{
    private readonly Problem _problem;
    private readonly bool _letters;
    private readonly CancellationToken _cancellation;
    private readonly List<(AnswerLine Origin, string Text)> _texts = [];
    private readonly List<(int Number, string Clause)> _clauses = [];
    private readonly List<int> _unlabelled = [];
    private readonly Dictionary<Statement, int> _givens = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="InputException">The answer cannot be read.</exception>
    public RefutationAnswer(SourceText answer, Problem problem, bool letters, Prose prose, CancellationToken cancellation)
    {
        _problem = problem;
        _letters = letters;
        _cancellation = cancellation;
        var lines = new ProofLines(prose, Topic.Refutation, word => RuleNamed([word]) is not null);
        lines.Read(answer).ForEach(Add);
        Said = lines.Said;
        var steps = Numbering.Read(_texts, source => RefutationReader.Read(source, problem, letters, cancellation));
        if (steps.Count != _texts.Count)
            throw answer.Error(0, "a step breaks off in the middle of its clause");
        if (steps.Zip(_texts).FirstOrDefault(pair => pair.First.Words.Any(word => RuleNamed([word]) is null)).Second.Origin is { } mixed)
            throw mixed.Error("it is not clear where the clause of this step ends");
        Steps = [.. steps.Zip(_texts, (step, text) => step with { Location = text.Origin.Error("").Diagnostic.Location! })];
    }

    public List<WrittenStep> Steps { get; }

    public Said Said { get; }

    public ProofNumbering Numbering { get; } = new();

    private static Rule? RuleNamed(IEnumerable<string> words) => ClaimedRule.Of(
        new WrittenStep(0, new Location("", 0, 0, "", 0), Clause.Empty, [.. words.Select(Singular)], [], null), _ => true).Rule;

    private static string Singular(string word) => word.ToLowerInvariant() switch
    {
        "premises" or "givens" or "kb" or "pr" or "original" => "premise",
        "resolving" or "resolved" => "resolve",
        var lower => lower,
    };

    private void Add(ProofLine step)
    {
        // A clause may be a list of literals without its braces.
        if (FormulaLines.SplitOutsideBrackets(step.Formula, FormulaLines.Comma()).Count > 1)
            step = step with { Formula = $"{{{step.Formula}}}" };
        var (words, cited, bindings) = step.Justification;
        var named = words.SkipWhile(word => RuleNamed([word]) is null).Select(Singular).ToList();
        var rule = RuleNamed(named);

        // "from the given 1 and 2" names no rule, and "premise 2" cites no step.
        if (rule == Rule.Premise && cited.Count > 1)
            named = [.. named.SkipWhile(word => RuleNamed([word]) is null or Rule.Premise)];
        var numbers = RuleNamed(named) == Rule.Premise ? [] : cited.ConvertAll(label => NumberOf(label, step.Line));
        var name = string.Join(' ', named.Take(named is ["equality", _, ..] ? 2 : 1));

        var number = Numbering.Add(step.Label, step.Label ?? $"in line {step.Line.Number}");
        if (step.Label is null)
            _unlabelled.Add(number);
        _clauses.Add((number, step.Formula));
        var unifier = string.Join(' ', bindings.Select(list => WithVariablesFirst(list, step.Line)));
        _texts.Add((step.Line, $"{number}. {step.Formula}  {name} {string.Join(", ", numbers)} {unifier}"));
    }

    // Either order may stand in either kind of brackets, if only one of them binds variables.
    private string WithVariablesFirst(string list, AnswerLine line)
    {
        var pairs = FormulaLines.SplitOutsideBrackets(list[1..^1], FormulaLines.Comma()).ConvertAll(binding => binding.Split('/', 2));
        bool IsVariable(string side) => ClauseOf($"{side.Trim()} = {side.Trim()}", line)?.Literals[0].Atom.Arguments[0] is Variable;
        if (pairs.Exists(pair => pair.Length < 2))
            return $"{{{list[1..^1]}}}";
        var (isForwards, isBackwards) = (pairs.TrueForAll(pair => IsVariable(pair[0])), pairs.TrueForAll(pair => IsVariable(pair[1])));
        if (isForwards == isBackwards)
            return list;
        return isForwards ? $"{{{list[1..^1]}}}" : $"[{list[1..^1]}]";
    }

    private Clause? ClauseOf(string text, AnswerLine line)
    {
        try
        {
            return RefutationReader.Read(line.With($"1. {text}").Source, _problem, _letters, _cancellation)[0].Clause;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private int NumberOf(string label, AnswerLine line)
    {
        if (label[0] == '{')
            return NumberOfCopy(label, line);
        var place = int.TryParse(ProofNumbering.DigitsOf(label), out var digits) ? digits - 1 : -1;
        var premises = _problem.Statements.Where(statement => statement.Role != Role.Goal).ToList();
        var named = premises.Find(premise => Justification.KeyOf(premise.Name) == label);
        var isCopied = _unlabelled.Count > place && place >= 0;
        return Numbering.Find(label, isExact: true)
            ?? (named is not null && !char.IsAsciiDigit(label[0]) ? NumberOfGiven(named, label, line) : null)
            ?? (isCopied ? _unlabelled[place] : (int?)null)
            ?? (_givens.Count == 0 ? Numbering.Find(label, isExact: false) : null)
            ?? NumberOfGiven(named ?? premises.ElementAtOrDefault(place), label, line)
            ?? Numbering.Find(label, isExact: false)
            ?? Numbering.Unknown(label);
    }

    // A clause of the sheet may be cited without being copied.
    private int? NumberOfGiven(Statement? given, string label, AnswerLine line)
    {
        if (given is null || Clause.From(given.Formula) is not { } clause)
            return null;
        if (!_givens.TryGetValue(given, out var number))
            _givens[given] = number = AddPremise(clause.ToString(), label, line);
        return number;
    }

    private int NumberOfCopy(string text, AnswerLine line)
    {
        var copy = ClauseOf(text, line) ?? throw line.Error($"{text} is no clause");
        bool IsCopied((int Number, string Clause) step) =>
            ClauseOf(step.Clause, line) is { } clause && Matcher.Renaming(clause, copy, _cancellation) is not null;
        return _clauses.FindLastIndex(IsCopied) is >= 0 and var index ? _clauses[index].Number : AddPremise(text, text, line);
    }

    private int AddPremise(string clause, string shown, AnswerLine line)
    {
        var number = Numbering.Unknown(shown);
        _clauses.Add((number, clause));
        _texts.Add((line, $"{number}. {clause}  premise"));
        return number;
    }
}
