namespace Resolver.Prover;

public enum Method
{
    /// <summary>The fast engines.</summary>
    Auto,

    /// <summary>Resolution with factoring, level by level, as in a textbook.</summary>
    Resolution,

    /// <summary>Elimination of one atom or predicate after another.</summary>
    DavisPutnam,

    /// <summary>Unit clauses, pure literals and splitting.</summary>
    Dpll,

    /// <summary>Growing sets of ground instances.</summary>
    Herbrand,
    TruthTable,
}

public sealed record ProveOptions
{
    public Method Method { get; init; }

    /// <summary>For <see cref="Method.Resolution"/>: every resolution uses a clause that comes from the goal.</summary>
    public bool SetOfSupport { get; init; }

    /// <summary>For the textbook methods but resolution: atoms, or names of predicates, that are to be taken first.</summary>
    public ImmutableArray<string> Order { get; init; } = [];

    /// <summary>After a proof, looks for a minimal set of premises that is enough.</summary>
    public bool FindsCore { get; init; }

    /// <summary>Lists up to this many models of a propositional problem.</summary>
    public int? Models { get; init; }

    /// <summary>Covers the search and the checking. Null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>In bytes, for the whole managed heap of the process. Null for no limit.</summary>
    public long? MemoryLimit { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    public ProveProgress? Progress { get; init; }

    internal bool RecordSteps { get; init; }

    /// <summary>Runs this one strategy of the fast engine instead of its portfolio.</summary>
    internal string? Strategy { get; init; }

    /// <summary>Gives up after this much work, which unlike a time limit is the same on every machine.</summary>
    internal long WorkLimit { get; init; } = long.MaxValue;
}
