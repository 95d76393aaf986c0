using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Forms;

/// <summary>A structure as a table, with a column for each one-place predicate and a row for each element.</summary>
internal static partial class ExtensionTable
{
    /// <summary>The lines, with each such table in the place of its head as a domain and extensions.</summary>
    public static List<AnswerLine> Unfold(List<AnswerLine> lines, Signature signature)
    {
        bool IsPredicate(string name) => signature.Symbols.Any(symbol => symbol is { IsPredicate: true, Arity: 1 } && symbol.Name == name);
        List<AnswerLine> unfolded = [];
        for (var next = 0; next < lines.Count; next++)
        {
            var heads = CellsOf(Place().Replace(lines[next].Text, ""));
            var predicates = heads.Skip(heads.Count > 0 && IsPredicate(heads[0]) ? 0 : 1).ToList();
            var rows = lines.Skip(next + 1).Select(line => CellsOf(line.Text))
                .TakeWhile(cells => cells.Count == predicates.Count + 1 && cells.Skip(1).All(cell => ValueOf(cell) is not null)).ToList();
            if (predicates.Count == 0 || !predicates.TrueForAll(IsPredicate) || rows.Count == 0)
            {
                unfolded.Add(lines[next]);
                continue;
            }

            string Elements(IEnumerable<List<string>> some) => $"{{{string.Join(", ", some.Select(cells => cells[0]))}}}";
            var extensions = predicates.Select((name, column) => $"{name} = {Elements(rows.Where(cells => ValueOf(cells[column + 1]) is true))}");
            unfolded.Add(lines[next].With($"{StructureEntries.Domain} = {Elements(rows)}, {string.Join(", ", extensions)}"));
            next += rows.Count;
        }

        return unfolded;
    }

    private static List<string> CellsOf(string line) => [.. line.Split([' ', '|', '\t'], StringSplitOptions.RemoveEmptyEntries)];

    private static bool? ValueOf(string cell) => cell.ToLowerInvariant() switch
    {
        "+" or "yes" or "✓" => true,
        "-" or "−" or "no" or "✗" => false,
        _ => TruthValues.Of(cell),
    };

    [GeneratedRegex(@"\([x-z]\)")]
    private static partial Regex Place();
}
