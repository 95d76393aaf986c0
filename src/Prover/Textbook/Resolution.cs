using Resolver.Syntax;

namespace Resolver.Prover.Textbook;

/// <summary>
/// The two rules of the resolution calculus.
/// <code>
/// resolution   C ∨ A,  D ∨ ¬B   ⊢  (C ∨ D)σ    where the clauses are renamed apart and σ = mgu(A, B)
/// factoring    C ∨ L ∨ M        ⊢  (C ∨ L)σ    where σ = mgu(L, M)
/// </code>
/// </summary>
internal sealed class Resolution(VariableNaming naming)
{
    /// <param name="only">The predicate to resolve on; null for any.</param>
    public IEnumerable<ProofStep> Resolvents(ProofStep first, ProofStep second, Symbol? only = null)
    {
        var pairs = (
            from left in first.Clause!.Literals
            from right in second.Clause!.Literals
            where left.IsPositive != right.IsPositive && left.Atom.Predicate == right.Atom.Predicate
                && left.Atom.Predicate == (only ?? left.Atom.Predicate)
            select (left, right)).ToList();
        var apart = pairs.Count == 0 ? Substitution.Empty : naming.Apart(first.Clause!, second.Clause!);

        return
            from pair in pairs
            let unifier = Unifier.Of(pair.left.Atom, apart.Apply(pair.right.Atom))
            where unifier is not null
            let renamed = apart.Then(unifier)
            let rest = first.Clause!.Literals.Remove(pair.left).Select(unifier.Apply)
                .Concat(second.Clause!.Literals.Remove(pair.right).Select(renamed.Apply))
            select Step(Rule.Resolution, new Clause(rest), (first, unifier), (second, renamed));
    }

    public IEnumerable<ProofStep> Factors(ProofStep parent) =>
        from first in parent.Clause!.Literals.Index()
        from second in parent.Clause!.Literals.Skip(first.Index + 1)
        where first.Item.IsPositive == second.IsPositive
        let unifier = Unifier.Of(first.Item.Atom, second.Atom)
        where unifier is not null
        select Step(Rule.Factoring, unifier.Apply(parent.Clause!), (parent, unifier));

    private ProofStep Step(Rule rule, Clause conclusion, params (ProofStep Step, Substitution Substitution)[] parents)
    {
        var tidy = naming.Tidy(conclusion.Variables());

        // Variables that the step removes keep out of the way of the conclusion's new names.
        var taken = new FreshNames(name => naming.IsSymbol(name)
            || tidy.Apply(conclusion).Variables().Any(variable => variable.Name == name));
        var removed = parents.SelectMany(parent => parent.Substitution.Apply(parent.Step.Clause!).Variables())
            .Except(conclusion.Variables());
        var renaming = new Substitution(
            tidy.Bindings.Concat(
                removed.Select(variable => (variable, (Term)new Variable(taken.Like(variable.Name), variable.Sort)))));
        return ProofStep.Of(rule, tidy.Apply(conclusion),
            [.. parents.Select(
                parent => (parent.Step, parent.Substitution.Then(renaming).RestrictTo(parent.Step.Clause!.Variables())))]);
    }
}
