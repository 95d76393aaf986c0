using System.Text.RegularExpressions;
using Resolver.Course.Expressions;
using Resolver.Course.Substitutions;
using Resolver.Grading.Answers;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>A substitution is to be applied, or several are to be composed.</summary>
internal sealed partial class SubstitutionExercise : Exercise
{
    private readonly Expressions _givens;
    private readonly bool _isComposition;

    public SubstitutionExercise(Fields fields) : base(fields)
    {
        _isComposition = fields.Has("compose");
        var sources = _isComposition ? fields.Sources("compose") : [.. fields.Sources("apply"), fields.Source("to")];
        _givens = new Expressions(sources, Reading.Notation);
        Expected(_givens.Givens.Items);
    }

    public override IEnumerable<Passage> Statement => _isComposition
        ? [new("Compose these substitutions, the first one first:", Formulas.Written(Fields, "compose"))]
        : [new("Apply", Formulas.Written(Fields, "apply")),
            new("to this, renaming bound variables where you have to:", Formulas.Written(Fields, "to"))];

    protected override string AnswerForm => _isComposition ? "a substitution such as {X/f(a), Y/Z}" : "the resulting term or formula";

    public override bool TakesDashesAsBullets => !(_isComposition ? "" : Formulas.Written(Fields, "to")).Contains('-');

    public override IEnumerable<string> Names => _givens.Names;

    public override IEnumerable<string> NamingFields => _isComposition ? ["compose"] : ["apply", "to"];

    public override void Read(SourceText answer, CancellationToken cancellation)
    {
        if (_isComposition)
            ReadComposition(answer, cancellation);
        else
            ReadResults(answer, cancellation);
    }

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        if (_isComposition)
            return JudgeComposition(answer, cancellation);
        var items = ReadResults(answer, cancellation).Items;
        var own = items[.._givens.Givens.Items.Length];
        var expected = Expected(own).Result!;
        var results = items[own.Length..].Select(item => item.RequireExpression()).ToList();

