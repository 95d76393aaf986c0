using System.Text;
using System.Text.Json;
using Resolver.Grading.Platforms;

namespace Resolver.Grading.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Sheet _sheet = Set.Sheet(Set.TwoChoices);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    public void A_German_worksheet_changes_only_in_grade_and_feedback(string encodingName)
    {
        static string Worksheet(string grade, string feedback) =>
            "ID;\"Vollständiger Name\";E-Mail-Adresse;Status;Bewertung;Bestwertung;\"Bewertung kann geändert werden\";\"Zuletzt geändert (Bewertung)\";\"Feedback als Kommentar\"\r\n"
            + $"Teilnehmer/in41;\"Jörg Müller\";j@example.org;\"Zur Bewertung; \"\"spät\"\"\r\nabgegeben\";{grade};10,00;Ja;-;{feedback}\r\n"
            + "Teilnehmer/in42;\"Uta Roth\";u@example.org;Keine;\"\";10,00;Ja;-;\"alt\"\r\nTeilnehmer/in43;Kim;k@example.org;PDF;;10,00;Ja;-;";
        var encoding = TextDecoder.Named(encodingName)!;
        byte[] Bytes(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
        _folder.Write("class/Jörg Müller_41_assignsubmission_file_/a.md", "## 1\na");
        _folder.Write("class/Kim_43_assignsubmission_file_/a.pdf", "%PDF");
        _folder.Write("class/Late Comer_44_assignsubmission_file_/a.md", "## 1\na");
        List<Diagnostic> warnings = [];
        new Gradebook(new Csv("book", Bytes(Worksheet("", ""))), _sheet, null)
            .Fill(Set.Grade(_sheet, _folder.PathOf("class")), warnings)
            .ShouldBe(
                Bytes(Worksheet("2,50", "Exercise 1: 1 of 1. The choice is right.<br>Exercise 2: 0 of 3. There is no answer.")));
        warnings.Select(warning => warning.Message)
            .ShouldBe(["in book, Kim has answers for review, and so gets no grade yet", "in book, Late Comer has no row"]);
    }

    [Theory]
    [InlineData("Two (9)", "", "", "", "15.00")]
    [InlineData("Quiz (9)", "7", ",Two", ",4", "7,3.00")]
    public void A_Canvas_gradebook_is_matched_by_id_and_other_assignments_stay(
        string head, string old, string newHead, string newMaximum, string cells)
    {
        string Book(string extraHead, string maximum, string grades) =>
            $"Student,ID,SIS User ID,SIS Login ID,Section,{head}{extraHead}\n    Points Possible,,,,,20{maximum}\n\"Lee, Jo\",11,s1,jo,A,{grades}\n";
        _folder.Write("class/leejo_11_501_a.md", "## 2\nb");
        Encoding.UTF8.GetString(new Gradebook(new Csv("book", Encoding.UTF8.GetBytes(Book("", "", old))), _sheet, null)
            .Fill(Set.Grade(_sheet, _folder.PathOf("class")), []))
            .ShouldBe(Book(newHead, newMaximum, cells));
    }

    [Fact]
    public void Students_text_stays_text()
    {
        _folder.Write("class/=1+1 <img src=x>.md", "## 1\n<script>alert(1)</script>");
        Set.Grade(_sheet, _folder.PathOf("class")).WriteTo(new OutputFolder(_folder.PathOf("out")), 1, default);
        File.ReadAllText(_folder.PathOf("out/grades.csv"))
            .ShouldBe("student,1,2,total,max,review\r\n'=1+1 <img src=x>,0,0,0,4,1\r\n");
        var pages =
            Directory.GetFiles(_folder.PathOf("out"), "*.html", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();
        pages.Count.ShouldBe(2);
        pages.ShouldAllBe(page => !page.Contains("<script") && !page.Contains("<img") && page.Contains("&lt;img"));
    }

    [Fact]
    public void Wrong_answers_are_grouped_by_meaning()
    {
        foreach (var (index, answer) in "∀x(S(x) ∧ B(x))|(∀y B(y)) ∧ ¬∃z ¬S(z)|∀x B(x)".Split('|').Index())
            _folder.Write($"class/s{index}.md", answer);
        Set.Grade(Set.Sheet("[[exercise]]\nid = 1\nkind = 'translate'\nanswers = '∀x(S(x) → B(x))'"), _folder.PathOf("class"))
            .WriteTo(new OutputFolder(_folder.Root), 1, default);
        var page = File.ReadAllText(_folder.PathOf("class.html"));
        page.ShouldContain("A group of 2 students whose answers mean the same.");
        page.ShouldContain("<strong>1 student.");
    }

    [Fact]
    public void An_override_settles_a_review_and_one_for_nobody_is_reported()
    {
        _folder.Write("class/anna.pdf", "%PDF");
        var overrides = Overrides.Read(
            new SourceText("o",
                Overrides.Template
                    + "[[override]]\nstudent = 'anna'\nexercise = 2\npoints = 2.5\n[[override]]\nstudent = 'ana'\nexercise = 1\npoints = 1"));
        List<Diagnostic> warnings = [];
        new GradedClass(_sheet, Overrides.Apply(overrides, Set.Grade(_sheet, _folder.PathOf("class")).Students, warnings)).Outline()
            .ShouldBe("anna 2.5 review 1");
        warnings.Single().Fix.ShouldBe("did you mean anna?");
    }

    [Theory]
    [InlineData("## 2\nb", true, 0.75)]
    [InlineData("## 2\n???", false, 0)]
    public void PrairieLearn_is_told_a_share_and_whether_there_was_anything_to_grade(string text, bool isGradable, double score)
    {
        var result = JsonElement.Parse(
            Autograders.Results(Autograder.Prairielearn, _sheet, Set.Grade(_sheet, _folder.Write("a.md", text)).Students[0]));
        (result.GetProperty("gradable").GetBoolean(), result.GetProperty("score").GetDouble()).ShouldBe((isGradable, score));
        result.GetProperty("tests")[1].GetProperty("max_points").GetDouble().ShouldBe(3);
    }
}
