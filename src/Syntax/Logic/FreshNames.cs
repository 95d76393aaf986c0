using System.Globalization;

namespace Resolver.Syntax;

/// <summary>Hands out names that are not yet taken, by counting: <c>sk1</c>, <c>sk2</c>, ...</summary>
internal sealed class FreshNames(Func<string, bool> isReserved)
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, int> _lastNumber = [];

    /// <summary>Names for new symbols, which differ from every symbol and variable of a signature.</summary>
    public static FreshNames Avoiding(Signature signature) =>
        new(signature.Symbols.Select(symbol => symbol.Name).Concat(signature.VariableNames).ToHashSet().Contains);

    /// <summary>The name without its last digits and primes: <c>x</c> for <c>x2'</c>.</summary>
    public static string Stem(string name)
    {
        var stem = name.AsSpan().TrimEnd("0123456789'");
        return stem.IsEmpty || stem.Length == name.Length ? name : stem.ToString();
    }

    /// <summary>Takes the name itself if it is free.</summary>
    public bool TryTake(string name) => !isReserved(name) && _taken.Add(name);

    public string Next(string stem)
    {
        for (var number = _lastNumber.GetValueOrDefault(stem) + 1; ; number++)
        {
            var name = stem + number.ToString(CultureInfo.InvariantCulture);
            if (!TryTake(name))
                continue;
            _lastNumber[stem] = number;
            return name;
        }
    }

    /// <summary>The name itself if it is free, or else its stem with a number.</summary>
    public string Like(string name) => TryTake(name) ? name : Next(Stem(name));
}
