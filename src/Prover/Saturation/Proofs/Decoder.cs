using Resolver.Syntax;

namespace Resolver.Prover.Saturation;

/// <summary>Turns the engine's terms back into syntax, under the names that one clause gives to its variables.</summary>
internal sealed class Decoder(TermBank bank, IReadOnlyDictionary<TermRef, Variable>? names)
{
    private readonly Dictionary<TermRef, Term> _decoded = [];

    public IReadOnlyDictionary<TermRef, Variable> Names => names ?? ImmutableDictionary<TermRef, Variable>.Empty;

    public static Decoder WithNumberedVariables(TermBank bank) => new(bank, null);

    public Term Decode(TermRef term)
    {
        if (term.IsVariable)
            return names?[term] ?? new Variable($"X{term.VariableIndex + 1}", bank.Symbols.Sorts[term.VariableSort]);
        return _decoded.TryGetValue(term, out var known)
            ? known
            : _decoded[term] = new Application(SymbolOf(term), Arguments(term));
    }

    public Literal Decode(Lit literal) => new(
        literal.IsEquation
            ? Atom.Equation(Decode(literal.Left), Decode(literal.Right))
            : new Atom(SymbolOf(literal.Left), Arguments(literal.Left)),
        literal.IsPositive);

    public Clause Decode(ReadOnlySpan<Lit> literals) => new(literals.ToArray().Select(Decode));

    private Symbol SymbolOf(TermRef term) => bank.Symbols[bank.Symbol(term)].Symbol;

    private ImmutableArray<Term> Arguments(TermRef term) => [.. bank.Arguments(term).ToArray().Select(Decode)];
}
