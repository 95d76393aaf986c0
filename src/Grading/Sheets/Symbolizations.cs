namespace Resolver.Grading.Sheets;

/// <summary>The symbolization keys that several exercises share, each a [[symbolization]] table.</summary>
internal sealed class Symbolizations
{
    /// <summary>The name of the tables, and of the field with which an exercise picks one.</summary>
    public const string Field = "symbolization";

    public const string Symbols = "symbols";

    private readonly Dictionary<string, List<string>> _symbols = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InputException">A table is ill formed.</exception>
    public Symbolizations(IEnumerable<Fields> tables)
    {
        foreach (var table in tables)
        {
            var id = table.Text("id");
            var symbols = table.OptionalTexts(Symbols);
            if (symbols.Count == 0)
                throw table.Absent(Symbols);
            table.RefuseUnknown();
            if (!_symbols.TryAdd(id, symbols))
                throw table.Error("id", $"an earlier symbolization has the id {id}");
        }
    }

    /// <summary>The exercise with the symbols of the key that it names. Its own symbols are added to them.</summary>
    public Fields Resolve(Fields exercise)
    {
        if (exercise.OptionalText(Field) is not { } id)
            return exercise;
        var own = exercise.OptionalTexts(Symbols);
        if (_symbols.TryGetValue(id, out var shared))
            return exercise.WithInherited(Symbols, shared.Concat(own));

        // A part, and an exercise in the students' copy, has the symbols already.
        if (own.Count > 0)
            return exercise;
        var near = Spelling.Nearest(id, _symbols.Keys);
        throw exercise.Error(Field, $"there is no symbolization {id}",
            near is null ? $"add a table [[{Field}]] with this id and its {Symbols}" : $"did you mean {near}?");
    }
}
