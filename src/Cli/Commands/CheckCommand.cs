using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Prover.Evidence;
using Resolver.Prover.Reports;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

internal sealed class CheckCommand(Terminal terminal) : ProblemCommand(
    "check", "Verify a proof that was saved or written by hand, and name its first wrong step", "The problem's files, then the evidence; - is standard input",
    terminal, defaultSeconds: null, OutputFormat.Text, OutputFormat.Json)
{
    protected override int Run(ParseResult parsed)
    {
        var asJson = FormatOf(parsed) == OutputFormat.Json;
        Outcome Work(CancellationToken cancellation)
        {
            if (FilesOf(parsed) is not [.. var problemFiles, var evidenceFile])
                throw new InputException("there is no evidence to check", "write resolver check PROBLEM EVIDENCE");
            var problem = Read(parsed, problemFiles, cancellation);
            var evidence = Load(new SourceLoader(EncodingOf(parsed), cancellation: cancellation), evidenceFile);
            var report = EvidenceChecker.Check(problem, evidence, LettersOf(parsed), cancellation);
            var diagnostics = evidence.EncodingNote is { } note ? problem.Diagnostics.Add(note) : problem.Diagnostics;
            var output = asJson ? EvidenceWords.Json(problem, report, diagnostics) : EvidenceWords.Text(problem, report);
            return new Outcome(report.Fault is null ? ExitCode.Yes : ExitCode.No, output, diagnostics) { HasHeadline = !asJson };
        }

        var supervisor = new Supervisor(Terminal, LimitsOf(parsed), asJson) { Progress = () => "checking" };
        return supervisor.Run(Work, supervisor.Stopped);
    }
}
