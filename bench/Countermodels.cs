using System.Text.Json;

namespace Resolver.Bench;

/// <summary>Invalid arguments in the one-letter style, each of which must get a checked countermodel.</summary>
internal static class Countermodels
{
    private const double TargetMilliseconds = 100;

    public static int Measure(string resolver, string file)
    {
        var arguments = File.ReadLines(file)
            .Select(line => JsonDocument.Parse(line).RootElement.GetProperty("input").GetString()!.Split("Argument:")[^1]);
        var runs = arguments.Select(argument => Run.Of(resolver, "prove", "--letters", "--json", "-e", argument)).ToList();
        var found = runs.Count(run => run.Code == 1 && run.Json.GetProperty("evidence").GetString() == "model"
            && run.Json.GetProperty("checked").GetBoolean());
        var median = 1000 * Run.Median(runs.Select(run => run.Seconds));
        Console.WriteLine(
            $"{found} of {runs.Count} checked countermodels; median {median:F0} ms, slowest {1000 * runs.Max(run => run.Seconds):F0} ms; target {TargetMilliseconds} ms");
        return found == runs.Count && median < TargetMilliseconds ? 0 : 1;
    }
}
