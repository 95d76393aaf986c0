using Resolver.Syntax;

namespace Resolver.Kernel;

/// <summary>The kernel's own substitution, so that a fault in the engines' cannot hide itself.</summary>
internal static class Instances
{
    public static Atom Of(Atom atom, Func<Variable, Term> value) =>
        new(atom.Predicate, ImmutableArray.CreateRange(atom.Arguments, Of, value));

    private static Term Of(Term term, Func<Variable, Term> value) => term switch
    {
        Variable variable => value(variable),
        Application { IsGround: false } application =>
            new Application(application.Function, ImmutableArray.CreateRange(application.Arguments, Of, value)),
        _ => term,
    };
}
