using Resolver.Course;
using Resolver.Course.Expressions;

namespace Resolver.Grading.Logic;

/// <summary>
/// The terms and substitutions of an exercise. An answer is read together with them, and cannot change what their names mean.
/// </summary>
internal sealed class Expressions
{
    private readonly List<SourceText> _sources;
    private readonly NameOptions _names;

    public Expressions(List<SourceText> sources, Notation? notation)
    {
        _sources = sources;
        Givens = ExpressionReader.Read(sources, NameOptions.Usual with { Notation = notation }, default);
        var terms = Givens.Items.SelectMany(given => given.Expression?.Arguments
            ?? given.Substitution!.Bindings.SelectMany(binding => new[] { binding.Variable, binding.Term }))
                .SelectMany(term => term.Subterms()).ToList();
        var symbols = terms.OfType<Application>().Select(term => term.Function).ToList();
        _names = new NameOptions(
            [.. terms.OfType<Variable>().Select(variable => variable.Name).Distinct()],
            [.. symbols.Where(symbol => symbol.Arity == 0).Select(symbol => symbol.Name).Distinct()],
            Givens.Dialect.Prolog is not null)
        {
            Notation = notation,
        };
        Names = [.. symbols.Concat(new Signature(Givens.Items.SelectMany(given => given.Expression?.Members ?? [])).Symbols)
            .Select(symbol => symbol.Name).Where(name => Givens.Dialect.Prolog is null || name is not ("mod" or "is" or "rem"))];
    }

    public Givens Givens { get; }

    public List<string> Names { get; }

    public Dialect Dialect => Givens.Dialect;

    /// <summary>The exercise's items, and after them the parts of an answer.</summary>
    public Givens With(IEnumerable<SourceText> parts, CancellationToken cancellation) =>
        ExpressionReader.Read([.. _sources, .. parts], _names, cancellation);
}
