namespace Resolver.Grading.Sheets;

/// <summary>What the parts of an exercise, such as 3a and 3b, have in common on a page.</summary>
internal sealed record ParentExercise(string Id, string Prompt);

/// <summary>Makes an exercise of each [[exercise.part]], with the fields that it takes from its [[exercise]].</summary>
internal static class Parts
{
    /// <summary>The fields that keep a part with its exercise. The students' copy has them written out.</summary>
    public const string ParentField = "part-of", PromptField = "shared-prompt";

    /// <summary>The tables of the parts; or the exercise's own, if it has none.</summary>
    public static List<Fields> Of(Fields exercise)
    {
        if (exercise.Children.Count == 0)
            return [exercise];
        var id = exercise.Text("id").Trim();
        var prompt = exercise.OptionalText("prompt") ?? "";
        var shared = exercise.Without("id").Without("prompt");

        // Parts that take their symbols from the exercise have one symbolization key.
        bool TakesSymbols(Fields part) => exercise.Has(Symbolizations.Symbols) && !part.Has(Symbolizations.Symbols);
        List<Fields> parts = [];
        foreach (var (index, part) in exercise.Children.Index())
        {
            var own = part.With("id", IdOf(id, part.OptionalText("id")?.Trim() ?? LetterOf(index)))
                .With(ParentField, id)
                .With(PromptField, prompt)
                .Inheriting(shared);
            parts.Add(TakesSymbols(part) ? own.WithInherited(Symbolizations.Field, $"exercise {id}") : own);
        }

        return parts;
    }

    /// <summary>A field of an exercise that none of its parts has a use for is probably misspelt.</summary>
    public static void RefuseUnused(Fields exercise, List<Exercise> parts)
    {
        foreach (var name in parts.SelectMany(part => part.Fields.Asked))
            exercise.Find(name);
        exercise.RefuseUnknown();
    }

    private static string LetterOf(int index) => index < 26 ? $"{(char)('a' + index)}" : $"{index + 1}";

    private static string IdOf(string exercise, string part)
    {
        var isNumber = part.All(char.IsAsciiDigit);
        if (!isNumber && part.Length > exercise.Length && part.StartsWith(exercise, StringComparison.Ordinal))
            return part;
        return isNumber ? $"{exercise}.{part}" : exercise + part;
    }
}
