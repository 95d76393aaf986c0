using System.Runtime.CompilerServices;

namespace Resolver.Prover.Saturation;

/// <summary>One-way matching: binds the variables of patterns, and treats those of the targets as constants.</summary>
internal sealed class Matching(TermBank bank, WorkMeter meter)
{
    private TermRef[] _values = new TermRef[32];
    private int[] _trail = new int[32];

    /// <summary>A point to return to with <see cref="UndoTo"/>.</summary>
    public int Mark { get; private set; }

    public ReadOnlySpan<TermRef> Values => _values;

    /// <summary>The pattern with <c>values[i]</c> for its variable number i.</summary>
    public static TermRef Instance(TermBank bank, TermRef pattern, ReadOnlySpan<TermRef> values)
    {
        if (pattern.IsVariable)
            return values[pattern.VariableIndex];
        if (bank.IsGround(pattern))
            return pattern;
        var arguments = bank.Arguments(pattern);
        Unsafe.SkipInit(out ArgumentBuffer buffer);
        var instances = ArgumentBuffer.Take(ref buffer, arguments.Length);
        for (var i = 0; i < arguments.Length; i++)
            instances[i] = arguments[i].IsVariable ? values[arguments[i].VariableIndex] : Instance(bank, arguments[i], values);
        return bank.Make(bank.Symbol(pattern), instances);
    }

    public void UndoTo(int mark)
    {
        while (Mark > mark)
            _values[_trail[--Mark]] = default;
    }

    /// <summary>Forgets all bindings, then matches.</summary>
    public bool MatchAnew(TermRef pattern, TermRef target)
    {
        UndoTo(0);
        return bank.Sort(pattern) == bank.Sort(target) && Match(pattern, target);
    }

    /// <summary>Extends the bindings. The terms have one sort; after a failure, the caller undoes what was bound.</summary>
    public bool Match(TermRef pattern, TermRef target)
    {
        if (pattern.IsVariable)
            return Bind(pattern.VariableIndex, target);
        if (bank.IsGround(pattern))
            return pattern == target;
        meter.Add(2);
        if (target.IsVariable || bank.Symbol(pattern) != bank.Symbol(target) || bank.Size(pattern) > bank.Size(target))
            return false;

        var patterns = bank.Arguments(pattern);
        var targets = bank.Arguments(target);
        for (var i = 0; i < patterns.Length; i++)
        {
            if (!Match(patterns[i], targets[i]))
                return false;
        }

        return true;
    }

    private bool Bind(int variable, TermRef target)
    {
        Growth.Ensure(ref _values, variable + 1);
        if (!_values[variable].IsTrue)
            return _values[variable] == target;
        Growth.Ensure(ref _trail, Mark + 1);
        _values[variable] = target;
        _trail[Mark++] = variable;
        return true;
    }
}
