namespace Resolver.Bench;

internal static class Startup
{
    private const double TargetMilliseconds = 50;

    public static int Measure(string resolver)
    {
        var runs = Enumerable.Range(0, 101)
            .Select(_ => Run.Of(resolver, "prove", "-e", "∀x(Man(x) → Mortal(x)), Man(socrates) ⊨ Mortal(socrates)")).ToList();
        var median = 1000 * Run.Median(runs.Select(run => run.Seconds));
        Console.WriteLine($"a syllogism: median {median:F1} ms over {runs.Count} runs; target {TargetMilliseconds} ms");
        return runs.TrueForAll(run => run.Code == 0) && median < TargetMilliseconds ? 0 : 1;
    }
}
