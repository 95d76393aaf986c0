using System.Text.RegularExpressions;
using Resolver.Grading.Pages;

namespace Resolver.Grading.Tests;

public sealed class PageTests
{
    private const string FourOptions = """
        partial = true
        [[exercise]]
        id = "1"
        kind = "choice"
        prompt = "Which are *valid*?"
        options = ["first", "second", "third", "fourth"]
        answers = ["a", "b"]
        """;

    private const string WithParts = """
        [[exercise]]
        id = "3"
        kind = "translate"
        prompt = "About **owls**.\n\n## 3b\nAnd --> more."
        symbols = ["O(x): x is an owl", "W(x): x is wise"]
        [[exercise.part]]
        prompt = "All are wise."
        answers = "∀x(O(x) → W(x))"
        [[exercise.part]]
        prompt = "Some are wise."
        answers = "∃x(O(x) ∧ W(x))"
        """;

    [Fact]
    public void The_class_page_shows_the_question_and_leaves_no_wrong_answer_out()
    {
        using var course = new ClassFolder(FourOptions);
        string[] answers = ["a", "b", "c", "d", "a, c", "a, d", "b, c", "b, d", "c, d", "d, c", "c, d"];
        foreach (var (index, answer) in answers.Index())
            course.HandIn($"s{index}.md", $"## 1\n{answer}");
        course.Grade();

        var section = course.Page().Split("id=\"exercise-1\"")[1].Split("</section>")[0];
        section.ShouldContain("Which are <em>valid</em>?");
        section.ShouldContain("d) fourth");
        section.ShouldContain("A group of 3 students whose answers mean the same");
        section.ShouldContain("<summary>4 more wrong answers, from 4 students");
        foreach (var (index, answer) in answers.Index())
        {
            section.ShouldContain($">{answer}</pre>");
            section.ShouldContain($"<a href=\"feedback/s{index}.html#exercise-1\">s{index}</a>");
        }
    }

    [Fact]
    public void The_same_wrong_letters_for_different_variants_are_not_grouped()
    {
        using var course = new ClassFolder($"seed = 5\n{FourOptions}");
        course.Sheet.For("ann").StudentsCopy().ShouldNotBe(course.Sheet.For("bob").StudentsCopy());
        course.HandIn("ann.md", "## 1\na, b, c, d");
        course.HandIn("bob.md", "## 1\na, b, c, d");
        course.Grade();
        course.Page().ShouldNotContain("A group of");
        course.Page().ShouldContain("Students had their own variants");
        Regex.Count(course.Page(), "Their variant").ShouldBe(2);
    }

    [Theory]
    [InlineData("a.md", "## 1\na, b", "✓ 1", "✓ right: 1 of 1")]
    [InlineData("a.md", "## 1\na", "◐ 0.5", "◐ partly right: 0.5 of 1")]
    [InlineData("a.md", "## 1\nc", "✗ 0", "✗ wrong: 0 of 1")]
    [InlineData("a.md", "## 1\n((?", "? review", "? unreadable: for review")]
    [InlineData("a.pdf", "%PDF", "⚑ review", "⚑ for review")]
    [InlineData("a.md", "## 1\n", "∅ 0", "∅ no answer: 0 of 1")]
    [InlineData("own.md", "## 1\nc", "✎ 0.25", "✎ marked by the teacher: 0.25 of 1")]
    public void Each_kind_of_result_has_its_own_sign_and_words(string file, string text, string cell, string verdict)
    {
        using var course = new ClassFolder(FourOptions);
        course.HandIn(file, text);
        course.Grade("[[override]]\nstudent = 'own'\nexercise = 1\npoints = 0.25");
        course.Page().ShouldContain($">{cell}</a></td>");
        course.Page($"feedback/{Path.GetFileNameWithoutExtension(file)}.html").ShouldContain($">{verdict}</span></h2>");
    }

    [Fact]
    public void Regrading_removes_the_pages_of_those_who_are_gone_and_nothing_else()
    {
        using var course = new ClassFolder(FourOptions);
        foreach (var name in new[] { "ann", "gone", "edited" })
            course.HandIn($"{name}.md", "## 1\na");
        course.Grade();
        string Feedback(string name) => course.PathOf($"out/feedback/{name}");
        File.Copy(Feedback("gone.html"), Feedback("copy.html"));
        File.WriteAllText(Feedback("edited.html"),
            File.ReadAllText(Feedback("edited.html")).Replace("Feedback", "Note"));
        File.WriteAllText(Feedback("mine.html"), "<p>Mine</p>");
        File.WriteAllText(Feedback("notes.txt"), "Mine");
        File.Delete(course.PathOf("class/gone.md"));
        File.Delete(course.PathOf("class/edited.md"));

        course.Grade();
        Directory.GetFiles(Feedback("")).Select(Path.GetFileName).Order()
            .ShouldBe(["ann.html", "copy.html", "edited.html", "mine.html", "notes.txt"]);
        course.Page().ShouldContain("copy.html, edited.html, mine.html");
    }

