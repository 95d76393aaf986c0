using System.CommandLine;
using Resolver.Grading;
using Resolver.Grading.Platforms;
using Resolver.Grading.Programs;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

/// <summary>The arguments and options of <c>grade</c>.</summary>
internal sealed class GradeOptions
{
    public Argument<string> Sheet { get; } = new("SHEET") { Description = "The exercises, in TOML" };

    public Argument<string?> Submissions { get; } =
        new("SUBMISSIONS") { Description = "A folder, a zip, or one student's file", Arity = ArgumentArity.ZeroOrOne };

    public Option<string?> Out { get; } = Named("--out", "DIR", "Where the files go");

    public Option<string?> OwnMarks { get; } =
        Named("--overrides", "FILE", $"The teacher's own marks [default: DIR/{Overrides.FileName}]");

    public Option<string?> Book { get; } = Named("--gradebook", "FILE",
        $"A Moodle worksheet or Canvas gradebook, to be filled in as DIR/{Gradebook.FileName}");

    public Option<string?> Column { get; } = Named("--column", "HEAD", "The gradebook's column for the grades");

    public Option<Autograder?> Results { get; } =
        Choice.Of<Autograder>("--results", $"Take all files as one student's, and write DIR/{Autograders.ResultsFile}");

    public Option<string?> Student { get; } = Named("--student", "NAME", "Take all files as this student's");

    public Option<string?> Metadata { get; } = Named("--metadata", "FILE",
        "With --results: the platform's file that names the student [default: its usual place]");

    public Option<double?> Time { get; } = Choice.Positive("--time-limit", "S",
        "With --results: seconds until unjudged answers go to review [default: 20; 500 for Gradescope]");

    public Option<bool> Verify { get; } =
        new("--verify") { Description = "Is every exercise solvable, and every key right?" };

    public Option<bool> Check { get; } =
        new("--check") { Description = "For students: can this file be read? Needs no keys" };

    public Option<bool> Handouts { get; } =
        new("--handouts") { Description = "Write the exercise page, the answer template and the solutions" };

    public Option<string?> Students { get; } =
        Named("--students", "FILE", "With --handouts and a seed: the students' names, one to a line");

    public Option<bool> Bundle { get; } =
        new("--bundle") { Description = $"Write DIR/{GradescopeBundle.FileName} for Gradescope" };

    public Option<string?> Executable { get; } =
        Named("--executable", "FILE", "With --bundle: Resolver for Linux on x86-64 [default: this program]");

    public Option<bool> Json { get; } = CommonOptions.Json();

    public Option<double?> Threads { get; } = CommonOptions.Threads();

    public Option<double?> Memory { get; } = CommonOptions.Memory();

    public void AddTo(Command command)
    {
        command.Add(Sheet);
        command.Add(Submissions);
        Option[] options =
        [
            Out, OwnMarks, Book, Column, Results, Student, Metadata, Time, Verify, Check, Handouts, Students, Bundle,
            Executable, Json, Threads, Memory,
        ];
        foreach (var option in options)
            command.Add(option);
    }

    // Each thread has room for a program that uses up its memory, so that no mark depends on what the other
    // threads are doing.
    public int ThreadsOf(ParseResult parsed) =>
        DeepStack.ThreadsThatFit(CommonOptions.ThreadsOf(parsed.GetValue(Threads)), besidesStack: Sandbox.MostMapped);

    /// <exception cref="InputException">None is named.</exception>
    public OutputFolder FolderOf(ParseResult parsed) => parsed.GetValue(Out) is [_, ..] path
        ? new OutputFolder(path)
        : throw new InputException("there is no folder for the files", "name one with --out DIR");

    private static Option<string?> Named(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };
}
