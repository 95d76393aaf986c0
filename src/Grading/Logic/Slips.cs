namespace Resolver.Grading.Logic;

/// <summary>A slip, and the formula that the answer becomes once it is mended.</summary>
internal sealed record Slip(string Name, Formula Mended);

/// <summary>The classic slips of translation, each as one edit that would undo it.</summary>
internal static class Slips
{
    /// <summary>Every edit of an answer, the more telling ones first.</summary>
    /// <param name="own">The symbols of the exercise.</param>
    public static IEnumerable<Slip> Of(Formula answer, IReadOnlyCollection<Symbol> own) =>
        (answer.FreeVariables is [var free, ..]
            ? Everywhere(answer, part => Unbound(part, free))
            : [.. Foreign(answer, own), .. Everywhere(answer, Guards), .. Everywhere(answer, Orders),
                .. Everywhere(answer, Negations),
                .. Everywhere(answer, Connectives)])
        .Where(slip => slip.Mended.FreeVariables.IsEmpty && slip.Mended != answer).DistinctBy(slip => slip.Mended);

    private static IEnumerable<Slip> Everywhere(Formula formula, Func<Formula, IEnumerable<Slip>> edits) =>
        edits(formula).Concat(formula.Operands.SelectMany((operand, i) => Everywhere(operand, edits)
            .Select(slip => slip with { Mended = formula.With(formula.Operands.SetItem(i, slip.Mended)) })));

    private static IEnumerable<Slip> Unbound(Formula part, Variable free)
    {
        foreach (var quantifier in part.FreeVariables.Contains(free) ? Enum.GetValues<Quantifier>() : [])
            yield return new Slip($"A quantifier for {free} is forgotten.", new Quantified(quantifier, free, part));
        if (part is Junction or Binary && part.Operands[0] is Quantified early && early.Variable == free)
        {
            yield return new Slip($"The scope of the quantifier for {free} ends too early: it needs brackets.",
                early.With([part.With(part.Operands.SetItem(0, early.Body))]));
        }
    }

