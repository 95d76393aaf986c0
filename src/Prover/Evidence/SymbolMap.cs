using Resolver.Syntax;

namespace Resolver.Prover.Evidence;

/// <summary>
/// Says which of the clausifier's fresh symbols each of a person's own stands for. Theirs may have more arguments, in another
/// order: that is Skolemization after another prenex form, and what follows with it also follows with the extra ones left out.
/// </summary>
internal sealed class SymbolMap
{
    /// <summary>
    /// For each written symbol, the clausifier's, and where each of its arguments stands among the written ones.
    /// </summary>
    public Dictionary<Symbol, (Symbol Target, ImmutableArray<int> Places)> Meanings { get; } = [];

    public Clause Translate(Clause clause) => new(clause.Literals.Select(literal =>
    {
        var (predicate, arguments) = Translate(literal.Atom.Predicate, literal.Atom.Arguments);
        return literal with { Atom = new Atom(predicate, arguments) };
    }));

    public Substitution Translate(Substitution substitution) =>
        new(substitution.Bindings.Select(binding => (binding.Variable, Translate(binding.Term))));

    private Term Translate(Term term) =>
        term is Application application && Translate(application.Function, application.Arguments) is var (function, arguments)
            ? new Application(function, arguments)
            : term;

    private (Symbol, ImmutableArray<Term>) Translate(Symbol symbol, ImmutableArray<Term> arguments) =>
        Meanings.TryGetValue(symbol, out var meaning)
        ? (meaning.Target, [.. meaning.Places.Select(place => Translate(arguments[place]))])
        : (symbol, [.. arguments.Select(Translate)]);
}
