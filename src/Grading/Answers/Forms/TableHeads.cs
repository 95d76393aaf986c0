using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>
/// The ways in which the first line of a truth table can name its columns. A bar may be a rule or an "or", and a
/// formula may have one value under it, one under each connective, or one under each symbol.
/// </summary>
/// <param name="targets">The formulas that the exercise is about.</param>
internal sealed partial class TableHeads(ReadOptions options, Problem problem, List<Formula> targets, Prose prose)
{
    private const int MostBars = 9, LongestHead = 600;
    private readonly List<Atom> _atoms = WrittenTruthTable.AtomsOf(Formula.And(targets));

    // A class writes few different heads, and reading a formula is slow beside checking a table.
    private readonly ConcurrentDictionary<string, Formula?> _formulas = [];

    private enum Spread { Connectives, Symbols }

    /// <summary>The formula over each column, in each reading of the head.</summary>
    public IEnumerable<List<Formula>> Readings(string head, CancellationToken cancellation)
    {
        if (head.Length > LongestHead)
            yield break;
        var cells = FormulaLines.SplitOutsideBrackets(head.Trim('|', ' '), Bar());
        var joints = cells.Count - 1 <= MostBars && targets.Exists(HasDisjunction) ? cells.Count - 1 : 0;
        foreach (var joined in Enumerable.Range(0, 1 << joints).OrderBy(int.PopCount))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var columns in ReadingsOf(Join(cells, joined), cancellation))
                yield return columns;
        }

        // The last column may have no head.
        if (FormulasIn(cells, prefersParts: true, cancellation) is { } atoms && atoms.TrueForAll(formula => formula is Atom))
            yield return [.. atoms, .. targets];

        // "ABC | F" has a column for each letter.
        if (cells[0].Length > 1 && cells[0].All(letter => prose.IsName($"{letter}")))
        {
            foreach (var columns in ReadingsOf([string.Join(", ", cells[0].ToCharArray()), .. cells.Skip(1)], cancellation))
                yield return columns;
        }

        // The bars may also cut through a formula, to give each of its symbols a cell.
        var unbarred = Bar().Replace(head, " ");
        foreach (var columns in unbarred == head ? [] : ReadingsOf([unbarred.Trim()], cancellation))
            yield return columns;
    }

    /// <summary>The same for a table that has no head.</summary>
    public IEnumerable<List<Formula>> Usual()
    {
        List<Formula> working = [.. targets.SelectMany(InnermostFirst).Where(part => part is not Atom).Distinct()];
        return Spreads([.. _atoms, .. targets]).Append([.. _atoms, .. working]).Append([.. _atoms]);
    }

    private static bool HasDisjunction(Formula formula) =>
        formula.Subformulas().Any(part => part is Junction { Connective: Connective.Or });

    private static IEnumerable<Formula> InnermostFirst(Formula formula) =>
        formula.Operands.SelectMany(InnermostFirst).Append(formula);

    /// <param name="joined">A bit for each bar that is an "or".</param>
    private static List<string> Join(List<string> cells, int joined)
    {
        List<string> texts = [cells[0]];
        foreach (var (index, cell) in cells.Skip(1).Index())
        {
            if (index < MostBars && (joined >> index) % 2 == 1)
                texts[^1] += $" | {cell}";
            else
                texts.Add(cell);
        }

        return texts;
    }

    private static IEnumerable<List<Formula>> Spreads(List<Formula> formulas)
    {
        yield return formulas;
        yield return [.. formulas.SelectMany(formula => formula.Operands is [var left, var right] ? [left, formula, right] : new[] { formula })];
        foreach (var spread in (Spread[])[Spread.Connectives, Spread.Symbols])
        {
            yield return [.. formulas.SelectMany(formula => Under(formula, spread, groupsLeft: true))];
            yield return [.. formulas.SelectMany(formula => Under(formula, spread, groupsLeft: false))];
        }
    }

    private static IEnumerable<Formula> Under(Formula formula, Spread spread, bool groupsLeft) =>
        formula.Operands.IsEmpty ? [formula] : AsWritten(formula, spread, groupsLeft);

    /// <summary>The subformula that each symbol governs, from left to right.</summary>
    private static IEnumerable<Formula> AsWritten(Formula formula, Spread spread, bool groupsLeft)
    {
        if (formula is Not || (formula.Operands.IsEmpty && spread == Spread.Symbols))
            yield return formula;
        foreach (var (index, operand) in formula.Operands.Index())
        {
            // In p ∧ q ∧ r each sign but one governs a part of the chain.
            if (index > 0)
                yield return formula.With(groupsLeft ? formula.Operands[..(index + 1)] : formula.Operands[(index - 1)..]);
            foreach (var part in AsWritten(operand, spread, groupsLeft))
                yield return part;
        }
    }

    // In Boolean algebra, "A B" may be two columns or one product.
    private IEnumerable<List<Formula>> ReadingsOf(List<string> cells, CancellationToken cancellation) =>
        new[] { FormulasIn(cells, prefersParts: true, cancellation), FormulasIn(cells, prefersParts: false, cancellation) }
            .OfType<List<Formula>>().SelectMany(Spreads);

    private List<Formula>? FormulasIn(List<string> cells, bool prefersParts, CancellationToken cancellation)
    {
        List<Formula> formulas = [];
        foreach (var cell in cells.SelectMany(cell => FormulaLines.SplitOutsideBrackets(cell, Separator())).Where(cell => cell != ""))
        {
            var parts = FormulaLines.SplitOutsideBrackets(Whole().Replace(cell, "φ"), Gap()).ConvertAll(part => FormulaIn(part, cancellation));
            var whole = prefersParts && !parts.Contains(null) ? null : FormulaIn(cell, cancellation);
            if (whole is null && parts.Contains(null))
                return null;
            formulas.AddRange(whole is null ? parts.OfType<Formula>() : [whole]);
        }

        return formulas;
    }

    private bool IsMainSign(string text, Formula formula) =>
        text.Length <= 3 && Logic.Operators.In(text, (options.Notation ?? Notation.Default).Conventions) is ([var sign], var rest)
        && rest.Trim() == "" && sign == Logic.Operators.Of(formula);

    private Formula? FormulaIn(string text, CancellationToken cancellation) => _formulas.GetOrAdd(text, _ =>
    {
        if (targets is [var only] && !prose.IsName(text) && (NameOfWhole().IsMatch(text) || IsMainSign(text, only)))
            return only;
        var bare = Role().Replace(text, "");
        var read = new FormulaAnswers(options, problem, prose, cancellation).TryRead(new AnswerLine(1, bare.Replace(" = ", " ↔ ")));
        var formula = read is { Statements: [var statement] } ? statement.Formula : null;
        var isPropositional = formula?.Subformulas().All(part => part is not Quantified) is true;
        return isPropositional && WrittenTruthTable.AtomsOf(formula!).All(_atoms.Contains) ? formula : null;
    });

    [GeneratedRegex(@"(?<![|:])\|(?![|=-])|(?<=\s)\|(?=-\w)")]
    private static partial Regex Bar();

    [GeneratedRegex(@"\|\||[│‖\t,;∴⊨⊢]|\|[=-]|(?<!\\)/+(?!\\)|:(?=\s|$)")]
    private static partial Regex Separator();

    // Between the end of one operand and the start of the next.
    [GeneratedRegex(@"(?<=[\w)\]'])(?<!\b(v|V|and|or|not|implies|iff|xor|AND|OR|NOT))\s+(?!(v|V|and|or|implies|iff|xor|AND|OR)\b)(?=[\w(\[¬~!]|-[\w(])")]
    private static partial Regex Gap();

    [GeneratedRegex(@"\b((the|whole|main|final|full)\s+)*(formula|result|value|answer|out(put)?|sentence|statement|expression|thing|main|whole|final|phi)\b|\ball$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Whole();

    [GeneratedRegex("^[A-Zfφψ?]$")]
    private static partial Regex NameOfWhole();

    [GeneratedRegex(@"\s*\((premise\s*\d?|conclusion|main|result)\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Role();
}