    private static IEnumerable<Slip> Foreign(Formula answer, IReadOnlyCollection<Symbol> own) =>
        from used in new Signature([answer]).Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality).OrderBy(own.Contains)
        from meant in own.OrderBy(symbol => Spelling.Distance(used.Name, symbol.Name))
        where meant.Kind == used.Kind && meant.Result == used.Result && meant.Parameters.SequenceEqual(used.Parameters)
        select new Slip(
            own.Contains(used) ? $"{used.Name} stands where another symbol belongs." : $"{used.Name} stands for {meant.Name}.",
            Formulas.Replace(answer, used, meant));

    // The body under a run of like quantifiers is where their guard stands.
    private static IEnumerable<Slip> Guards(Formula part) => part switch
    {
        Quantified { Quantifier: Quantifier.ForAll, Body: Junction { Connective: Connective.And, Operands: var all } } =>
            Enumerable.Range(1, all.Length - 1).Select(split => new Slip(
                $"∧ stands for → under ∀. \"Every F is G\" is {Example(Quantifier.ForAll)}; with ∧ it says that everything is F.",
                part.With([Formula.Implies(Formula.And(all[..split]), Formula.And(all[split..]))]))),
        Quantified { Quantifier: Quantifier.Exists, Body: Binary { Connective: Connective.Implies } body } =>
        [
            new Slip($"→ stands for ∧ under ∃. \"Some F is G\" is {Example(Quantifier.Exists)}; with → anything that is not F makes it true.",
                part.With([Formula.And(body.Operands)])),
        ],
        _ => [],
    };

    // A formula, and not a text, so that it is printed in the student's notation.
    private static Quantified Example(Quantifier quantifier)
    {
        var x = new Variable("x");
        var (guard, claim) = (new Atom(Symbol.Predicate("F", 1), x), new Atom(Symbol.Predicate("G", 1), x));
        return new Quantified(quantifier, x, quantifier == Quantifier.ForAll ? Formula.Implies(guard, claim) : Formula.And(guard, claim));
    }

    private static IEnumerable<Slip> Orders(Formula part)
    {
        if (part is Binary { Connective: Connective.Implies } implication)
            yield return new Slip(
                "An implication is the wrong way round: it is the converse.", Formula.Implies(implication.Right, implication.Left));
        if (part is Quantified outer && Swapped(outer) is { } swapped)
            yield return new Slip("Two quantifiers are in the wrong order: ∀x∃y lets y depend on x, and ∃y∀x does not.", swapped);
        if (part is not Atom { IsEquation: false, Arguments: var terms } atom)
            yield break;
        foreach (var (i, j) in from j in Enumerable.Range(0, terms.Length) from i in Enumerable.Range(0, j) select (i, j))
        {
            if (terms[i].Sort == terms[j].Sort)
                yield return new Slip($"The arguments of {atom} are swapped.",
                    new Atom(atom.Predicate, terms.SetItem(i, terms[j]).SetItem(j, terms[i])));
        }
    }

    // Each quantifier takes its guard along, as in ∃y(B(y) ∧ ∀x(A(x) → φ)).
    private static Formula? Swapped(Quantified outer)
    {
        static (Formula Core, Func<Formula, Formula> Around) Split(Quantified formula) =>
            formula.Body is Junction or Binary && formula.Body.Operands.SkipLast(1).All(guard => guard is Atom)
                ? (formula.Body.Operands[^1], core => formula.With([formula.Body.With([.. formula.Body.Operands[..^1], core])]))
                : (formula.Body, core => formula.With([core]));
        var (middle, first) = Split(outer);
        if (middle is not Quantified inner || inner.Quantifier == outer.Quantifier)
            return null;
        var (core, second) = Split(inner);
        return second(first(core));
    }

    private static IEnumerable<Slip> Negations(Formula part)
    {
        const string Scope = "A negation has the wrong scope.";
        foreach (var (i, operand) in part is Not wide ? wide.Operand.Operands.Index() : [])
            yield return new Slip(Scope, part.Operands[0].With(part.Operands[0].Operands.SetItem(i, new Not(operand))));
        if (part is Not { Operand: Quantified { Body: Junction or Binary } guarded })
            yield return new Slip(
                Scope, guarded.With([guarded.Body.With([.. guarded.Body.Operands[..^1], new Not(guarded.Body.Operands[^1])])]));
        foreach (var (i, operand) in part.Operands.Index().Where(item => item.Item is Not))
            yield return new Slip(Scope, new Not(part.With(part.Operands.SetItem(i, operand.Operands[0]))));
        if (part is Quantified { Body: Junction or Binary } narrow && narrow.Body.Operands[^1] is Not last)
            yield return new Slip(Scope, new Not(narrow.With([narrow.Body.With([.. narrow.Body.Operands[..^1], last.Operand])])));
    }

    private static IEnumerable<Slip> Connectives(Formula part)
    {
        yield return part is Not not
            ? new Slip("There is a negation too many.", not.Operand)
            : new Slip("A negation is missing.", new Not(part));
        if (part is Quantified quantified)
        {
            var other = quantified.Quantifier == Quantifier.ForAll ? Quantifier.Exists : Quantifier.ForAll;
            yield return new Slip(
                $"{quantified.Variable} has the wrong quantifier.", new Quantified(other, quantified.Variable, quantified.Body));
        }

        if (part is Junction junction)
        {
            yield return junction.Connective == Connective.And
                ? new Slip("∧ stands for ∨.", Formula.Or(part.Operands))
                : new Slip("∨ stands for ∧.", Formula.And(part.Operands));
        }

        if (part is Binary { Connective: Connective.Implies } implication)
            yield return new Slip(
                "→ stands for ↔: the other direction is missing.", Formula.Iff(implication.Left, implication.Right));
        foreach (var side in part is Binary { Connective: Connective.Iff } ? [0, 1] : Array.Empty<int>())
            yield return new Slip(
                "↔ stands for →: only one direction is meant.", Formula.Implies(part.Operands[side], part.Operands[1 - side]));
    }
}
