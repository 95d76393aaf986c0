namespace Resolver.Normalize.Tests;

public class NormalFormTests
{
    [Theory]
    [InlineData(NormalForm.Nnf, "¬(p → ∀x Q(x))", "p ∧ ∃x ¬Q(x)")]
    [InlineData(NormalForm.Nnf, "(q → ⊤) → r", "r")]
    [InlineData(NormalForm.Cnf, "p ∧ q ∨ r", "(p ∨ r) ∧ (q ∨ r)")]
    [InlineData(NormalForm.Cnf, "p ⊕ q", "(p ∨ q) ∧ (¬q ∨ ¬p)")]
    [InlineData(NormalForm.Cnf, "p ∨ ¬p", "⊤")]
    [InlineData(NormalForm.Dnf, "(p ∨ q) ∧ ¬p", "q ∧ ¬p")]
    [InlineData(NormalForm.Prenex, "∀x P(x) ∨ ∀x Q(x)", "∀x∀x1 (P(x) ∨ Q(x1))")]
    [InlineData(NormalForm.Prenex, "∀x P(x) → ∀y Q(y)", "∃x∀y(¬P(x) ∨ Q(y))")]
    [InlineData(NormalForm.Prenex, "∀a P(a) ∨ ⊥ ∨ Q('a')", "∀a1 (P(a1) ∨ Q(a))")]
    [InlineData(NormalForm.Skolem, "∃w∀x∃y∀z∃u R(w,x,y,z,u)", "∀x∀z R(sk1,x,sk2(x),z,sk3(x,z))")]
    [InlineData(NormalForm.Skolem, "∃x P(x,sk1,sk2(a))", "P(sk3,sk1,sk2(a))")]
    [InlineData(NormalForm.Skolem, "⊨ ∀x P(x)", "¬P(sk1)")]
    [InlineData(NormalForm.Clauses, "∀x(P(x) → ∃y(Q(y) ∧ R(x,y)))", "∀x(¬P(x) ∨ Q(sk1(x))); ∀x(¬P(x) ∨ R(x,sk1(x)))")]
    public void Worked_examples(NormalForm form, string text, string expected) =>
        string.Join("; ",
            Normalizer.Normalize(ProblemReader.Parse(text), form).Result.Statements.Select(statement => statement.Formula))
                .ShouldBe(expected);

    [Theory]
    [InlineData(NormalForm.Nnf, false)]
    [InlineData(NormalForm.Cnf, false)]
    [InlineData(NormalForm.Dnf, false)]
    [InlineData(NormalForm.Prenex, false)]
    [InlineData(NormalForm.PrenexCnf, false)]
    [InlineData(NormalForm.Skolem, false)]
    [InlineData(NormalForm.Clauses, false)]
    [InlineData(NormalForm.Clauses, true)]
    public void Each_form_has_its_shape_and_agrees_with_its_input_on_small_structures(NormalForm form, bool definitions)
    {
        var truths = 0;
        RandomLogic.ForSeeds(300, seed =>
        {
            var random = new RandomLogic(seed);
            var formula = random.Formula(depth: 3);
            var result = Normalizer.Normalize(Only(formula), form, new NormalizeOptions { UseDefinitions = definitions }).Result;
            result.Statements.ShouldAllBe(statement => HasShape(statement.Formula, form));
            for (var trial = 0; trial < 4; trial++)
            {
                var structure = new SmallStructure(1 + (trial % 2), [formula], random.Random);
                var holds = structure.CanSatisfy(formula);
                truths += holds ? 1 : 0;
                structure.CanSatisfy(Formula.And(result.Statements.Select(statement => statement.Formula)))
                    .ShouldBe(holds, formula.ToString());
            }
        });
        truths.ShouldBeInRange(300, 900);
    }

    [Fact]
    public void Every_step_keeps_the_meaning_and_the_last_is_the_result() => RandomLogic.ForSeeds(150, seed =>
    {
        var random = new RandomLogic(seed);
        var formula = random.Formula(depth: 2 + (seed % 2));
        var normalization = Normalizer.Normalize(Only(formula), NormalForm.Prenex, new NormalizeOptions { RecordSteps = true });
        var (steps, structure) = (normalization.Derivations[0].Steps, new SmallStructure(2, [formula], random.Random));
        steps.ShouldAllBe(step => structure.CanSatisfy(step.Result) == structure.CanSatisfy(formula));
        normalization.Result.Statements[0].Formula.ShouldBe(
            Normalizer.Normalize(Only(formula), NormalForm.Prenex).Result.Statements[0].Formula);
        if (!steps.IsEmpty)
            Atoms(steps[^1].Result).ShouldBe(Atoms(normalization.Result.Statements[0].Formula));
    });

