using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Resolver.Prover.Saturation;

/// <summary>A place in a <see cref="ClauseStore"/>. Older clauses have smaller ones.</summary>
internal readonly record struct ClauseRef(int Value)
{
    public static ClauseRef None => default;

    public bool IsNone => Value == 0;
}

/// <summary>How a clause came about, and what the two details of its <see cref="Inference"/> then are.</summary>
internal enum Origin
{
    /// <summary>The index of the input clause.</summary>
    Input,

    /// <summary>The first parent's literal; twice the second's, plus one if its sides are exchanged.</summary>
    Resolution,

    /// <summary>The literal that stays; the literal that goes.</summary>
    Factoring,

    /// <summary>The subterm of the first parent; twice the second's equation, plus the side that unifies with it.</summary>
    Superposition,

    /// <summary>The literal.</summary>
    EqualityResolution,

    /// <summary>For the equation that goes and then for the other: twice the literal, plus the side that is unified.</summary>
    EqualityFactoring,

    /// <summary>
    /// As <see cref="EqualityResolution"/>, but in place of its parent. This and all below are simplifications.
    /// </summary>
    VariableElimination,

    /// <summary>Each side of each literal followed its links.</summary>
    Rewriting,

    /// <summary>The side of a unit equation whose arguments followed their links.</summary>
    RewritingInside,

    /// <summary>The side of a unit equation; the rule that rewrote all of it.</summary>
    RewritingAtTop,

    /// <summary>Repeated and false literals were dropped.</summary>
    Cleaning,

    /// <summary>The literal that subsumption resolution with the second parent removed.</summary>
    Cut,
}

/// <summary>
/// All that is recorded during the search. Positions and substitutions are worked out for the proof's steps alone.
/// </summary>
internal readonly record struct Inference(
    Origin Origin, ClauseRef First = default, ClauseRef Second = default, int Detail = 0, int OtherDetail = 0)
{
    public bool IsSimplification => Origin >= Origin.VariableElimination;
}

[Flags]
internal enum ClauseMarks
{
    FromGoal = 1,
    Dequeued = 2,
    Activated = 4,

    /// <summary>It was active, and has been found redundant.</summary>
    Retired = 8,
}

/// <summary>Every clause of one search with its inference, in one flat array that the garbage collector need not walk.</summary>
internal sealed class ClauseStore
{
    private const int LengthCell = 0, MarksCell = 1, FirstCell = 2, SecondCell = 3, DetailCell = 4, OtherDetailCell = 5,
        Header = 6;
    private const int OriginShift = 8;
    private int[] _cells = new int[1 << 10];
    private int _used = 1;

    public ClauseRef Add(in Inference inference, ReadOnlySpan<Lit> literals)
    {
        var (clause, length) = (new ClauseRef(_used), Header + (2 * literals.Length));
        Growth.EnsureArena(ref _cells, _used + length);
        var cells = _cells.AsSpan(_used, length);
        var inherited = Has(inference.First, ClauseMarks.FromGoal) || Has(inference.Second, ClauseMarks.FromGoal)
            ? ClauseMarks.FromGoal
            : 0;
        (cells[LengthCell], cells[MarksCell]) = (literals.Length, ((int)inference.Origin << OriginShift) | (int)inherited);
        (cells[FirstCell], cells[SecondCell]) = (inference.First.Value, inference.Second.Value);
        (cells[DetailCell], cells[OtherDetailCell]) = (inference.Detail, inference.OtherDetail);
        literals.CopyTo(MemoryMarshal.Cast<int, Lit>(cells[Header..]));
        _used += length;
        return clause;
    }

    /// <summary>Takes back a clause and all that were added after it.</summary>
    public void DiscardFrom(ClauseRef clause) => _used = clause.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Lit> Literals(ClauseRef clause)
    {
        ref var start = ref _cells[clause.Value + LengthCell];
        return MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<int, Lit>(ref Unsafe.Add(ref start, Header)), start);
    }

    public Inference InferenceOf(ClauseRef clause)
    {
        var cells = _cells.AsSpan(clause.Value, Header);
        return new Inference((Origin)(cells[MarksCell] >> OriginShift), new(cells[FirstCell]), new(cells[SecondCell]),
            cells[DetailCell], cells[OtherDetailCell]);
    }

    public bool Has(ClauseRef clause, ClauseMarks mark) => !clause.IsNone && (_cells[clause.Value + MarksCell] & (int)mark) != 0;

    public void Mark(ClauseRef clause, ClauseMarks mark) => _cells[clause.Value + MarksCell] |= (int)mark;

    /// <summary>
    /// Whether a parent of the inference that generated it has been retired, which makes that inference needless.
    /// </summary>
    public bool IsOrphan(ClauseRef clause)
    {
        for (; !Has(clause, ClauseMarks.Activated); clause = InferenceOf(clause).First)
        {
            if (InferenceOf(clause) is { IsSimplification: false } inference)
                return Has(inference.First, ClauseMarks.Retired) || Has(inference.Second, ClauseMarks.Retired);
        }

        return false;
    }
}
