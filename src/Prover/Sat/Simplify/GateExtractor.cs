namespace Resolver.Prover.Sat;

/// <summary>
/// A literal that the clauses define from others: their conjunction, or "if the first then the second else the third".
/// </summary>
internal readonly record struct Gate(int Output, bool IsChoice, int[] Inputs);

/// <summary>Finds the gates that a circuit's encoding left in the clauses.</summary>
internal sealed class GateExtractor(Database database)
{
    private const int WidestGate = 30;
    private readonly ClauseArena _arena = database.Arena;

    public List<Gate> All()
    {
        List<Gate> gates = [];
        HashSet<(int, int)> binaries = [];
        HashSet<(int, int, int)> ternaries = [];
        foreach (var clause in _arena.All)
        {
            if (_arena.Literals(clause) is [var a, var b])
                binaries.Add(Sorted(a, b));
            else if (_arena.Literals(clause) is [var x, var y, var z] && !_arena[clause].IsRedundant)
                ternaries.Add(Sorted(x, y, z));
        }

        foreach (var clause in _arena.All)
        {
            if (_arena[clause] is { IsRedundant: false, Size: > 2 and <= WidestGate })
                AddConjunctions(_arena.Literals(clause), binaries, gates);
        }

        AddChoices(ternaries, gates);
        return gates;
    }

    private static (int, int) Sorted(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private static (int, int, int) Sorted(int a, int b, int c) =>
        (Math.Min(a, Math.Min(b, c)), Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c)), Math.Max(a, Math.Max(b, c)));

    // (o ∨ ¬a ∨ ¬b) with (¬o ∨ a) and (¬o ∨ b) is o = a ∧ b.
    private void AddConjunctions(ReadOnlySpan<int> clause, HashSet<(int, int)> binaries, List<Gate> gates)
    {
        database.Meter.Add(10 * clause.Length);
        foreach (var output in clause)
        {
            var implied = 0;
            while (implied < clause.Length
                && (clause[implied] == output || binaries.Contains(Sorted(output ^ 1, clause[implied] ^ 1))))
                implied++;
            if (implied == clause.Length)
                gates.Add(new Gate(output, IsChoice: false,
                    [.. clause.ToArray().Where(literal => literal != output).Select(literal => literal ^ 1)]));
        }
    }

    // (¬c ∨ ¬o ∨ t) with (¬c ∨ o ∨ ¬t) is o = t where c holds. One of these for c and one for ¬c make a choice.
    private void AddChoices(HashSet<(int, int, int)> ternaries, List<Gate> gates)
    {
        Dictionary<(int Condition, int Output), int> branches = [];
        foreach (var (a, b, c) in ternaries)
        {
            database.Meter.Add(30);
            foreach (var (guard, p, q) in (ReadOnlySpan<(int, int, int)>)[(a, b, c), (b, a, c), (c, a, b)])
            {
                if ((p & 1) != 0 || !ternaries.Contains(Sorted(guard, p ^ 1, q ^ 1)))
                    continue;
                branches.TryAdd((guard ^ 1, p), q ^ 1);
                branches.TryAdd((guard ^ 1, q & ~1), p ^ 1 ^ (q & 1));
            }
        }

        foreach (var ((condition, output), then) in branches)
        {
            if ((condition & 1) == 0 && branches.TryGetValue((condition ^ 1, output), out var otherwise))
                gates.Add(new Gate(output, IsChoice: true, [condition, then, otherwise]));
        }
    }
}
