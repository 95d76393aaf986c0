using System.Text;

namespace Resolver.Grading.Pages;

/// <summary>What goes out to students, under students/, and the worked solutions, under teacher/.</summary>
internal static class Handouts
{
    /// <param name="students">For a sheet with a seed, a name on each line. Each gets a folder of their own.</param>
    /// <returns>For each exercise its solution, or a fault that some variant has.</returns>
    public static List<Verification> Write(
        Sheet sheet, string? students, OutputFolder folder, int threads, CancellationToken cancellation)
    {
        if (students is null)
            return Write(sheet, folder, "", cancellation);
        var names = students.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Distinct().ToList();
        if (names.Count == 0)
            throw new InputException("the list of students is empty");

        var variants = Workers.Map([.. names.Zip(FileNames.For(names))], threads,
            item => Write(sheet.RequireKeys().For(item.First), folder, $"{item.Second}/", cancellation), cancellation);
        return [.. sheet.Exercises.Select((_, place) =>
            variants.Select(variant => variant[place]).MinBy(result => result.Fault is null)!)];
    }

    /// <summary>A file that <c>grade</c> reads, with these answers in it.</summary>
    public static string Template(Sheet sheet, Func<Exercise, string>? answerTo = null)
    {
        var text = new StringBuilder(sheet.Variant is null ? "" : $"Variant: {sheet.Variant}\n\n");
        text.Append(Comment("To see whether this file can be read: resolver grade exercises.toml answers.md --check"));
        foreach (var group in ExerciseGroup.Of(sheet.Exercises))
        {
            if (group.Parent is { } parent && !string.IsNullOrWhiteSpace(parent.Prompt))
                text.Append('\n').Append(Comment($"For all parts of {parent.Id}: {parent.Prompt}"));
            foreach (var exercise in group.Parts.Select(part => part.Exercise))
            {
                text.Append("\n## ").Append(exercise.Id).Append('\n').Append(Comment($"Write {exercise.Format}."));
                text.Append(answerTo?.Invoke(exercise)).Append('\n');
            }
        }

        return text.ToString();
    }

    // Each line is a comment of its own, so that none can be taken for a heading or an answer.
    private static string Comment(string text) => string.Concat(
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => $"<!-- {line.Replace("<-->", "↔").Replace("-->", "→")} -->\n"));

    private static List<Verification> Write(
        Sheet sheet, OutputFolder folder, string subfolder, CancellationToken cancellation)
    {
        var solved = SheetVerifier.Verify(sheet, cancellation);
        var title = sheet.Variant is null ? sheet.Title : $"{sheet.Title}: {sheet.Variant}";
        var groups = ExerciseGroup.Of(sheet.Exercises);
        var howTo = $"Write each answer under its heading in the file `answers.md`. {Keyboard.Advice(sheet)}";

        new Handout(title, [sheet.Introduction, howTo], groups, part => [new($"Write {part.Exercise.Format}.")])
            .WriteTo(folder, $"students/{subfolder}exercises");
        new Handout($"{title} (solutions)", [sheet.Introduction], groups, part => SolutionOf(solved[part.Place]))
            .WriteTo(folder, $"teacher/{subfolder}solutions");
        folder.Write($"students/{subfolder}answers.md", Template(sheet));
        folder.Write($"students/{subfolder}exercises.toml", sheet.StudentsCopy());
        return solved;
    }

    private static IEnumerable<Passage> SolutionOf(Verification result)
    {
        if (result.Solution is not { } solution)
        {
            yield return new("This exercise is at fault:", result.Fault);
            yield break;
        }

        yield return solution.Answer == "" ? new("The sheet gives no solution.") : new("Solution:", solution.Answer);
        if (solution.Working is { } working)
            yield return new("Working:", working.Trim('\n').TrimEnd());
    }
}
