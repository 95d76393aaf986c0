namespace Resolver.Grading;

/// <summary>Finds the results that an override is for, and warns where it may not do what the teacher meant.</summary>
internal sealed class OverrideMatcher(List<StudentResults> students, List<Diagnostic> warnings)
{
    private readonly ILookup<string, int> _byName =
        students.Index().ToLookup(item => item.Item.Student.Label, item => item.Index);
    private readonly List<Exercise> _exercises =
        [.. students.Take(1).SelectMany(first => first.Results).Select(result => result.Exercise)];
    private readonly Dictionary<int, ILookup<string, int>> _byAnswer = [];

    /// <summary>The places of those results, among the students and among the exercises.</summary>
    public List<(int Student, int Exercise)> PlacesOf(Override own)
    {
        var exercise = _exercises.FindIndex(known => known.Id == own.Exercise);
        if (exercise < 0)
        {
            Warn(own, "exercise", $"there is no exercise {own.Exercise}, so this override is not used",
                FixFor(own.Exercise));
            return [];
        }

        var matched = own.Answer is null ? Named(own) : WithAnswer(own, own.Answer, exercise);
        var worth = _exercises[exercise].Points;
        if (matched.Count > 0 && own.Points > worth)
            Warn(own, "points", $"exercise {own.Exercise} is worth {Points.Show(worth)}, and this gives more");
        return matched.ConvertAll(student => (student, exercise));
    }

    private string? FixFor(string id)
    {
        var parts = _exercises.Where(exercise => exercise.Parent?.Id == id).Select(exercise => exercise.Id).ToList();
        return parts.Count > 0
            ? $"name one of its parts: {string.Join(", ", parts)}"
            : $"the exercises are {string.Join(", ", _exercises.Select(exercise => exercise.Id))}";
    }

    private List<int> Named(Override own)
    {
        List<int> places = [];
        foreach (var name in own.Students.Distinct())
        {
            if (_byName[name].ToList() is [var place])
            {
                places.Add(place);
                continue;
            }

            var unused = own.Students.Length == 1 ? "this override is not used" : "this name is passed over";
            var near = Spelling.Nearest(name, _byName.Select(group => group.Key));
            Warn(own, own.Selector, $"there is no student {name}, so {unused}",
                near is null ? null : $"did you mean {near}?");
        }

        return places;
    }

    private List<int> WithAnswer(Override own, string answer, int exercise)
    {
        if (!_byAnswer.TryGetValue(exercise, out var answers))
        {
            answers = students.Index()
                .ToLookup(item => Override.Spelling(item.Item.Results[exercise].Answer), item => item.Index);
            _byAnswer[exercise] = answers;
        }

        var places = answers[answer].ToList();
        var results = places.ConvertAll(place => students[place].Results[exercise]);
        var variants = results.Select(result => result.Exercise).Distinct().Select(Variants.TextOf).Distinct();
        const string ByName = "to mark only some of them, name those with students = [...]";
        if (places.Count == 0)
            Warn(own, "answer", $"nobody gave this answer to exercise {own.Exercise}, so this override is not used");
        else if (variants.Count() > 1)
            Warn(own, "answer", "this override covers students who had different variants of the exercise", ByName);
        else if (results.DistinctBy(result => (result.Mark.Standing, result.Mark.Share)).Count() > 1)
            Warn(own, "answer", "this override covers answers that Resolver marks differently", ByName);
        return places;
    }

    private void Warn(Override own, string field, string message, string? fix = null) =>
        warnings.Add(own.Origin.Error(field, message, fix).Diagnostic with { Severity = Severity.Warning });
}
