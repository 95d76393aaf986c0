using System.Globalization;
using System.Numerics;

namespace Resolver.Syntax.Tptp;

/// <summary>
/// Numerals are constants that differ from each other, so two spellings of one number must become one constant.
/// Integers, rationals and reals stay apart, as TPTP's types do.
/// </summary>
internal static class TptpNumeral
{
    private const int LongestPlainReal = 20;

    /// <summary>The one spelling of a number; null if it divides by zero.</summary>
    public static string? Canonical(string numeral)
    {
        if (numeral.Split('/') is [var above, var below])
            return Rational(Parse(above), Parse(below));
        var sign = numeral[0] == '-' ? "-" : "";
        var unsigned = numeral.TrimStart('+', '-');
        if (unsigned.AsSpan().ContainsAny(".eE"))
            return Real(sign, unsigned);
        return unsigned.TrimStart('0') is { Length: > 0 } digits ? sign + digits : "0";
    }

    private static BigInteger Parse(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    private static string? Rational(BigInteger above, BigInteger below)
    {
        var divisor = BigInteger.GreatestCommonDivisor(above, below);
        return below.IsZero ? null : string.Create(CultureInfo.InvariantCulture, $"{above / divisor}/{below / divisor}");
    }

    private static string Real(string sign, string unsigned)
    {
        var parts = unsigned.Split('e', 'E');
        var point = parts[0].IndexOf('.') is >= 0 and var index ? index : parts[0].Length;
        var all = parts[0].Replace(".", "");
        var digits = all.Trim('0');
        if (digits.Length == 0)
            return "0.0";

        // The value is 0.digits times ten to this power.
        var power = (parts.Length > 1 ? Parse(parts[1]) : 0) + point - (all.Length - all.TrimStart('0').Length);
        if (BigInteger.Abs(power) > LongestPlainReal)
            return string.Create(CultureInfo.InvariantCulture, $"{sign}0.{digits}E{power}");
        var whole = (int)power;
        return whole <= 0
            ? $"{sign}0.{new string('0', -whole)}{digits}"
            : sign + digits.PadRight(whole + 1, '0').Insert(whole, ".");
    }
}
