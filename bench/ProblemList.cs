namespace Resolver.Bench;

internal static class ProblemList
{
    public static List<string> Read(string list, string data)
    {
        var rows = File.ReadLines(list).Select(line => line.Split('\t')).ToList();
        var column = Array.IndexOf(rows[0], "path");
        return [.. rows.Skip(1).Select(row => Path.Combine(data, row[column]))];
    }
}
