using System.Text.RegularExpressions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>The variables that have a free occurrence in a formula are asked for, or those with a bound one.</summary>
internal sealed partial class VariablesExercise : Exercise
{
    private const string Free = "free", Bound = "bound";
    private const string Name = @"(?<name>\b(?-i:[a-zA-Z])_?[0-9₀-₉]*'*(?![\w(]))";
    private const string Nothing = @"(none|nothing|empty|∅|Ø|\{\s*\})";
    private const string List = $@"(\{{\s*)?(only\s+|just\s+)?{Name}((\s*(,\s*and|[,;&]|and)\s*|[\ ]+){Name}(?!\s+(is|are|occurs?|appears?)\b(?<=,\s*\w+\s+\w+)))*(\s*\}})?";

    private static readonly Dictionary<string, string[]> _tasks = new() { [Free] = [Free], [Bound] = [Bound], ["both"] = [Free, Bound] };
    private readonly Problem _problem;
    private readonly string[] _asked;
    private readonly Dictionary<string, SortedSet<string>> _due;

    public VariablesExercise(Fields fields) : base(fields)
    {
        _problem = Formulas.ReadOne(fields, "formula", Reading with { AllowsOpenFormulas = true });
        _asked = fields.Has("asks") ? fields.OneOf("asks", _tasks) : _tasks["both"];
        var formula = _problem.Statements[0].AsWritten;
        _due = new()
        {
            [Free] = new(formula.FreeVariables.Select(variable => variable.Name), StringComparer.Ordinal),
            [Bound] = new(formula.Subformulas().OfType<Quantified>().Select(part => part.Variable.Name), StringComparer.Ordinal),
        };
    }

    public override AnswerStyle Style => AnswerStyle.Verdict;

    public override IEnumerable<Passage> Statement =>
        [new($"Which variables occur {string.Join(", and which ", _asked)} in this formula?", Formulas.Written(Fields, "formula"))];

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => ["formula"];

    protected override string AnswerForm =>
        _asked.Length == 1 ? "the variables, or the word 'none'" : "two lines such as free: x, y and bound: none";

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (given, said) = Parse(answer);
        var isIncomplete = _asked.Any(kind => _due[kind].Except(given.GetValueOrDefault(kind) ?? []).Any());
        if (isIncomplete && said.HasReason)
            return Mark.Unreadable($"Some variables seem to be described in words, which are not read. Write {Format}.");
        List<string> faults = [];
        var (hits, all) = (0, 0);
        foreach (var (kind, due) in _due)
        {
            var named = given.GetValueOrDefault(kind) ?? [];
            faults.AddRange(named.Except(due).Select(name => $"{name} is no variable with a {kind} occurrence."));
            if (!_asked.Contains(kind))
                continue;
            if (due.Except(named).Any())
                faults.Add($"A variable with a {kind} occurrence is missing.");
            hits += named.Intersect(due).Count();
            all += named.Union(due).Count();
        }

        return faults.Count == 0
            ? Mark.AsExpected("The variables are right.")
            : Partly(Mark.Wrong(string.Join(' ', faults)), (double)hits / Math.Max(1, all)) with { Meaning = Show(given, _due.Keys) };
    }

    public override Solution Solve(CancellationToken cancellation) => new(Show(_due, _asked));

    private static string Show(Dictionary<string, SortedSet<string>> sets, IEnumerable<string> kinds) => string.Join('\n',
        kinds.Select(kind => $"{kind}: {string.Join(", ", (sets.GetValueOrDefault(kind) ?? []).DefaultIfEmpty("none"))}"));

    // A word processor makes the first letter of a line a capital.
    private string AsInFormula(string name) =>
        _due.Values.SelectMany(names => names).OrderBy(own => own != name)
            .FirstOrDefault(own => own.Equals(name, StringComparison.OrdinalIgnoreCase) && (own == name || !Prose.IsName(name))) ?? name;

    private (Dictionary<string, SortedSet<string>> Given, Said Said) Parse(SourceText answer)
    {
        Dictionary<string, SortedSet<string>> given = [];
        string Note(Match claim)
        {
            var kinds = claim.Groups["kind"].Captures.Select(kind => char.ToLowerInvariant(kind.Value[0]) == 'f' ? Free : Bound);
            foreach (var kind in kinds.Concat(claim.Groups["both"].Success ? _due.Keys : []).DefaultIfEmpty(_asked[0]))
            {
                given.TryAdd(kind, new SortedSet<string>(StringComparer.Ordinal));
                given[kind].UnionWith(claim.Groups["name"].Captures.Select(name => AsInFormula(name.Value)));
            }

            return Prose.Placeholder;
        }

        List<AnswerLine> sentences = [];
        foreach (var line in AnswerLine.In(answer))
        {
            var text = Sentence().Replace(Labelled().Replace(Occurrence().Replace(line.Text, ""), Note), Note);
            sentences.Add(line.With(_asked.Length == 1 ? Alone().Replace(text, Note) : text));
        }

        var said = Statements.Read(sentences, Topic.Nothing, Prose);
        return _asked.Any(given.ContainsKey)
            ? (given, said)
            : throw answer.Error(0, $"this does not say which variables are {string.Join(" or ", _asked)}", $"write {Format}");
    }

    // "The x in P(x) is bound" says that x has a bound occurrence.
    [GeneratedRegex(@"(?<=\b[a-z])\s+in\s+\p{L}+\([^()]*\)(?=\s+(is|are)\b)|\s*\((the\s+)?(last|first|second|one\s+in\s+\w+\(\w\)|in\s+\w+\([^()]*\))(\s+(occurrence|one))?\)")]
    private static partial Regex Occurrence();

    [GeneratedRegex($"""
        \bno\s+(?<kind>free|bound)(\s+(var(iable)?s?|occurrences?|ones))?
        |(?<!\b(is|are|occurs?|appears?|not)\s+(both\s+)?)
         (\b(?<kind>free|bound)(\s+(var(iable)?s?|occurrences?|ones))?|\b(?<kind>FV|BV))(\(\w+\))?\s*(:|=|-|–|is|are|)\s*:?\s*({Nothing}|{List})
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Labelled();

    [GeneratedRegex($"""
        (?<![∀∃])({List}|\b(none|nothing))\s*(:|-|–|is|are|occurs?|appears?|has\s+an?|)\s*((only|also|all|always)\s+)?
        ((both\s+)?(?<kind>free|bound)((\s+in\s+\w+\([^()]*\))?,?\s+(and|but)\s+(also\s+)?(?<kind>free|bound)(?!\s*[:=]))?\b|(?<both>both)\b)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Sentence();

    [GeneratedRegex($@"(?<=^(\s*(it'?s|it\s+is|they\s+are|only|just))?\s*)({Nothing}|{List})(\s+only)?(?=\W*$|,?\s+\(?(because|since))",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Alone();
}
