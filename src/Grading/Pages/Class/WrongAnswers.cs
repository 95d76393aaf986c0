namespace Resolver.Grading.Pages.Class;

/// <summary>Wrong answers to one variant of an exercise that mean the same.</summary>
/// <param name="Spellings">Those who wrote each spelling. The commonest is first.</param>
internal sealed record WrongAnswers(List<List<Response>> Spellings)
{
    // Each comparison may take a proof. An answer that is not compared stays in a group of its own.
    private const int MostComparisons = 5;

    public Response First => Spellings[0][0];

    public int Count => Spellings.Sum(spelling => spelling.Count);

    /// <summary>Puts every answer into a group. The largest group is first.</summary>
    public static List<WrongAnswers> Group(List<Response> wrong, CancellationToken cancellation) =>
    [
        .. wrong.GroupBy(response => (response.Variant, response.Result.Mark.Meaning))
            .SelectMany(similar => Split(similar, cancellation))
            .OrderByDescending(group => group.Count),
    ];

    // Answers that look alike to a quick test are split again where a proof does not join them.
    private static List<WrongAnswers> Split(IEnumerable<Response> similar, CancellationToken cancellation)
    {
        List<WrongAnswers> groups = [];
        var spellings = similar.GroupBy(response => (response.Spelling, response.Result.Score))
            .Select(spelling => spelling.ToList());
        foreach (var spelling in spellings.OrderByDescending(spelling => spelling.Count))
        {
            var known = groups.Take(MostComparisons)
                .FirstOrDefault(group => AreAlike(group.First.Result, spelling[0].Result, cancellation));
            if (known is null)
                groups.Add(new WrongAnswers([spelling]));
            else
                known.Spellings.Add(spelling);
        }

        return groups;
    }

    private static bool AreAlike(Result first, Result second, CancellationToken cancellation) =>
        first.Exercise.AreAlike(first.Mark, second.Mark, cancellation);
}
