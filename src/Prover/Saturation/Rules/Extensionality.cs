namespace Resolver.Prover.Saturation;

/// <summary>
/// Resolves a unit s ≠ t with the x = y of an axiom such as "sets with the same members are equal". An equation between
/// variables is never maximal, so the ordered rules reach this step, the first of any textbook proof, only by long detours.
/// </summary>
internal sealed class Extensionality(Workspace workspace, Action<ClauseRef> emit)
{
    private const int MostAxioms = 8, LongestAxiom = 4;
    private readonly Conclusions _conclusions = new(workspace);
    private readonly List<(ActiveClause Clause, int Literal)> _axioms = [];
    private readonly List<ActiveClause> _inequations = [];

    public void InferFrom(ActiveClause given)
    {
        if (given.Literals is [{ IsPositive: false, IsEquation: true } unit] && workspace.Bank.IsGround(unit.Left)
            && workspace.Bank.IsGround(unit.Right))
        {
            _inequations.Add(given);
            _axioms.ForEach(axiom => Resolve(given, axiom.Clause, axiom.Literal));
        }
        else if (_axioms.Count < MostAxioms && ExtensionalEquation(given) is { } literal)
        {
            _conclusions.Bindings.EnsureVariables(workspace.VariableBound(given.Literals));
            _axioms.Add((given, literal));
            _inequations.ForEach(inequation => Resolve(inequation, given, literal));
        }
    }

    private int? ExtensionalEquation(ActiveClause clause)
    {
        var literals = clause.Literals;
        if (literals.Length is < 2 or > LongestAxiom || workspace.Store.InferenceOf(clause.Reference).Origin != Origin.Input)
            return null;
        var index = Array.FindIndex(literals, literal => literal.IsEquation);
        return index == Array.FindLastIndex(literals, literal => literal.IsEquation) && index >= 0
            && literals[index] is { IsPositive: true, Left.IsVariable: true, Right.IsVariable: true } ? index : null;
    }

    private void Resolve(ActiveClause inequation, ActiveClause axiom, int literal)
    {
        var inference = new Inference(Origin.Resolution, inequation.Reference, axiom.Reference, 0, literal << 1);
        if (!inequation.IsRetired && !axiom.IsRetired && _conclusions.Unify(inference))
            emit(workspace.Store.Add(inference, _conclusions.Build(inference)));
    }
}