    [Fact]
    public void Steps_name_their_laws() =>
        Normalizer.Normalize(ProblemReader.Parse("⊨ ∀x(¬P(x) ∧ q → ∃y R(x,y)) ∧ s"), NormalForm.Clauses,
            new NormalizeOptions { RecordSteps = true })
            .Derivations[0].Steps.Select(step => step.Law).Distinct()
            .ShouldBe(["negate the goal", "definition of →", "De Morgan", "negated quantifier", "double negation",
                "move ∀y outward", "move ∃x outward", "Skolemization, x ↦ sk1", "distributivity"]);

    [Theory]
    [InlineData(NormalForm.Cnf, "(a{0} ∧ b{0})", " ∨ ")]
    [InlineData(NormalForm.Dnf, "(a{0} ∨ b{0})", " ∧ ")]
    [InlineData(NormalForm.Nnf, "a{0}", " ↔ ")]
    public void A_form_that_would_explode_is_refused(NormalForm form, string part, string link) =>
        Should.Throw<TooLargeException>(() => Normalizer.Normalize(Chain(part, link, 60), form));

    [Theory]
    [InlineData("(a{0} ∧ b{0})", " ∨ ")]
    [InlineData("a{0}", " ↔ ")]
    [InlineData("∀x(P{0}(x) ⊕ ∃y R(x,y))", " ⊕ ")]
    public void Clauses_stay_linear_by_naming_subformulas(string part, string link)
    {
        int SizeFor(int length) =>
            Normalizer.Normalize(Chain(part, link, length), NormalForm.Clauses).Result.Statements.Sum(
                statement => statement.Formula.Size);
        SizeFor(400).ShouldBeLessThan(12 * SizeFor(40));
    }

    [Fact]
    public void Named_subformulas_keep_satisfiability()
    {
        var named = 0;
        RandomLogic.ForSeeds(60, seed =>
        {
            var random = new RandomLogic(seed);
            var formula = Enumerable.Range(0, 5).Select(_ => random.Formula(depth: 2))
                .Aggregate((left, right) => seed % 2 == 0
                    ? Formula.Iff(left, right)
                    : Formula.Or(left, Formula.And(right, random.Atom([]))));
            var result = Normalizer.Normalize(
                Only(formula), NormalForm.Clauses, new NormalizeOptions { UseDefinitions = true }).Result;
            named += result.Signature.Symbols.Any(symbol => symbol.Name == "def1") ? 1 : 0;
            var structure = new SmallStructure(1, [formula], random.Random);
            structure.CanSatisfy(Formula.And(result.Statements.Select(statement => statement.Formula)))
                .ShouldBe(structure.CanSatisfy(formula));
        });
        named.ShouldBeGreaterThan(30);
    }

    [Fact]
    public void Pushing_quantifiers_inward_shortens_Skolem_terms() =>
        Normalizer.Normalize(
            ProblemReader.Parse("∀x∃y(P(x) ∨ Q(y))"), NormalForm.Clauses, new NormalizeOptions { UseDefinitions = true })
            .Result.Statements.Single().Formula.ToString().ShouldBe("∀x(P(x) ∨ Q(sk1))");

    private static Problem Only(Formula formula) => new([new Statement("1", Role.Premise, formula)]);

    private static Problem Chain(string part, string link, int length) =>
        ProblemReader.Parse(string.Join(link, Enumerable.Range(0, length).Select(i => part.Replace("{0}", $"{i}"))));

    private static IEnumerable<Atom> Atoms(Formula formula) => formula.Subformulas().OfType<Atom>();

    private static bool HasShape(Formula formula, NormalForm form)
    {
        static bool IsNnf(Formula part) => part.Subformulas().All(inner => inner is not (Binary or Not { Operand: not Atom }));
        static IEnumerable<Formula> Parts(Formula whole, Connective connective) =>
            whole is Junction junction && junction.Connective == connective ? whole.Operands : [whole];
        var matrix = formula;
        while (matrix is Quantified quantified && (quantified.Quantifier == Quantifier.ForAll || form < NormalForm.Skolem))
            matrix = quantified.Body;
        bool IsTwoLevel(Connective outer, Connective inner) =>
            matrix is Truth || Parts(matrix, outer).SelectMany(group => Parts(group, inner))
                .All(part => Literal.From(part) is not null);

        return IsNnf(formula) && form switch
        {
            NormalForm.Nnf => true,
            NormalForm.Cnf or NormalForm.PrenexCnf => IsTwoLevel(Connective.And, Connective.Or),
            NormalForm.Dnf => IsTwoLevel(Connective.Or, Connective.And),
            NormalForm.Clauses => formula is Truth || Clause.From(formula) is not null,
            _ => !matrix.Subformulas().OfType<Quantified>().Any(),
        };
    }
}
