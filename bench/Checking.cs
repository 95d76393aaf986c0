namespace Resolver.Bench;

/// <summary>How much the kernel adds to the time of a run over a list of problems, five seconds and one core each.</summary>
internal static class Checking
{
    private const double TargetShare = 0.1;

    public static int Measure(string resolver, List<string> problems)
    {
        var runs = Run.Each(
            problems, problem => Run.Of(resolver, "prove", problem, "--json", "--threads", "1", "--time-limit", "5"));
        var checking = runs.Sum(run => run.Json.GetProperty("statistics").GetProperty("checkingSeconds").GetDouble());
        var (all, proving) = (runs.Sum(run => run.Seconds), runs.Where(run => run.Code == 0).Sum(run => run.Seconds));
        Console.WriteLine($"{runs.Count(run => run.HasVerdict)} of {runs.Count} solved; checking took {checking:F2} s");
        Console.WriteLine(
            $"it adds {checking / (all - checking):P2} to all runs ({all:F0} s), and {checking / (proving - checking):P2} to those that found a proof ({proving:F0} s); target {TargetShare:P0}");
        return checking / (all - checking) < TargetShare ? 0 : 1;
    }
}
