using System.Runtime.CompilerServices;

namespace Resolver.Prover.Saturation;

/// <summary>
/// Unification between two clauses. A variable is taken together with its premise, 0 or 1, so clauses need no renaming apart.
/// Instances number their variables from 0 in order of appearance.
/// </summary>
internal sealed class Bindings(TermBank bank, WorkMeter meter)
{
    private Slot[] _slots = new Slot[64];
    private int[] _bound = new int[64];
    private int[] _instantiated = new int[64];
    private int _boundCount;
    private int _instantiatedCount;

    /// <summary>How many variables the instances have used since they were last forgotten.</summary>
    public int FreshVariables { get; private set; }

    public void EnsureVariables(int count)
    {
        Growth.Ensure(ref _slots, 2 * count);
        Growth.Ensure(ref _bound, 2 * count);
        Growth.Ensure(ref _instantiated, 2 * count);
    }

    /// <summary>Forgets all bindings, then unifies.</summary>
    public bool UnifyAnew(TermRef left, int leftPremise, TermRef right, int rightPremise)
    {
        Clear();
        return bank.Sort(left) == bank.Sort(right) && Unify(left, leftPremise, right, rightPremise);
    }

    public void Clear()
    {
        ForgetInstances();
        while (_boundCount > 0)
            _slots[_bound[--_boundCount]].Term = default;
    }

    /// <summary>Keeps the bindings, but numbers the variables of the next instances from 0 again.</summary>
    public void ForgetInstances()
    {
        while (_instantiatedCount > 0)
            _slots[_instantiated[--_instantiatedCount]].Instance = default;
        FreshVariables = 0;
    }

    /// <summary>Extends the bindings. The terms have one sort; after a failure, the bindings must be cleared.</summary>
    public bool Unify(TermRef left, int leftPremise, TermRef right, int rightPremise)
    {
        meter.Add(2);
        Follow(ref left, ref leftPremise);
        Follow(ref right, ref rightPremise);
        if (left == right && (leftPremise == rightPremise || bank.IsGround(left)))
            return true;
        if (right.IsVariable)
            return Bind(right, rightPremise, left, leftPremise);
        if (left.IsVariable)
            return Bind(left, leftPremise, right, rightPremise);
        if (bank.Symbol(left) != bank.Symbol(right) || (bank.IsGround(left) && bank.IsGround(right)))
            return false;

        var lefts = bank.Arguments(left);
        var rights = bank.Arguments(right);
        for (var i = 0; i < lefts.Length; i++)
        {
            if (!Unify(lefts[i], leftPremise, rights[i], rightPremise))
                return false;
        }

        return true;
    }

    public Lit Instance(Lit literal, int premise) =>
        new(Instance(literal.Left, premise), Instance(literal.Right, premise), literal.IsPositive);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermRef Instance(TermRef term, int premise) =>
        term.IsVariable ? InstanceOfVariable(term, premise) : bank.IsGround(term) ? term : InstanceOfApplication(term, premise);

    /// <summary>
    /// The instance of a term of premise 0, with the instance of a term of premise 1 wherever <paramref name="old"/> stood.
    /// </summary>
    public TermRef InstanceReplacing(TermRef term, TermRef old, TermRef replacement)
    {
        if (term == old)
            return Instance(replacement, 1);
        if (bank.Size(term) <= bank.Size(old))
            return Instance(term, 0);

        var arguments = bank.Arguments(term);
        Unsafe.SkipInit(out ArgumentBuffer buffer);
        var instances = ArgumentBuffer.Take(ref buffer, arguments.Length);
        var changed = false;
        for (var i = 0; i < arguments.Length; i++)
            changed |= (instances[i] = InstanceReplacing(arguments[i], old, replacement)) != arguments[i];
        return changed ? bank.Make(bank.Symbol(term), instances) : term;
    }

    private static int SlotOf(TermRef variable, int premise) => (variable.VariableIndex << 1) | premise;

    private TermRef InstanceOfApplication(TermRef term, int premise)
    {
        var arguments = bank.Arguments(term);
        Unsafe.SkipInit(out ArgumentBuffer buffer);
        var instances = ArgumentBuffer.Take(ref buffer, arguments.Length);
        var changed = false;
        for (var i = 0; i < arguments.Length; i++)
            changed |= (instances[i] = Instance(arguments[i], premise)) != arguments[i];
        return changed ? bank.Make(bank.Symbol(term), instances) : term;
    }

    private TermRef InstanceOfVariable(TermRef variable, int premise)
    {
        var index = SlotOf(variable, premise);
        ref var slot = ref _slots[index];
        if (slot.Instance.IsTrue)
        {
            slot.Instance = slot.Term.IsTrue
                ? TermRef.Variable(FreshVariables++, variable.VariableSort)
                : Instance(slot.Term, slot.Premise);
            _instantiated[_instantiatedCount++] = index;
        }

        return slot.Instance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(ref TermRef term, ref int premise)
    {
        while (term.IsVariable)
        {
            ref var slot = ref _slots[SlotOf(term, premise)];
            if (slot.Term.IsTrue)
                return;
            (term, premise) = (slot.Term, slot.Premise);
        }
    }

    private bool Bind(TermRef variable, int variablePremise, TermRef term, int premise)
    {
        var index = SlotOf(variable, variablePremise);
        if (!term.IsVariable && Occurs(index, term, premise))
            return false;
        (_slots[index].Term, _slots[index].Premise) = (term, premise);
        _bound[_boundCount++] = index;
        return true;
    }

    private bool Occurs(int slot, TermRef term, int premise)
    {
        Follow(ref term, ref premise);
        if (term.IsVariable)
            return SlotOf(term, premise) == slot;
        if (bank.IsGround(term))
            return false;
        meter.Add(1);
        foreach (var argument in bank.Arguments(term))
        {
            if (Occurs(slot, argument, premise))
                return true;
        }

        return false;
    }

    private struct Slot
    {
        public TermRef Term;
        public int Premise;
        public TermRef Instance;
    }
}
