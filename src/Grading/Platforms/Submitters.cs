using System.Text.Json;

namespace Resolver.Grading.Platforms;

/// <summary>Reads who has handed in a submission from the file that an autograder's platform puts beside it.</summary>
internal static class Submitters
{
    // People's names come first, since a list of students most often has those. Gradescope's own "id" is in no list.
    private static readonly string[] _fields = ["name", "email", "uid", "sid", "uin"];

    /// <summary>Where the platform keeps that file. It is never in the folder that the student fills.</summary>
    public static string UsualFile(Autograder platform, string submission)
    {
        var path = Path.TrimEndingDirectorySeparator(Disk.FullPath(submission));
        var folder = Disk.IsFolder(path) ? path : Path.GetDirectoryName(path);
        var root = Path.GetDirectoryName(folder) ?? path;
        return platform == Autograder.Gradescope
            ? Path.Combine(root, "submission_metadata.json")
            : Path.Combine(root, "data", "data.json");
    }

    /// <summary>Every name, address and id of the student, or of a group and its members.</summary>
    /// <exception cref="InputException">It is no JSON.</exception>
    public static List<string> NamesIn(Autograder platform, SourceText metadata)
    {
        try
        {
            using var document = JsonDocument.Parse(metadata.Verbatim.Text, new JsonDocumentOptions { MaxDepth = 256 });
            var people = Entries(platform, document.RootElement).SelectMany(People).ToList();
            var fields = _fields.SelectMany(field => people.Select(person => Field(person, field)));
            return [.. people.Concat(fields).Select(Text).Where(name => name != "").Distinct()];
        }
        catch (JsonException failure)
        {
            throw new InputException($"{metadata.Name} is not JSON, at line {failure.LineNumber + 1}",
                "name the platform's file with --metadata FILE, or the student with --student NAME");
        }
    }

    // PrairieLearn tells a question's code who the user is, and that code may pass it on in params. Nothing
    // that the student has typed, such as submitted_answers, is looked at.
    private static JsonElement[] Entries(Autograder platform, JsonElement top)
    {
        if (platform == Autograder.Gradescope)
            return [Field(top, "users")];
        var options = Field(top, "options");
        return [Field(Field(top, "params"), "student"), Field(options, "user"), Field(options, "group")];
    }

    private static IEnumerable<JsonElement> People(JsonElement entry) => entry.ValueKind switch
    {
        JsonValueKind.Array => entry.EnumerateArray().SelectMany(People),
        JsonValueKind.Object => People(Field(entry, "members")).Prepend(entry),
        _ => [entry],
    };

    private static JsonElement Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) ? value : default;

    private static string Text(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Number
            ? TextCleaner.Clean(value.ToString()).Trim()
            : "";
}
