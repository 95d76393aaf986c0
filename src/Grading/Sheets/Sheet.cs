using System.Text;
using Resolver.Grading.Kinds;

namespace Resolver.Grading.Sheets;

/// <summary>The exercises that a teacher has set.</summary>
/// <param name="Seed">If there is one, each student has a variant of their own.</param>
/// <param name="LacksKeys">Whether it is the students' copy.</param>
internal sealed record Sheet(string Title, string Introduction, string? Seed, bool LacksKeys, ImmutableArray<Exercise> Exercises)
{
    private static readonly string[] _flags = ["letters", "partial", "show-key", "steps"];
    private static readonly string[] _settings = [.. _flags, "notation", MarkingPolicy.StepField, MarkingPolicy.UnreadableField];

    /// <summary>The student whose variant this is.</summary>
    public string? Variant { get; private init; }

    public double Points => Exercises.Sum(exercise => exercise.Points);

    /// <exception cref="InputException">The sheet is ill formed.</exception>
    public static Sheet Read(SourceText source) => DeepStack.Run(() =>
    {
        var file = TomlFile.Read(source, "exercise", childName: "part", otherName: Symbolizations.Field);
        var (top, tables) = file;
        var settings = SettingsIn(top);
        var sheet = new Sheet(top.OptionalText("title") ?? "Exercises", top.OptionalText("introduction") ?? "",
            top.OptionalText("seed"), top.Flag("keys") is false, []);
        top.RefuseUnknown();
        if (tables.Count == 0)
            throw new InputException($"there is no exercise in {source.Name}", "start each with the line [[exercise]]");
        var symbolizations = new Symbolizations(file.Others);
        List<Exercise> exercises = [];
        foreach (var table in tables)
        {
            var parts = Parts.Of(table)
                .ConvertAll(part => ExerciseKinds.Read(symbolizations.Resolve(part).Under(settings, sheet.LacksKeys)));
            Parts.RefuseUnused(table, parts);
            exercises.AddRange(parts);
        }

        var ids = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var second in exercises.Where(exercise => !ids.Add(exercise.Id)))
            throw second.Fields.Error("id", $"an earlier exercise has the id {second.Id}");
        return sheet with { Exercises = [.. exercises] };
    });

    /// <exception cref="InputException">This is the students' copy.</exception>
    public Sheet RequireKeys() => LacksKeys
        ? throw new InputException(
            "this is the students' copy of the sheet, which has no keys", "use --check, or the teacher's sheet")
        : this;

    public Sheet For(string student) => Seed is null ? this : this with
    {
        Variant = student,
        Exercises = [.. Exercises.Select(exercise => new Variation(Seed, student, exercise.VariesAs).Of(exercise))],
    };

    /// <summary>The sheet without its keys and its seed.</summary>
    public string StudentsCopy()
    {
        var text = new StringBuilder(TomlFile.Line("version", 1) + TomlFile.Line("title", Title) + TomlFile.Line("keys", false));
        foreach (var exercise in Exercises)
        {
            text.Append("\n[[exercise]]\n");
            foreach (var (name, field) in ExerciseKinds.Read(exercise.Published().With("id", exercise.Id)).Fields.Public)
                text.Append(TomlFile.Line(name, field.Value));
        }

        return text.ToString();
    }

    /// <summary>What holds for each exercise that says nothing else. Reading the settings checks them.</summary>
    private static Dictionary<string, FieldValue> SettingsIn(Fields top)
    {
        Array.ForEach(_flags, name => top.Flag(name));
        top.OptionalNotation();
        MarkingPolicy.Of(top);
        return _settings.Where(top.Has).ToDictionary(name => name, name => top.Find(name)!);
    }
}
