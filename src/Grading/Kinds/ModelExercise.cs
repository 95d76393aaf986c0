using System.Text.Json;
using System.Text.RegularExpressions;
using Resolver.Course;
using Resolver.Course.Programs;
using Resolver.Course.Semantics;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>One of the meanings of a program is asked for, as sets of atoms.</summary>
internal sealed partial class ModelExercise : Exercise
{
    private static readonly Dictionary<string, (SemanticsView View, string Name)> _views = new()
    {
        ["universe"] = (SemanticsView.Universe, "the Herbrand universe"),
        ["base"] = (SemanticsView.Base, "the Herbrand base"),
        ["tp"] = (SemanticsView.Tp, "the rounds of T_P, from the empty set to the fixpoint,"),
        ["least-model"] = (SemanticsView.LeastModel, "the least Herbrand model"),
        ["closed-world"] = (SemanticsView.ClosedWorld, "the atoms that are false under the closed world assumption"),
        ["finite-failure"] = (SemanticsView.FiniteFailure, "the finite failure set"),
        ["standard-model"] = (SemanticsView.StandardModel, "the standard model"),
        ["minimal"] = (SemanticsView.Minimal, "all minimal Herbrand models"),
        ["supported"] = (SemanticsView.Supported, "all supported models"),
        ["well-founded"] = (SemanticsView.WellFounded, "the well-founded model"),
        ["stable"] = (SemanticsView.Stable, "all stable models"),
    };

    private readonly ProgramField _program;
    private readonly SemanticsView _view;
    private readonly string _viewName;
    private List<List<string>>? _expected;

    public ModelExercise(Fields fields) : base(fields)
    {
        _program = new ProgramField(fields, null);
        (_view, _viewName) = fields.OneOf("semantics", _views);
    }

    public override IEnumerable<Passage> Statement =>
        [new($"Give {_viewName} of this program:", Formulas.Written(Fields, "program"))];

    protected override string AnswerForm => _view == SemanticsView.WellFounded ? "two lines such as true: {p(a)} and undefined: {q}"
        : _view == SemanticsView.Tp ? "one set for each round, such as {p(a), q}"
        : AreModels ? "one set for each model, such as {p(a), q}, or the word 'none'"
        : "a set such as {p(a), q}";

    public override bool TakesDashesAsBullets => true;

    public override IEnumerable<string> Names => _program.Names;

    public override IEnumerable<string> NamingFields => ["program"];

    private bool AreModels => _view is SemanticsView.Minimal or SemanticsView.Supported or SemanticsView.Stable;

    public override void Read(SourceText answer, CancellationToken cancellation) =>
        Parse(answer, _program.NewReader(cancellation), cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var reader = _program.NewReader(cancellation);
        var due = Expected(cancellation).ConvertAll(atoms => SetOf(reader, new SourceText("key", Show(atoms))));
        var given = Parse(answer, reader, cancellation);
        var meaning = $"[{string.Concat(given.Select(Show))}]";
        if (AreModels)
            return JudgeModels(given, due) with { Meaning = meaning };
        if (_view == SemanticsView.Tp)
            return JudgeInOrder(Rounds(given), Rounds(due)) with { Meaning = meaning };
        if (_view != SemanticsView.LeastModel)
            return JudgeInOrder(given, due) with { Meaning = meaning };

        // Sets before the last are working, and may hold only what the model does.
        var mark = JudgeInOrder([given[^1]], due);
        if (mark.Standing == Standing.Right && given.SelectMany(set => set).Except(due[0]).FirstOrDefault() is { } stray)
            mark = Partly(Mark.Wrong($"The last set is right, but an earlier one has {stray}, which is not in the model."), 0.5);
        return mark with { Meaning = meaning };
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        string LabelOf(int place) => _view != SemanticsView.WellFounded ? "" : place == 0 ? "true: " : "undefined: ";
        var lines = Expected(cancellation).Select((set, place) => LabelOf(place) + Show(set)).DefaultIfEmpty("none");
        return new Solution(string.Join('\n', lines), ReportOf(_view, showsSteps: true, cancellation).Write(OutputFormat.Text));
    }

    private static string Show(IEnumerable<string> atoms) => $"{{{string.Join(", ", atoms)}}}";

    private static SortedSet<string> SetOf(ProgramReader reader, SourceText set) =>
        new(reader.ReadSet(set).Select(term => reader.Program.Dialect.Compact(term)), StringComparer.Ordinal);

    // The empty set at the start, and the fixpoint a second time, may be written or not.
    private static List<SortedSet<string>> Rounds(List<SortedSet<string>> sets) =>
        [.. sets.Where((set, i) => i == 0 ? set.Count > 0 : !set.SetEquals(sets[i - 1]))];

