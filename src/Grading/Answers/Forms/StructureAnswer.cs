using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;
using Resolver.Prover.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>
/// An answer that has a verdict, or structures, or truth tables, or several of these.
/// </summary>
/// <param name="Structures">Those that it describes, apart from the rows of its tables.</param>
/// <param name="Claims">What it says of the values of formulas in its structure.</param>
/// <param name="Words">Its text without all these.</param>
internal sealed partial record StructureAnswer(
    Said Said, List<WrittenStructure> Structures, WrittenTruthTable Table, List<Cell> Claims, string Words)
{
    /// <summary>Each "true" and "false" among its words, in order.</summary>
    public List<bool> TruthWords => [.. TruthWord().Matches(Words).Select(word => TruthValues.Of(word.Value)!.Value)];

    [GeneratedRegex(@"\b(true|false)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TruthWord();
}

/// <summary>Reads such answers for one exercise.</summary>
/// <param name="targets">The formulas that the exercise is about.</param>
internal sealed partial class StructureAnswerReader(ReadOptions options, Problem problem, List<Formula> targets, Prose prose)
{
    private readonly TruthTableReader? _tables =
        TruthTableMethod.IsPropositional(problem) ? new TruthTableReader(options, problem, targets, prose) : null;

    /// <param name="witnessed">The verdicts that a structure can show. Beside any other, "A is true" is part of a reason.</param>
    /// <exception cref="InputException">The answer cannot be read.</exception>
    public StructureAnswer Read(SourceText answer, Topic topic, Ruling witnessed, CancellationToken cancellation)
    {
        var lines = ExtensionTable.Unfold(AnswerLine.In(answer), problem.Signature);
        var table = _tables?.Take(lines, cancellation) ?? new WrittenTruthTable([]);
        var source = AnswerLine.Join(lines.Select(WithValuesForLiterals));
        var scanner = new StructureEntries(source.Text, problem.Signature);
        var entries = scanner.Read();
        var words = prose.With(scanner.Elements);
        var rest = source.Text;
        foreach (var entry in entries.AsEnumerable().Reverse())
        {
            var lineEnds = new string('\n', rest.AsSpan(entry.Start..entry.End).Count('\n'));
            rest = rest[..entry.Start] + Prose.Placeholder + lineEnds + rest[entry.End..];
        }

        rest = BracedEntries().Replace(rest, "${entries}");
        if (AnswerLine.In(rest).Find(line => SecondValue().IsMatch(line.Text)) is { } hedged)
            throw hedged.With("").Error("this seems to give a symbol more than one value", "give one");
        List<Cell> claims = [];
        var formulas = new FormulaAnswers(options, problem, prose, cancellation);
        var sentences = AnswerLine.In(rest).ConvertAll(line => WithoutClaims(line, formulas, claims));
        var said = Statements.Read(sentences, topic, words);
        if (said.Open != topic.All && (said.Open & witnessed) == Ruling.None)
        {
            if (said.IsQualified)
                throw answer.Error(0, "the verdict seems to hold only under a condition", "state the verdict plainly");
            RefuseBareEntries(sentences, topic, words);
            return new StructureAnswer(said, [], table, [], rest);
        }

        var structures = WrittenStructure.Group(source, entries, problem.Signature, scanner.Elements);
        return new StructureAnswer(said, structures, table, claims, rest);
    }

    private static void RefuseBareEntries(List<AnswerLine> sentences, Topic topic, Prose words)
    {
        var offered = sentences.Where(line => line.Text.Contains(Prose.Placeholder));
        if (offered.FirstOrDefault(line => Statements.TryRead(line.Text, topic, words) is { HasReason: false }) is { } bare)
            throw bare.With("").Error("this gives a structure, which does not go with the verdict", "give one of the two");
    }

    // {¬A, B} is a valuation.
    private AnswerLine WithValuesForLiterals(AnswerLine line)
    {
        var list = Literals().Match(line.Text);
        var names = list.Groups["name"].Captures.Select(name => name.Value).ToList();
        bool IsProposition(string name) =>
            problem.Signature.Symbols.Any(symbol => symbol is { IsPredicate: true, Arity: 0 } && symbol.Name == name);
        if (!list.Success || !names.TrueForAll(IsProposition) || !list.Groups["sign"].Captures.Any(sign => sign.Length > 0))
            return line;
        var values = names.Zip(list.Groups["sign"].Captures, (name, sign) => $"{name} = {(sign.Length == 0 ? "true" : "false")}");
        return line.With(line.Text[..list.Index] + string.Join(", ", values));
    }

    // "A → B is true" is checked in the structure, like a cell of a table.
    private AnswerLine WithoutClaims(AnswerLine line, FormulaAnswers formulas, List<Cell> claims)
    {
        const int LongestSearched = 600;
        if (line.Text.Length > LongestSearched)
            return line;
        var text = line.Text;
        foreach (var value in StatedValue().Matches(text).Reverse())
        {
            var before = text[..value.Index];
            var lastWord = prose.WordsIn(before).LastOrDefault().Word;
            var start = Math.Max(lastWord is null ? 0 : lastWord.Index + lastWord.Length, LastBreak(before));
            var read = before[start..].Trim() == "" ? null : formulas.TryRead(line.With(before[start..]));
            var isClaim = read is { Statements: [{ AddedQuantifiers: 0 }] } && formulas.HasOnlyOwnSymbols(read)
                && read.Statements[0].Formula.Subformulas().OfType<Atom>().Any()
                && lastWord?.Value.ToLowerInvariant() is not ("not" or "or" or "if" or "whenever");
            if (!isClaim)
                continue;
            claims.Add(new Cell(read!.Statements[0].Formula, TruthValues.Of(value.Groups["value"].Value)!.Value));
            text = $"{text[..start]} that holds{text[(value.Index + value.Length)..]}";
        }

        return line.With(text);
    }

    private static int LastBreak(string text)
    {
        var breaks = Break().Matches(text).Where(sign => Brackets.DepthAt(text, sign.Index) >= Brackets.DepthAt(text, text.Length));
        return breaks.LastOrDefault(sign => Brackets.DepthAt(text, sign.Index) == Brackets.DepthAt(text, text.Length)) is { } last
            ? last.Index + last.Length
            : 0;
    }

    [GeneratedRegex(@"(?<=^|:\s*)\{?\s*((?<sign>[¬~]?)(?<name>\w+)\s*(,\s*|(?=\}|$)))+\}?\.?$")]
    private static partial Regex Literals();

    [GeneratedRegex(@"\s*(=|:|\bis)\s*(?<value>[TF]|[Tt]rue|[Ff]alse)\b(?!\s*(of|for|at|on|when|if|in|[(∧∨→&|]))")]
    private static partial Regex StatedValue();

    [GeneratedRegex(@"\{(?<entries>[\s,;]*§[\s,;§]*)\}")]
    private static partial Regex BracedEntries();

    [GeneratedRegex(@"§\s*[/,]\s*([TF01]|[Tt]rue|[Ff]alse)\s*($|[,;.§])|§.*\bvice\s+versa")]
    private static partial Regex SecondValue();

    [GeneratedRegex(@"[,:;§]|\.\s")]
    private static partial Regex Break();
}
