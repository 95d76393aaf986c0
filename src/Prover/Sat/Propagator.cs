using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Resolver.Prover.Sat;

/// <summary>A clause in the list of one of its two watched literals.</summary>
/// <param name="Blocker">Another literal of the clause. If it is true, the clause need not be looked at.</param>
/// <param name="Clause">The clause, or its complement if it has two literals, in which case the blocker is the other one.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Watch(int Blocker, int Clause);

/// <summary>When a variable was assigned, and the clause that forced it; 0 for a decision.</summary>
internal readonly record struct Implication(int Level, int Reason);

/// <summary>The partial assignment, and unit propagation with two watched literals.</summary>
internal sealed class Propagator(ClauseArena arena)
{
    private sbyte[] _values = [];
    private Implication[] _implications = [];
    private Vector<Watch>[] _watches = [];
    private int[] _trail = [];
    private Vector<int> _levelStarts;

    /// <summary>By literal: 1 for true, -1 for false, 0 for unassigned.</summary>
    public sbyte[] Values => _values;

    public Implication[] Implications => _implications;

    public ReadOnlySpan<int> Trail => _trail.AsSpan(0, Assigned);

    public int Assigned { get; private set; }

    public int Propagated { get; private set; }

    public int Level => _levelStarts.Count;

    /// <summary>Roughly, the cache lines that propagation has touched. Effort is shared out in these.</summary>
    public long Ticks { get; set; }

    /// <summary>A clause that is to force nothing, while it is being tested against the others.</summary>
    public int Ignored { get; set; }

    public void EnsureVariables(int count)
    {
        Growth.Ensure(ref _values, 2 * count);
        Growth.Ensure(ref _watches, 2 * count);
        Growth.Ensure(ref _implications, count);
        Growth.Ensure(ref _trail, count);
    }

    public ReadOnlySpan<Watch> WatchesOf(int literal) => _watches[literal].Span;

    /// <summary>How much of the trail belongs to the levels up to this one.</summary>
    public int EndOfLevel(int level) => level < Level ? _levelStarts[level] : Assigned;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(int literal, int reason)
    {
        (_values[literal], _values[literal ^ 1]) = (1, -1);
        _implications[literal >> 1] = new Implication(Level, reason);
        _trail[Assigned++] = literal;
    }

    /// <summary>Opens a level, with a decision unless the literal is none.</summary>
    public void Decide(int literal)
    {
        _levelStarts.Add(Assigned);
        if (literal != Literals.None)
            Assign(literal, 0);
    }

    /// <summary>Unassigns what is above a level, and gives those literals. They are valid until the next assignment.</summary>
    public ReadOnlySpan<int> Backtrack(int level)
    {
        var undone = Trail[EndOfLevel(level)..];
        var values = _values;
        foreach (var literal in undone)
            values[literal] = values[literal ^ 1] = 0;
        Assigned -= undone.Length;
        (Propagated, _levelStarts.Count) = (Math.Min(Propagated, Assigned), Math.Min(Level, level));
        return undone;
    }

    public void Watch(int clause)
    {
        var literals = arena.Literals(clause);
        var reference = literals.Length == 2 ? ~clause : clause;
        _watches[literals[0]].Add(new Watch(literals[1], reference));
        _watches[literals[1]].Add(new Watch(literals[0], reference));
    }

    public void Unwatch(int clause)
    {
        foreach (var literal in arena.Literals(clause)[..2])
        {
            var watches = _watches[literal].Span;
            var place = 0;
            while (watches[place].Clause != clause && watches[place].Clause != ~clause)
                place++;
            watches[(place + 1)..].CopyTo(watches[place..]);
            _watches[literal].Count--;
        }
    }

    /// <summary>Watches all clauses afresh, the binary ones first since they are cheapest to visit.</summary>
    public void WatchAll()
    {
        foreach (ref var watches in _watches.AsSpan())
            watches = watches.Items?.Length > 16 + (4 * watches.Count) ? default : watches with { Count = 0 };
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var clause in arena.All)
            {
                if (arena[clause].Size == 2 == (pass == 0))
                    Watch(clause);
            }
        }
    }

    /// <summary>Propagates to a fixed point, or until a clause is false. Gives that clause, or 0.</summary>
    public unsafe int Propagate()
    {
        // Every index here comes from a clause or the trail, and so is in range without a check.
        fixed (sbyte* values = _values)
        fixed (int* cells = arena.Cells)
        {
            var conflict = 0;
            while (conflict == 0 && Propagated < Assigned)
            {
                var falsified = _trail[Propagated++] ^ 1;
                ref var list = ref _watches[falsified];
                fixed (Watch* start = list.Items)
                {
                    Ticks += 1 + (list.Count >> 4);
                    list.Count = (int)(Visit(falsified, start, start + list.Count, values, cells, ref conflict) - start);
                }
            }

            return conflict;
        }
    }

    // Gives the new end of the list. A watch is read as one little-endian number, with its blocker in the low half.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe Watch* Visit(int falsified, Watch* read, Watch* end, sbyte* values, int* cells, ref int conflict)
    {
        var write = read;
        while (read != end)
        {
            var watch = *(long*)read++;
            *(long*)write++ = watch;
            var blocking = values[(uint)watch];
            if (blocking > 0)
                continue;
            var clause = (int)(watch >> 32);
            if (clause < 0)
            {
                if (blocking < 0)
                {
                    conflict = ~clause;
                    break;
                }

                Force((int)watch, ~clause, values);
                continue;
            }

            Ticks++;
            var header = (ClauseHeader*)(cells + (uint)clause);
            var literals = (int*)(header + 1);
            var other = literals[0] ^ literals[1] ^ falsified;
            if (values[(uint)other] > 0)
            {
                *(int*)(write - 1) = other;
                continue;
            }

            var place = FindUnfalsified(header, literals, values);
            if (place is not null)
            {
                var replacement = *place;
                if (values[(uint)replacement] > 0)
                {
                    *(int*)(write - 1) = replacement;
                    continue;
                }

                literals[0] = other;
                literals[1] = replacement;
                *place = falsified;
                write--;
                Ticks++;
                Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_watches), (uint)replacement).Add(new Watch(other, clause));
            }
            else if (clause != Ignored)
            {
                if (values[(uint)other] < 0)
                {
                    conflict = clause;
                    break;
                }

                Force(other, clause, values);
            }
        }

        while (read != end)
            *write++ = *read++;
        return write;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe void Force(int literal, int reason, sbyte* values)
    {
        values[(uint)literal] = 1;
        values[(uint)literal ^ 1] = -1;
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_implications), (uint)literal >> 1) = new Implication(Level, reason);
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_trail), (uint)Assigned++) = literal;
        if (Sse.IsSupported
            && Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_watches), (uint)literal ^ 1).Items is { } watches)
            Sse.Prefetch0(Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(watches)));
    }

    // Going on from where the last search ended keeps long clauses from costing quadratic time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int* FindUnfalsified(ClauseHeader* header, int* literals, sbyte* values)
    {
        int* middle = literals + header->SearchFrom, end = literals + header->Size, place = middle;
        while (place != end && values[(uint)*place] < 0)
            place++;
        if (place == end)
        {
            for (place = literals + 2; place != middle && values[(uint)*place] < 0;)
                place++;
            if (place == middle)
                return null;
        }

        header->SearchFrom = (int)(place - literals);
        return place;
    }
}
