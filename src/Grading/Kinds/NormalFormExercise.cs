using System.Text.RegularExpressions;
using Resolver.Course.Substitutions;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Logic;
using Resolver.Normalize;

namespace Resolver.Grading.Kinds;

/// <summary>A formula is to be brought into a normal form, by a chain of equivalences or at once.</summary>
internal sealed partial class NormalFormExercise : Exercise
{
    private const int LongestChain = 60;

    private static readonly Dictionary<string, (NormalForm Form, string Name)> _forms = new()
    {
        ["nnf"] = (NormalForm.Nnf, "negation normal form"),
        ["cnf"] = (NormalForm.Cnf, "conjunctive normal form"),
        ["dnf"] = (NormalForm.Dnf, "disjunctive normal form"),
        ["prenex"] = (NormalForm.Prenex, "prenex form"),
        ["prenex-cnf"] = (NormalForm.PrenexCnf, "prenex conjunctive normal form"),
        ["skolem"] = (NormalForm.Skolem, "Skolem form"),
        ["clauses"] = (NormalForm.Clauses, "clausal form"),
    };

    private readonly Problem _problem;
    private readonly NormalForm _form;
    private readonly string _formName;

    public NormalFormExercise(Fields fields) : base(fields)
    {
        (_form, _formName) = fields.OneOf("form", _forms);
        _problem = Formulas.Read(fields, "formula", Reading with { AllowsOpenFormulas = true });
        NeedsSteps = fields.Flag("steps") ?? false;
        if (!_form.IsSkolemized() && _problem.Statements is not [{ Role: Role.Premise }])
            throw fields.Error("formula", $"{_formName} is asked of one formula");
    }

    public override IEnumerable<Passage> Statement =>
        [new($"Bring this into {_formName}{(_problem.Goal is null ? "" : ", with the conclusion negated")}:",
            Formulas.Written(Fields, "formula"))];

    public override IEnumerable<string> Names => Formulas.NamesIn(_problem);

    public override IEnumerable<string> NamingFields => ["formula"];

    protected override string AnswerForm => (NeedsSteps ? "each step on a line of its own, and last " : "")
        + (_form == NormalForm.Clauses ? "the clauses, such as {¬P(x), Q(x,f(x))}, one to a line" : "the final formula");

    /// <summary>The formula that is to be transformed. Its free variables stay free, unless it is to be Skolemized.</summary>
    private Formula Start => _form.IsSkolemized()
        ? Formula.And(_problem.Statements.Select(statement => statement.Role == Role.Goal ? new Not(statement.Formula) : statement.Formula))
        : _problem.Statements[0].AsWritten;

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var label = FormLabel().Matches(answer.Text).LastOrDefault()?.Groups[1].Value;
        if (_form is NormalForm.Cnf or NormalForm.Dnf && label is not null && _forms[label.ToLowerInvariant()].Form != _form
            && FormLabel().Count(answer.Text) > 1)
        {
            return Mark.Review($"The answer ends in a {label}, but {_formName} is asked for.");
        }

        List<Mark> marks = [];
        foreach (var chain in Parse(answer, cancellation))
        {
            marks.Add(JudgeChain(chain, cancellation));
            if (marks[^1].Standing == Standing.Right)
                return marks[^1];
        }

