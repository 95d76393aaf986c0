namespace Resolver.Grading;

/// <summary>The teacher's own marks. Grading reads their file, and never changes it.</summary>
internal static class Overrides
{
    public const string FileName = "overrides.toml";

    public const string Template = """
        # Marks that take the place of Resolver's. Grade again to apply them; this file is never overwritten.
        # For each answer that waits for review, class.html has an override to paste here.
        version = 1

        # [[override]]
        # student = "the name in grades.csv"
        # exercise = "1"
        # points = 1.5
        # comment = "Shown to the student."
        #
        # In place of student, write students = ["one name", "another"], or answer = '''the text of an answer'''.

        """;

    private static readonly string[] _selectors = ["student", "students", "answer"];

    /// <exception cref="InputException">The file is ill formed.</exception>
    public static List<Override> Read(SourceText source)
    {
        var (top, tables) = TomlFile.Read(source, "override");
        top.RefuseUnknown();
        var overrides = tables.ConvertAll(Read);
        RefuseClashes(overrides);
        return overrides;
    }

    /// <param name="warnings">Is told of overrides that match nothing, or may do more than was meant.</param>
    public static List<StudentResults> Apply(
        List<Override> overrides, List<StudentResults> students, List<Diagnostic> warnings)
    {
        var matcher = new OverrideMatcher(students, warnings);
        var results = students.ConvertAll(student => student.Results.ToArray());
        foreach (var own in overrides)
        {
            foreach (var (student, exercise) in matcher.PlacesOf(own))
            {
                // One that names the student wins over one for an answer, whichever comes first.
                if (own.Answer is null || results[student][exercise].Override is null)
                    results[student][exercise] = results[student][exercise] with { Override = own };
            }
        }

        return [.. students.Zip(results, (student, own) => student with { Results = [.. own] })];
    }

    private static Override Read(Fields fields)
    {
        var selectors = Array.FindAll(_selectors, fields.Has);
        var exercise = fields.Text("exercise");
        var comment = fields.OptionalText("comment");
        var points = PointsOf(fields);
        fields.RefuseUnknown();
        if (selectors is [])
            throw fields.Error("student", "this override is for nobody", "add student, students or answer");
        if (selectors is [var first, var second, ..])
            throw fields.Error(second, $"this override has both {first} and {second}", "keep one of them");

        var selector = selectors[0];
        var students = selector == "student" ? [fields.Text("student")] : fields.OptionalTexts("students");
        var answer = selector == "answer" ? Override.Spelling(fields.Text("answer")) : null;
        if (students.Count == 0 && string.IsNullOrEmpty(answer))
            throw fields.Error(selector, $"the field {selector} is empty", "name the students, or give their answer");
        return new Override([.. students], answer, exercise, points, comment == "" ? null : comment, fields)
        {
            Selector = selector,
        };
    }

    private static double PointsOf(Fields fields)
    {
        if (fields.Find("points")?.Value is string text && text.Trim() is OverrideSnippet.Blank or "")
        {
            throw fields.Error("points", "the points of this override are not filled in",
                "write a number, as in points = 1.5, or remove the override");
        }

        return fields.Number("points") ?? throw fields.Absent("points");
    }

    private static void RefuseClashes(List<Override> overrides)
    {
        HashSet<(string Exercise, string Text)> students = [], answers = [];
        foreach (var own in overrides)
        {
            if (own.Answer is { } answer && !answers.Add((own.Exercise, answer)))
            {
                throw own.Origin.Error("answer", "an earlier override is for the same answer and exercise",
                    "keep one of them");
            }

            if (own.Students.Distinct().FirstOrDefault(name => !students.Add((own.Exercise, name))) is { } repeated)
            {
                throw own.Origin.Error(own.Selector, "an earlier override is for the same student and exercise",
                    $"name {repeated} in only one of them");
            }
        }
    }
}
