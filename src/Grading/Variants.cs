namespace Resolver.Grading;

internal static class Variants
{
    /// <summary>All that a student is asked. Answers can be compared only where this is the same.</summary>
    public static string TextOf(Exercise exercise) =>
        $"{exercise.Parent?.Prompt}\n{exercise.Prompt}\n{Passage.Lines(exercise.Question)}";
}
