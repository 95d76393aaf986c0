using Resolver.Syntax.Printing;

namespace Resolver.Syntax;

/// <summary>Replaces variables by terms, all at once.</summary>
public sealed class Substitution
{
    private readonly Dictionary<Variable, Term> _bindings = [];

    /// <exception cref="ArgumentException">A variable is bound twice, or to a term of another sort.</exception>
    public Substitution(IEnumerable<(Variable Variable, Term Term)> bindings)
    {
        foreach (var (variable, term) in bindings)
        {
            if (variable.Sort != term.Sort)
                throw new ArgumentException($"{variable} has sort {variable.Sort}, but {term} has sort {term.Sort}");
            if (variable != term)
                _bindings.Add(variable, term);
        }
    }

    public static Substitution Empty { get; } = new([]);

    /// <summary>The variables that change, each with its replacement.</summary>
    public IEnumerable<(Variable Variable, Term Term)> Bindings => _bindings.Select(pair => (pair.Key, pair.Value));

    public bool IsEmpty => _bindings.Count == 0;

    public Term this[Variable variable] => _bindings.GetValueOrDefault(variable, variable);

    public Term Apply(Term term) => term switch
    {
        Variable variable => this[variable],
        Application { IsGround: false } application when !IsEmpty =>
            new Application(application.Function, ImmutableArray.CreateRange(application.Arguments, Apply)),
        _ => term,
    };

    public Atom Apply(Atom atom) => IsEmpty ? atom : atom.MapArguments(Apply);

    public Literal Apply(Literal literal) => new(Apply(literal.Atom), literal.IsPositive);

    public Clause Apply(Clause clause) => IsEmpty ? clause : new Clause(clause.Literals.Select(Apply));

    /// <summary>The composition: applying it is applying this substitution and then <paramref name="next"/>.</summary>
    public Substitution Then(Substitution next) =>
        new(Bindings.Select(binding => (binding.Variable, next.Apply(binding.Term)))
            .Concat(next.Bindings.Where(binding => !_bindings.ContainsKey(binding.Variable))));

    public Substitution RestrictTo(IEnumerable<Variable> variables) =>
        new(variables.Select(variable => (variable, this[variable])));

    public override string ToString() => TextbookPrinter.Unicode.Print(this);
}
