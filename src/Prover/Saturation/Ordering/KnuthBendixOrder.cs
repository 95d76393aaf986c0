namespace Resolver.Prover.Saturation;

/// <summary>
/// s > t if every variable occurs in s at least as often as in t, and s is heavier, or as heavy with a greater head, or has
/// the same head and greater arguments from left to right. No symbol weighs less than a variable.
/// </summary>
internal sealed class KnuthBendixOrder(TermBank bank, int[] precedence, bool ranksPredicates, WorkMeter meter)
    : TermOrder(bank, precedence, ranksPredicates)
{
    private int[] _balance = new int[32];
    private int _highestVariable = -1;

    // Building the right side's instance only to find it too great is what makes commutativity expensive.
    public override bool Decreases(RewriteRule rule, TermRef term, ReadOnlySpan<TermRef> values)
    {
        if (rule.DecidingVariables is var (left, right) && values[left] != values[right])
            return Compare(values[left], values[right]) == Comparison.Greater;
        return Bank.Weight(term) >= InstanceWeight(rule.Right, values) && base.Decreases(rule, term, values);
    }

    protected override Comparison CompareApplications(TermRef left, TermRef right)
    {
        meter.Add(3);
        var order = Bank.Weight(left).CompareTo(Bank.Weight(right));
        if (order == 0)
            order = Precedence[Bank.Symbol(left)].CompareTo(Precedence[Bank.Symbol(right)]);
        var candidate = order > 0 ? Comparison.Greater : order < 0 ? Comparison.Less : CompareArguments(left, right);
        return (candidate == Comparison.Greater && HasAllVariablesOf(left, right))
            || (candidate == Comparison.Less && HasAllVariablesOf(right, left))
            ? candidate
            : Comparison.Incomparable;
    }

    private long InstanceWeight(TermRef pattern, ReadOnlySpan<TermRef> values)
    {
        if (pattern.IsVariable)
            return Bank.Weight(values[pattern.VariableIndex]);
        long weight = Bank.Weight(pattern);
        if (Bank.IsGround(pattern))
            return weight;
        foreach (var argument in Bank.Arguments(pattern))
            weight += InstanceWeight(argument, values) - Bank.Weight(argument);
        return weight;
    }

    private Comparison CompareArguments(TermRef left, TermRef right)
    {
        var lefts = Bank.Arguments(left);
        var rights = Bank.Arguments(right);
        var first = 0;
        while (lefts[first] == rights[first])
            first++;
        return Compare(lefts[first], rights[first]);
    }

    private bool HasAllVariablesOf(TermRef greater, TermRef lesser)
    {
        if (Bank.IsGround(lesser))
            return true;
        if (Bank.VariableOccurrences(lesser) > Bank.VariableOccurrences(greater))
            return false;

        meter.Add(Bank.Size(greater));
        Count(greater, 1);
        Count(lesser, -1);
        var hasAll = true;
        for (; _highestVariable >= 0; _highestVariable--)
        {
            hasAll &= _balance[_highestVariable] >= 0;
            _balance[_highestVariable] = 0;
        }

        return hasAll;
    }

    private void Count(TermRef term, int change)
    {
        foreach (var argument in Bank.Arguments(term))
        {
            if (argument.IsVariable)
            {
                var index = argument.VariableIndex;
                if (index > _highestVariable)
                    Growth.Ensure(ref _balance, (_highestVariable = index) + 1);
                _balance[index] += change;
            }
            else if (!Bank.IsGround(argument))
            {
                Count(argument, change);
            }
        }
    }
}
