using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Logic;
using Resolver.Grading.Programs;
using Resolver.Syntax.Prolog;

namespace Resolver.Grading.Kinds;

/// <summary>A program is asked for that gives the reference's answers to some queries.</summary>
internal sealed class PrologExercise : Exercise
{
    private const long ReferenceInferences = 50_000_000, LeastInferences = 1_000_000, Allowance = 100;
    private const int MostShown = 5;
    private readonly List<SourceText> _given, _reference = [];
    private readonly List<string> _queries = [];
    private readonly List<Prohibition> _forbidden;
    private readonly bool _isOrdered;
    private readonly int? _first;
    private readonly long? _inferences;
    private List<(ReadTerm Query, QueryRun Run)>? _expected;

    public PrologExercise(Fields fields) : base(fields)
    {
        _given = fields.OptionalSources("given").ConvertAll(source => source.Verbatim);
        var syntax = new PrologSyntax();
        _given.ForEach(source => Clauses(source, syntax, default));
        if (fields.Secret("reference") & fields.Secret("queries"))
        {
            _reference.Add(fields.Source("reference").Verbatim);
            Clauses(_reference[0], syntax, default);
            foreach (var query in fields.Sources("queries").Select(source => source.Verbatim))
                _queries.Add(Clauses(query, syntax, default, needsFullStop: false) is [_]
                    ? query.Text.Trim()
                    : throw query.Error(0, "a query is one goal"));
        }

        _forbidden = fields.OptionalTexts("forbid").ConvertAll(Prohibition.Parse);
        (_isOrdered, _first, _inferences) =
            (fields.Flag("ordered") ?? false, (int?)fields.Number("first"), (long?)fields.Number("inferences"));
        if (_first is < 1 or > Sandbox.MostAnswers)
            throw fields.Error("first", $"first is a number of answers from 1 to {Sandbox.MostAnswers}");
    }

    public override AnswerStyle Style => AnswerStyle.Program;

    public override IEnumerable<Passage> Statement =>
    [
        .. _given.Count == 0 ? [] : new Passage[] { new("These clauses are given:", Formulas.Written(Fields, "given")) },
        .. _forbidden.Count == 0 ? [] : new Passage[] { new($"Do not use {string.Join(", ", _forbidden)}.") },
        .. !_isOrdered ? [] : new Passage[] { new("The order and the number of the answers count.") },
    ];

    protected override string AnswerForm => "Prolog clauses, each ending in a full stop";

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var (program, clauses) = Parse(answer, cancellation);
        bool IsBroken(Prohibition rule)
        {
            var isOwn = rule.IsDefinedBy(clauses);
            return clauses.Exists(clause => rule.IsUsedBy(clause, isOwn));
        }

        if (_forbidden.Find(IsBroken) is { } used)
            return Mark.Wrong($"The program uses {used}, which is not allowed here.");
        var expected = Expected(cancellation);
        var teachers = string.Join('\n', _given.Select(source => source.Text).Concat(_queries));
        var traps = new SourceText("forbidden", string.Concat(
            _forbidden.Where(rule => !rule.IsDefinedBy(clauses) && !teachers.Contains(rule.Name, StringComparison.Ordinal))
                .Select(rule => rule.Traps())));

        // The given clauses come first for their operators, and again last, so that a program cannot put others in their place.
        var (failures, loading) = (new List<Passage>(), new List<Passage>());
        foreach (var (text, (query, due)) in _queries.Zip(expected))
        {
            var sandbox = new Sandbox([.. _given, traps, program, .. _given],
                _inferences ?? Math.Max(LeastInferences, Allowance * due.Inferences), cancellation);
            var run = sandbox.Run(query, _first ?? Sandbox.MostAnswers + 1);
            loading = [.. sandbox.Diagnostics.Where(note => note.Location?.File == program.Name).Take(MostShown)
                .Select(note => new Passage("", note.ToString()))];
            if (Difference(run, due) is { } difference)
                failures.Add(new Passage($"The query {text} {difference}. {(run.Loops ? sandbox.ExplainLoop(query) : "")}".TrimEnd()));
        }

