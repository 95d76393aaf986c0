using Resolver.Prover.Evidence;

namespace Resolver.Grading.Credit;

internal enum Soundness
{
    /// <summary>It is copied from the exercise, and so is no work.</summary>
    Given,
    Right,

    /// <summary>It follows from earlier steps, but not as its justification says.</summary>
    Miscited,
    Wrong,
}

/// <summary>A step of a proof, judged by itself: as if the steps before it were right.</summary>
/// <param name="Parents">The steps that it comes from; for a wrong one, those that it cites.</param>
internal sealed record JudgedStep(int Number, Soundness Soundness, IReadOnlyList<int> Parents);

/// <summary>Marks for answers that consist of steps.</summary>
internal static class StepCredit
{
    /// <summary>Judging each step by itself takes time in the cube of their number.</summary>
    public const int MostSteps = 60;

    private const double MostForFaulty = 0.9;

    /// <summary>A step that could not be settled, or that a scheme of the sheet allows, is for the teacher to judge.</summary>
    /// <param name="withLabels">Puts the student's own names for the steps into a message.</param>
    public static Mark FirstFault(EvidenceFault fault, Func<string, string>? withLabels = null)
    {
        var reason = fault.Step is { } step ? $"Step {step}: {fault.Reason}." : Mark.Sentence(fault.Reason);
        reason = withLabels?.Invoke(reason) ?? reason;
        Passage[] details = fault.Location is { } line ? [new Passage("The step is", line.Excerpt.Trim())] : [];
        return fault.IsUndecided || fault.BlamesScheme ? Mark.Review(reason, details) : Mark.Wrong(reason, details);
    }

    /// <summary>A wrong step with a predicate of its own has more likely been cut from its justification in the wrong place.</summary>
    /// <exception cref="InputException">The step has one.</exception>
    public static void RequireOwnPredicates(Formula step, Location place, Problem problem)
    {
        if (new Signature([step]).Symbols.Except(problem.Signature.Symbols).FirstOrDefault(symbol => symbol.IsPredicate) is { } foreign)
            throw new InputException(new Diagnostic(Severity.Error, $"the exercise has no symbol {foreign.Name}", place));
    }

    /// <summary>The share of the points that a faulty proof earns.</summary>
    /// <param name="conclusion">The step that has the conclusion, if the proof gets there.</param>
    /// <param name="solutionLength">How many inferences a solution has.</param>
    /// <param name="progress">By how many inferences these steps shorten the way to the conclusion.</param>
    public static double Share(List<JudgedStep> steps, int? conclusion, int solutionLength, Func<HashSet<int>, int> progress)
    {
        var byNumber = steps.ToDictionary(step => step.Number);
        var needed = conclusion is { } last ? Ancestors(byNumber, last, passesWrong: true) : steps;
        var faults = needed.Count(step => step.Soundness == Soundness.Wrong);
        var inferences = needed.Count(step => step.Soundness != Soundness.Given);
        if (conclusion is not null && faults == 0)
        {
            var strays = steps.Except(needed).Count(step => step.Soundness is Soundness.Wrong or Soundness.Miscited);
            return Math.Min(MostForFaulty, Worth(needed) / Math.Max(1, inferences + strays));
        }

        // Right steps from premises that are all made up do nothing for the exercise.
        var starts = needed.FindAll(step => step.Parents.Count == 0);
        if (starts.Count > 0 && starts.TrueForAll(step => step.Soundness == Soundness.Wrong))
            return 0;

        // A wrong step can cite anything, so what comes before one counts only as far as it leads somewhere.
        var after = conclusion is { } end ? Ancestors(byNumber, end, passesWrong: false) : [];
        var before = needed.Except(after).Where(step => IsSound(byNumber, step)).ToList();
        var useful = Worth(before) == 0 ? 0 : Math.Clamp(progress([.. before.Select(step => step.Number)]), 0, Worth(before));
        var work = Worth(after) + useful;
        var isShortCut = conclusion is not null && useful == 0 && faults >= work && inferences < solutionLength;
        var whole = Math.Max(solutionLength, conclusion is null ? work + 1 : work + faults);
        return isShortCut ? 0 : Math.Min(MostForFaulty, work / whole);
    }

    private static double Worth(IEnumerable<JudgedStep> steps) => steps.Sum(step => step.Soundness switch
    {
        Soundness.Right => 1,
        Soundness.Miscited => 0.5,
        _ => 0,
    });

    private static bool IsSound(Dictionary<int, JudgedStep> steps, JudgedStep step) =>
        Ancestors(steps, step.Number, passesWrong: true).TrueForAll(ancestor => ancestor.Soundness != Soundness.Wrong);

    /// <summary>A step, and all that it rests on.</summary>
    private static List<JudgedStep> Ancestors(Dictionary<int, JudgedStep> steps, int number, bool passesWrong)
    {
        List<JudgedStep> found = [steps[number]];
        for (var next = 0; next < found.Count; next++)
        {
            if (passesWrong || found[next].Soundness != Soundness.Wrong)
                found.AddRange([.. found[next].Parents.Where(steps.ContainsKey).Select(parent => steps[parent]).Except(found)]);
        }

        return found;
    }
}