    private static List<string> NamesIn(IEnumerable<JsonElement> items) => [.. items.Select(item => item.GetString()!)];

    private static JsonElement DataOf(Report report) =>
        JsonElement.Parse(report.Write(OutputFormat.Json), new JsonDocumentOptions { MaxDepth = 10_000 });

    private Mark JudgeModels(List<SortedSet<string>> given, List<SortedSet<string>> due)
    {
        var (extra, missing) = (given.FindAll(set => !due.Exists(set.SetEquals)), due.Count(set => !given.Exists(set.SetEquals)));
        List<string> faults = [];
        if (extra is [var first, ..])
            faults.Add($"{Show(first)} is not among {_viewName}.");
        if (missing > 0)
            faults.Add($"{Phrase.Count(missing, "model")} {(missing == 1 ? "is" : "are")} missing.");
        return faults.Count == 0
            ? Mark.AsExpected($"These are {_viewName}.")
            : Partly(Mark.Wrong(string.Join(' ', faults)), (double)(due.Count - missing) / (due.Count + extra.Count));
    }

    private Mark JudgeInOrder(List<SortedSet<string>> given, List<SortedSet<string>> due)
    {
        var place = given.Zip(due).TakeWhile(pair => pair.First.SetEquals(pair.Second)).Count();
        var longest = Math.Max(given.Count, due.Count);
        if (place == longest)
            return Mark.AsExpected($"This is {_viewName.TrimEnd(',')}.");
        if (place == Math.Min(given.Count, due.Count))
        {
            var ending = place < due.Count ? "stop before" : "go on after";
            return Partly(Mark.Wrong($"The rounds {ending} the fixpoint."), (double)place / longest);
        }

        var (surplus, lacking) = (given[place].Except(due[place]).ToList(), due[place].Except(given[place]).ToList());
        var subject = _view switch
        {
            SemanticsView.Tp => $"Round {place + 1}",
            SemanticsView.WellFounded => place == 0 ? "The set of true atoms" : "The set of undefined atoms",
            _ => "The set",
        };
        List<string> faults = [];
        if (surplus.Count > 0)
            faults.Add($"should not have {string.Join(", ", surplus)}");
        if (lacking.Count > 0)
            faults.Add($"lacks {Phrase.Count(lacking.Count, "member")}");
        Passage[] details = lacking.Count > 0 ? [new("It lacks", Show(lacking)) { IsSecret = true }] : [];
        var overlap = (double)(due[place].Count - lacking.Count) / (due[place].Count + surplus.Count);
        return Partly(Mark.Wrong($"{subject} {string.Join(" and ", faults)}.", details), (place + overlap) / longest);
    }

    private Report ReportOf(SemanticsView view, bool showsSteps, CancellationToken cancellation)
    {
        try
        {
            return SemanticsReports.Of(
                _program.NewReader(cancellation).Program, new SemanticsOptions(view) { ShowsSteps = showsSteps }, cancellation);
        }
        catch (InputException failure)
        {
            throw new UnsolvableException(failure.Diagnostic.Message);
        }
    }

    private List<List<string>> Expected(CancellationToken cancellation)
    {
        if (_expected is not null)
            return _expected;
        var data = DataOf(ReportOf(_view, showsSteps: false, cancellation));
        if (data.Optional("complete")?.GetBoolean() is not true || data.Optional("fixpoint")?.GetBoolean() is false)
            throw new UnsolvableException(data.Optional("stratified") is null
                ? "the result is infinite, or there is no fixpoint"
                : "the program is not stratified");
        List<string> round = [];
        return _expected = _view switch
        {
            SemanticsView.Tp =>
                [[], .. data.Items("rounds").Select(
                    change => round = [.. round.Except(NamesIn(change.Items("removed"))), .. NamesIn(change.Items("added"))])],
            SemanticsView.WellFounded => [NamesIn(data.Items("true")), NamesIn(data.Items("undefined"))],
            _ when AreModels => [.. data.Items("models").Select(model => NamesIn(model.EnumerateArray()))],
            _ => [NamesIn(data.Items(_view == SemanticsView.Universe ? "terms" : "atoms"))],
        };
    }

