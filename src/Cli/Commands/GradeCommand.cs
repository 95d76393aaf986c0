using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Grading;
using Resolver.Grading.Pages;
using Resolver.Grading.Platforms;
using Resolver.Grading.Sheets;
using Resolver.Grading.Submissions;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

internal sealed class GradeCommand : Command
{
    private readonly GradeOptions _options = new();

    public GradeCommand(Terminal terminal) : base("grade", "Grade a class, verify a sheet, or make its handouts")
    {
        _options.AddTo(this);
        SetAction(parsed =>
        {
            var run = new GradingRun(_options, parsed, terminal);
            var limits = CommonOptions.LimitsOf(null, parsed.GetValue(_options.Memory));
            var supervisor = new Supervisor(terminal, limits, parsed.GetValue(_options.Json))
            {
                Progress = () => run.Progress(),
            };
            return supervisor.Run(cancellation => Work(parsed, run, cancellation), supervisor.Stopped);
        });
    }

    private Outcome Work(ParseResult parsed, GradingRun run, CancellationToken cancellation)
    {
        var source = new SourceLoader(null, cancellation: cancellation).Load(parsed.GetRequiredValue(_options.Sheet));
        var sheet = Sheet.Read(source);
        var path = parsed.GetValue(_options.Submissions);
        List<Diagnostic> notes = source.EncodingNote is { } note ? [note] : [];
        var task = TaskOf(parsed);
        var takesSubmissions = task is null || task == _options.Check;
        if (takesSubmissions && path is null)
            throw new InputException("there are no submissions", "name a folder, a zip or a file; or give --verify");
        if (!takesSubmissions && path is not null)
            throw new InputException($"{task!.Name} takes no submissions");
        if (task is null)
            return run.Grade(sheet.RequireKeys(), path!, notes, cancellation);
        var asJson = parsed.GetValue(_options.Json);
        var (isSound, output) = path is null
            ? Prepare(parsed, sheet, source, cancellation)
            : Check(sheet, source, path, asJson, cancellation);
        return new Outcome(isSound ? ExitCode.Yes : ExitCode.No, output, notes) { HasHeadline = !asJson };
    }

    /// <summary>The option that asks for something other than grades; null if none does.</summary>
    private Option<bool>? TaskOf(ParseResult parsed)
    {
        Option<bool>[] all = [_options.Verify, _options.Check, _options.Handouts, _options.Bundle];
        var tasks = Array.FindAll(all, parsed.GetValue);
        if (tasks is [var first, var second, ..])
            throw new InputException($"{first.Name} and {second.Name} are separate runs");
        Option[] forGrading = [_options.Student, _options.Metadata, _options.Time];
        if (tasks is [var task] && Array.Find(forGrading, option => parsed.GetResult(option) is not null) is { } idle)
            throw new InputException($"{task.Name} takes no {idle.Name}");
        return tasks.FirstOrDefault();
    }

    private static (bool IsSound, string Output) Check(
        Sheet sheet, SourceText source, string path, bool asJson, CancellationToken cancellation)
    {
        using var download = new Download(path, sheet, [source.Name], onlyStudent: "");
        var readability = Readability.Of(sheet, download.Submissions[0], cancellation);
        return (readability.IsReadable, asJson ? readability.Json() : readability.Text());
    }

    /// <summary>Verifies the sheet, and writes its handouts or its bundle if they are asked for.</summary>
    private (bool IsSound, string Output) Prepare(
        ParseResult parsed, Sheet sheet, SourceText source, CancellationToken cancellation)
    {
        var writesHandouts = parsed.GetValue(_options.Handouts);
        var results =
            writesHandouts ? WriteHandouts(parsed, sheet, cancellation) : SheetVerifier.Verify(sheet, cancellation);
        var isSound = results.TrueForAll(result => result.Fault is null);
        var writesBundle = parsed.GetValue(_options.Bundle) && isSound;
        if (writesBundle)
        {
            var executable = parsed.GetValue(_options.Executable) ?? Environment.ProcessPath!;
            GradescopeBundle.Write(_options.FolderOf(parsed), source, executable);
        }

        var written = writesHandouts || writesBundle ? $"The files are in {parsed.GetValue(_options.Out)}.\n" : "";
        var asJson = parsed.GetValue(_options.Json);
        return (isSound, asJson ? SheetVerifier.Json(results) : SheetVerifier.Text(results) + written);
    }

    private List<Verification> WriteHandouts(ParseResult parsed, Sheet sheet, CancellationToken cancellation)
    {
        var list = parsed.GetValue(_options.Students);
        if (sheet.Seed is null && list is not null)
            throw new InputException("--students is for variants, but the sheet has no seed",
                "add a line such as seed = 2718");
        if (sheet.Seed is not null && list is null)
            throw new InputException("the sheet has a seed, so each student gets a variant",
                "give their names with --students FILE");
        var names = list is null ? null : new SourceLoader(null, cancellation: cancellation).Load(list).Text;
        return Handouts.Write(sheet, names, _options.FolderOf(parsed), _options.ThreadsOf(parsed), cancellation);
    }
}
