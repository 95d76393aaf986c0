using System.Text;
using Resolver.Syntax.Printing;

namespace Resolver.Grading.Pages;

/// <summary>Tells students how to type the symbols of their book on a plain keyboard.</summary>
internal static class Keyboard
{
    private static readonly (string Usual, string Meaning)[] _connectives =
        [("¬", "not"), ("∧", "and"), ("∨", "or"), ("→", "if … then"), ("↔", "if and only if")];

    private static readonly string[] _kindsWithoutSymbols = ["prolog", "choice", "essay", "well-formed", "variables"];

    /// <summary>In Markdown, a paragraph for each notation that the sheet uses.</summary>
    public static string Advice(Sheet sheet)
    {
        var notations = sheet.Exercises
            .Where(exercise => !_kindsWithoutSymbols.Contains(exercise.Kind, StringComparer.OrdinalIgnoreCase))
            .GroupBy(exercise => exercise.Notation).ToList();
        return string.Join("\n\n", notations.Select(exercises =>
        {
            var ids = string.Join(", ", exercises.Select(exercise => exercise.Id));
            var lead = notations.Count == 1 ? "You" : $"In exercise{(exercises.Count() == 1 ? "" : "s")} {ids}, you";
            var keys = KeysOf(exercises.Key).Select(key => $"`{key.Typed}` for {key.Meant}");
            return $"{lead} can type {string.Join(", ", keys)}.";
        }));
    }

    /// <summary>What to type, and the book's symbol for it, or its meaning if the symbol is what is typed.</summary>
    public static List<(string Typed, string Meant)> KeysOf(Notation notation)
    {
        var conventions = notation.Conventions;
        if (conventions.Atoms == AtomStyle.Products)
            return [("A'", "“not A”"), ("AB", "“A and B”"), ("A + B", "“A or B”"), ("A ^ B", "A ⊕ B")];

        (string, string)[] quantifiers = conventions.Quantifiers switch
        {
            QuantifierStyle.Letters => [("Ax", "“for all x”"), ("Ex", "“for some x”")],
            QuantifierStyle.Bracketed => [("(x)", "“for all x”"), ("(Ex)", "(∃x)")],
            _ => [("forall x", "∀x"), ("exists x", "∃x")],
        };
        return [.. _connectives.Select(sign => KeyOf(sign.Usual, sign.Meaning, conventions)), .. quantifiers];
    }

    private static (string Typed, string Meant) KeyOf(string usual, string meaning, Conventions conventions)
    {
        var printed = PrintStyle.Unicode.Spell(usual, conventions);
        var own = conventions.Spellings.Where(row => row.Usual == usual).SelectMany(row => row.Spellings.Split(' '));

        // The books that write each atom without brackets also write a v between two formulas.
        var shared = usual == "∨" && conventions.Atoms == AtomStyle.BareLetters
            ? "v"
            : PrintStyle.Ascii.Spell(usual, conventions);
        var typed = own.FirstOrDefault(spelling => Ascii.IsValid(spelling), shared);
        return (typed, typed == printed ? $"“{meaning}”" : printed);
    }
}
