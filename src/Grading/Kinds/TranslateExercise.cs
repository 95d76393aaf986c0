using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Forms;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Kinds;

/// <summary>A sentence is to be put into a formula, which must be equivalent to one of the keys.</summary>
internal sealed partial class TranslateExercise : Exercise
{
    public const string Glossary = Symbolizations.Symbols;
    private const int LargestMended = 200, MostSlipProofs = 8;
    private readonly Problem? _problem;
    private readonly List<Formula> _keys = [], _given = [];
    private readonly List<string> _glossary;
    private readonly string? _sharedKey;

    public TranslateExercise(Fields fields) : base(fields)
    {
        var (given, keys) = (fields.OptionalSources("given"), fields.Secret("answers") ? fields.Sources("answers") : []);
        _problem = given.Count + keys.Count == 0 ? null : Formulas.Read(fields, [.. keys, .. given], Reading);
        foreach (var key in keys)
        {
            _keys.Add(_problem!.Statements.Where(statement => statement.File == key.Name).ToList() switch
            {
                [{ AsWritten.FreeVariables: [var free, ..] }] => throw key.Error(0, $"this key has the free variable {free}",
                    $"bind it, or start the key with the line 'constants: {free}'"),
                [var only] => only.Formula,
                _ => throw key.Error(0, "a key is one formula", "join its parts with ∧, or make them separate answers"),
            });
        }

        _given.AddRange(_problem?.Statements.Skip(keys.Count).Select(statement => statement.Formula) ?? []);
        _sharedKey = fields.OptionalText(Symbolizations.Field);
        _glossary = fields.OptionalTexts(Glossary) is [_, ..] own ? own : [.. Symbols.Select(Pattern).Order(StringComparer.Ordinal)];
    }

    public override IEnumerable<Passage> Statement =>
    [
        new("Translate this into a formula, with these symbols:", string.Join('\n', _glossary)) { IsShared = _sharedKey is not null },
        .. _given.Count == 0 ? [] : new Passage[] { new("You may take as given:", Formulas.Written(Fields, "given")) },
    ];

    protected override string AnswerForm => "one formula, with no free variable";

    // All exercises with one key rename the same symbols in the same way, whichever of them they use.
    public override IEnumerable<string> Names => _sharedKey is null ? Symbols.Select(symbol => symbol.Name) : Vocabulary;

    public override string VariesAs => _sharedKey is null ? Id : $"{Symbolizations.Field} {_sharedKey.ToLowerInvariant()}";

    protected override IEnumerable<string> Vocabulary => ExplainedNames.Union(Symbols.Select(symbol => symbol.Name));

    /// <summary>The symbols that the glossary explains, which the students' copy has too.</summary>
    private IEnumerable<string> ExplainedNames =>
        from line in _glossary
        let name = ExplainedName().Match(line).Value
        where name != "" && !name.Equals("domain", StringComparison.OrdinalIgnoreCase) && name != "UD"
        let isRun = Notation.ConventionsFor(Letters).HasLetterAtoms && name.Skip(1).All(letter => letter is >= 's' and <= 'z')
        select isRun ? name[..1] : name;

    public override IEnumerable<string> NamingFields => ["answers", "given", Glossary];