        return marks.Find(mark => mark.Standing == Standing.Review) ?? marks.MaxBy(mark => mark.Share)!;
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        var normal = Normalize(cancellation);
        var steps = normal.Derivations.SelectMany(
            derivation => derivation.Steps.Select(step => $"{step.Result}    {step.Law}").Prepend($"{derivation.Source.Formula}"));
        var working = NeedsSteps && normal.Derivations is [var only] ? only.Steps.SkipLast(1).Select(step => $"{step.Result}\n") : [];
        return new Solution(string.Concat(working.Take(LongestChain / 2)) + Formulas.Show(normal.Result), string.Join('\n', steps));
    }

    public override IEnumerable<string> Doubts(CancellationToken cancellation) =>
        _problem.Diagnostics.Select(warning => warning.Message);

    // Equivalence has to hold for each value of a free variable, so these become constants that are printed under the same names.
    private static Formula Fixed(Formula formula, Formula other)
    {
        var names = new Signature([formula, other]).Symbols.Select(symbol => symbol.Name).ToHashSet();
        Term ConstantFor(Variable variable) =>
            new Application(Symbol.Function(names.Contains(variable.Name) ? $"free {variable.Name}" : variable.Name, [], variable.Sort));
        return new Substitution(formula.FreeVariables.Select(variable => (variable, ConstantFor(variable)))).Apply(formula);
    }

    private static Comparison Compare(Formula answer, Formula key, CancellationToken cancellation) =>
        Comparison.Of(Fixed(answer, key), Fixed(key, answer), [], cancellation);

    private Normalization Normalize(CancellationToken cancellation)
    {
        var source = _form.IsSkolemized() ? _problem : new Problem([new Statement("1", Role.Premise, Fixed(Start, Start))]);
        return Normalizer.Normalize(source, _form, new NormalizeOptions { RecordSteps = true }, cancellation);
    }

    private List<List<Link>> Parse(SourceText answer, CancellationToken cancellation)
    {
        bool MayJoin(Problem read) => _form switch
        {
            NormalForm.Skolem => PartsOf(read).TrueForAll(part => !NormalShapes.Faults(part, _form).Any()),
            NormalForm.Cnf or NormalForm.PrenexCnf or NormalForm.Clauses =>
                read.Statements.All(statement => statement.IsClause || Clause.From(statement.Formula) is not null),
            _ => false,
        };
        var readings = new ChainAnswer(new FormulaAnswers(Reading, _problem, Prose, cancellation), Prose).Readings(answer, MayJoin);
        readings.RemoveAll(chain => chain.Count > LongestChain);
        return readings.Count > 0 ? readings : throw answer.Error(0, $"the chain goes past the limit of {LongestChain} formulas");
    }

    private Mark JudgeChain(List<Link> chain, CancellationToken cancellation)
    {
        var result = JudgeResult(chain[^1].Read, cancellation);
        var links = chain.SkipLast(1).Select(link => (Link: link, Mark: JudgeLink(link.Read, cancellation))).ToList();
        var faulty = links.FindAll(link => link.Mark.Standing != Standing.Right && !IsSideWork(chain, link.Link, cancellation));
        if (result.Standing == Standing.Right && faulty.Count == 0)
            return NeedsSteps && LacksSteps(chain, cancellation) ? WithoutWorking("the steps that lead to it") : result;
        if (faulty.Count == 0 || (result.Standing == Standing.Wrong && chain.Count == 1))
            return Partly(result, ShareOf(chain, cancellation));

        // Working on one premise, or on one part of the formula, is not what a chain claims to be.
        var (first, fault) = faulty[0];
        var isForeign = first.Read.Signature.Symbols.Except(_problem.Signature.Symbols).Any(symbol => symbol.IsPredicate);
        var isApart = isForeign || _problem.Statements.Length > 1 || (!first.IsLinked && Start.Subformulas().Contains(WholeOf(first.Read)));
        if (result.Standing != Standing.Wrong && (isApart || faulty.TrueForAll(link => link.Mark.Standing == Standing.Review)))
            return Mark.Review($"The formula in line {first.Line.Number} could not be confirmed as a step. {result.Reason}");
        var mark = Mark.Wrong($"The chain goes wrong in line {first.Line.Number}. {fault.Reason}",
            [new Passage("The formula there was read as", Formulas.Show(first.Read)), .. fault.Details]);
        return Partly(mark, ShareOf(chain, cancellation));
    }

    // "r → p ≡ ¬r ∨ p", on a line of its own, is a law or a part of the work.
    private bool IsSideWork(List<Link> chain, Link link, CancellationToken cancellation)
    {
        var index = chain.IndexOf(link);
        var start = chain.FindLastIndex(index, earlier => !earlier.IsLinked);
        var side = chain.Skip(start + 1).TakeWhile(later => later.IsLinked).ToList();
        return start >= 0 && side.Count > 0 && side[^1] != chain[^1]
            && side.TrueForAll(later => Compare(WholeOf(later.Read), WholeOf(chain[start].Read), cancellation).IsEquivalent);
    }

    private bool LacksSteps(List<Link> chain, CancellationToken cancellation)
    {
        var between = chain.Select(link => WholeOf(link.Read)).Where(formula => formula != Start && formula != WholeOf(chain[^1].Read));
        return !between.Any() && Normalize(cancellation).Derivations is [{ Steps.Length: > 1 }];
    }

    /// <summary>The part of the way to the normal form that right links cover, each judged from the one before it.</summary>
    private double ShareOf(List<Link> chain, CancellationToken cancellation)
    {
        if (!IsPartial)
            return 0;
        int Distance(Formula formula) => NormalShapes.Faults(formula, _form).Count();
        List<Formula> formulas = [Start, .. chain.Select(link => WholeOf(link.Read))];
        var covered = formulas.Zip(formulas.Skip(1))
            .Where(step => Compare(step.First, step.Second, cancellation).IsEquivalent)
            .Sum(step => Distance(step.First) - Distance(step.Second));
        return 0.75 * Math.Min(1, (double)covered / Math.Max(1, Distance(Start)));
    }

    private List<Formula> PartsOf(Problem read) => [.. read.Statements.Select(statement => _form.IsSkolemized()
        ? statement.Formula
        : Formula.ForAll(statement.IsClause ? statement.AsWritten.FreeVariables.Except(Start.FreeVariables) : [], statement.AsWritten))];

    private Formula WholeOf(Problem read) => Formula.And(PartsOf(read));

    private Mark JudgeResult(Problem read, CancellationToken cancellation)
    {
        var areClauses = _form is NormalForm.Cnf or NormalForm.PrenexCnf && read.Statements.All(statement => statement.IsClause);
        var fault = (_form.IsSkolemized() || areClauses ? PartsOf(read) : [WholeOf(read)])
            .SelectMany(part => NormalShapes.Faults(part, _form)).FirstOrDefault();
        Mark mark;
        if (fault is not null)
            mark = Mark.Wrong($"The answer is not in {_formName}: {fault}.");
        else if (_form.IsSkolemized())
            mark = SkolemForms.Judge(_problem, read, cancellation);
        else
            mark = Compare(WholeOf(read), Start, cancellation).ToMark("the formula", cancellation);
        return mark with { Details = [.. Formulas.Reading(read), .. mark.Details] };
    }

    // A link that has Skolem symbols is right if Skolemizing the rest of it gives a right result.
    private Mark JudgeLink(Problem read, CancellationToken cancellation)
    {
        if (!_form.IsSkolemized() || read.Signature.Symbols.IsSubsetOf(_problem.Signature.Symbols))
            return Compare(WholeOf(read), Start, cancellation).ToMark("the formula", cancellation);
        return SkolemForms.Judge(_problem, Normalizer.Normalize(read, NormalForm.Clauses, null, cancellation).Result, cancellation);
    }

    [GeneratedRegex(@"\b([CD]NF|[cd]nf)\s*[:=]")]
    private static partial Regex FormLabel();
}
