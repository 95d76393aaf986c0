using Resolver.Course.Programs;
using Resolver.Course.Sld;

namespace Resolver.Grading.Credit;

/// <summary>Partial credit for an SLD derivation.</summary>
internal static class DerivationCredit
{
    /// <param name="refutations">The leaves of the goal's tree that are answers.</param>
    public static double Share(
        LogicProgram program, WrittenDerivation written, IReadOnlyList<SldNode> refutations, CancellationToken cancellation)
    {
        using var builtins = new Builtins(program, cancellation);
        var checker = new DerivationChecker(program, new SldRules(program, SldOptions.ForJudging(program), builtins), cancellation);
        var goals = written.Goals.Take(StepCredit.MostSteps).ToList();
        Soundness SoundnessOf(int index)
        {
            if (index == 0)
                return Matcher.AreVariants(program.Goal!.Value, goals[0].Goal) ? Soundness.Given : Soundness.Wrong;
            if (checker.Follows(goals[index - 1], goals[index], asJustified: true))
                return Soundness.Right;
            return checker.Follows(goals[index - 1], goals[index], asJustified: false) ? Soundness.Miscited : Soundness.Wrong;
        }

        // A goal is progress if some refutation passes through it.
        var length = refutations.Count == 0 ? goals.Count : refutations.Min(leaf => leaf.Depth);
        int Progress(HashSet<int> numbers) => refutations.SelectMany(leaf => PathTo(leaf)
            .Where(node => numbers.Any(index => Matcher.AreVariants(node.Terms, goals[index].Goal)))
            .Select(node => length - (leaf.Depth - node.Depth))).DefaultIfEmpty().Max();
        var judged = goals.Select((_, index) => new JudgedStep(index, SoundnessOf(index), [index - 1])).ToList();
        return StepCredit.Share(judged, goals[^1].Goal.IsEmpty ? goals.Count - 1 : null, length, Progress);
    }

    private static IEnumerable<SldNode> PathTo(SldNode leaf)
    {
        for (var node = leaf; node is not null; node = node.Parent)
            yield return node;
    }
}