    private List<Symbol> Symbols => [.. _problem?.Signature.Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality) ?? []];

    public override Fields Published() => Fields.With(Glossary, _glossary);

    // The old name of a symbol is its explanation, unless the sheet has a better one.
    public override Fields Rearranged(Variation variation) =>
        Fields.With(Glossary, _glossary.Select(line => line.Contains(':') ? line : $"{line}: {line}"));

    public override void Read(SourceText answer, CancellationToken cancellation) => Parse(answer, cancellation);

    public override Mark Judge(SourceText answer, CancellationToken cancellation)
    {
        var offered = Parse(answer, cancellation);
        return Glosses.Redefined(answer.Text, _glossary) is { } name
            ? Mark.Review($"The answer seems to give {name} another meaning than the exercise does.")
            : offered.Judge(read => Judge(read, cancellation));
    }

    private Mark Judge(Problem read, CancellationToken cancellation)
    {
        var formula = read.Statements[0].AsWritten;
        if (formula.FreeVariables is [var free, ..])
            return Mark.Wrong($"The answer has the free variable {free}, so it is no sentence.",
                [.. Formulas.Reading(read), .. Diagnose(formula, [], cancellation)]);
        List<Comparison> comparisons = [];
        foreach (var key in _keys)
        {
            comparisons.Add(Comparison.Of(formula, key, _given, cancellation));
            if (comparisons[^1].IsEquivalent)
                break;
        }

        // One key that is met, or that could not be told apart, is enough to keep the answer from being wrong.
        var nearest = comparisons.MinBy(comparison => (!comparison.IsEquivalent, comparison.Counterexamples.Count()))!;
        var mark = nearest.ToMark("the sentence", cancellation);
        var diagnosis = mark.Standing == Standing.Wrong ? Diagnose(formula, comparisons, cancellation) : [];
        mark = mark with { Details = [.. Formulas.Reading(read), .. diagnosis, .. mark.Details] };
        return mark.Standing == Standing.Wrong && formula.Size <= LargestMended
            ? mark with { Meaning = mark.Reason + Formulas.Fingerprint(formula, cancellation), Formula = formula }
            : mark;
    }

    public override Solution Solve(CancellationToken cancellation) => Entailment.Of(_given, Truth.False, cancellation).IsProved
        ? throw new UnsolvableException("the given formulas contradict each other, so every answer would be right")
        : new Solution(_keys[0].ToString(), _keys.Count == 1 ? null : "Also right:\n" + string.Join('\n', _keys.Skip(1)));

    public override IEnumerable<string> Doubts(CancellationToken cancellation)
    {
        foreach (var warning in _problem!.Diagnostics)
            yield return warning.Message;
        foreach (var name in Symbols.Select(symbol => symbol.Name).Except(ExplainedNames))
            yield return $"the key has the symbol {name}, which the students' list of symbols lacks";
        foreach (var key in _keys)
        {
            if (Entailment.Of(_given, key, cancellation, Entailment.Brief).IsProved)
                yield return $"the key {key} is always true, so any valid formula would be right";
            else if (Entailment.Of(_given, new Not(key), cancellation, Entailment.Brief).IsProved)
                yield return $"the key {key} is never true, so any contradiction would be right";
        }
    }

    public override bool AreAlike(Mark first, Mark second, CancellationToken cancellation) =>
        first.Formula is null || second.Formula is null
        || Comparison.Of(first.Formula, second.Formula, _given, cancellation, Entailment.Brief).IsEquivalent;

    private static string Pattern(Symbol symbol)
    {
        ImmutableArray<Term> places =
            [.. symbol.Parameters.Select((sort, i) => new Variable(i < 3 ? $"{"xyz"[i]}" : $"x{i + 1}", sort))];
        return symbol.IsPredicate ? new Atom(symbol, places).ToString() : new Application(symbol, places).ToString();
    }

    private OfferedFormulas Parse(SourceText answer, CancellationToken cancellation) =>
        new(answer, new FormulaAnswers(Reading, _problem, Prose, cancellation), Prose);

    private IEnumerable<Passage> Diagnose(Formula answer, List<Comparison> comparisons, CancellationToken cancellation)
    {
        var own = Symbols;
        foreach (var foreign in new Signature([answer]).Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality)
            .Except(own).Take(3))
        {
            yield return new Passage(own.Find(symbol => symbol.Name == foreign.Name && symbol.Arity != foreign.Arity) is { } meant
                ? $"In this exercise {foreign.Name} takes {Phrase.Count(meant.Arity, "argument")}, not {foreign.Arity}."
                : $"The exercise has no symbol {foreign.Name}.");
        }

        if (answer.Size <= LargestMended && SlipIn(answer, comparisons, cancellation) is { } slip)
        {
            yield return new Passage($"One edit would mend it. {slip.Name}");
            yield return new Passage("Mended, it is", slip.Mended.ToString()) { IsSecret = true };
        }
    }

    // Most edits already fail in a structure that an earlier comparison has found, and need no proof.
    private Slip? SlipIn(Formula answer, List<Comparison> comparisons, CancellationToken cancellation)
    {
        var (structures, proofs) = (comparisons.SelectMany(comparison => comparison.Counterexamples).ToList(), 0);
        bool Separates(Structure structure, Formula both) =>
            !Kernel.ModelChecker.Malformations(new Signature([both]), structure).Any()
            && !new Kernel.Evaluator(structure, cancellation).Holds(both);
        foreach (var (slip, key) in from slip in Slips.Of(answer, Symbols) from key in _keys select (slip, key))
        {
            if (structures.Exists(structure => Separates(structure, Formula.Iff(slip.Mended, key))))
                continue;
            var comparison = Comparison.Of(slip.Mended, key, _given, cancellation, Entailment.Brief);
            if (comparison.IsEquivalent)
                return slip;
            if (++proofs == MostSlipProofs * _keys.Count)
                break;
            structures.AddRange(comparison.Counterexamples);
        }

        return null;
    }

    [GeneratedRegex(@"(?<=^\s*)[\p{L}\p{N}_-]+")]
    private static partial Regex ExplainedName();
}
