using Resolver.Prover.Models;
using Resolver.Syntax.Parsing;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>One structure of an answer.</summary>
/// <param name="Completions">
/// The structure itself or, where it leaves the value of some propositions open, one for each way to fill them in.
/// </param>
/// <param name="Faults">What keeps it from being a structure for the exercise.</param>
internal sealed record WrittenStructure(List<Structure> Completions, List<string> Faults)
{
    private const int MostOpen = 6;

    /// <summary>The same for two descriptions of one structure.</summary>
    public string Meaning => string.Concat(Completions.Select(Logic.Entailment.Show).Concat(Faults));

    public static WrittenStructure Of(TableRow row, Signature signature, List<Atom> atoms)
    {
        var completions = WrittenTruthTable.Valuations([.. atoms.Where(atom => !row.Atoms.ContainsKey(atom)).Take(MostOpen)])
            .ConvertAll(open => TermModel.Of(signature, atoms, atom => row.Atoms.GetValueOrDefault(atom) || open.GetValueOrDefault(atom)));
        return new WrittenStructure(completions, []);
    }

    /// <summary>A new structure starts where something is given a second time, and the entries from there on differ.</summary>
    /// <exception cref="InputException">A structure is described in words.</exception>
    public static List<WrittenStructure> Group(
        SourceText source, List<StructureEntry> entries, Signature signature, HashSet<string> elements)
    {
        List<List<WrittenTable>> runs = [];
        foreach (var table in entries.SelectMany(entry => entry.Tables))
        {
            if (runs.Count == 0 || runs[^1].Exists(earlier => SubjectOf(earlier) == SubjectOf(table) || IsDefault(earlier)))
                runs.Add([]);
            runs[^1].Add(table);
        }

        List<List<WrittenTable>> groups = [];
        foreach (var run in runs)
        {
            var earlier = groups.Count == 0 ? [] : groups[^1];
            bool Differs(WrittenTable table) => earlier.Exists(other => SubjectOf(other) == SubjectOf(table) && ValueOf(other) != ValueOf(table));
            var lacking = run.FindAll(table => !earlier.Exists(other => SubjectOf(other) == SubjectOf(table)));
            if (groups.Count > 0 && !run.Exists(Differs) && !run.Concat(earlier).Any(IsDefault))
                earlier.AddRange(lacking);
            else
                groups.Add(run.Exists(IsDomain) ? run : [.. earlier.Where(IsDomain), .. run]);
        }

        return groups.ConvertAll(tables => Of(source, WithElementsForConstants(tables, elements), signature));
    }

    private static bool IsDomain(WrittenTable table) => table is { Name.Text: StructureEntries.Domain, IsSet: true };

    private static bool IsDefault(WrittenTable table) => table.Name.Text == StructureEntries.Others;

    private static string NamesOf(IEnumerable<Token> tokens) =>
        string.Join(',', tokens.Select(token => token.IsName ? token.Text : $"{token.Kind}"));

    private static string SubjectOf(WrittenTable table) =>
        $"{table.Name.Text}/{table.Qualifier}({(table.IsSet ? "" : NamesOf(table.Rows[0].Arguments))})";

    private static string ValueOf(WrittenTable table) => string.Join(';', table.Rows
        .Select(row => NamesOf(row.Value is { } value ? row.Arguments.Append(value) : row.Arguments)).Order(StringComparer.Ordinal));

    // After "a = 1", P(a) is P(1).
    private static List<WrittenTable> WithElementsForConstants(List<WrittenTable> tables, HashSet<string> elements)
    {
        Token Meant(Token name) => !elements.Contains(name.Text)
            && tables.Find(table => table.Name.Text == name.Text) is { Rows: [{ Arguments: [], Value: { IsName: true } element }] }
                ? name with { Text = element.Text }
                : name;
        WrittenRow InElements(WrittenRow row) => new([.. row.Arguments.Select(Meant)], row.Value is { } value ? Meant(value) : null);
        return tables.ConvertAll(table => table with { Rows = [.. table.Rows.Select(InElements)] });
    }

    private static WrittenStructure Of(SourceText source, List<WrittenTable> tables, Signature signature)
    {
        RefuseDescriptions(source, tables, signature);
        var open = signature.Symbols.Where(symbol => symbol is { IsPredicate: true, Arity: 0 }
            && !tables.Exists(table => table.Name.Text == symbol.Name)).Take(MostOpen).Select(symbol => new Atom(symbol)).ToList();
        if (tables.Find(IsDefault) is { } others)
        {
            var unnamed = signature.Symbols.Where(symbol => !tables.Exists(table => table.Name.Text == symbol.Name));
            tables = [.. tables, .. unnamed.Select(symbol => others with { Name = others.Name with { Text = symbol.Name } })];
            open.Clear();
        }

        WrittenTable Filled(KeyValuePair<Atom, bool> pair) => new(new Token(TokenKind.Name, 0, 0, pair.Key.Predicate.Name), null,
            [new WrittenRow([], new Token(pair.Value ? TokenKind.True : TokenKind.False, 0, 0, ""))], IsSet: false);
        var readers = WrittenTruthTable.Valuations(open)
            .ConvertAll(values => new StructureReader(source, [.. tables, .. values.Select(Filled)], signature));
        return new WrittenStructure(
            readers.ConvertAll(reader => reader.Structure),
            [.. readers[0].Faults.Select(fault => fault.Reason), .. Contradictions(tables)]);
    }

    // A set is the whole extension, so a later "P(2) is true" does not add to it.
    private static IEnumerable<string> Contradictions(List<WrittenTable> tables) =>
        from cell in tables
        where cell is { IsSet: false, Rows: [{ Value.Kind: TokenKind.True, Arguments.Length: > 0 }] }
        let place = NamesOf(cell.Rows[0].Arguments)
        where tables.Exists(set => set.IsSet && set.Name.Text == cell.Name.Text && set.Rows.All(row => NamesOf(row.Arguments) != place))
        select $"{cell.Name.Text}({place}) is given two values";

    // "Domain: people" may be right, but is no list of elements. Nor is "Fa is true" alone a structure.
    private static void RefuseDescriptions(SourceText source, List<WrittenTable> tables, Signature signature)
    {
        var domain = tables.Find(IsDomain);
        if (domain is null && signature.Sorts.Count > 0 && !tables.Exists(table => table.IsSet))
            throw source.Error(tables[0].Name.Start, "there is no domain", "start with a line such as domain = {0, 1}");
        if (domain is { Rows: [{ Arguments: [var only] }] } && source.Text[only.Start - 1] != '{'
            && (only.Text is "N" or "Z" or "R" or "Q" or "ℕ" or "ℤ" or "ℝ" or "ℚ" || (only.Text.Length > 3 && char.IsLower(only.Text[0]))))
            throw source.Error(only.Start, "the domain is described, and not listed", "list its elements, as in {0, 1}");
    }
}
