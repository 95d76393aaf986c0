using Resolver.Course.Substitutions;
using Resolver.Kernel;
using Resolver.Prover.Evidence;

namespace Resolver.Course.Hilbert;

/// <summary>
/// Judges whether each line of a deduction is what it claims to be: a premise, an axiom, or what a rule
/// gives for the lines that it cites. That the whole proves its conclusion is for the kernel to say.
/// </summary>
internal sealed class DeductionChecker
{
    // Each ↔ doubles its sides when it is written out.
    private const int LargestFormula = 1_000_000;

    private readonly Problem _problem;
    private readonly List<Scheme> _schemes;
    private readonly Dictionary<int, DeductionLine> _lines = [];
    private readonly Dictionary<Formula, int> _premises = [];
    private readonly DeductionCertificate _certificate;
    private readonly bool _isStandard;
    private readonly CancellationToken _cancellation;

    /// <param name="own">The user's axioms and rules.</param>
    public DeductionChecker(Problem problem, ImmutableArray<Scheme> own, CancellationToken cancellation)
    {
        _problem = problem;
        _isStandard = own.IsEmpty;
        _cancellation = cancellation;
        _certificate = new DeductionCertificate(problem, cancellation);

        _schemes = [.. HilbertSystem.With(own)];

        foreach (var (index, premise) in problem.Statements.Index().Where(item => item.Item.Role != Role.Goal))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var form in FormsOf(premise))
                _premises.TryAdd(KeyOf(form), index);
        }
    }

    public static EvidenceWords Check(Problem problem, SourceText evidence, bool letters, CancellationToken cancellation) =>
        Check(problem, new DeductionReader(evidence, cancellation).Read(problem, letters), cancellation);

    public static EvidenceWords Check(Problem problem, Deduction deduction, CancellationToken cancellation) =>
        new DeductionChecker(problem, deduction.Schemes, cancellation).Check(deduction.Lines);

    /// <summary>
    /// Whether a line is a premise or an axiom, or comes by a rule from these lines, whether those are right or not.
    /// The kernel is not asked, so this is good for partial credit alone.
    /// </summary>
    /// <param name="words">The names of the schemes that may be used; any, if none is named.</param>
    public bool Gives(DeductionLine line, ImmutableArray<DeductionLine> parents, ImmutableArray<string> words)
    {
        var named = _schemes.FindAll(scheme => words.Any(scheme.IsNamed));
        return FirstUse(named.Count > 0 ? named : _schemes, parents, line) is not null;
    }

    public bool IsPremise(Formula formula) => _premises.ContainsKey(KeyOf(formula));

    public bool IsConclusion(Formula formula) => ConclusionForms().Select(KeyOf).Contains(KeyOf(formula));

    private static EvidenceFault Fault(DeductionLine line, string reason) => new(line.Number, reason, line.Location);

    // Free variables of a problem are read universally, so generalisation needs no side condition.
    private static Formula[] FormsOf(Statement statement) =>
        statement.AddedQuantifiers > 0 && statement.Formula is Quantified { Quantifier: Quantifier.ForAll }
            ? [statement.Formula, statement.AsWritten]
            : [statement.Formula];

    private static IEnumerable<ImmutableArray<T>> Orders<T>(ImmutableArray<T> items) => items.Length <= 1
        ? [items]
        : items.SelectMany((item, i) => Orders(items.RemoveAt(i)).Select(rest => rest.Insert(0, item)));

    /// <summary>The pairs of subformulas that hold all that differs between two formulas, outermost first.</summary>
    private static IEnumerable<(Formula Before, Formula After)> Differences(Formula before, Formula after)
    {
        while (true)
        {
            yield return (before, after);
            if (!Instantiation.HaveSameConnective(before, after)
                || before.Operands.Zip(after.Operands).Where(pair => pair.First != pair.Second).ToList() is not [var only])
                yield break;
            (before, after) = only;
        }
    }

    private EvidenceWords Check(ImmutableArray<DeductionLine> lines)
    {
        foreach (var line in lines)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (Add(line) is { } fault)
                return EvidenceWords.WrongProof(fault);
            _lines[line.Number] = line;
        }

        var last = lines[^1];
        if (_problem.Goal is null)
            return EvidenceWords.Right(_certificate.Check(), $"{last.Formula} follows");
        return IsConclusion(last.Formula)
            ? EvidenceWords.Right(_certificate.Check(), "the conclusion follows")
            : EvidenceWords.WrongProof(
                Fault(last, $"each step is right, but the last is not the conclusion {ConclusionForms()[^1]}"));
    }

    private Formula[] ConclusionForms() =>
        _problem.Statements.Where(statement => statement.Role == Role.Goal).ToList() is [var only] ? FormsOf(only) : [_problem.Goal!];

    private Formula Plain(Formula formula)
    {
        var unabbreviated = Axioms.Unabbreviated(formula);
        if (unabbreviated.Size > LargestFormula)
            throw new InputException(
                "a formula goes past the limit of 1,000,000 symbols when its abbreviations are written out");
        return _isStandard ? unabbreviated : HilbertSystem.Bracketed(formula);
    }

    private Formula KeyOf(Formula formula) => HilbertSystem.WithNumberedVariables(Plain(formula));

    /// <summary>Finds what justifies a line, and hands it to the certificate. Null if all is well.</summary>
    private EvidenceFault? Add(DeductionLine line)
    {
        if (_lines.ContainsKey(line.Number))
            return Fault(line, "an earlier step has this number");
        var named = _schemes.FindAll(scheme => line.Words.Any(scheme.IsNamed));
        bool Says(params string[] words) =>
            named.Count == 0 && line.Words.Intersect(words, StringComparer.OrdinalIgnoreCase).Any();

        var saysPremise = Says("premise", "hypothesis", "hyp", "assumption", "given");
        if (!saysPremise && named.Count == 0
            && line.Words.FirstOrDefault(word => char.IsDigit(word[^1])) is { } unknown)
            return Fault(line, $"there is no axiom or rule {unknown}");

        // The number after "premise" or "axiom" says which one, and cites no step.
        var cited = saysPremise || Says("axiom") ? [] : line.Numbers;
        foreach (var missing in cited.Where(number => !_lines.ContainsKey(number)))
            return Fault(line, $"step {missing} does not come before it");
        if (named.Count == 0 && cited.IsEmpty && _premises.TryGetValue(KeyOf(line.Formula), out var premise))
        {
            _certificate.AddPremise(line, premise);
            return null;
        }

        if (saysPremise)
            return Fault(line, "this is none of the premises");
        var parents = ImmutableArray.CreateRange(cited, number => _lines[number]);
        return FirstUse(named.Count > 0 ? named : _schemes, parents, line) is { } use
            ? _certificate.Add(line, use)
            : Fault(line, Explain(line, named, parents));
    }

    private SchemeUse? FirstUse(List<Scheme> schemes, ImmutableArray<DeductionLine> parents, DeductionLine line) =>
        Attempts(schemes, parents, line).FirstOrDefault(attempt => attempt.Fault is null)?.Use;

    private IEnumerable<Attempt> Attempts(
        List<Scheme> schemes, ImmutableArray<DeductionLine> parents, DeductionLine line)
    {
        var formula = Plain(line.Formula);
        foreach (var scheme in schemes.Where(scheme => scheme.Premises.Length == parents.Length))
        {
            var patterns = scheme.Premises.Add(scheme.Conclusion).Select(Plain).ToList();
            foreach (var order in Orders(parents))
            {
                _cancellation.ThrowIfCancellationRequested();
                var premises = ImmutableArray.CreateRange(order, parent => Plain(parent.Formula));
                var readings = scheme.IsReplacement
                    ? Differences(premises[0], formula).SelectMany(pair => Orders([pair.Before, pair.After]))
                    : [premises.Add(formula)];
                foreach (var formulas in readings)
                    yield return new(
                        new SchemeUse(scheme, order), SchemeMatch.FaultOf(patterns, formulas, scheme.Conditions));
            }
        }
    }

    private string Explain(DeductionLine line, List<Scheme> named, ImmutableArray<DeductionLine> parents)
    {
        var nearest = Attempts(named.Count > 0 ? named : _schemes, parents, line)
            .MaxBy(attempt => attempt.Fault!.Length);
        if (nearest is { Fault: not "" })
            return $"it has the shape of {nearest.Use.Scheme.Names[0]}, but {nearest.Fault}";

        var cited = string.Join(" and ", parents.Select(parent => parent.Number));
        if (named is not [var scheme, ..])
        {
            return parents.IsEmpty
                ? "this is neither a premise nor an axiom, and it cites no step"
                : $"no rule gives this from {cited}";
        }

        var name = scheme.Names[0];
        if (nearest is null)
            return $"{name} takes {Phrase.Count(scheme.Premises.Length, "step")}, not {parents.Length}";
        if (FirstUse(_schemes, parents, line) is { } other)
            return $"this is by {other.Scheme.Names[0]}, not by {name}";
        return parents.IsEmpty
            ? $"this is no instance of {name}, which is {scheme.Conclusion}".Replace("'", "")
            : $"{name} does not give this from {cited}";
    }

    /// <param name="Fault">Null if the scheme gives the line, and empty if it has not even its shape.</param>
    private sealed record Attempt(SchemeUse Use, string? Fault);
}
