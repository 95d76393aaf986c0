namespace Resolver.Grading.Tests;

public sealed class ReviewTests : IDisposable
{
    private const string ForAnswer = "[[override]]\nexercise = 2\nanswer = '''the   second\n thing?'''\npoints = 2\n";
    private readonly ClassFolder _class = new(Set.TwoChoices);

    public ReviewTests()
    {
        _class.HandIn("ann.md", "## 2\nthe second thing?");
        _class.HandIn("bob.md", "## 2\nthe  second\nthing?\n");
        _class.HandIn("cy.md", "## 2\nsomething else?");
    }

    public void Dispose() => _class.Dispose();

    [Fact]
    public void Identical_answers_are_one_group_that_one_pasted_override_settles()
    {
        _class.Grade().Outline().ShouldBe("ann 0 review 2; bob 0 review 2; cy 0 review 2");
        _class.Page().ShouldContain("A group of 2 students with the same answer");
        _class.Page().ShouldContain("<a href=\"feedback/bob.html#exercise-2\">bob</a>");
        _class.Page("feedback/bob.html").ShouldContain("id=\"exercise-2\"");
        var snippets = _class.Snippets();
        snippets.Count.ShouldBe(2);

        // It holds for a late submission, and no longer for one that has changed.
        _class.HandIn("dee.md", "## 2\nthe second thing?");
        _class.HandIn("ann.md", "## 2\na");
        _class.Grade(Overrides.Template + snippets[0].Replace("\"?\"", "\"1.5\"")).Outline()
            .ShouldBe("ann 0; bob 1.5; cy 0 review 2; dee 1.5");
        _class.Warnings.ShouldBeEmpty();
    }

    [Fact]
    public void A_snippet_whose_points_are_not_filled_in_is_refused()
    {
        _class.Grade();
        Should.Throw<InputException>(() => _class.Grade(_class.Snippets()[0])).Diagnostic.Message
            .ShouldBe("the points of this override are not filled in");
    }

    [Fact]
    public void A_name_wins_over_an_answer_in_either_order()
    {
        const string ByName = "[[override]]\nexercise = 2\nstudents = ['bob', 'cy']\npoints = 1\n";
        _class.Grade(ForAnswer + ByName).Outline().ShouldBe("ann 2; bob 1; cy 1");
        _class.Grade(ByName + ForAnswer).Outline().ShouldBe("ann 2; bob 1; cy 1");
        _class.Warnings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("", "is for nobody")]
    [InlineData("studnets = ['ann']", "no field studnets")]
    [InlineData("student = 'ann'\nanswer = 'a'", "both student and answer")]
    [InlineData("students = []", "students is empty")]
    [InlineData("answer = ' '", "answer is empty")]
    [InlineData("answer = 'the second thing?'", "the same answer and exercise")]
    [InlineData("student = 'ann'\n[[override]]\nexercise = 2\npoints = 0\nstudents = ['bob', 'ann']",
        "the same student")]
    public void An_ill_formed_override_is_refused(string fields, string words) =>
        Should.Throw<InputException>(() => _class.Grade($"{ForAnswer}[[override]]\nexercise = 2\npoints = 1\n{fields}"))
            .Diagnostic.Message.ShouldContain(words);

    [Theory]
    [InlineData("exercise = 2\npoints = 1\nanswer = 'b'", "nobody gave this answer")]
    [InlineData("exercise = 2\npoints = 1\nstudents = ['ann', 'bbo']", "there is no student bbo")]
    [InlineData("exercise = 7\npoints = 1\nstudents = ['ann', 'bob']", "there is no exercise 7")]
    [InlineData("exercise = 2\npoints = 9\nstudents = ['ann', 'bob']", "is worth 3")]
    public void A_doubtful_override_gets_one_warning(string fields, string words)
    {
        _class.Grade($"[[override]]\n{fields}");
        _class.Warnings.ShouldHaveSingleItem().Message.ShouldContain(words);
    }

    [Fact]
    public void An_unread_file_is_one_paragraph_with_an_override_for_each_exercise()
    {
        _class.HandIn("dee.pdf", "%PDF");
        _class.Grade();
        _class.Page().ShouldContain("dee</a>, exercises 1, 2:");
        _class.Grade(_class.Snippets()[^1].Replace("\"?\"", "1")).Outline().ShouldEndWith("dee 2");
    }

    [Fact]
    public void Answers_to_different_variants_are_not_one_group()
    {
        using var varied = new ClassFolder(
            "seed = 1\n[[exercise]]\nid = 1\nkind = 'entailment'\nargument = 'p, q ⊨ r'");
        varied.HandIn("ann.md", "## 1\n((");
        varied.HandIn("bob.md", "## 1\n((");
        varied.Grade("[[override]]\nexercise = 1\nanswer = '(('\npoints = 0");
        varied.Warnings.ShouldHaveSingleItem().Message.ShouldContain("different variants");

        varied.Grade();
        varied.Snippets().Select(snippet => snippet.Split('\n')[2])
            .ShouldBe(["student = \"ann\"", "student = \"bob\""]);
        varied.Page().ShouldContain(varied.Sheet.For("bob").Exercises[0].Question[0].Block!);
    }

    [Fact]
    public void A_snippet_reads_back_for_any_answer_and_any_name()
    {
        string[] pieces =
        [
            "'", "''", "'''", "\"", "\"\"\"", "\\", "\\u", "\n", "\r", "\t", " ", "\0", "\x1A", "\x7F", "\u0085",
            "\u00A0", "\u200B", "\u2028", "\uFEFF", "e\u0301", "“", "’", "#", "]", "=", "∀", "😀", "x", "[[override]]",
        ];
        var random = new Random(2);
        var exercise = _class.Sheet.Exercises[0];
        Override ReadBack(string snippet) =>
            Overrides.Read(new SourceText("o", snippet.Replace("points = \"?\"", "points = 1"))).Single();
        for (var round = 0; round < 3000; round++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 7)));
            ReadBack(OverrideSnippet.ForStudents(exercise, [text, "other"])).Students.ShouldBe([text, "other"]);
            if (OverrideSnippet.CanQuote(text))
                ReadBack(OverrideSnippet.ForAnswer(exercise, text)).Answer.ShouldBe(Override.Spelling(text));
        }
    }
}