    private List<SortedSet<string>> Parse(SourceText answer, ProgramReader reader, CancellationToken cancellation)
    {
        var sets = SetsIn(answer, reader);
        if (AreModels || _view is SemanticsView.Tp or SemanticsView.LeastModel)
            return sets.ConvertAll(set => set.Atoms);
        if (sets.Count > (_view == SemanticsView.WellFounded ? 3 : 1))
            throw answer.Error(0, $"there are {sets.Count} sets", $"write {Format}");
        if (_view != SemanticsView.WellFounded)
            return [sets[0].Atoms];

        SortedSet<string>? Named(params string[] words) => sets.Find(set => words.Any(set.Label.Contains)).Atoms;
        var (certain, undefined, denied) = (Named("true"), Named("undef", "unknown"), Named("false"));
        if (certain is null && undefined is null && denied is null)
        {
            certain = sets[0].Atoms;
            undefined = sets.ElementAtOrDefault(1).Atoms;
            denied = sets.ElementAtOrDefault(2).Atoms;
        }

        if (sets.Exists(set => set.Atoms != certain && set.Atoms != undefined && set.Atoms != denied))
            throw answer.Error(0, "each set needs a label of its own", $"write {Format}");
        if (denied?.FirstOrDefault(atom => certain?.Contains(atom) is true || undefined?.Contains(atom) is true) is { } twice)
            throw answer.Error(0, $"{twice} is in two of the sets");

        // With the true and the false atoms given, the rest of the base is undefined.
        undefined ??= denied is null ? []
            : new(NamesIn(DataOf(ReportOf(SemanticsView.Base, showsSteps: false, cancellation)).Items("atoms")).Except(denied)
                .Except(certain ?? []), StringComparer.Ordinal);
        return [certain ?? [], undefined];
    }

    private List<(string Label, SortedSet<string> Atoms)> SetsIn(SourceText answer, ProgramReader reader)
    {
        var text = new SourceText(answer.Name, EmptySet().Replace(answer.Text, "∅"));
        var hasSets = text.Text.AsSpan().ContainsAny("{∅Ø");
        if (!hasSets && Statements.TryRead(text.Text, Topic.Existence, Prose) is { Verdict: Ruling.No })
            return AreModels ? [] : [("", [])];
        if (!hasSets)
            return [("", BareSetIn(text, reader))];

        var read = SetAnswer.Read(text, Topic.Existence, Prose, joinsRuns: false);
        if (read.Said.Verdict == Ruling.No)
        {
            return AreModels && read.Said.HasReason && Statements.TryRead(AnswerLine.In(text)[^1].Text.Split('{')[0], Topic.Existence, Prose) is { Verdict: Ruling.No }
                ? []
                : throw answer.Error(0, "this gives a set, and also says that there is none", "give one of the two");
        }

        List<(string Label, SortedSet<string> Atoms)> sets = [];
        foreach (var (label, set) in read.Sets)
        {
            // "T₂ = T₁ ∪ {q}" and "{p} ∪ {q}" add to the set before.
            var atoms = SetOf(reader, set.Source);
            if (label.TrimEnd().EndsWith('∪') && sets.Count > 0)
                atoms.UnionWith(sets[^1].Atoms);
            if (label.Trim() == "∪")
                sets.RemoveAt(sets.Count - 1);
            sets.Add((label.ToLowerInvariant(), atoms));
        }

        return sets;
    }

    // Atoms without braces, on one line or on several. To Prolog's reader, "attached" is an atom too.
    private SortedSet<string> BareSetIn(SourceText answer, ProgramReader reader)
    {
        var lines = AnswerLine.In(answer);
        if (lines.Count == 0)
            throw answer.Error(0, "this names no atoms", "write ∅ for the empty set");
        var start = FirstAtom().Matches(lines[0].Text).FirstOrDefault(word => Prose.IsName(word.Value))?.Index ?? 0;
        var leadIn = lines[0].Text[..start].TrimEnd('[', ' ');
        Statements.Read([lines[0].With(leadIn + Prose.Placeholder)], Topic.Nothing, Prose);
        lines[0] = lines[0].With(lines[0].Text[start..]);
        var list = string.Join(", ", lines.Select(line => ListGap().Replace(line.Text.TrimEnd('.', ','), ", ")));
        list = Brackets.DepthAt(list, list.Length) < 0 ? list.TrimEnd(']') : list;
        var atoms = SetOf(reader, lines[0].With(list).Source);
        bool IsWord(string atom) => atom.All(char.IsLetter) && atom.Length > 2 && !Prose.IsName(atom);
        return atoms.FirstOrDefault(atom => IsWord(atom) || !char.IsLetterOrDigit(atom[0]) || atom.StartsWith("not(", StringComparison.Ordinal)) is { } word
            ? throw lines[0].Error($"'{word}' is not understood", $"write {Format}")
            : atoms;
    }

    [GeneratedRegex(@"\b(the\s+)?empty\s+(set|model)\b(\s*(∅|\{\s*\}))?", RegexOptions.IgnoreCase)]
    private static partial Regex EmptySet();

    [GeneratedRegex(@"\w+")]
    private static partial Regex FirstAtom();

    [GeneratedRegex(@",?\s+and\s+|[.;]\s+|(?<=\))\s+(?=\w+\()")]
    private static partial Regex ListGap();
}
