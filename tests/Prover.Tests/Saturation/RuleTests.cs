using Resolver.Prover.Saturation;

namespace Resolver.Prover.Tests.Saturation;

/// <summary>Each rule of the fast engine, with its premises and its exact conclusions.</summary>
public class RuleTests
{
    [Theory]
    [InlineData("{P(f(x))}; {¬P(y), Q(y)}", "{Q(f(X1))}")]
    [InlineData("{Q(a)}; {¬P(f(y)), ¬Q(y)}", "")]
    [InlineData("{R(x,x)}; {¬R(y,f(y))}", "")]
    [InlineData("{P(x), P(a)}", "{P(a)}")]
    [InlineData("{f(f(x)) ≠ f(y), P(y)}", "{P(f(X1))}")]
    [InlineData("{f(a) = b}; {P(f(x))}", "{b = b}; {P(b)}")]
    [InlineData("{f(f(x)) = x}", "{X1 = X1}; {f(X1) = f(X1)}")]
    [InlineData("{f(a) = b}; {P(x)}", "{b = b}")]
    public void Generating(string premises, string conclusions)
    {
        var (rig, found) = (new Rig(), new List<Clause>());
        var generator = new Generator(rig.Workspace, clause => found.Add(rig.Decode(clause)));
        foreach (var premise in premises.Split(';'))
            generator.InferFrom(rig.Activate(Read.Clause(premise)));
        string.Join("; ", found).ShouldBe(conclusions);
    }

    [Theory]
    [InlineData("{f(f(x)) = x}", "{P(f(f(f(a))))}", "{P(f(a))}")]
    [InlineData("{x·y = y·x}", "{P(f(a)·a)}", "{P(a·f(a))}")]
    [InlineData("{x·y = y·x}", "{P(x·y)}", "{P(X1·X2)}")]
    [InlineData("{x·y = y·x}", "{f(x·y) = f(y·x)}", null)]
    [InlineData("{P(x)}", "{¬P(a), S}", "{S}")]
    [InlineData("{P(x), Q(x)}", "{Q(a), S, P(a)}", null)]
    [InlineData("{P(x), Q(x)}", "{¬P(a), Q(a), S}", "{Q(a), S}")]
    [InlineData("{S}", "{x ≠ y, R(x,y), a ≠ a}", "{R(X1,X1)}")]
    [InlineData("{S}", "{a = b, b ≠ a}", null)]
    [InlineData("{f(f(x)) = f(x)}", "{f(f(x)) = x}", "{f(f(X1)) = X1}")]
    [InlineData("{f(f(x)) = f(x)}", "{f(f(a)) = a}", "{f(a) = a}")]
    public void Simplifying(string active, string clause, string? result)
    {
        var rig = new Rig();
        var (rewriter, given) = (new Rewriter(rig.Workspace), rig.Activate(Read.Clause(active)));
        var simplifier = new ForwardSimplifier(rig.Workspace, rewriter, new Cleaner(rig.Workspace));
        simplifier.Add(given);
        if (given.IsUnitEquation)
            rewriter.Add(given);
        var simplified = simplifier.Simplify(rig.Store(Read.Clause(clause)), thorough: true);
        (simplified.IsNone ? null : rig.Decode(simplified).ToString()).ShouldBe(result);
    }
}
