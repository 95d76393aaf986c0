using System.Text.RegularExpressions;
using Resolver.Course.Hilbert;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>A Hilbert deduction as a student writes it, in the lines that the checker takes.</summary>
internal sealed partial class DeductionAnswer
{
    private readonly ImmutableArray<Scheme> _schemes;
    private readonly List<int> _unlabelled = [];

    /// <param name="schemes">The axioms and rules that may be used.</param>
    /// <exception cref="InputException">The answer cannot be read.</exception>
    public DeductionAnswer(
        SourceText answer, Problem problem, ImmutableArray<Scheme> schemes, bool letters, Prose prose, CancellationToken cancellation)
    {
        _schemes = schemes;
        if (new DeductionReader(answer, cancellation).ReadSchemes().Length > 0 && OwnScheme(answer, cancellation) is { } own)
            throw own.Fault("this declares an axiom or rule that the exercise does not have");

        var lines = new ProofLines(prose, Topic.Refutation, word => IsScheme(word) || Premise().IsMatch(word) || Axiom().IsMatch(word));
        var texts = lines.Read(DeductionReader.WithoutDeclarations(answer)).ConvertAll(step => (step.Line, TextOf(step)));
        Said = lines.Said;
        var read = Numbering.Read(texts, source => new DeductionReader(source, cancellation).Read(problem, letters)).Lines;
        if (read.Length != texts.Count)
            throw answer.Error(0, "a step breaks off in the middle of its formula");
        bool IsReason(string word) => IsScheme(word) || word is "premise" or "axiom";
        if (read.Zip(texts).FirstOrDefault(pair => !pair.First.Words.All(IsReason)).Second.Line is { } mixed)
            throw mixed.Error("it is not clear where the formula of this step ends");
        Lines = [.. read.Zip(texts, (line, text) => line with { Location = text.Line.Error("").Diagnostic.Location! })];
    }

    public ImmutableArray<DeductionLine> Lines { get; }

    public Said Said { get; }

    public ProofNumbering Numbering { get; } = new();

    // Copying the axioms of the exercise is harmless.
    private AnswerLine? OwnScheme(SourceText answer, CancellationToken cancellation) => AnswerLine.In(answer).Find(line =>
        new DeductionReader(line.Source, cancellation).ReadSchemes().Any(declared => !IsScheme(declared.Names[0])));

    private bool IsScheme(string word) => _schemes.Any(scheme => scheme.IsNamed(word));

    private string TextOf(ProofLine step)
    {
        var (words, cited, _) = step.Justification;
        if (words.Find(word => OtherRule().IsMatch(word) && !IsScheme(word)) is { } rule)
            throw step.Line.Error($"'{rule}' names a rule that the exercise does not have");
        var reason = string.Join(' ', words.Where(IsScheme));
        var citesSteps = true;
        if (reason == "" && cited.Count < 2 && words.Find(word => Premise().IsMatch(word) || Axiom().IsMatch(word)) is { } kind)
        {
            // The number after "premise" or "axiom" says which one, and other books number their axioms otherwise.
            reason = Premise().IsMatch(kind) ? "premise" : "axiom";
            citesSteps = false;
        }

        var numbers = citesSteps ? cited.ConvertAll(NumberOf) : [];
        var number = Numbering.Add(step.Label, step.Label ?? $"in line {step.Line.Number}");
        if (step.Label is null)
            _unlabelled.Add(number);

        // Every step is made from the premises, so what stands before ⊢ says nothing more.
        return $"{number}. {Turnstile().Split(step.Formula)[^1]}  {reason} {string.Join(", ", numbers)}";
    }

    private int NumberOf(string label)
    {
        var isPlace = int.TryParse(label, out var place) && place > 0 && place <= _unlabelled.Count;
        return Numbering.Find(label, isExact: false) ?? (isPlace ? _unlabelled[place - 1] : Numbering.Unknown(label));
    }

    [GeneratedRegex("^(tollens|mt|hs|ds|syllogism|dilemma|reductio|explosion)$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherRule();

    [GeneratedRegex(@"⊢|\|-(?=\s)")]
    private static partial Regex Turnstile();

    [GeneratedRegex("^(premis[es]s?|prem|pr|hyp|hypothes[ie]s|assumption|assumed?|ass|given)$", RegexOptions.IgnoreCase)]
    private static partial Regex Premise();

    [GeneratedRegex(@"^(axiom|ax)\d*$|^A\d$", RegexOptions.IgnoreCase)]
    private static partial Regex Axiom();
}
