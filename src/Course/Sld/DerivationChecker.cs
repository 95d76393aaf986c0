using Resolver.Course.Programs;
using Resolver.Prover.Evidence;

namespace Resolver.Course.Sld;

/// <summary>
/// Checks an SLD derivation that was written by hand. Any literal may be selected, and variables may have any names, so each
/// line is matched with every derivation that it could stand for.
/// </summary>
internal sealed class DerivationChecker(LogicProgram program, SldRules rules, CancellationToken cancellation)
{
    private const int MostReadings = 1_000;

    private readonly PrologOrder _order = new(program, rules, cancellation);
    private readonly ILookup<string, ProgramClause> _labelled =
        program.Clauses.ToLookup(clause => clause.Label, StringComparer.OrdinalIgnoreCase);

    public static EvidenceWords Check(ProgramReader reader, SourceText evidence, CancellationToken cancellation)
    {
        var program = reader.Program;
        if (program.Clauses is [var first, ..] && FormatDetector.Of(first.Origin.Source) == InputFormat.Tptp)
            throw first.Error(
                "this is TPTP, and an SLD derivation is checked against a program", "write the clauses as in Prolog");
        if (program.HasSeveralGoals)
            throw new InputException(
                "the problem has several goals, and a derivation is for one", "leave out the others");
        using var builtins = new Builtins(program, cancellation);
        var rules = new SldRules(program, SldOptions.ForJudging(program), builtins);
        return new DerivationChecker(program, rules, cancellation).Check(new DerivationReader(evidence, reader).Read());
    }

    /// <summary>
    /// Whether a goal comes from the one before it, whether that is right or not. The kernel is not asked, so this
    /// is good for partial credit alone.
    /// </summary>
    /// <param name="asJustified">Whether it must come by the clause and the unifier that it names.</param>
    public bool Follows(WrittenGoal before, WrittenGoal line, bool asJustified)
    {
        var start = ReadingOf(new SldNode(before.Goal), before)!;
        bool IsAsJustified(SldNode node) =>
            (line.Clause is null || node.Step!.Clause == ClauseNamed(line.Clause)) && Fits(start, node, line);
        return Children(start.Node).Any(node => ReadingOf(node, line) is not null && (!asJustified || IsAsJustified(node)));
    }

    private static EvidenceWords Fault(WrittenGoal line, string reason, bool isUndecided = false) =>
        EvidenceWords.WrongProof(new EvidenceFault(line.Number, reason, line.Location) { IsUndecided = isUndecided });

    /// <summary>The written names of a node's variables, if the written goal is a variant of its own.</summary>
    private static Reading? ReadingOf(SldNode node, WrittenGoal line) =>
        Matcher.AreVariants(node.Terms, line.Goal) ? new Reading(node, Matcher.Of(node.Terms, line.Goal)!) : null;

    private static string Stem(string name) => name.TrimEnd([.. "0123456789₀₁₂₃₄₅₆₇₈₉'_"]);

    /// <summary>Whether the bindings are the step's unifier, up to the names of variables.</summary>
    private static bool Fits(Reading before, SldNode node, WrittenGoal line)
    {
        if (line.Bindings is not { } bindings)
            return true;
        if (bindings.CountBy(binding => binding.Variable).Any(count => count.Value > 1))
            return false;
        var (given, step) = (new Substitution(bindings), node.Step!);
        var variables = Term.VariablesOf(before.Node.Terms);
        var pairs = variables.Select(variable => (Own: (Term)variable, Written: before.Names[variable])).ToList();
        foreach (var (name, _) in bindings.Where(binding => !variables.Any(variable => before.Names[variable] == binding.Variable)))
        {
            // A clause's variable is known by the start of its name.
            var original = step.Clause?.Variables.Where(variable => name.Name.StartsWith(variable.Name, StringComparison.Ordinal)
                && Stem(name.Name) == Stem(variable.Name)).MaxBy(variable => variable.Name.Length);
            if (original is null && Stem(name.Name).Length > 0)
                return false;
            pairs.AddRange(original is null ? [] : [(step.Renaming[original], name)]);
        }

        return Matcher.AreVariants(
            [.. pairs.Select(pair => step.Unifier.Apply(pair.Own)), .. node.Terms],
            [.. pairs.Select(pair => given.Apply(pair.Written)), .. line.Goal]);
    }

