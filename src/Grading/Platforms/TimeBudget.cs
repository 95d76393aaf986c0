using System.Diagnostics;

namespace Resolver.Grading.Platforms;

/// <summary>
/// Shares out the time that a platform allows. Every task first gets a short turn, so that a slow one cannot keep
/// a quick one from being done. Those that need more start again, and share what is left.
/// </summary>
internal sealed class TimeBudget(TimeSpan time, int threads, CancellationToken cancellation)
{
    private static readonly TimeSpan _firstTurn = TimeSpan.FromSeconds(1);

    // How long a task may take to notice that its turn is over, before it is left behind.
    private static readonly TimeSpan _grace = TimeSpan.FromMilliseconds(200);
    private readonly long _start = Stopwatch.GetTimestamp();

    private TimeSpan Left => time - Stopwatch.GetElapsedTime(_start);

    /// <returns>The results in the order of the tasks, with null for each that there was no time for.</returns>
    public List<TResult?> Map<T, TResult>(List<T> tasks, Func<T, CancellationToken, TResult> work) where TResult : class
    {
        var results = new TResult?[tasks.Count];
        void RunUnfinished(TimeSpan longestTurn)
        {
            var unfinished = Enumerable.Range(0, tasks.Count).Where(task => results[task] is null).ToList();
            Workers.MapShallow([.. unfinished.Index()], threads, entry =>
            {
                var turnsToCome = Math.Ceiling((unfinished.Count - entry.Index) / (double)threads);
                var share = Left / turnsToCome;
                var turn = share < longestTurn ? share : longestTurn;
                return results[entry.Item] = Run(token => work(tasks[entry.Item], token), turn);
            }, cancellation);
        }

        RunUnfinished(_firstTurn);
        RunUnfinished(TimeSpan.FromDays(1));
        return [.. results];
    }

    private TResult? Run<TResult>(Func<CancellationToken, TResult> work, TimeSpan turn) where TResult : class
    {
        if (turn <= TimeSpan.Zero)
            return null;

        // It is not disposed of: a task that is left behind may still be looking at it.
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var job = DeepStack.Start(() => work(deadline.Token));
        if (job.Wait(turn))
            return job.Result();

        // What a task makes of being stopped is no result.
        deadline.Cancel();
        job.Wait(_grace);
        return null;
    }
}
