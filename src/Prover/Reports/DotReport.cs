using System.Globalization;
using System.Text;
using Resolver.Syntax;
using Resolver.Syntax.Printing;

namespace Resolver.Prover.Reports;

/// <summary>A proof as a Graphviz graph, with an edge from each parent to what it gives.</summary>
internal static class DotReport
{
    public static string Write(Problem? problem, Verdict verdict)
    {
        var dot = new StringBuilder("digraph proof {\n");
        dot.Append(CultureInfo.InvariantCulture,
            $"  label={Quoted(VerdictWords.Headline(verdict))};\n  labelloc=t;\n  node [shape=box];\n");
        if (problem is not null && verdict.Proof is { } proof)
        {
            var (listing, graph) = (new StepListing(problem, proof.Steps), Proof.GraphOf(proof.Steps));
            foreach (var step in listing.Steps)
            {
                var (number, unifier) = (listing.NumberOf(step), listing.UnifierOf(step));
                var label = Quoted($"{number}. {step.Clause}", listing.ReasonOf(step) + (unifier.IsEmpty ? "" : $"  {unifier}"));
                dot.Append(CultureInfo.InvariantCulture,
                    $"  s{number} [label={label}{(step.IsInputClause ? ", style=filled, fillcolor=gray92" : "")}];\n");
                foreach (var edge in graph.OutEdges(step).Where(edge => edge.Target.Clause is not null))
                    dot.Append(CultureInfo.InvariantCulture, $"  s{listing.NumberOf(edge.Target)} -> s{number};\n");
            }
        }

        if (verdict.Model is { } model)
        {
            var lines = new StructurePrinter(model).Lines(Notation.Unicode).Select(line => $"{line.Name} = {line.Value}");
            dot.Append(CultureInfo.InvariantCulture, $"  model [label={Quoted([.. lines])}];\n");
        }

        return dot.Append("}\n").ToString();
    }

    // Graphviz expands both backslash escapes and HTML entities in a label.
    private static string Quoted(params string[] lines) =>
        $"\"{string.Join(@"\n", lines.Select(line => line.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("&", "&amp;")))}\"";
}
