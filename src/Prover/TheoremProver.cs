using System.Diagnostics;
using Resolver.Kernel;
using Resolver.Normalize.Clausal;
using Resolver.Prover.Saturation;
using Resolver.Prover.Textbook;
using Resolver.Syntax;

namespace Resolver.Prover;

/// <summary>Decides whether premises entail a goal or, without a goal, whether they are consistent.</summary>
public static class TheoremProver
{
    // A few milliseconds of work, for what is nice to know about a problem that a person wrote.
    private const long Moment = 1_000_000;
    private const int SmallProblem = 5000, ShortProof = 12;

    /// <exception cref="OperationCanceledException">The token was cancelled. Reaching a limit is a verdict instead.</exception>
    /// <exception cref="RejectedProofException">Resolver has a fault.</exception>
    public static Verdict Prove(Problem problem, ProveOptions? options = null, CancellationToken cancellation = default) => DeepStack.Run(() =>
    {
        options ??= new ProveOptions();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.TimeLimit is { TotalDays: < 40 } limit)
            deadline.CancelAfter(limit < TimeSpan.Zero ? TimeSpan.Zero : limit);
        var budget = new Budget(options.MemoryLimit ?? long.MaxValue, Math.Max(1, options.Threads), options.Progress ?? new(), deadline.Token);

        Verdict? verdict = null;
        try
        {
            verdict = Decide(problem, options, budget);
            if (problem.Format == InputFormat.Textbook && options is { Method: Method.Auto, Strategy: null })
                verdict = Shorten(problem, verdict, budget);
            return verdict.Status == Status.Theorem ? Refine(problem, verdict, options, budget) : verdict;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return verdict ?? new Verdict(Status.Timeout);
        }
        catch (OutOfMemoryException)
        {
            return verdict ?? new Verdict(Status.MemoryOut);
        }
    });

    private static Verdict Decide(Problem problem, ProveOptions options, Budget budget)
    {
        budget.Progress.Phase = "clausifying";
        var clausifier = new Clausifier(problem, budget.Cancellation);
        var clauses = clausifier.ClausifyAll(textbook: options.Method != Method.Auto);

        budget.Progress.Phase = "searching";
        var result = options.Method == Method.Resolution
            ? new LevelSaturation(clauses, clausifier.Naming, options.SetOfSupport, budget).Run(options.WorkLimit)
            : new Saturator(new ClauseSet(clauses, clausifier.Naming), options.Strategy is { } only ? [only] : Portfolio.Strategies, budget).Run(options.WorkLimit);

        budget.Progress.Phase = "checking";
        var start = Stopwatch.GetTimestamp();
        if (result.Proof is { } proof && ProofChecker.Check(problem, proof, budget.Cancellation) is { } rejection)
            throw new RejectedProofException(rejection, proof.Steps[rejection.Step - 1]);

        var status = (result, problem.Goal) switch
        {
            ({ Proof: not null }, null) => Status.Unsatisfiable,
            ({ Proof: { } refutation }, _) => refutation.UsesGoal ? Status.Theorem : Status.ContradictoryAxioms,
            ({ Saturation: not null }, var goal) => goal is null ? Status.Satisfiable : Status.CounterSatisfiable,
            _ => Status.GaveUp,
        };
        return new Verdict(status)
        {
            Proof = result.Proof,
            Saturation = [.. result.Saturation ?? []],
            Reason = result.Reason,
            Strategy = result.Strategy,
            Levels = result.Levels,
            CheckingTime = Stopwatch.GetElapsedTime(start),
        };
    }

    // The first proof that is found can be several times longer than the one that another strategy finds in a moment.
    private static Verdict Shorten(Problem problem, Verdict verdict, Budget budget)
    {
        static int Length(Verdict found) => found.Proof?.Steps.Count(step => step.Rule >= Rule.Resolution) ?? int.MaxValue;
        if (verdict.Proof is null || Length(verdict) <= ShortProof || !IsSmall(problem))
            return verdict;
        return Portfolio.Strategies.Remove(verdict.Strategy ?? "")
            .Select(strategy => Decide(problem, new ProveOptions { Strategy = strategy, WorkLimit = Moment }, budget))
            .Prepend(verdict).MinBy(Length)!;
    }

    private static bool IsSmall(Problem problem) => problem.Statements.Sum(statement => (long)statement.Formula.Size) <= SmallProblem;

    // What a person wants to know beyond "it follows": whether anything at all would, and for which values.
    private static Verdict Refine(Problem problem, Verdict verdict, ProveOptions options, Budget budget)
    {
        if (problem.Format == InputFormat.Textbook && IsSmall(problem) && problem.Statements.Length > 1)
        {
            // ⊥ takes the goal's place, so that the premises keep their numbers.
            var absurd = new Problem(problem.Statements.Select(statement => statement.Role == Role.Goal ? statement with { Formula = Truth.False, Unknowns = [] } : statement));
            if (Decide(absurd, new ProveOptions { WorkLimit = Moment }, budget).Proof is { } contradiction)
            {
                return options.Method == Method.Auto && ProofChecker.Check(problem, contradiction, budget.Cancellation) is null
                    ? verdict with { Status = Status.ContradictoryAxioms, Proof = contradiction }
                    : verdict with { Status = Status.ContradictoryAxioms };
            }
        }

        var answers = AnswerExtractor.Candidates(problem, verdict.Proof!);
        if (answers.IsEmpty)
            return verdict;

        // The values are read off the proof by code that nothing trusts, so they get a checked proof of their own.
        var needed = verdict.Proof!.UsedPremises.Order().Select(index => problem.Statements[index]);
        var instance = new Problem(needed.Append(new Statement("answer", Role.Goal, AnswerExtractor.Claim(problem, answers))));
        return Decide(instance, options with { Method = Method.Auto }, budget).Proof is null ? verdict : verdict with { Answers = answers };
    }
}
