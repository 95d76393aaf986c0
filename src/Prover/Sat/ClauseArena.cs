using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Resolver.Prover.Sat;

[Flags]
internal enum ClauseFlags : byte
{
    /// <summary>Learned, so it may be forgotten.</summary>
    Redundant = 1,
    Garbage = 2,
    Vivified = 4,

    /// <summary>It has been tried as a subsumer since it last changed.</summary>
    Subsumed = 8,
}

/// <summary>What stands before a clause's literals in the arena.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ClauseHeader
{
    public const int Cells = 4;

    /// <summary>Its number in the proof.</summary>
    public int Id;

    /// <summary>How many decision levels its literals had when it was last used.</summary>
    public ushort Glue;

    /// <summary>How many more reductions it survives without being used.</summary>
    public byte Grace;
    public ClauseFlags Flags;

    /// <summary>Where the last search for a new watch ended.</summary>
    public int SearchFrom;
    public int Size;

    public readonly bool IsRedundant => (Flags & ClauseFlags.Redundant) != 0;

    public readonly bool IsGarbage => (Flags & ClauseFlags.Garbage) != 0;
}

/// <summary>All clauses of two or more literals, side by side in one array. A clause is its place there; 0 is none.</summary>
internal sealed class ClauseArena
{
    private int[] _cells = new int[256];
    private int _used = ClauseHeader.Cells;
    private Vector<int> _clauses;

    public int[] Cells => _cells;

    /// <summary>Oldest first, garbage included. Clauses that are added while this is being read are not in it.</summary>
    public ReadOnlySpan<int> All => _clauses.Span;

    /// <summary>Valid until the next clause is added.</summary>
    public ref ClauseHeader this[int clause]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<int, ClauseHeader>(ref _cells[clause]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Literals(int clause)
    {
        ref var start = ref _cells[clause];
        return MemoryMarshal.CreateSpan(
            ref Unsafe.Add(ref start, ClauseHeader.Cells), Unsafe.As<int, ClauseHeader>(ref start).Size);
    }

    public void Reserve(long cells) => Growth.EnsureArena(ref _cells, int.CreateSaturating(_used + cells));

    public int Add(ReadOnlySpan<int> literals, int id, ClauseFlags flags, int glue)
    {
        var clause = _used;
        Reserve(ClauseHeader.Cells + literals.Length);
        _used += ClauseHeader.Cells + literals.Length;
        this[clause] = new ClauseHeader
        {
            Id = id,
            Glue = ushort.CreateSaturating(glue),
            Flags = flags,
            SearchFrom = 2,
            Size = literals.Length
        };
        literals.CopyTo(Literals(clause));
        _clauses.Add(clause);
        return clause;
    }

    /// <summary>Slides the live clauses together, which changes their places.</summary>
    public void Compact()
    {
        var kept = 0;
        _used = ClauseHeader.Cells;
        foreach (var clause in _clauses.Span)
        {
            if (this[clause].IsGarbage)
                continue;
            var length = ClauseHeader.Cells + this[clause].Size;
            if (clause != _used)
                Array.Copy(_cells, clause, _cells, _used, length);
            _clauses[kept++] = _used;
            _used += length;
        }

        _clauses.Count = kept;
    }
}
