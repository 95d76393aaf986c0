using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Grading;
using Resolver.Grading.Platforms;
using Resolver.Grading.Sheets;
using Resolver.Grading.Submissions;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

/// <summary>Grades submissions and writes the results: for a teacher, or for a platform that runs the grader.</summary>
internal sealed class GradingRun(GradeOptions options, ParseResult parsed, Terminal terminal)
{
    private readonly Autograder? _platform = parsed.GetValue(options.Results);
    private readonly List<Diagnostic> _notes = [];

    /// <summary>Any thread may ask.</summary>
    public Func<string> Progress { get; private set; } = () => "reading";

    public Outcome Grade(Sheet sheet, string path, IEnumerable<Diagnostic> notes, CancellationToken cancellation)
    {
        // All that could be refused is read before any work is done.
        RefuseIdleOptions();
        _notes.AddRange(notes);
        var loader = new SourceLoader(null, cancellation: cancellation);
        var book = parsed.GetValue(options.Book);
        var needsFolder = _platform is not null || book is not null || parsed.GetValue(options.Out) is not null;
        var folder = needsFolder ? options.FolderOf(parsed) : null;
        var ownMarks = OverridesFile(folder);
        var overrides = ownMarks is null ? [] : Overrides.Read(loader.Load(ownMarks));
        var gradebook = book is null ? null : new Gradebook(Csv.Load(book), sheet, parsed.GetValue(options.Column));
        var names = NamesOfOnlyStudent(sheet, path, loader);
        var metadata = parsed.GetValue(options.Metadata);
        string?[] ours = [parsed.GetValue(options.Sheet), parsed.GetValue(options.Out), metadata, ownMarks, book];
        using var download = new Download(path, sheet, ours.OfType<string>(), names?.FirstOrDefault(""));
        if (folder is not null && Path.GetRelativePath(Disk.FullPath(path), Disk.FullPath(folder.PathOf("."))) == ".")
            throw new InputException("the grades would land among the submissions", "give --out a folder of its own");
        _notes.AddRange(download.Diagnostics);

        var submissions = download.Submissions;
        if (names is not null)
            submissions = [submissions[0] with { OtherNames = [.. names.Skip(1)] }];
        var results = _platform is { } platform
            ? [GradeInTime(platform, sheet, submissions[0], cancellation)]
            : GradeClass(sheet, submissions, cancellation);
        var graded = new GradedClass(sheet, Overrides.Apply(overrides, results, _notes));
        Progress = () => "writing";
        if (folder is not null)
            Write(graded, gradebook, folder, cancellation);
        var written = folder is null ? "" : $"\nThe files are in {parsed.GetValue(options.Out)}.\n";
        var output = parsed.GetValue(options.Json) ? graded.Json(_notes) : graded.Summary() + written;
        return new Outcome(ExitCode.Yes, output, _notes);
    }

    private void RefuseIdleOptions()
    {
        Option[] forPlatforms = [options.Metadata, options.Time];
        if (_platform is null && Array.Find(forPlatforms, option => parsed.GetResult(option) is not null) is { } idle)
            throw new InputException($"{idle.Name} is for a platform's autograder", "add --results, or leave it out");
        if (parsed.GetValue(options.Student) is not null && parsed.GetValue(options.Metadata) is not null)
            throw new InputException("--student and --metadata both name the student", "keep one of them");
    }

    private string? OverridesFile(OutputFolder? folder)
    {
        var usual = folder?.PathOf(Overrides.FileName);
        return parsed.GetValue(options.OwnMarks) ?? (usual is not null && Disk.IsFile(usual) ? usual : null);
    }

    /// <summary>
    /// Null if the files are those of a class. Empty if the student's name is not known, or not needed.
    /// </summary>
    private List<string>? NamesOfOnlyStudent(Sheet sheet, string path, SourceLoader loader)
    {
        if (parsed.GetValue(options.Student) is { } student)
            return student.Trim() is [_, ..] name
                ? [name]
                : throw new InputException("the name after --student is empty");
        if (_platform is not { } platform)
            return null;
        var named = parsed.GetValue(options.Metadata);
        if (sheet.Seed is null && named is null)
            return [];
        var file = named ?? Submitters.UsualFile(platform, path);
        var exists = named is not null || Disk.IsFile(file);
        var names = exists ? Submitters.NamesIn(platform, loader.Load(file)) : [];
        if (names.Count == 0 && sheet.Seed is not null)
        {
            var cause = exists ? $"{file} names no student" : $"there is no {file} to name the student";
            var fix = platform == Autograder.Prairielearn
                ? "set params.student in the question's server.py, or give --student NAME"
                : "give --metadata FILE or --student NAME";
            _notes.Add(new Diagnostic(Severity.Warning,
                $"the sheet has a seed, but {cause}; every answer is for review", Fix: fix));
        }

        return names;
    }

    // The sheet is not verified here: that would be done again for each submission, out of the student's time.
    private StudentResults GradeInTime(
        Autograder platform, Sheet sheet, Submission submission, CancellationToken cancellation)
    {
        var time = parsed.GetValue(options.Time) is { } seconds
            ? TimeSpan.FromSeconds(seconds)
            : Autograders.UsualTime(platform);
        Progress = () => "grading";
        var budget = new TimeBudget(time - terminal.Elapsed, options.ThreadsOf(parsed), cancellation);
        return new Grader(sheet, cancellation).Grade(submission, budget);
    }

    private List<StudentResults> GradeClass(Sheet sheet, List<Submission> submissions, CancellationToken cancellation)
    {
        var faulty =
            SheetVerifier.Verify(sheet, cancellation).Where(result => result is { Fault: not null, Solution: null });
        _notes.AddRange(faulty.Select(result =>
            new Diagnostic(Severity.Warning, $"exercise {result.Exercise.Id}: {result.Fault}")));
        var grader = new Grader(sheet, cancellation);
        Progress = () => $"graded {grader.Done} of {submissions.Count}";
        return grader.Grade(submissions, options.ThreadsOf(parsed));
    }

    private void Write(GradedClass graded, Gradebook? gradebook, OutputFolder folder, CancellationToken cancellation)
    {
        if (_platform is { } platform)
        {
            folder.Write(Autograders.ResultsFile, Autograders.Results(platform, graded.Sheet, graded.Students[0]));
        }
        else
        {
            graded.WriteTo(folder, options.ThreadsOf(parsed), cancellation);
            MoodleFeedback.Write(folder, graded, _notes);
        }

        if (gradebook is null)
            return;
        folder.Write(Gradebook.FileName, gradebook.Fill(graded, _notes));
        _notes.Add(gradebook.ColumnNote);
    }
}
