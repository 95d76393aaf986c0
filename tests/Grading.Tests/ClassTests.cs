namespace Resolver.Grading.Tests;

/// <summary>Whole classes in careless hands, against marks that a model has labelled beforehand.</summary>
public class ClassTests
{
    private static readonly string _root = Path.Combine(Repository.Root, "tests", "Grading.Tests", "Classes");

    public static TheoryData<string> Classes => [.. Directory.GetDirectories(_root).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Classes))]
    public void No_mark_is_wrong_and_few_right_answers_wait_for_review(string name)
    {
        var folder = Path.Combine(_root, name);
        var graded = Set.Grade(Set.Sheet(File.ReadAllText(Path.Combine(folder, "sheet.toml"))), Path.Combine(folder, "scripts"));
        var rows = File.ReadAllLines(Path.Combine(folder, "marks.csv")).Select(line => line.Split(',')).ToList();
        var answers = (
            from row in rows.Skip(1)
            from result in graded.Students.Single(student => student.Student.Label == row[0]).Results
            select (Place: $"{row[0]} {result.Exercise.Id}", Label: row[Array.IndexOf(rows[0], result.Exercise.Id)], Result: result)).ToList();

        answers.Count.ShouldBeGreaterThanOrEqualTo(300);
        answers.Where(answer => !answer.Result.AwaitsReview && LabelOf(answer.Result) != answer.Label)
            .Select(answer => answer.Place).ShouldBeEmpty();
        answers.Count(answer => answer.Result.AwaitsReview && answer.Label == "R").ShouldBeLessThan(answers.Count * 3 / 100);
    }

    private static string LabelOf(Result result) => result.Score switch
    {
        0 => "W",
        var score when score == result.Exercise.Points => "R",
        _ => "P",
    };
}
