using System.Text.Json;
using Resolver.Grading;
using Resolver.Grading.Pages;
using Resolver.Grading.Pages.Prose;
using Resolver.Grading.Sheets;

namespace Resolver.Workbench.Api;

/// <summary>Practice on a sheet. No key is sent, even where the sheet lets graded feedback show it.</summary>
internal static class ExerciseCalls
{
    public static string Describe(Request request, Sheet? sheet) => JsonText.Object(json =>
    {
        var own = sheet is null ? null : VariantOf(request, sheet);
        json.WriteString("title", own?.Title);
        json.WriteString("introduction", own?.Introduction);
        WriteProse(json, "prose", ProseReader.Read(own?.Introduction ?? ""));
        json.WriteBoolean("varies", own?.Seed is not null);
        var groups = ExerciseGroup.Of(own?.Exercises ?? []);
        json.WriteObjects("exercises", groups.SelectMany(group => group.Parts), part => WriteFields(json, part));
        json.WriteObjects("parents", groups.Where(group => group.Parent is not null),
            group => WriteFields(json, group));
    });

    public static string Judge(Request request, Sheet? sheet)
    {
        var id = request.Text("id");
        var exercises = sheet is null ? [] : VariantOf(request, sheet).Exercises;
        var exercise = exercises.FirstOrDefault(exercise => exercise.Id == id)
            ?? throw new InputException($"there is no exercise {id}");

        // With the students' copy of a sheet, all that can be said is whether the answer is readable.
        var answer = request.Text("answer");
        var mark = sheet!.LacksKeys
            ? Examiner.Read(exercise, answer, request.Cancellation)
            : Examiner.Judge(exercise, answer, request.Cancellation);
        var result = new Result(exercise, answer, mark);
        return JsonText.Object(json =>
        {
            var standing = sheet.LacksKeys && mark.Standing == Standing.Right ? Standing.Review : mark.Standing;
            json.WriteString("standing", standing.ToString().ToLowerInvariant());
            json.WriteNumber("score", sheet.LacksKeys ? 0 : result.Score);
            json.WriteBoolean("review", result.AwaitsReview);
            json.WriteString("reason", mark.Reason);
            Write(json, "details", mark.Details.Where(detail => !detail.IsSecret));
        });
    }

    private static Sheet VariantOf(Request request, Sheet sheet) => sheet.For(request.OptionalText("student") ?? "");

    private static void WriteFields(Utf8JsonWriter json, ShownExercise part)
    {
        var exercise = part.Exercise;
        json.WriteString("id", exercise.Id);
        json.WriteString("kind", exercise.Kind);
        json.WriteNumber("points", exercise.Points);
        json.WriteString("prompt", exercise.Prompt);
        WriteProse(json, "prose", ProseReader.Read(exercise.Prompt));
        json.WriteString("format", exercise.Format);

        // The statement is whole, and the question refers back to a symbolization key that has been shown.
        Write(json, "statement", exercise.Question);
        Write(json, "question", part.Question);
    }

    private static void WriteFields(Utf8JsonWriter json, ExerciseGroup group)
    {
        json.WriteString("id", group.Parent!.Id);
        json.WriteString("prompt", group.Parent.Prompt);
        WriteProse(json, "prose", ProseReader.Read(group.Parent.Prompt));
        Write(json, "shared", group.Shared);
        json.WriteNames("parts", group.Parts.Select(part => part.Exercise.Id));
    }

    // A tree, and not HTML, because the page makes its elements from text alone.
    private static void WriteProse(Utf8JsonWriter json, string name, IEnumerable<ProseNode> nodes) =>
        json.WriteObjects(name, nodes, node =>
        {
            json.WriteString("text", node.Text);
            if (node.Tag is null)
                return;
            json.WriteString("tag", node.Tag);
            if (node.Attribute is var (attribute, value))
                json.WriteString(attribute, value);
            WriteProse(json, "children", node.Children);
        });

    private static void Write(Utf8JsonWriter json, string name, IEnumerable<Passage> passages) =>
        json.WriteObjects(name, passages, passage =>
    {
        json.WriteString("text", passage.Text);
        json.WriteString("block", passage.Block);
    });
}
