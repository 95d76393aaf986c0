using System.Text.RegularExpressions;

namespace Resolver.Grading.Logic;

/// <summary>The connectives and quantifiers, each by its usual sign, and what books and students call them.</summary>
internal static partial class Operators
{
    public const string Nand = "↑", Nor = "↓";

    // A longer name comes before one that it holds.
    private static readonly (string Sign, string Names)[] _names =
    [
        ("↔", @"(material\s+)?(bi-?conditional|equivalence|bi-?implication)|iff|if\s+and\s+only\s+if|triple\s*bar|tribar|double[\s-]+arrow"),
        ("⊕", @"xor|exclusive\s+(or|disjunction)"),
        (Nand, @"nand|(sheffer\s+)?stroke"),
        (Nor, @"nor|(peirce'?s?\s+arrow|dagger)"),
        ("→", @"(material\s+)?(conditional|implication)|implies|if\W*then|arrow|horse\s*shoe"),
        ("∧", "conjunction|and|ampersand|dot|caret"),
        ("∨", "disjunction|or|vel|vee|v"),
        ("¬", "negation|not|tilde|curl|squiggle"),
        ("∀", @"universal(\s+quantifier)?|for\s*all"),
        ("∃", @"existential(\s+quantifier)?|(there\s+)?exists"),
    ];

    private static readonly Regex _anyName = new(
        $@"\b({string.Concat(_names.Select((entry, index) => $"(?<{index + 1}>{entry.Names})|"))}wedge)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    /// <summary>Null for an atom or a truth value.</summary>
    public static string? Of(Formula formula) => formula switch
    {
        Not => "¬",
        Quantified quantified => quantified.Quantifier == Quantifier.ForAll ? "∀" : "∃",
        _ => Syntax.Printing.Bracketing.ConnectiveOf(formula) is { } connective ? Syntax.Printing.TextbookPrinter.SymbolOf(connective) : null,
    };

    /// <summary>The operators that a text names, by sign or in words, and the text without them.</summary>
    public static (List<string> Signs, string Words) In(string text, Conventions conventions)
    {
        List<string> signs = [];
        var rest = _anyName.Replace(text, name =>
        {
            // The wedge is ∨ to Copi and Hurley, and ∧ to everybody else.
            var wedge = conventions.Quantifiers == QuantifierStyle.Bracketed || text.Contains('∨') ? "∨" : "∧";
            signs.Add(_names.Where((_, index) => name.Groups[index + 1].Success).Select(entry => entry.Sign).FirstOrDefault(wedge));
            return " ";
        });
        rest = Signs().Replace(rest, written =>
        {
            var sign = SignOf(written.Groups["sign"].Value, conventions);
            signs.AddRange(sign is null ? [] : [sign]);
            return sign is null ? written.Value : " ";
        });
        return (signs, rest);
    }

    private static string? SignOf(string written, Conventions conventions)
    {
        if (written is Nand or Nor)
            return written;
        var match = conventions.Own.Match(written);
        return match?.Length != written.Length ? null : match.Value.Usual switch
        {
            Syntax.Textbook.Spellings.Dash => "¬",
            "·" => "∧",
            ">" => "→",
            "=" => "↔",
            var usual => _names.Any(entry => entry.Sign == usual) ? usual : null,
        };
    }

    // A quantifier may have its variable.
    [GeneratedRegex(@"(?<sign>[∀∃])\s?[a-z]\b|(?<sign><?[-=]+>|<>|/\\|\\/|&&|\|\||^\s*[-.=]\s*$|[^\w\s().,:;'""=–—-])")]
    private static partial Regex Signs();
}
