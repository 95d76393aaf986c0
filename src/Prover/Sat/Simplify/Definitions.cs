namespace Resolver.Prover.Sat;

/// <summary>
/// Finds, among a variable's clauses, some that define it. Resolving those with each other gives tautologies, and the resolvents
/// of the others with each other follow from the rest, so elimination needs only the mixed pairs.
/// </summary>
internal sealed class Definitions(ClauseArena arena, int variables)
{
    private const int MostTernaries = 40;
    private readonly int[] _binaryWith = new int[2 * variables];
    private Vector<int> _found;

    /// <summary>The clauses of a definition; none if there is none.</summary>
    public ReadOnlySpan<int> Find(int literal, ReadOnlySpan<int> positive, ReadOnlySpan<int> negative)
    {
        _found.Count = 0;
        _ = FindConjunction(literal, positive, negative) || FindConjunction(literal ^ 1, negative, positive)
            || FindChoice(literal, positive, negative);
        return _found.Span;
    }

    // (o ∨ ¬a ∨ ¬b ∨ ...) with (¬o ∨ a), (¬o ∨ b), ...
    private bool FindConjunction(int output, ReadOnlySpan<int> with, ReadOnlySpan<int> against)
    {
        NoteBinaries(output ^ 1, against, isPresent: true);
        foreach (var clause in with)
        {
            foreach (var literal in arena.Literals(clause))
            {
                var partner = literal == output ? clause : _binaryWith[literal ^ 1];
                if (partner == 0)
                {
                    _found.Count = 0;
                    break;
                }

                _found.Add(partner);
            }

            if (_found.Count > 0)
                break;
        }

        NoteBinaries(output ^ 1, against, isPresent: false);
        return _found.Count > 0;
    }

    private void NoteBinaries(int literal, ReadOnlySpan<int> clauses, bool isPresent)
    {
        foreach (var clause in clauses)
        {
            if (arena.Literals(clause) is [var a, var b])
                _binaryWith[a ^ b ^ literal] = isPresent ? clause : 0;
        }
    }

    // (o ∨ c ∨ e), (¬o ∨ c ∨ ¬e), (o ∨ ¬c ∨ t), (¬o ∨ ¬c ∨ ¬t). An exclusive or is the case t = ¬e.
    private bool FindChoice(int output, ReadOnlySpan<int> with, ReadOnlySpan<int> against)
    {
        Span<(int Guard, int Clause, int Twin)> branches = stackalloc (int, int, int)[2 * MostTernaries];
        var count = 0;
        foreach (var clause in with.Length <= MostTernaries && against.Length <= MostTernaries ? with : [])
        {
            if (arena.Literals(clause) is not [var a, var b, var c])
                continue;
            var (p, q) = a == output ? (b, c) : b == output ? (a, c) : (a, b);
            foreach (var (guard, value) in (ReadOnlySpan<(int, int)>)[(p, q), (q, p)])
            {
                if (TernaryWith(against, guard, value ^ 1) is not (not 0 and var twin))
                    continue;
                foreach (var other in branches[..count])
                {
                    if (other.Guard != (guard ^ 1))
                        continue;
                    foreach (var member in (ReadOnlySpan<int>)[clause, twin, other.Clause, other.Twin])
                        _found.Add(member);
                    return true;
                }

                branches[count++] = (guard, clause, twin);
            }
        }

        return false;
    }

    private int TernaryWith(ReadOnlySpan<int> clauses, int first, int second)
    {
        foreach (var clause in clauses)
        {
            if (arena.Literals(clause) is [var a, var b, var c] && (a == first || b == first || c == first)
                && (a == second || b == second || c == second))
                return clause;
        }

        return 0;
    }
}
