using Resolver.Normalize.Clausal;
using Resolver.Syntax;

namespace Resolver.Normalize.Textbook;

/// <summary>The steps taken on one formula. Each holds the whole formula, so their total size has a limit of its own.</summary>
internal sealed class Trace
{
    private const long MostSymbols = 2_000_000;
    private readonly List<RewriteStep> _steps = [];
    private long _symbols;

    public IReadOnlyList<RewriteStep> Steps => _steps;

    /// <summary>The stages that the engine's clausifier went through for some clauses.</summary>
    public static Trace Of(IEnumerable<RewriteStep> earlier, IEnumerable<InputClause> clauses)
    {
        var trace = new Trace();
        trace._steps.AddRange(earlier);
        HashSet<ProofStep> seen = [];
        void Visit(ProofStep step)
        {
            if (!seen.Add(step) || step.Rule is Rule.Premise or Rule.NegatedGoal)
                return;
            foreach (var parent in step.Parents)
                Visit(parent);
            trace.Add(step.Rule.Words(), step.Formula);
        }

        foreach (var clause in clauses)
            Visit(clause.Source);
        return trace;
    }

    public void Add(string law, Formula result)
    {
        _steps.Add(new RewriteStep(law, result));
        if ((_symbols += result.Size) > MostSymbols)
            throw new TooLargeException(
                "the steps are too large to print: they go past the limit of 2,000,000 symbols; leave out --steps");
    }
}
