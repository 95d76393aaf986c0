using System.Globalization;

namespace Resolver.Bench;

/// <summary>Time and peak memory of reading and clausifying, at two sizes. Memory comes from GNU time.</summary>
internal static class Scaling
{
    private const int Small = 10_000;
    private const double TargetRatio = 12;

    private static readonly (string Name, string Link, Func<int, string> Part)[] _shapes =
    [
        ("textbook formulas", "\n", i => $"∀x(P{i}(x) ∧ Q(x,c{i}) → ∃y(R(x,y) ∨ ¬P{i + 1}(f(y))))"),
        ("TPTP formulas", "\n", i => $"fof(a{i}, axiom, ![X]: (p{i}(X) <=> ?[Y]: (r(X,Y) & ~p{i + 1}(f(Y)))))."),
        ("one long disjunction", " ∨ ", i => $"(a{i} ∧ b{i})"),
        ("one chain of ↔", " ↔ ", i => $"p{i}"),
    ];

    public static int Measure(string resolver)
    {
        var worst = 0.0;
        foreach (var (name, link, part) in _shapes)
        {
            var (small, large) = (Cost(resolver, link, part, Small), Cost(resolver, link, part, 10 * Small));
            var (time, memory) = (large.Seconds / small.Seconds, large.Megabytes / small.Megabytes);
            worst = Math.Max(worst, Math.Max(time, memory));
            Console.WriteLine($"{name,-22} {small.Seconds:F2} s to {large.Seconds:F2} s ({time:F1}x)   {small.Megabytes:F0} MB to {large.Megabytes:F0} MB ({memory:F1}x)");
        }

        Console.WriteLine($"worst ratio {worst:F1}; target {TargetRatio}");
        return worst <= TargetRatio ? 0 : 1;
    }

    private static (double Seconds, double Megabytes) Cost(string resolver, string link, Func<int, string> part, int parts)
    {
        var file = Path.GetTempFileName();
        File.WriteAllText(file, string.Join(link, Enumerable.Range(0, parts).Select(part)));
        var runs = Enumerable.Range(0, 3).Select(_ => Run.Of("time", "-f", "%M", resolver, "normalize", file, "--to", "clauses", "--definitions")).ToList();
        File.Delete(file);
        return runs.Find(run => run.Code != 0) is { } failed
            ? throw new InvalidOperationException(failed.Error)
            : (Run.Median(runs.Select(run => run.Seconds)), Run.Median(runs.Select(run => double.Parse(run.Error.Trim().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024)));
    }
}
