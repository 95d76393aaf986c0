using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Prover.Dimacs;
using Resolver.Prover.Evidence;
using Resolver.Prover.Reports;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

internal sealed class CheckCommand(Terminal terminal) : ProblemCommand(
    "check", "Verify a proof or model that was saved or written by hand, and say what is wrong with it",
        "The problem's files, then the evidence; - is standard input",
    terminal, defaultTime: "none", OutputFormat.Text, OutputFormat.Json)
{
    protected override int Run(ParseResult parsed)
    {
        var asJson = FormatOf(parsed) == OutputFormat.Json;
        Outcome Work(CancellationToken cancellation)
        {
            var (words, diagnostics) = Check(parsed, cancellation);
            return new Outcome(words.Faults.Count == 0 ? ExitCode.Yes : ExitCode.No, asJson
                ? words.Json(diagnostics)
                : words.Text(), diagnostics)
            { HasHeadline = !asJson };
        }

        var supervisor = new Supervisor(Terminal, LimitsOf(parsed, null), asJson) { Progress = () => "checking" };
        return supervisor.Run(Work, supervisor.Stopped);
    }

    private (EvidenceWords Words, IEnumerable<Diagnostic> Diagnostics) Check(ParseResult parsed, CancellationToken cancellation)
    {
        if (FilesOf(parsed) is not [.. var problemFiles, var evidenceFile])
            throw new InputException("there is no evidence to check", "write resolver check PROBLEM EVIDENCE");

        // A textbook method saves JSON, even for a DIMACS file.
        var isJson = Open(evidenceFile).Peek(1) is [(byte)'{', ..];
        if (!isJson && TryReadDimacs(parsed, problemFiles, null, cancellation) is { } cnf)
        {
            var (isModel, faults) = CnfEvidence.Check(cnf, Open(evidenceFile), cancellation);
            return (new EvidenceWords(isModel, faults, isModel ? "the clauses are satisfiable" : "the clauses are unsatisfiable"),
                cnf.Diagnostics);
        }

        var problem = Read(parsed, problemFiles, cancellation);
        var evidence = Load(new SourceLoader(EncodingOf(parsed), cancellation: cancellation), evidenceFile);
        var report = EvidenceChecker.Check(problem, evidence, LettersOf(parsed), cancellation);
        return (EvidenceWords.Of(problem, report), evidence.EncodingNote is { } note
            ? problem.Diagnostics.Add(note)
            : problem.Diagnostics);
    }
}
