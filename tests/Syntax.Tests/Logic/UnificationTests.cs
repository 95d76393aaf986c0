namespace Resolver.Syntax.Tests.Logic;

public class UnificationTests
{
    [Theory]
    [InlineData("f(x,g(y))", "f(g(z),z)", "{x/g(g(y)), z/g(y)}")]
    [InlineData("f(x,x)", "f(a,a)", "{x/a}")]
    [InlineData("x", "x", "{}")]
    [InlineData("f(x,x)", "f(y,g(y))", null)]
    [InlineData("f(a)", "f(b)", null)]
    [InlineData("f(a)", "f(a,x)", null)]
    public void Finds_the_most_general_unifier(string left, string right, string? expected) =>
        (Unifier.Of(Read.Term(left), Read.Term(right))?.ToString()).ShouldBe(expected);

    [Fact]
    public void Unifiers_unify_and_are_idempotent()
    {
        var unified = 0;
        RandomLogic.ForSeeds(2000, seed =>
        {
            var random = new RandomLogic(seed);
            var (left, right) = (random.Term(3), random.Term(3));
            if (Unifier.Of(left, right) is not { } unifier)
                return;
            unified++;
            unifier.Apply(left).ShouldBe(unifier.Apply(right));
            unifier.Apply(unifier.Apply(left)).ShouldBe(unifier.Apply(left));
        });
        unified.ShouldBeGreaterThan(300);
    }

    [Fact]
    public void Variables_do_not_unify_across_sorts() =>
        Unifier.Of(new Variable("x", new Sort("nat")), Read.Term("a")).ShouldBeNull();

    [Fact]
    public void Composition_applies_one_substitution_and_then_the_other() =>
        Read.Substitution("x/f(y); y/z").Then(Read.Substitution("x/a; y/b; z/y")).ToString().ShouldBe("{x/f(b), z/y}");

    [Theory]
    [InlineData("{P(x), Q(y)}", "{P(a), Q(a), S}", true)]
    [InlineData("{P(x), Q(x)}", "{P(a), Q(b)}", false)]
    [InlineData("{P(x), P(y)}", "{P(a)}", false)]
    [InlineData("{P(x)}", "{¬P(a)}", false)]
    public void Subsumption_needs_one_substitution_and_no_more_literals(string general, string special, bool expected) =>
        Matcher.Subsumes(Read.Clause(general), Read.Clause(special)).ShouldBe(expected);

    [Theory]
    [InlineData("{R(x,y), f(x) = y}", "{z = f(y), R(y,z)}", true)]
    [InlineData("{R(x,y)}", "{R(z,z)}", false)]
    [InlineData("{P(x)}", "{P(x), Q(x)}", false)]
    public void Variants_differ_only_in_their_variables(string first, string second, bool expected) =>
        (Matcher.Renaming(Read.Clause(first), Read.Clause(second)) is not null).ShouldBe(expected);

    [Fact]
    public void An_ill_sorted_term_cannot_be_built() =>
        Should.Throw<ArgumentException>(
            () => new Application(Symbol.Function("s", [new Sort("nat")], new Sort("nat")), Read.Term("a")));
}