    /// <summary>The goal, or else the clauses without a head. Empty if the problem is a program alone.</summary>
    private List<ImmutableArray<Term>> OwnGoals =>
        program.Goal is { } goal ? [goal] : [.. program.Constraints.Select(constraint => constraint.Body)];

    private EvidenceWords Check(WrittenDerivation written)
    {
        var first = written.Goals[0];
        var start = OwnGoals.DefaultIfEmpty(first.Goal).Select(goal => ReadingOf(new SldNode(goal), first))
            .FirstOrDefault(reading => reading is not null);
        if (first.Goal.IsEmpty || start is null)
        {
            var which = OwnGoals is [var goal, ..] ? $", which is {program.ShowGoal(goal)}" : "";
            return Fault(first, $"a derivation starts with the goal{which}");
        }

        if (first.IsJustified)
            return Fault(first, "no step leads to the first goal, so it has no clause and no unifier");

        List<Reading> readings = [start];
        foreach (var line in written.Goals.Skip(1))
        {
            var clause = line.Clause is null ? null : ClauseNamed(line.Clause);
            if (line.Clause is not null && clause is null)
                return Fault(line, $"the program has no clause {line.Clause}");
            var steps = readings.SelectMany(before => Children(before.Node).Select(node => (before, node))).ToList();
            var cited = steps.FindAll(step => clause is null || step.node.Step!.Clause == clause);
            var right = cited.FindAll(step => ReadingOf(step.node, line) is not null);
            var fitting = right.FindAll(step => Fits(step.before, step.node, line));
            if (fitting.Count == 0)
                return UnendingNegation(readings[0].Node, line)
                    ?? Fault(line, Why(line, readings[0], steps, cited, right));
            var inTurn = fitting.FindAll(step => !IsOutOfTurn(step.node));
            if (inTurn.Count == 0)
            {
                var hasty = program.ShowLiteral(SelectedFor(fitting[0].node));
                return Fault(line, $"{hasty} has to wait until it is leftmost, as in Prolog");
            }

            readings = [.. inTurn.Take(MostReadings).Select(step => ReadingOf(step.node, line)!)];
        }

        return readings[0].Node.Goal.IsEmpty
            ? Conclude(readings.ConvertAll(reading => reading.Node), new WrittenAnswers(program, start.Names), written)
            : Fault(written.Goals[^1], "each step is right, but the derivation does not end in □");
    }

    private EvidenceWords Conclude(List<SldNode> leaves, WrittenAnswers answers, WrittenDerivation written)
    {
        foreach (var answer in written.Answers)
        {
            var giving = leaves.FindAll(leaf => answers.FaultOf(answer.Bindings!, leaf) is null);
            if (giving.Count == 0)
                return Fault(answer, answers.FaultOf(answer.Bindings!, leaves[0])!);
            leaves = giving;
        }

        if (leaves.Find(leaf => _order.FaultOf(leaf) is null) is not { } meant)
        {
            var fault = _order.FaultOf(leaves[0])!;
            return Fault(written.Goals[fault.Node.Depth], fault.Reason, fault.IsUndecided);
        }

        var goal = meant.Root.Terms;
        var others = written.Listed.Where(answer => answers.FaultOf(answer.Bindings!, meant) is not null).ToList();
        if (FirstNotFound(others, goal, answers) is { } stray)
            return Fault(stray, "neither the derivation nor a search gives this answer");

        var subject = OwnGoals.Count > 0 ? "the goal" : $"the derivation's own goal {program.ShowGoal(goal)}";
        var proviso = SldCertificate.IsPure(meant) ? "" : ", given its steps by built-ins and negation";
        return EvidenceWords.Right(SldCertificate.Check(meant, cancellation),
            $"{subject} succeeds with the answer {program.Dialect.Show(meant.Answer)}{proviso}");
    }

