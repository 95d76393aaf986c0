using Resolver.Syntax;

namespace Resolver.Kernel;

/// <summary>The literals of a clause, where an equation is the same whichever way round it is written.</summary>
internal sealed class LiteralSet(IEnumerable<Literal> literals)
{
    private readonly HashSet<Literal> _literals = [.. literals];

    public IEnumerable<Literal> Members => _literals;

    public static LiteralSet Instance(IEnumerable<Literal> literals, Substitution substitution) => new(substitution.IsEmpty
        ? literals
        : literals.Select(literal => literal with { Atom = Instances.Of(literal.Atom, variable => substitution[variable]) }));

    public static bool AreSame(Literal first, Literal second) => first == second || first.Flipped() == second;

    public bool Contains(Literal literal) => _literals.Contains(literal) || _literals.Contains(literal.Flipped());

    public bool IsSameAs(LiteralSet other) => _literals.All(other.Contains) && other._literals.All(Contains);

    public IEnumerable<Literal> Except(Literal literal) => _literals.Where(member => !AreSame(member, literal));
}