        if (failures.Count == 0)
            return Mark.AsExpected("The program gives the right answers to every query.", loading);
        var passed = expected.Count - failures.Count;
        var reason = expected.Count == 1
            ? "The program does not pass the query."
            : $"The program passes {passed} of the {expected.Count} queries.";
        return Mark.Wrong(reason, [.. failures, .. loading]) with { Share = (double)passed / expected.Count };
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        static string Replies(QueryRun run) =>
            string.Join(" ;\n", run.Answers.Take(4 * MostShown).Select(answer => answer.Shown).DefaultIfEmpty("false"));
        var session = _queries.Zip(Expected(cancellation), (text, due) => $"?- {text}\n{Replies(due.Run)}.");
        return new Solution(_reference[0].Text.Trim(), string.Join('\n', session));
    }

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        Expected(cancellation).TrueForAll(due => due.Run.Answers.Count == 0)
            ? ["no query has an answer, so a program that always fails would be right"]
            : [];

    private static List<PrologTerm> Clauses(
        SourceText source, PrologSyntax syntax, CancellationToken cancellation, bool needsFullStop = true) =>
        [.. ProgramText.ClausesOf(source.Text, syntax, needsFullStop, source.Error, cancellation).Select(read => read.Term)];

    private static string List(IEnumerable<(string Key, string Shown)> answers) =>
        string.Join("; ", answers.Take(MostShown).Select(answer => answer.Shown)) + (answers.Skip(MostShown).Any() ? "; …" : "");

    private (SourceText Program, List<PrologTerm> Clauses) Parse(SourceText answer, CancellationToken cancellation)
    {
        List<PrologTerm> ClausesOf(SourceText program)
        {
            var syntax = new PrologSyntax();
            _given.ForEach(source => Clauses(source, syntax, cancellation));
            return Clauses(program, syntax, cancellation);
        }

        return ProgramAnswer.Read(answer, ClausesOf, Prose);
    }

    private string? Difference(QueryRun run, QueryRun due)
    {
        if (run.Fault is not null)
            return run.Fault;
        var missing = due.Answers.ExceptBy(run.Answers.Select(answer => answer.Key), answer => answer.Key).ToList();
        var extra = run.Answers.ExceptBy(due.Answers.Select(answer => answer.Key), answer => answer.Key).ToList();
        return (missing, extra) switch
        {
            ([], []) when !_isOrdered => null,
            ([], []) when run.Answers.Select(answer => answer.Key).SequenceEqual(due.Answers.Select(answer => answer.Key)) => null,
            ([], []) when run.Answers.Count == due.Answers.Count => $"has the right answers, but in another order: {List(run.Answers)}",
            ([], []) => $"has the right answers, but not the right number of times: {List(run.Answers)}",
            ([(_, "true")], []) => "fails, but should succeed",
            ([], [(_, "true")]) => "succeeds, but should fail",
            (_, []) => $"misses {List(missing)}",
            ([], _) => $"should not give {List(extra)}",
            _ => $"misses {List(missing)}, and should not give {List(extra)}",
        };
    }

    private List<(ReadTerm Query, QueryRun Run)> Expected(CancellationToken cancellation)
    {
        if (_expected is not null)
            return _expected;
        var sandbox = new Sandbox([.. _given, .. _reference], ReferenceInferences, cancellation);
        var queries = sandbox.Read(_queries);
        if (sandbox.Diagnostics.FirstOrDefault(note => note.Severity == Severity.Error) is { } error)
            throw new UnsolvableException($"the reference does not load: {error.Message}");
        List<(ReadTerm, QueryRun)> expected = [];
        foreach (var (query, text) in queries.Zip(_queries))
        {
            var run = sandbox.Run(query, _first ?? Sandbox.MostAnswers + 1);
            if (run.Fault is not null)
            {
                var advice = run.Answers.Count > 0 ? "; set first = N to compare only the first answers" : "";
                throw new UnsolvableException($"on the query {text} the reference {run.Fault}{advice}");
            }

            expected.Add((query, run));
        }

        return _expected = expected;
    }
}
