namespace Resolver.Grading.Pages;

/// <summary>An exercise as it is shown among its neighbours.</summary>
/// <param name="Place">Among the exercises of the sheet, from 0.</param>
/// <param name="Question">Without a symbolization key that has been shown already.</param>
internal sealed record ShownExercise(Exercise Exercise, int Place, List<Passage> Question);

/// <summary>The parts of one exercise under their common prompt, or an exercise that has no parts.</summary>
/// <param name="Shared">What all the parts have in common besides the prompt, such as a symbolization key.</param>
internal sealed record ExerciseGroup(ParentExercise? Parent, List<Passage> Shared, List<ShownExercise> Parts)
{
    public double Points => Parts.Sum(part => part.Exercise.Points);

    /// <summary>Lays a sheet out so that what neighbours have in common is said once.</summary>
    public static List<ExerciseGroup> Of(IEnumerable<Exercise> exercises)
    {
        List<ExerciseGroup> groups = [];
        foreach (var (place, exercise) in exercises.Index())
        {
            if (exercise.Parent is null || groups.Count == 0 || groups[^1].Parent != exercise.Parent)
                groups.Add(new ExerciseGroup(exercise.Parent, [], []));
            groups[^1].Parts.Add(new ShownExercise(exercise, place, exercise.Question));
        }

        // The keys of the exercise before, each with the id of the exercise under which it stands.
        Dictionary<string, string> shown = [];
        foreach (var group in groups)
        {
            group.LiftCommonKeys(shown);
            foreach (var part in group.Parts)
                shown = ReferBack(part, shown);
        }

        return groups;
    }

    /// <summary>The parts under their common prompt.</summary>
    public Html Write(Func<ShownExercise, Html> writePart) => Parent is null ? Html.Each(Parts, writePart) : $"""
        <div class="parts"><h2>Exercise {Parent.Id}</h2>
        {Html.Prose(Parent.Prompt)}{Html.Passages(Shared)}{Html.Each(Parts, writePart)}</div>

        """;

    private static IEnumerable<string> KeysOf(ShownExercise part) => part.Question
        .Where(passage => passage.IsShared && !string.IsNullOrEmpty(passage.Block)).Select(passage => passage.Block!);

    private static Dictionary<string, string> ReferBack(ShownExercise part, Dictionary<string, string> shown)
    {
        var own = KeysOf(part).Distinct()
            .ToDictionary(key => key, key => shown.GetValueOrDefault(key, part.Exercise.Id));
        for (var i = 0; i < part.Question.Count; i++)
        {
            var passage = part.Question[i];
            if (!passage.IsShared || !shown.TryGetValue(passage.Block ?? "", out var id))
                continue;
            var place = id == part.Exercise.Parent?.Id ? "above" : $"exercise {id}";
            part.Question[i] = new Passage($"{passage.Text} see {place}.".TrimStart());
        }

        return own;
    }

    private void LiftCommonKeys(Dictionary<string, string> shown)
    {
        if (Parent is null || Parts.Count < 2)
            return;
        foreach (var key in KeysOf(Parts[0]).Where(key => Parts.TrueForAll(part => KeysOf(part).Contains(key))))
        {
            if (shown.TryAdd(key, Parent.Id))
                Shared.Add(new Passage("Symbolization key:", key));
        }
    }
}
