namespace Resolver.Prover;

/// <summary>What a proof attempt may use, and where it reports how far it is.</summary>
internal sealed record Budget(long MemoryLimit, int Threads, ProveProgress Progress, CancellationToken Cancellation)
{
    /// <summary>A source that is cancelled with the token, or when the time is up.</summary>
    public static CancellationTokenSource Deadline(TimeSpan? time, CancellationToken cancellation)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (time is { TotalDays: < 40 } limit)
            deadline.CancelAfter(limit < TimeSpan.Zero ? TimeSpan.Zero : limit);
        return deadline;
    }

    public WorkMeter NewMeter() => new(MemoryLimit, Cancellation);
}

/// <summary>Live figures of a proof attempt. Another thread may read them while it runs.</summary>
public sealed class ProveProgress
{
    private long _given;
    private long _generated;

    /// <summary>What is being done, in a word or two.</summary>
    public string Phase { get; internal set; } = "reading";

    /// <summary>Clauses that inferences have been made from.</summary>
    public long Given => Interlocked.Read(ref _given);

    public long Generated => Interlocked.Read(ref _generated);

    internal void Add(long given, long generated)
    {
        Interlocked.Add(ref _given, given);
        Interlocked.Add(ref _generated, generated);
    }
}
