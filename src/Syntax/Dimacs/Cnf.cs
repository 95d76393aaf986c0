namespace Resolver.Syntax.Dimacs;

/// <summary>Propositional clauses as in DIMACS: variables count from 1, a minus negates, and each clause ends in 0.</summary>
internal sealed class Cnf
{
    public const int MostVariables = 50_000_000;
    private int[] _literals = new int[256];

    /// <summary>The highest variable that occurs.</summary>
    public int Variables { get; private set; }

    /// <summary>How many variables the header speaks of.</summary>
    public int DeclaredVariables { get; set; }

    public int Count { get; private set; }

    /// <summary>Literals and zeros together.</summary>
    public int Length { get; private set; }

    public List<Diagnostic> Diagnostics { get; } = [];

    public ReadOnlySpan<int> Literals => _literals.AsSpan(0, Length);

    public void Append(int literal)
    {
        if (Length == _literals.Length)
            Grow();
        _literals[Length++] = literal;
        (Variables, Count) = (Math.Max(Variables, Math.Abs(literal)), Count + (literal == 0 ? 1 : 0));
    }

    public void Add(ReadOnlySpan<int> clause)
    {
        foreach (var literal in clause)
            Append(literal);
        Append(0);
    }

    public Enumerator GetEnumerator() => new(Literals);

    // Room that is never written costs nothing, and large steps leave little behind.
    private void Grow()
    {
        if (Length == Array.MaxLength)
            throw new InsufficientMemoryException();
        var larger = GC.AllocateUninitializedArray<int>((int)Math.Min(Length * (Length < 1 << 22 ? 8L : 2), Array.MaxLength));
        Literals.CopyTo(larger);
        _literals = larger;
    }

    internal ref struct Enumerator(ReadOnlySpan<int> rest)
    {
        private ReadOnlySpan<int> _rest = rest;

        public ReadOnlySpan<int> Current { get; private set; }

        public bool MoveNext()
        {
            if (_rest.IndexOf(0) is not (>= 0 and var end))
                return false;
            Current = _rest[..end];
            _rest = _rest[(end + 1)..];
            return true;
        }
    }
}
