using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Prover;
using Resolver.Prover.Evidence;
using Resolver.Prover.Reports;
using Resolver.Prover.Saturation;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

internal sealed class ProveCommand : ProblemCommand
{
    private readonly Option<Method?> _method = Choice.Of<Method>("--method", "The fast engine, or textbook resolution [default: auto]");
    private readonly Option<bool> _support = new("--set-of-support") { Description = "With --method resolution: every step uses a clause from the goal" };
    private readonly Option<bool> _steps = new("--steps") { Description = "Also show the way to the clauses and, for textbook resolution, each level" };
    private readonly Option<string?> _evidence = new("--evidence") { Description = "Save the proof for resolver check", HelpName = "FILE" };
    private readonly Option<string?> _strategy = new("--strategy") { Hidden = true };

    public ProveCommand(Terminal terminal)
        : base("prove", "Do the premises entail the goal? With no goal: are they inconsistent?", "The problem's files; - is standard input", terminal, defaultSeconds: 30)
    {
        foreach (var option in new Option[] { _method, _support, _steps, _evidence, _strategy })
            Add(option);
    }

    protected override int Run(ParseResult parsed)
    {
        var (limits, files, progress, input) = (LimitsOf(parsed), FilesOf(parsed), new ProveProgress(), InputFormat.Textbook);
        Outcome Report(Problem? problem, Verdict verdict, params IEnumerable<Diagnostic> diagnostics)
        {
            var format = FormatOf(parsed) ?? OutputFormats.DefaultFor(input);
            var name = ProblemReader.NameOf(files is [var first, ..] ? first == "-" ? "stdin" : first : "input");
            var report = new VerdictReport(name, problem, verdict, progress, Terminal.Elapsed) { Diagnostics = diagnostics };
            return new Outcome(CodeOf(verdict.Status), report.Write(format, parsed.GetValue(_steps)), diagnostics) { HasHeadline = format is OutputFormat.Text or OutputFormat.Ascii };
        }

        Outcome Work(CancellationToken cancellation)
        {
            var (options, evidence) = (OptionsOf(parsed), EvidencePath(parsed, files));
            Problem problem;
            try
            {
                problem = Read(parsed, files, cancellation, format => input = format);
            }
            catch (UnsupportedLogicException declined)
            {
                return Report(null, new Verdict(Status.Inappropriate) { Reason = declined.Diagnostic.Message }, declined.Diagnostic with { Severity = Severity.Note });
            }

            var verdict = TheoremProver.Prove(problem, options with { TimeLimit = limits.Time - Terminal.Elapsed, MemoryLimit = limits.Memory, Progress = progress }, cancellation);
            var diagnostics = problem.Diagnostics.ToList();
            if (verdict.Status == Status.ContradictoryAxioms)
                diagnostics.Add(VerdictWords.Contradiction);
            if (evidence is not null && verdict.Proof is null)
                diagnostics.Add(new Diagnostic(Severity.Note, $"there is no proof to save, so {evidence} is left as it was"));
            return Report(problem, verdict, diagnostics) with { File = evidence is null || verdict.Proof is null ? null : (evidence, EvidenceChecker.Save(verdict.Proof)) };
        }

        var supervisor = new Supervisor(Terminal, limits, FormatOf(parsed) == OutputFormat.Json)
        {
            Progress = () => progress.Generated == 0 ? progress.Phase : $"{progress.Phase}, {progress.Given:N0} clauses used, {progress.Generated:N0} generated",
        };
        return supervisor.Run(Work, stop => Report(null, stop switch
        {
            Stop.Time => new Verdict(Status.Timeout),
            Stop.Memory => new Verdict(Status.MemoryOut),
            _ => new Verdict(Status.GaveUp) { Reason = "the search was interrupted" },
        }));
    }

    private static ExitCode CodeOf(Status status) => status switch
    {
        Status.Theorem or Status.ContradictoryAxioms or Status.Unsatisfiable => ExitCode.Yes,
        Status.CounterSatisfiable or Status.Satisfiable => ExitCode.No,
        _ => ExitCode.Undecided,
    };

    private ProveOptions OptionsOf(ParseResult parsed)
    {
        var options = new ProveOptions
        {
            Method = parsed.GetValue(_method) ?? (parsed.GetValue(_support) ? Method.Resolution : Method.Auto),
            SetOfSupport = parsed.GetValue(_support),
            Threads = ThreadsOf(parsed),
            Strategy = parsed.GetValue(_strategy),
        };
        if (options is { SetOfSupport: true, Method: not Method.Resolution })
            throw new InputException("--set-of-support goes with --method resolution");
        try
        {
            Strategy.Parse(options.Strategy ?? "");
            return options;
        }
        catch (FormatException failure)
        {
            throw new InputException($"--strategy: {failure.Message}");
        }
    }

    // A path that cannot work is refused before the search, not after it.
    private string? EvidencePath(ParseResult parsed, string[] files)
    {
        if (parsed.GetValue(_evidence) is not { } path)
            return null;
        if (path.Length == 0 || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InputException($"the evidence cannot be saved as '{path}'", "name a file in a folder that exists");
        return files.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(path))
            ? throw new InputException($"saving the evidence as {path} would overwrite the problem", "name another file")
            : path;
    }
}
