using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json;

namespace Resolver.Cli.Tests;

public sealed class GradeCommandTests : IDisposable
{
    private const string Class = "problems/sheets/2-first-order", Sheet = Class + ".toml";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_override_survives_a_regrade()
    {
        Executable.Run("grade", Sheet, Class, "--out", _folder.Root).Output.ShouldStartWith(
            "Graded 2 students. The mean is 6 of 10 points.");
        File.AppendAllText(
            _folder.PathOf("overrides.toml"), "[[override]]\nstudent = 'slips'\nexercise = '1'\npoints = 1\ncomment = 'Nearly.'\n");
        for (var run = 0; run < 2; run++)
            Executable.Run("grade", Sheet, Class, "--out", _folder.Root).Code.ShouldBe(0);
        File.ReadAllText(_folder.PathOf("grades.csv")).ShouldContain("slips,1,0,2,0,3,10,");
        File.ReadAllText(_folder.PathOf("feedback/slips.html")).ShouldContain("Nearly.");
    }

    [Fact]
    public void A_student_can_check_a_file_but_not_grade_it()
    {
        Executable.Run("grade", Sheet, "--handouts", "--out", _folder.Root).Code.ShouldBe(0);
        var copy = _folder.PathOf("students/exercises.toml");
        Executable.Run("grade", copy, Class + "/slips.md", "--check").Code.ShouldBe(0);
        Executable.Run("grade", copy, _folder.PathOf("students/answers.md"), "--check").Code.ShouldBe(1);
        Executable.Run("grade", copy, Class).Error.ShouldContain("no keys");
    }

    [Theory]
    [InlineData("gradescope", "submission_metadata.json", """{"users": [{"name": "NAME", "email": "a@x.edu"}]}""")]
    [InlineData("prairielearn", "data/data.json", """{"params": {"student": "NAME"}}""")]
    public void A_platform_grades_the_variant_of_the_student_whom_it_names(string platform, string metadata, string json)
    {
        var sheet = _folder.Write("sheet.toml", "seed = 7\n[[exercise]]\nid = 1\nkind = 'translate'\nanswers = ['Man(s)']");
        _folder.Write("submission/answers.md", "Variant: Ann\n## 1\nS(s)");
        double Score(params string[] options)
        {
            string[] run = ["grade", sheet, _folder.PathOf("submission"), "--results", platform, "--out", _folder.PathOf("out")];
            Executable.Run([.. run, .. options]).Code.ShouldBe(0);
            return JsonElement.Parse(File.ReadAllText(_folder.PathOf("out/results.json"))).GetProperty("score").GetDouble();
        }

        Score().ShouldBe(0);
        _folder.Write(metadata, json.Replace("NAME", "Ann"));
        Score().ShouldBe(1);
        Score("--metadata", _folder.Write("other.json", json.Replace("NAME", "Bob"))).ShouldBe(0);
        Score("--student", "Bob").ShouldBe(0);
        Score("--time-limit", "0.000001").ShouldBe(0);
    }

    [Fact]
    public void Moodle_gets_each_page_back_under_the_number_that_it_gave()
    {
        var answers = File.ReadAllText(Path.Combine(Repository.Root, Class, "slips.md"));
        _folder.Write("class/Ana_Núñez_4711_assignsubmission_file/a.md", answers);
        _folder.Write("class/Bo_12_assignsubmission_onlinetext_onlinetext.html", "");
        _folder.Write("class/Default group_assignsubmission_file/a.md", "");
        Executable.Run("grade", Sheet, _folder.PathOf("class"), "--out", _folder.PathOf("out")).Error
            .ShouldContain("Default group has no number");
        using var zip = ZipFile.OpenRead(_folder.PathOf("out/feedback.zip"));
        zip.Entries.Select(entry => entry.FullName).ShouldBe(
            ["Ana Núñez_4711_assignsubmission_file_/feedback.html", "Bo_12_assignsubmission_file_/feedback.html"]);
        using var page = new StreamReader(zip.Entries[0].Open());
        page.ReadToEnd().ShouldBe(File.ReadAllText(_folder.PathOf("out/feedback/Ana_Núñez.html")));
    }

    [Fact]
    public void The_Gradescope_bundle_runs_or_is_refused_for_want_of_a_native_executable()
    {
        var ended = Executable.Run("grade", Sheet, "--bundle", "--out", _folder.Root);
        if (Executable.Command.Length > 1 || ended.Code != 0)
        {
            ended.Error.ShouldContain("native executable");
            return;
        }

        ZipFile.ExtractToDirectory(_folder.PathOf("autograder.zip"), _folder.PathOf("source"));
        File.Copy(_folder.PathOf("source/run_autograder"), _folder.PathOf("run_autograder"));
        _folder.Write("submission/answers.md", File.ReadAllText(Path.Combine(Repository.Root, Class, "slips.md")));
        foreach (var script in new[] { "source/setup.sh", "run_autograder" })
            Executable.Finish(
                Process.Start(new ProcessStartInfo(_folder.PathOf(script))
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true
                })!, null).Code.ShouldBe(0);
        var test = JsonElement.Parse(File.ReadAllText(_folder.PathOf("results/results.json"))).GetProperty("tests")[2];
        (test.GetProperty("number").GetString(), test.GetProperty("score").GetDouble(), test.GetProperty("max_score").GetDouble())
            .ShouldBe(("3", 2, 3));
    }
}