    [Fact]
    public void Parts_show_their_prompt_and_their_key_once()
    {
        using var course = new ClassFolder(WithParts);
        Handouts.Write(course.Sheet, null, new OutputFolder(course.PathOf("out")), 1, default);
        var template = Handouts.Template(course.Sheet,
            exercise => SheetVerifier.Verify(exercise, default).Solution!.Answer);
        course.HandIn("ann.md", template);
        course.Grade().Outline().ShouldBe("ann 2");

        Regex.Count(template, "owls").ShouldBe(1);
        string[] pages = ["class.html", "feedback/ann.html", "students/exercises.html", "teacher/solutions.tex"];
        foreach (var name in pages)
        {
            var text = File.ReadAllText(course.PathOf($"out/{name}")).Replace(@"\ ", " ");
            Regex.Count(text, "owls").ShouldBe(1, name);
            Regex.Count(text, "x is an owl").ShouldBe(1, name);
            Regex.Count(text, "see above").ShouldBe(2, name);
        }
    }

    [Fact]
    public void A_key_that_neighbours_share_is_referred_back_to()
    {
        static string Exercise(int id) =>
            $"[[exercise]]\nid = {id}\nkind = 'translate'\nsymbolization = 'k'\nanswers = 'P'\n";
        var sheet = Set.Sheet(
            "[[symbolization]]\nid = 'k'\nsymbols = ['P: it pours']\n" + Exercise(1) + Exercise(2) + Exercise(3));
        var questions = ExerciseGroup.Of(sheet.Exercises).ConvertAll(group => Passage.Lines(group.Parts[0].Question));
        questions[0].ShouldEndWith("P: it pours");
        questions.Skip(1).ShouldAllBe(question => question.EndsWith("see exercise 1."));
    }

    [Theory]
    [InlineData("default", "~P & (Q | R) -> (P <-> Q)")]
    [InlineData("forallx", "~P & (Q | R) -> (P <-> Q)")]
    [InlineData("carnap", @"-P /\ (Q \/ R) -> (P <-> Q)")]
    [InlineData("huth-ryan", "~P & (Q | R) -> (P <-> Q)")]
    [InlineData("aima", "~P & (Q | R) => (P <=> Q)")]
    [InlineData("copi", "~P . (Q v R) > (P <> Q)")]
    [InlineData("lpl", "~P & (Q | R) -> (P <-> Q)")]
    public void What_the_handout_says_to_type_is_right_in_its_notation(string notation, string formula)
    {
        var keys = Keyboard.KeysOf(Notation.Named(notation)!).ConvertAll(key => key.Typed);
        $"{keys[0]}P {keys[1]} (Q {keys[2]} R) {keys[3]} (P {keys[4]} Q)".ShouldBe(formula);
        Set.Judge("translate", $"notation = '{notation}' | answers = '(¬P ∧ (Q ∨ R)) → (P ↔ Q)'", formula)
            .Score.ShouldBe(1);
        Set.Judge("translate", $"notation = '{notation}' | answers = '∀x F(x)'", $"{keys[5]} F(x)").Score.ShouldBe(1);
        Set.Judge("translate", $"notation = '{notation}' | answers = '∃x F(x)'", $"{keys[6]} F(x)").Score.ShouldBe(1);
    }

    [Fact]
    public void A_handout_gives_the_keys_of_each_notation_on_the_sheet()
    {
        const string Translate = "[[exercise]]\nkind = 'translate'\nanswers = 'A'\n";
        var advice = Keyboard.Advice(
            Set.Sheet($"{Translate}id = 1\nnotation = 'copi'\n{Translate}id = 2\nnotation = 'boolean'"));
        advice.ShouldContain("In exercise 1, you can type `~` for “not”, `.` for •, `v` for ∨, `>` for ⊃");
        advice.ShouldContain("In exercise 2, you can type `A'` for “not A”");
        advice.ShouldNotContain("forall");
    }
}
