namespace Resolver.Syntax;

/// <summary>One step of a proof. It concludes a closed formula or, once those have been taken apart, a clause.</summary>
public sealed class ProofStep
{
    private readonly Formula? _formula;

    internal ProofStep(Rule rule, Formula? formula, Clause? clause) => (Rule, _formula, Clause) = (rule, formula, clause);

    public Rule Rule { get; }

    /// <summary>The conclusion as a closed formula, whether or not it is a clause.</summary>
    public Formula Formula => _formula ?? Clause!.ToFormula();

    public Clause? Clause { get; }

    public ImmutableArray<ProofStep> Parents { get; internal init; } = [];

    /// <summary>What the step does to the variables of each parent. Parents therefore need no renaming apart.</summary>
    public ImmutableArray<Substitution> Substitutions { get; internal init; } = [];

    /// <summary>For <see cref="Rule.Premise"/>, its index among the problem's statements.</summary>
    public int Premise { get; internal init; } = -1;

    /// <summary>For <see cref="Rule.Clausification"/>, the conjunct taken at each ∧, from left to right.</summary>
    internal ImmutableArray<int> Choices { get; init; } = [];

    /// <summary>Whether this is a clause that the refutation starts from.</summary>
    internal bool IsInputClause => Clause is not null && Rule < Rule.Resolution;

    /// <summary>For a formula or an input clause, the premise, goal, definition or axiom that it comes from.</summary>
    internal ProofStep Origin => Parents.IsEmpty || Rule == Rule.Definition ? this : Parents[0].Origin;

    public override string ToString() => $"{Clause?.ToString() ?? Formula.ToString()}  [{Rule.Words()}]";

    internal static ProofStep Of(Rule rule, Formula formula, params ImmutableArray<ProofStep> parents) =>
        new(rule, formula, null) { Parents = parents };

    internal static ProofStep Of(
        Rule rule, Clause clause, params ReadOnlySpan<(ProofStep Step, Substitution Substitution)> parents)
    {
        var all = parents.ToImmutableArray();
        return new(rule, null, clause)
        {
            Parents = ImmutableArray.CreateRange(all, parent => parent.Step),
            Substitutions = ImmutableArray.CreateRange(all, parent => parent.Substitution),
        };
    }

    internal Substitution SubstitutionFor(int parent) =>
        parent < Substitutions.Length ? Substitutions[parent] : Substitution.Empty;
}
