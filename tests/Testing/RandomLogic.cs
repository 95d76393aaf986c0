namespace Resolver.Testing;

/// <summary>Small random terms, formulas and clauses. The same seed gives the same ones.</summary>
public sealed class RandomLogic(int seed)
{
    private static readonly Variable[] _variables = [new("x"), new("y"), new("z")];
    private static readonly Symbol[] _constants = [Symbol.Function("a", 0), Symbol.Function("b", 0)];
    private static readonly Symbol[] _functions = [Symbol.Function("f", 1), Symbol.Function("·", 2)];
    private static readonly Symbol[] _predicates =
        [Symbol.Predicate("S", 0), Symbol.Predicate("P", 1), Symbol.Predicate("Q", 1), Symbol.Predicate("R", 2)];

    public Random Random { get; } = new(seed);

    public int PercentEquations { get; init; } = 20;

    public int TermDepth { get; init; } = 1;

    /// <summary>Runs a check once for each seed, and names the seed if it fails.</summary>
    public static void ForSeeds(int count, Action<int> check)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                check(seed);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The property fails for seed {seed}.", failure);
            }
        }
    }

    public T Pick<T>(IReadOnlyList<T> items) => items[Random.Next(items.Count)];

    public Term Term(int depth, IReadOnlyList<Variable>? scope = null)
    {
        scope ??= _variables;
        if (depth == 0 || Random.Next(5) < 2)
            return scope.Count > 0 && Random.Next(3) > 0 ? Pick(scope) : new Application(Pick(_constants));
        var function = Pick(_functions);
        return new Application(function, [.. function.Parameters.Select(_ => Term(depth - 1, scope))]);
    }

    public Atom Atom(IReadOnlyList<Variable>? scope = null)
    {
        var predicate = Random.Next(100) < PercentEquations ? Symbol.Equality(Sort.Individual) : Pick(_predicates);
        return new Atom(predicate, [.. predicate.Parameters.Select(_ => Term(TermDepth, scope))]);
    }

    public Clause Clause(int mostLiterals) =>
        new(Enumerable.Range(0, Random.Next(1, mostLiterals + 1)).Select(_ => new Literal(Atom(), Random.Next(2) == 0)).ToList());

    /// <summary>A closed formula, whose quantifiers may be vacuous or shadow each other.</summary>
    public Formula Formula(int depth) => Formula(depth, []);

    public Problem ClauseSet(int clauses, int mostLiterals) =>
        new(Enumerable.Range(1, clauses)
            .Select(number => new Statement($"{number}", Role.Premise, Clause(mostLiterals).ToFormula()) { IsClause = true }));

    public Problem Argument(int premises, int depth) =>
        new(Enumerable.Range(1, premises).Select(number => new Statement($"{number}", Role.Premise, Formula(depth)))
            .Append(new Statement("goal", Role.Goal, Formula(depth))));

    private Formula Formula(int depth, ImmutableArray<Variable> scope)
    {
        Formula Part() => Formula(depth - 1, scope);
        var variable = Pick(_variables);
        return (depth == 0 ? Random.Next(-20, 1) : Random.Next(-1, 14)) switch
        {
            < 0 => Atom(scope),
            0 => Truth.Of(Random.Next(2) == 0),
            1 or 2 => new Not(Part()),
            3 or 4 => Syntax.Formula.And(Enumerable.Range(0, Random.Next(2, 4)).Select(_ => Part())),
            5 or 6 => Syntax.Formula.Or(Enumerable.Range(0, Random.Next(2, 4)).Select(_ => Part())),
            7 => Syntax.Formula.Implies(Part(), Part()),
            8 => new Binary(Random.Next(3) == 0 ? Connective.Xor : Connective.Iff, Part(), Part()),
            _ =>
                new Quantified(Random.Next(2) == 0
                    ? Quantifier.ForAll
                    : Quantifier.Exists, variable, Formula(depth - 1, scope.Add(variable))),
        };
    }
}