    // A printed report lists all the answers of its search, and derives only the last.
    private WrittenGoal? FirstNotFound(List<WrittenGoal> listed, ImmutableArray<Term> goal, WrittenAnswers answers)
    {
        SearchOrder[] orders = [SearchOrder.DepthFirst, SearchOrder.IterativeDeepening];
        foreach (var order in orders.TakeWhile(_ => listed.Count > 0))
        {
            var options = SldOptions.ForJudging(program) with { Search = order, MostAnswers = listed.Count + 1 };
            foreach (var leaf in SldTree.Of(goal, rules, options, cancellation).Answers)
            {
                SldCertificate.Check(leaf, cancellation);
                listed.RemoveAll(answer => answers.FaultOf(answer.Bindings!, leaf) is null);
            }
        }

        return listed.FirstOrDefault();
    }

    private ProgramClause? ClauseNamed(string name) => _labelled[name].FirstOrDefault() ?? program.ClauseNamed(name);

    private static Term SelectedFor(SldNode node) => node.Parent!.Goal[node.Step!.Selected].Term;

    private bool IsOutOfTurn(SldNode node) => node.Step!.Selected > 0 && rules.MustWaitItsTurn(SelectedFor(node));

    private IEnumerable<int> Selectable(SldNode node) => Enumerable.Range(0, node.Goal.Length).Where(place =>
        !program.Dialect.IsBlackboard || rules.Negated(node.Goal[place].Term) is not { IsGround: false });

    private IEnumerable<SldNode> Children(SldNode node) =>
        from place in Selectable(node)
        from step in _order.SearchFrom(node).Expand(node, place).Index()
        where step.Item is not null
        select new SldNode(node, step.Item(node.Depth + 1) with { Alternative = step.Index });

    // A line that drops a negative literal may be right although its tree is too large to search.
    private EvidenceWords? UnendingNegation(SldNode node, WrittenGoal line)
    {
        foreach (var place in Selectable(node).Where(place => rules.Negated(node.Goal[place].Term) is not null))
        {
            _order.SearchFrom(node).Expand(node, place);
            if (node.Ending == Ending.CutOff && Matcher.AreVariants(node.Terms.RemoveAt(place), line.Goal))
            {
                var literal = program.ShowLiteral(node.Goal[place].Term);
                return Fault(line, $"the tree for {literal} does not end within the limits", isUndecided: true);
            }
        }

        return null;
    }

    private string Why(
        WrittenGoal line, Reading last, List<(Reading, SldNode Node)> steps, List<(Reading, SldNode Node)> cited,
        List<(Reading, SldNode Node)> right)
    {
        if (right is [var (_, fitting), ..])
            return $"the goal is right, but its unifier is {program.Dialect.Show(fitting.Step!.Unifier)}, up to renaming";
        if (steps.Find(step => ReadingOf(step.Node, line) is not null).Node is { Step: { } other })
            return $"this goal comes by {(other.Clause is null ? "" : "clause ")}{other.Reason}, not by clause {line.Clause}";
        if (cited is [var (_, nearest), ..])
        {
            var isInstance = cited.Exists(step => Matcher.Of(step.Node.Terms, line.Goal) is not null);
            return (isInstance ? "the unifier is not most general, or the clause was not renamed apart: " : "")
                + $"{(nearest.Step!.Clause is null ? "" : "clause ")}{nearest.Step.Reason} gives {program.ShowGoal(nearest.Terms)}";
        }

        return last.Node.Goal.IsEmpty ? "the derivation has ended already"
            : line.Clause is null ? "there is no step from the goal before it"
            : $"the head of clause {line.Clause} unifies with no atom of the goal before it";
    }

    /// <param name="Names">Turns the node's goal into the written one.</param>
    private sealed record Reading(SldNode Node, Substitution Names);
}
