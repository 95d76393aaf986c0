using System.Globalization;
using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Forms;

/// <summary>
/// The checkers know steps by number, and students call them C1, R2 or nothing at all. This gives each step a
/// number that no student would use, and puts the labels back into the checkers' messages.
/// </summary>
internal sealed partial class ProofNumbering
{
    private const int First = 7_000_000;
    private readonly List<string> _shown = [];
    private readonly Dictionary<string, int> _numbers = [];

    /// <summary>The number of a new step. A label that is used again means the later step from then on.</summary>
    public int Add(string? label, string shown)
    {
        var number = Unknown(shown);
        if (label is not null)
            _numbers[Justification.KeyOf(label)] = number;
        return number;
    }

    /// <summary>A number for a citation of no step.</summary>
    public int Unknown(string shown)
    {
        _shown.Add(shown);
        return First + _shown.Count - 1;
    }

    /// <summary>"3" may also cite C3, and "C3" step 3, if there is no other that it could be.</summary>
    public int? Find(string label, bool isExact)
    {
        if (_numbers.TryGetValue(label, out var number))
            return number;
        var alike = _numbers.Where(pair => DigitsOf(pair.Key) == DigitsOf(label) && (pair.Key == DigitsOf(label) || label == DigitsOf(label)));
        return !isExact && alike.ToList() is [var only] ? only.Value : null;
    }

    public static string DigitsOf(string label) => string.Concat(label.Where(char.IsAsciiDigit));

    public string WithLabels(string message) =>
        Number().Replace(message, number => _shown.ElementAtOrDefault(int.Parse(number.Value, CultureInfo.InvariantCulture) - First) ?? number.Value);

    /// <summary>Reads the steps as one text, and places any error on the student's own line.</summary>
    public T Read<T>(List<(AnswerLine Origin, string Text)> steps, Func<SourceText, T> read)
    {
        try
        {
            return read(new SourceText(AnswerLine.SourceName, string.Join('\n', steps.Select(step => step.Text))));
        }
        catch (InputException failure) when (failure.Diagnostic.Location is { } place)
        {
            var origin = steps[Math.Min(place.Line, steps.Count) - 1].Origin;
            throw origin.Error(WithLabels(failure.Diagnostic.Message), failure.Diagnostic.Fix);
        }
    }

    [GeneratedRegex(@"\b7[0-9]{6}\b")]
    private static partial Regex Number();
}
