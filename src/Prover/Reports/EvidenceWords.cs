using Resolver.Prover.Evidence;
using Resolver.Syntax;
using Resolver.Syntax.Json;

namespace Resolver.Prover.Reports;

/// <summary>The result of checking evidence, in words or as JSON.</summary>
internal static class EvidenceWords
{
    public static string Text(Problem problem, EvidenceReport report) =>
        Summary(problem, report) + (report.Fault?.Location is { } at ? $"\n  {at.File}:{at.Line}: {at.Excerpt.Trim()}\n" : "\n");

    public static string Json(Problem problem, EvidenceReport report, IEnumerable<Diagnostic> diagnostics) => JsonText.Object(json =>
    {
        json.WriteBoolean("valid", report.Fault is null);
        json.WriteString("summary", Summary(problem, report));
        if (report.Fault is { } fault)
        {
            json.WriteNumber("step", fault.Step);
            json.WriteString("reason", fault.Reason);
            if (fault.Location is { } location)
                json.WriteNumber("line", location.Line);
        }

        json.WriteObjects("diagnostics", diagnostics, json.WriteFields);
    }) + "\n";

    private static string Summary(Problem problem, EvidenceReport report) => report switch
    {
        { Fault: { } fault } => $"The proof fails at step {fault.Step}: {fault.Reason}.",
        _ when problem.Goal is null => "The proof is right: the formulas are inconsistent.",
        { Proof.UsesGoal: true } => "The proof is right: the conclusion follows.",
        _ => "The proof is right: the premises contradict each other, so the conclusion follows.",
    };
}
