using Resolver.Syntax;

namespace Resolver.Prover;

/// <summary>Runs attempts by turns, on one thread or more, until one of them has a result.</summary>
internal static class Race
{
    public const long LongestTurn = 10_000_000;
    private const long FirstTurn = 50_000;

    /// <summary>Turns start short, so that the cheapest answer comes first.</summary>
    public static EngineResult? TakeTurns(
        IReadOnlyList<IAttempt> attempts, long workLimit, CancellationToken cancellation, long from = FirstTurn)
    {
        for (var until = Math.Min(from, workLimit); attempts.Any(attempt => !attempt.IsSpent); until =
            Math.Min(workLimit, until + Math.Min(until, LongestTurn)))
        {
            foreach (var attempt in attempts.Where(attempt => !attempt.IsSpent))
            {
                cancellation.ThrowIfCancellationRequested();
                if (attempt.Advance(until) is { } result)
                    return result;
            }

            if (until == workLimit)
                break;
        }

        return null;
    }

    /// <summary>
    /// Deals the attempts out to threads. The losers stop at the end of their turn, and are fit to go on later.
    /// </summary>
    public static EngineResult? Share(IReadOnlyList<IAttempt> attempts, long workLimit, Budget budget)
    {
        using var race = CancellationTokenSource.CreateLinkedTokenSource(budget.Cancellation);
        var threads = Math.Min(budget.Threads, attempts.Count);
        EngineResult? Run(int thread)
        {
            var isOver = true;
            try
            {
                var result = TakeTurns(
                    [.. attempts.Where((_, index) => index % threads == thread)], workLimit, race.Token, from: LongestTurn);
                isOver = result is not null;
                return result;
            }
            catch (OperationCanceledException)
            {
                return null;
            }
            finally
            {
                if (isOver)
                    race.Cancel();
            }
        }

        var runs = Enumerable.Range(0, threads).Select(thread => DeepStack.Start(() => Run(thread))).ToList();
        runs.ForEach(run => ((IAsyncResult)run).AsyncWaitHandle.WaitOne());
        var found = runs.Where(run => run.IsCompletedSuccessfully).Select(run => run.Result).OfType<EngineResult>()
            .MinBy(result => result.Saturation is not null);
        if (found is null)
        {
            runs.ForEach(run => run.GetAwaiter().GetResult());
            budget.Cancellation.ThrowIfCancellationRequested();
        }

        return found;
    }
}
