namespace Resolver.Bench;

/// <summary>Reads and clausifies each problem of a list with the engine's clausifier.</summary>
internal static class Reading
{
    public static int Measure(string resolver, List<string> problems)
    {
        var runs = Run.Each(
            problems, problem => Run.Of(resolver, "normalize", problem, "--to", "clauses", "--definitions") with { Output = "" });
        var failures = problems.Zip(runs).Where(pair => pair.Second.Code != 0).ToList();
        failures.ForEach(pair => Console.WriteLine($"{pair.First}: {pair.Second.Error}"));
        Console.WriteLine(
            $"{runs.Count - failures.Count} of {runs.Count} clausified; median {Run.Median(runs.Select(run => run.Seconds)):F2} s, slowest {runs.Max(run => run.Seconds):F2} s");
        return failures.Count == 0 ? 0 : 1;
    }
}
