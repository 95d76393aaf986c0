using Resolver.Grading.Kinds;
using Resolver.Grading.Pages;

namespace Resolver.Grading.Tests;

public class SheetTests
{
    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(Path.Combine(Repository.Root, "problems", "sheets"), "*.toml")];

    [Theory]
    [InlineData("kind = 'unfy'", 3, "did you mean unify")]
    [InlineData("kind = 'unify'\ntrems = ['a', 'b']", 4, "did you mean terms")]
    [InlineData("kind = 'unify'\nterms = ['a', 'b']\npionts = 2", 5, "did you mean points")]
    [InlineData("kind = 'unify'\nterms = ['a', 'b']\npoints = 'two'", 5, "number")]
    [InlineData("kind = 'unify'", 1, "terms is missing")]
    [InlineData("kind = 'translate'\nanswers = '''\nP(a) ∧\n(Q(a)\n'''", 6, "closed")]
    [InlineData("kind = 'translate'\nanswers = ['P(x)']", 4, "free variable")]
    [InlineData("kind = 'normal-form'\nform = 'scolem'", 4, "did you mean skolem")]
    [InlineData("kind = 'prolog'\nreference = 'p(.'\nqueries = 'p'", 4, "syntax error")]
    [InlineData("kind = \"\\lnot\"", 3, "single quotes")]
    [InlineData("kind = 'unify'\nterms = ['a', 'b']\n[[exercise]]\nid = 1\nkind = 'unify'\nterms = ['a', 'b']", 6,
        "earlier exercise")]
    [InlineData("[[exercises]]", 3, "[[exercise]]")]
    public void An_ill_formed_sheet_is_refused_at_its_line(string fields, int line, string words)
    {
        var error = Should.Throw<InputException>(() => Set.Sheet($"[[exercise]]\nid = '1'\n{fields}\n")).Diagnostic;
        error.ToString().ShouldContain(words);
        (error.Location!.File, error.Location.Line).ShouldBe(("sheet.toml", line));
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Should.Throw<InputException>(() => Set.Sheet($"title = {new string('[', 99)}")).Message.ShouldContain("limit of 64 levels");

    [Theory]
    [InlineData(@"title = ""\u00e9\U0001F600\x41\n")]
    [InlineData(@"title = ""\uD800\UFFFFFFFF")]
    [InlineData("title = \"\"\"a\\\n\\u00e9")]
    [InlineData("title = [1e3, 0x1F, -inf, 2026-01-01T10:00:00Z, {a = 'b'}, '''c")]
    public void A_sheet_that_is_cut_short_anywhere_is_refused(string text)
    {
        for (var end = "title = ".Length; end <= text.Length; end++)
            Should.Throw<InputException>(() => Set.Sheet(text[..end]), text[..end]);
    }

    [Fact]
    public void A_variant_keeps_the_empty_atom() =>
        Set.Sheet("seed = '1'\n[[exercise]]\nid = '1'\nkind = 'unify'\nterms = [\"''(X)\", \"''(a)\"]").For("ann").StudentsCopy()
            .ShouldContain("''(");

    [Fact]
    public void A_later_version_is_refused() =>
        Should.Throw<InputException>(() => Set.Sheet("version = 2\n" + Set.TwoChoices)).Message.ShouldContain("upgrade");

    [Theory]
    [InlineData("resolution", "argument = 'p ⊨ q'", "not valid")]
    [InlineData("hilbert", "argument = 'p ⊨ q'", "not valid")]
    [InlineData("hilbert", "argument = '⊨ p → p' | solution = '1. p → p axiom'", "Step 1")]
    [InlineData("translate", "answers = 'p' | given = ['q', '¬q']", "contradict")]
    [InlineData("davis-putnam", "clauses = '{{p(a)}, {¬p(x), p(f(x))}, {¬p(f(f(a)))}}'", "stuck")]
    [InlineData("sld", "program = 'p(a).' | query = 'p(b)' | asks = 'derivation'", "fails")]
    [InlineData("model", "program = 'n(z). n(s(X)) :- n(X).' | semantics = 'least-model'", "infinite")]
    [InlineData("prolog", "reference = 'n(z). n(s(X)) :- n(X).' | queries = 'n(X), fail'", "does not end")]
    [InlineData("prolog", "reference = 'p(X) :- member(X, [1]).' | queries = 'p(X)' | forbid = 'member/2'", "not allowed")]
    public void An_exercise_that_cannot_go_out_is_found(string kind, string fields, string words) =>
        SheetVerifier.Verify(Set.Exercise(kind, fields), default).Fault!.ShouldContain(words);

    [Fact]
    public void The_samples_cover_every_kind() =>
        Samples.Cast<object[]>().SelectMany(row => Set.Sheet(File.ReadAllText((string)row[0])).Exercises)
        .Select(exercise => exercise.Kind).Distinct().ShouldBe(ExerciseKinds.Names, ignoreOrder: true);

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_class_gets_the_same_grades_on_any_number_of_threads(string path)
    {
        var sheet = Set.Sheet(File.ReadAllText(path));
        var graded = Set.Grade(sheet, path[..^".toml".Length], threads: 1);
        graded.Students[0].Total.ShouldBe(PointsWithoutEssays(sheet));
        graded.Students[1].Results
            .ShouldAllBe(result => result.Mark.Standing == (result.Exercise.Kind == "essay" ? Standing.Review : Standing.Wrong));
        using var download = new Download(path[..^".toml".Length], sheet, []);
        var backwards = new Grader(Set.Sheet(File.ReadAllText(path)), default)
            .Grade([.. download.Submissions.AsEnumerable().Reverse()], threads: 4);
        new GradedClass(sheet, [.. backwards.AsEnumerable().Reverse()]).Json([]).ShouldBe(graded.Json([]));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void Each_variant_is_solvable_and_is_reproduced_by_grading(string path)
    {
        using var folder = new ScratchFolder();
        var sheet = Set.Sheet("seed = 7\n" + File.ReadAllText(path));
        foreach (var (listed, handed) in new[] { ("Núñez, Ana", "Ana Nunez"), ("Bo", "bo"), ("Cy Twombly", "twomblycy") })
        {
            var variant = sheet.For(listed);
            var template = Handouts.Template(variant, exercise => SheetVerifier.Verify(exercise, default).Solution!.Answer);
            var file = folder.Write($"class/{handed}.md", template);
            using var download = new Download(file, sheet, []);
            Readability.Of(Set.Sheet(variant.StudentsCopy()), download.Submissions[0], default).Text()
                .ShouldStartWith("Every answer");
        }

        Set.Grade(sheet, folder.PathOf("class")).Students.ShouldAllBe(student => student.Total == PointsWithoutEssays(sheet));
        File.Move(folder.PathOf("class/bo.md"), folder.PathOf("class/copycat.md"));
        Set.Grade(sheet, folder.PathOf("class/copycat.md")).Students[0].Review.Count().ShouldBe(sheet.Exercises.Length);
    }

    [Fact]
    public void Variants_differ_and_stay_the_same_from_release_to_release()
    {
        var sheet = Set.Sheet(
            "seed = 7\n[[exercise]]\nid = 1\nkind = 'entailment'\nargument = 'Man(s), ∀x(Man(x) → Mortal(x)) ⊨ Mortal(s)'");
        sheet.For("Ann").Exercises[0].Statement.Single().Block.ShouldBe("S(s)\n∀x(S(x) → H(x))\n⊨ H(s)");
        sheet.For("Bob").StudentsCopy().ShouldNotBe(sheet.For("Ann").StudentsCopy());
    }

    [Fact]
    public void Handouts_for_students_hold_no_key_and_keep_text_as_text()
    {
        using var folder = new ScratchFolder();
        Handouts.Write(Set.Sheet("""
            title = "<b>50% & more_</b>"
            [[exercise]]
            id = "1"
            kind = "translate"
            answers = ["∀secret P(secret)"]
            [[exercise]]
            id = "2"
            kind = "prolog"
            reference = "p(secret)."
            queries = ["p(Secret)"]
            solution = "p(X) :- X = secret."
            """), null, new OutputFolder(folder.Root), 1, default);
        Directory.GetFiles(folder.PathOf("students")).Select(File.ReadAllText)
            .ShouldAllBe(text => !text.Contains("secret", StringComparison.OrdinalIgnoreCase));
        File.ReadAllText(folder.PathOf("teacher/solutions.html")).ShouldContain("secret");
        File.ReadAllText(folder.PathOf("students/exercises.html")).ShouldNotContain("<b>");
        File.ReadAllText(folder.PathOf("students/exercises.tex")).ShouldContain(@"50\% \& more\_");
    }

    private static double PointsWithoutEssays(Sheet sheet) =>
        sheet.Exercises.Where(exercise => exercise.Kind != "essay").Sum(exercise => exercise.Points);
}
