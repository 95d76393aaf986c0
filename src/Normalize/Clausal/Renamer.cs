using Resolver.Syntax;

namespace Resolver.Normalize.Clausal;

/// <summary>Gives each quantifier of a closed formula a variable of its own. The first to use a name keeps it.</summary>
internal sealed class Renamer(Signature signature, VariableNaming naming)
{
    public Formula RenameApart(Formula formula)
    {
        var fresh = new FreshNames(name => signature.VariableNames.Contains(name) || naming.IsSymbol(name));
        HashSet<string> used = [];
        Dictionary<Variable, Variable> scope = [];
        Term InTerm(Term term) => term switch
        {
            Variable variable => scope[variable],
            Application { IsGround: false } application =>
                new Application(application.Function, ImmutableArray.CreateRange(application.Arguments, InTerm)),
            _ => term,
        };

        Formula InFormula(Formula part)
        {
            if (part is Atom atom)
                return atom.FreeVariables.All(variable => scope[variable] == variable) ? atom : atom.MapArguments(InTerm);
            if (part is not Quantified { Variable: var old } quantified)
                return part.Map(InFormula);

            var outer = scope.GetValueOrDefault(old, old);
            var renamed = scope[old] = !naming.IsSymbol(old.Name) && used.Add(old.Name)
                ? old
                : new Variable(fresh.Next(FreshNames.Stem(old.Name)), old.Sort);
            var body = InFormula(quantified.Body);
            scope[old] = outer;
            return renamed == old && ReferenceEquals(body, quantified.Body)
                ? part
                : new Quantified(quantified.Quantifier, renamed, body);
        }

        return InFormula(formula);
    }
}
