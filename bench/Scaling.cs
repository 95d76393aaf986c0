namespace Resolver.Bench;

/// <summary>Time and peak memory of reading, and of clausifying, at two sizes.</summary>
internal static class Scaling
{
    private const double TargetRatio = 12;
    private static readonly string[] _clausify = ["normalize", "--to", "clauses", "--definitions"];

    private static readonly Shape[] _shapes =
    [
        new("textbook formulas", 10_000, "\n", i => $"∀x(P{i}(x) ∧ Q(x,c{i}) → ∃y(R(x,y) ∨ ¬P{i + 1}(f(y))))", _clausify),
        new("TPTP formulas", 10_000, "\n", i => $"fof(a{i}, axiom, ![X]: (p{i}(X) <=> ?[Y]: (r(X,Y) & ~p{i + 1}(f(Y))))).",
            _clausify),
        new("one long disjunction", 10_000, " ∨ ", i => $"(a{i} ∧ b{i})", _clausify),
        new("one chain of ↔", 10_000, " ↔ ", i => $"p{i}", _clausify),

        // The empty clause at the start leaves the solver nothing to do but take the clauses in.
        new("DIMACS clauses", 500_000, "\n", i => i == 0
            ? "p cnf 1 1\n0"
            : $"{(i / 4) + 1} -{(i / 3) + 2} {(i / 5) + 3} 0", ["sat"]),
    ];

    public static int Measure(string resolver)
    {
        var worst = 0.0;
        foreach (var shape in _shapes)
        {
            var (small, large) = (Cost(resolver, shape, shape.Parts), Cost(resolver, shape, 10 * shape.Parts));
            var (time, memory) = (large.Seconds / small.Seconds, large.Megabytes / small.Megabytes);
            worst = Math.Max(worst, Math.Max(time, memory));
            Console.WriteLine(
                $"{shape.Name,-22} {small.Seconds:F2} s to {large.Seconds:F2} s ({time:F1}x)   {small.Megabytes:F0} MB to {large.Megabytes:F0} MB ({memory:F1}x)");
        }

        Console.WriteLine($"worst ratio {worst:F1}; target {TargetRatio}");
        return worst <= TargetRatio ? 0 : 1;
    }

    private static (double Seconds, double Megabytes) Cost(string resolver, Shape shape, int parts)
    {
        var file = Path.GetTempFileName();
        File.WriteAllText(file, string.Join(shape.Link, Enumerable.Range(0, parts).Select(shape.Part)));
        var runs = Enumerable.Range(0, 3).Select(_ => Run.WithMemory(resolver, [.. shape.Command, file])).ToList();
        File.Delete(file);
        return runs.Find(run => run.Code is not (0 or 20)) is { } failed
            ? throw new InvalidOperationException(failed.Error)
            : (Run.Median(runs.Select(run => run.Seconds)), Run.Median(runs.Select(run => run.Megabytes)));
    }

    private sealed record Shape(string Name, int Parts, string Link, Func<int, string> Part, string[] Command);
}
