using System.Text;
using System.Text.Json;
using Resolver.Grading.Platforms;

namespace Resolver.Grading.Tests;

public sealed class AutograderTests
{
    private static readonly Sheet _seeded = Set.Sheet("""
        seed = 7
        [[exercise]]
        id = "1"
        kind = "translate"
        answers = ["rain ∧ ¬snow → wind"]
        """);

    [Theory]
    [InlineData("Ann Lee,al@x.edu,123", "Lee, Ann", "Ann Lee", "right")]
    [InlineData("Ann Lee,al@x.edu,123", "AL@x.edu", "al@x.edu", "right")]
    [InlineData("Ann Lee,al@x.edu,123", "123", "123", "right")]
    [InlineData("Ann Lee,al@x.edu,123", "", "Ann Lee", "right")]
    [InlineData("Ann Lee,Bob Roe", "Bob Roe", "Bob Roe", "right")]
    [InlineData("Ann Lee,al@x.edu,123", "", "al@x.edu", "review")]
    [InlineData("Ann Lee,al@x.edu,123", "Bob Roe", "Bob Roe", "review")]
    [InlineData("Ann Lee", "Ann Lee;Bob Roe", "Ann Lee", "review")]
    [InlineData("", "Bob Roe", "Bob Roe", "review")]
    [InlineData("", "", "", "review")]
    public void Only_the_submitters_own_variant_earns_marks(string names, string claims, string solved, string verdict)
    {
        var answer = SheetVerifier.Verify(_seeded.For(solved).Exercises[0], default).Solution!.Answer;
        var texts = claims.Split(';').Select(claim => $"{(claim == "" ? "" : $"Variant: {claim}")}\n## 1\n{answer}");
        var result = Grade(_seeded, names, [.. texts]).Results[0];
        result.AwaitsReview.ShouldBe(verdict == "review");
        result.Score.ShouldBe(verdict == "right" ? 1 : 0);
    }

    [Theory]
    [InlineData("gradescope",
        """{"users": [{"email": "a@x", "id": 9, "name": "Ann", "sid": 12}, {"name": "Bob", "sid": null}]}""",
        "Ann,Bob,a@x,12")]
    [InlineData("gradescope", "[]", "")]
    [InlineData("prairielearn", """{"params": {"student": "Ann"}, "submitted_answers": {"student": "Bob"}}""", "Ann")]
    [InlineData("prairielearn", """{"params": {"student": {"uid": "a@x", "uin": null, "name": "Ann"}}}""", "Ann,a@x")]
    [InlineData("prairielearn", """{"options": {"user": null, "group": {"name": "G", "members": [{"uid": "a@x"}]}}}""",
        "G,a@x")]
    [InlineData("prairielearn", """{"params": {}, "variant_seed": 5, "options": {}}""", "")]
    public void The_platform_says_who_has_submitted(string platform, string json, string names)
    {
        var found =
            Submitters.NamesIn(Enum.Parse<Autograder>(platform, ignoreCase: true), new SourceText("data", json));
        string.Join(',', found).ShouldBe(names);
    }

    [Fact]
    public void Without_time_every_answer_goes_to_review()
    {
        var submission = Submission("", "## 1\na");
        var graded =
            new Grader(Set.Sheet(Set.TwoChoices), default).Grade(submission, new TimeBudget(TimeSpan.Zero, 1, default));
        graded.Review.ShouldBe(["1"]);
        graded.Results[0].Mark.Reason.ShouldContain("time ran out");
    }

    [Fact]
    public void A_quick_task_does_not_wait_for_a_slow_one_to_finish()
    {
        using var quickIsDone = new ManualResetEventSlim();
        string Work(string task, CancellationToken cancellation)
        {
            if (task == "quick")
                quickIsDone.Set();
            quickIsDone.Wait(cancellation);
            return task;
        }

        new TimeBudget(TimeSpan.FromMinutes(5), 1, default).Map<string, string>(["slow", "quick"], Work)
            .ShouldBe(["slow", "quick"]);
    }

    [Theory]
    [InlineData(false, "## 1\n(((")]
    [InlineData(true, "## 1\n(((\n## 2\nb")]
    [InlineData(true, "## 1\na", "## 1\nb")]
    public void PrairieLearn_counts_an_attempt_if_anything_was_judged(bool isGradable, params string[] texts)
    {
        var results = Results(Autograder.Prairielearn, texts);
        results.GetProperty("gradable").GetBoolean().ShouldBe(isGradable);
        results.GetProperty("output").GetString()!.Contains("review exercise 1").ShouldBe(isGradable);
    }

    [Fact]
    public void Gradescope_says_that_an_unreadable_answer_waits_for_the_teacher()
    {
        var tests = Results(Autograder.Gradescope, "## 1\n(((\n## 2\nb").GetProperty("tests");
        tests[0].GetProperty("output").GetString().ShouldStartWith("For review");
        tests[1].GetProperty("score").GetDouble().ShouldBe(3);
    }

    private static Submission Submission(string names, params string[] texts)
    {
        var all = names.Split(',');
        var files = texts.Select((text, i) => new HandedFile([$"file{i}.md"], _ => Encoding.UTF8.GetBytes(text)));
        return new Submission(all[0], all[0], null, [.. files]) { OtherNames = [.. all.Skip(1)] };
    }

    private static StudentResults Grade(Sheet sheet, string names, string[] texts) =>
        new Grader(sheet, default).Grade([Submission(names, texts)], 1)[0];

    private static JsonElement Results(Autograder platform, params string[] texts)
    {
        var sheet = Set.Sheet("""
            [[exercise]]
            id = "1"
            kind = "translate"
            answers = ["a"]
            [[exercise]]
            id = "2"
            kind = "translate"
            points = 3
            answers = ["b"]
            """);
        return JsonElement.Parse(Autograders.Results(platform, sheet, Grade(sheet, "", texts)));
    }
}
