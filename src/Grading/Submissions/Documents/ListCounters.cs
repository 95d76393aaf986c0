using System.Globalization;
using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>How far each level of a numbered list has counted. Levels start at 0.</summary>
internal sealed class ListCounters
{
    public const int Levels = 10;

    private static readonly (int Value, string Letters)[] _roman =
    [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"),
        (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];

    private readonly int?[] _counts = new int?[Levels];

    /// <param name="style">The first numeral of its kind: 1, a, A, i or I.</param>
    public static string Numeral(int number, string style) => style switch
    {
        "a" when number is > 0 and < 200 => new string((char)('a' + (number - 1) % 26), (number + 25) / 26),
        "i" when number is > 0 and < 4000 => Roman(number),
        "A" or "I" => Numeral(number, style.ToLowerInvariant()).ToUpperInvariant(),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>Counts an item. A level that has not counted yet takes its first number.</summary>
    public void Step(int level, int start) => _counts[level] = _counts[level] + 1 ?? start;

    /// <summary>The number of a level's last item. If it had none, an item further in stands for one.</summary>
    public int Current(int level, int start) => _counts[level] ??= start;

    public void Restart(int level) => _counts[level] = null;

    private static string Roman(int number)
    {
        var numeral = new StringBuilder();
        foreach (var (value, letters) in _roman)
        {
            for (; number >= value; number -= value)
                numeral.Append(letters);
        }

        return numeral.ToString();
    }
}
