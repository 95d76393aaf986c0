using Resolver.Syntax;

namespace Resolver.Normalize.Clausal;

/// <summary>Pushes the quantifiers of a negation normal form inward, so that Skolem functions get fewer arguments.</summary>
internal sealed class Miniscoper(CancellationToken cancellation)
{
    public Formula Of(Formula formula)
    {
        var inner = formula.Map(Of);
        return inner is Quantified quantified ? Narrow(quantified, quantified.Body) : inner;
    }

    private Formula Narrow(Quantified binder, Formula scope)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!scope.FreeVariables.Contains(binder.Variable))
            return scope;
        if (scope is not Junction junction)
            return binder.With([scope]);

        var parts = scope.Operands.ToLookup(operand => operand.FreeVariables.Contains(binder.Variable));
        var distributes = junction.Connective == (binder.Quantifier == Quantifier.ForAll ? Connective.And : Connective.Or);
        return distributes || parts[true].Count() == 1
            ? scope.Map(operand => Narrow(binder, operand))
            : scope.With([.. parts[false], binder.With([scope.With([.. parts[true]])])]);
    }
}