        // Before the result may stand the start, with its bound variables renamed, and what each substitution gives.
        var stages = Enumerable.Range(1, own.Length - 1).Select(count => Expected([.. own[..count], own[^1]]).Result!)
            .Append(own[^1].RequireExpression()).ToList();
        var written = results.SkipLast(1).FirstOrDefault(result => !stages.Exists(stage => AreSame(result, stage))) ?? results[^1];
        if (AreSame(written, expected))
            return Mark.AsExpected("The result is right, up to the names of bound variables.");
        var captured = expected.Variables.Except(written.Variables)
            .FirstOrDefault(variable => new Signature(written.Members).VariableNames.Contains(variable.Name));
        return Mark.Wrong(captured is null
            ? "This is not the result. Only free variables are replaced, and all of them at once."
            : $"A quantifier has captured {captured}, which should stay free. Rename the bound variable first.");
    }

    public override Solution Solve(CancellationToken cancellation)
    {
        var (substitution, result) = Expected(_givens.Givens.Items);
        return new Solution((result?.Show(_givens.Dialect) ?? _givens.Dialect.Show(substitution)).ToString(),
            _isComposition || _givens.Givens.Items.Length == 2
                ? SubstitutionReports.Of(_isComposition ? SubstitutionTask.Compose : SubstitutionTask.Apply, _givens.Givens,
                    showsSteps: true).Write(OutputFormat.Text)
                : null);
    }

    private static bool AreSame(Expression first, Expression second)
    {
        static bool Covers(Expression first, Expression second) =>
            first.Members.All(member => second.Members.Any(other => Instantiation.Match(member, other) is { IsEmpty: true }));
        return Covers(first, second) && Covers(second, first);
    }

    private Mark JudgeComposition(SourceText answer, CancellationToken cancellation)
    {
        var (read, given) = ReadComposition(answer, cancellation);
        var composition = Expected(read.Givens.Items).Substitution;
        var variables = composition.Domain().Union(given.Domain()).ToList();
        var wrong = variables.FindAll(variable => given[variable] != composition[variable]);
        if (wrong.Count > 0)
        {
            return Partly(Mark.Wrong($"The substitution differs from the composition on {string.Join(", ", wrong)}."),
                1 - ((double)wrong.Count / variables.Count));
        }

        // The working may copy the exercise, or give the composition again.
        var known = read.Givens.Items.Select(item => item.RequireSubstitution()).Append(composition).ToList();
        bool IsKnown(BindingList list) =>
            list.ToSubstitution().Bindings.All(binding => known.Exists(other => other[binding.Variable] == binding.Term));
        return read.Lists.Except(read.Final).FirstOrDefault(list => !IsKnown(list)) is { } stray
            ? throw stray.Line.Error("this is neither a substitution of the exercise nor their composition")
            : Mark.AsExpected("The substitution is the composition.");
    }

    // Writing the substitutions one after another is the question, and not its answer.
    private (SubstitutionAnswer Read, Substitution Result) ReadComposition(SourceText answer, CancellationToken cancellation)
    {
        var read = SubstitutionAnswer.Read(answer, _givens, Topic.Nothing, Prose, cancellation);
        if (read.Final is [_, _, ..] several)
            throw several[0].Line.Fault("the substitutions are still to be composed", "write one substitution");
        var list = read.Final.FirstOrDefault() ?? read.Bare() ?? throw answer.Error(0, "this gives no substitution", $"write {Format}");
        return (read, list.ToSubstitution());
    }

    private Givens ReadResults(SourceText answer, CancellationToken cancellation)
    {
        bool HasOnlyPlainWords(Match start) =>
            Prose.WordsIn(start.Value).TrueForAll(word => word.Class is WordClass.Plain or WordClass.Working || word.Word.Value is "SUBST" or "Subst" or [_, 'θ' or 'σ']);
        var results = Application().Replace(answer.Text, start => HasOnlyPlainWords(start) ? "" : start.Value);
        var text = new SourceText(answer.Name, Comment().Replace(results, ""));
        var lines = new FormulaLines(Prose).Read(text).ConvertAll(piece => piece.Line);
        if (lines.Find(line => Prose.WordsIn(line.Text).Count > 0 && !Prose.HasFormalPart(line.Text)) is { } words)
            throw words.Error("this is in words, and not a term or a formula");
        if (!Formulas.Written(Fields, "to").Contains('=') && lines.Find(line => Equation().IsMatch(line.Text)) is { } equation)
            throw equation.Error("this is an equation, and not the result alone");
        return _givens.With(lines.Select(line => line.Source), cancellation);
    }

    private (Substitution Substitution, Expression? Result) Expected(ImmutableArray<Given> items)
    {
        var composed = (_isComposition ? items : items[..^1]).Select(given => given.RequireSubstitution())
            .Aggregate((first, next) => first.Then(next));
        if (_isComposition)
            return (composed, null);
        var target = items[^1].RequireExpression();
        return (composed, target with { Members = [.. target.Members.Select(member => composed.Apply(member))] });
    }

    [GeneratedRegex("(?<![<=])=(?!>)")]
    private static partial Regex Equation();

    // The left side of "P(x){x/a} = P(a)" or "Eθ = P(a)", and a line that only copies the substitution.
    [GeneratedRegex(@"^((?!SUBST).*?((\{[^{}]*[/↦][^{}]*\}|\[[^\[\]]*/[^\[\]]*\]|(?<![\s,])[θσ]+)\s*)+|(?i:subst)\s*\(.*?\)\s*)(=|$)|^[θσ]\s*=\s*\{[^{}]*\}$", RegexOptions.Multiline)]
    private static partial Regex Application();

    [GeneratedRegex(@"(?<=\S)\s+(under|with|using|by)\s+([θσ]|\{[^{}]*/[^{}]*\})\.?$", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
