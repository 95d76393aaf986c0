using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// To the reader of formulas, p₁, p_1 and p1 are three names. A lowered digit in a document may mean any of them.
/// </summary>
internal static partial class Indices
{
    /// <summary>Writes each lowered index as the exercise does in that name, or else as plain digits.</summary>
    public static string AsIn(Exercise exercise, string answer)
    {
        if (!answer.AsSpan().ContainsAny(Linear.LoweredDigits))
            return answer;
        var names = exercise.Names.Select(name => Indexed().Match(name)).Where(name => name.Success).ToList();
        return Lowered().Replace(answer, index =>
        {
            var digits = Digits(index.Value);

            // The letter may have a bar, or end a run of letters such as Fa₁.
            var before = answer.AsSpan(0, index.Index).TrimEnd('\u0305');
            foreach (var name in names)
            {
                if (before.EndsWith(name.Groups["stem"].ValueSpan) && Digits(name.Groups["index"].Value) == digits)
                    return name.Groups["index"].Value;
            }

            return digits;
        });
    }

    private static string Digits(string index) =>
        string.Concat(index.TrimStart('_').Select(digit => (char)('0' + char.GetNumericValue(digit))));

    [GeneratedRegex("^(?<stem>.+?)(?<index>_?[0-9]+|[₀-₉]+)$")]
    private static partial Regex Indexed();

    [GeneratedRegex(@"(?<=[\p{L}\u0305])[₀-₉]+")]
    private static partial Regex Lowered();
}
