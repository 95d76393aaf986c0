namespace Resolver.Bench;

/// <summary>Runs strategies of the fast engine alone, and orders them so that each adds the most to those before it.</summary>
internal static class Strategies
{
    public static int Measure(string resolver, List<string> problems, string seconds, string[] strategies)
    {
        Dictionary<string, HashSet<string>> solved = [];
        foreach (var strategy in strategies)
        {
            var runs = Run.Each(problems,
                problem =>
                    Run.Of(resolver, "prove", problem, "--json", "--threads", "1", "--time-limit", seconds, "--strategy",
                        strategy));
            if (runs.Find(run => !run.HasVerdict && run.Code != 3) is { } failed)
                throw new InvalidOperationException(failed.Error);
            solved[strategy] = [.. problems.Where((_, index) => runs[index].HasVerdict)];
            Console.WriteLine($"{solved[strategy].Count,5} of {problems.Count}  {strategy}");
        }

        Console.WriteLine("portfolio:");
        for (HashSet<string> covered = []; solved.Count > 0;)
        {
            var best = solved.MaxBy(pair => pair.Value.Except(covered).Count());
            covered.UnionWith(best.Value);
            solved.Remove(best.Key);
            Console.WriteLine($"{covered.Count,5} with  {best.Key}");
        }

        return 0;
    }
}
