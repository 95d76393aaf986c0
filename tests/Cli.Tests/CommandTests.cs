namespace Resolver.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private const string Socrates = "problems/syllogisms/socrates.fol";
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Standard_input_files_text_and_a_query_make_one_problem()
    {
        var started = Executable.Start(
            "prove", "-", _folder.Write("rule.fol", "q(X) :- p(X), r."), "-e", "r", "--query", "q(Who)");
        Executable.Finish(started, "p(ann)").Output.ShouldStartWith("The conclusion follows.\nAnswer: Who = ann\n");
    }

    [Fact]
    public void A_formula_may_start_with_a_minus() => Executable.Run("prove", "-e", "--p |= p").Code.ShouldBe(0);

    [Fact]
    public void TPTP_in_gives_TPTP_out() =>
        Executable.Run("prove", "problems/tptp/colours.p").Output.ShouldStartWith("% SZS status Theorem for colours\n");

    [Fact]
    public void Arithmetic_is_declined_with_an_SZS_status()
    {
        var ended = Executable.Run("prove", _folder.Write("sums.p", "tff(g, conjecture, $sum(2,2) = 4)."));
        ended.Output.ShouldStartWith("% SZS status Inappropriate for sums\n");
        ended.Code.ShouldBe(3);
    }

    [Fact]
    public void Warnings_go_to_standard_error()
    {
        var ended = Executable.Run("prove", "-e", "p, ¬p ⊨ q");
        ended.Error.ShouldStartWith("warning: the premises contradict each other");
        ended.Output.ShouldNotContain("warning");
        ended.Output.ShouldNotContain("\e");
    }

    [Fact]
    public void Saved_evidence_passes_until_it_is_tampered_with()
    {
        var evidence = _folder.PathOf("proof.json");
        Executable.Run("prove", Socrates, "--evidence", evidence).Code.ShouldBe(0);
        Executable.Run("check", Socrates, evidence).Code.ShouldBe(0);

        File.WriteAllText(evidence, File.ReadAllText(evidence).Replace("socrates", "plato"));
        var ended = Executable.Run("check", Socrates, evidence, "--json");
        (ended.Code, ended.Json.GetProperty("valid").GetBoolean()).ShouldBe((1, false));
    }

    [Fact]
    public void Evidence_overwrites_neither_the_problem_nor_an_older_proof_with_nothing()
    {
        var file = _folder.Write("kept.txt", "p ⊨ p");
        Executable.Run("prove", file, "--evidence", file).Code.ShouldBe(2);
        Executable.Run("prove", "-e", "∀x s(x) ≠ 0, ∀x∀y(s(x) = s(y) → x = y)", "--evidence", file).Error.ShouldContain(
            "left as it was");
        File.ReadAllText(file).ShouldBe("p ⊨ p");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("ascii")]
    [InlineData("tptp")]
    [InlineData("json")]
    public void A_normal_form_can_be_proved_from(string format)
    {
        var clauses = Executable.Run("normalize", "problems/sorts/list-length.fol", "--to", "clauses", "--format", format).Output;
        Executable.Finish(Executable.Start("prove", "-", "--json"), clauses).Status.ShouldBe("Unsatisfiable");
    }

    [Fact]
    public void A_normal_form_past_the_limit_is_no_result()
    {
        var ended = Executable.Run(
            "normalize", "--to", "cnf", "-e", string.Join(" ∨ ", Enumerable.Range(0, 40).Select(i => $"(a{i} ∧ b{i})")));
        (ended.Code, ended.Output).ShouldBe((3, ""));
        ended.Error.ShouldContain("too large");
    }

    [Theory]
    [InlineData("prove", "no problem to read")]
    [InlineData("prove nowhere.fol", "nowhere.fol: there is no such file")]
    [InlineData("prove problems", "is a folder")]
    [InlineData("prove p→q", "put -e before")]
    [InlineData("prove -e (p", "never closed")]
    [InlineData("prove -e p --stesp", "no option --stesp")]
    [InlineData("prove -e p --method magic", "--method takes auto")]
    [InlineData("prove -e p --time-limit -1", "a number above 0")]
    [InlineData("prove -e p --encoding runic", "no encoding named runic")]
    [InlineData("prove -e p --evidence nowhere/proof.json", "cannot be saved")]
    [InlineData("normalize -e p", "--to")]
    [InlineData("check -e p", "no evidence")]
    [InlineData("disprove", "not a command")]
    public void Bad_input_is_one_JSON_object_too(string arguments, string says)
    {
        var ended = Executable.Run([.. arguments.Split(' '), "--json"]);
        ended.Code.ShouldBe(2);
        ended.Error.ShouldContain(says);
        ended.Json.GetProperty("error").GetProperty("message").GetString().ShouldNotBeNullOrEmpty();
    }
}
