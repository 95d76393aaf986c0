using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Reads the formulas of an answer in the names of its exercise.</summary>
/// <param name="known">The exercise's formulas; null in a students' copy that has none.</param>
internal sealed partial class FormulaAnswers(ReadOptions options, Problem? known, Prose prose, CancellationToken cancellation)
{
    /// <summary>
    /// A formula in the sheet's notation. If that does not give it the exercise's symbols, it may be in another
    /// book's: such a reading is taken if it has those symbols alone, and no other notation reads it otherwise.
    /// </summary>
    /// <exception cref="InputException">It cannot be read.</exception>
    public Problem Read(AnswerLine line)
    {
        Problem own;
        try
        {
            own = WithOwnCase(Formulas.ReadAnswer(line.Source, options, known, cancellation));
        }
        catch (InputException) when (InOtherNotation(line) is { } other)
        {
            return other;
        }

        if (!HasOnlyOwnSymbols(own) && InOtherNotation(line) is { } meant)
            return meant;
        RefuseWords(line, own);
        return own;
    }

    /// <summary>Null if it cannot be read.</summary>
    public Problem? TryRead(AnswerLine line)
    {
        try
        {
            return Read(line);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>One formula, as it is written.</summary>
    /// <exception cref="InputException">It cannot be read, or there are several.</exception>
    public Problem ReadOne(AnswerLine line) => Read(line) is { Statements.Length: 1 } read
        ? read
        : throw line.Error("there is more than one formula on this line", "give one, and start any remark with %");

    public bool HasOnlyOwnSymbols(Problem read) =>
        read.Signature.Symbols.All(symbol => symbol.Kind == SymbolKind.Equality || prose.IsName(symbol.Name));

    public bool HasForeignProposition(Problem read) =>
        read.Signature.Symbols.Any(symbol => symbol is { IsPredicate: true, Arity: 0 } && !prose.IsName(symbol.Name));

    // To the reader of formulas, "attached" is a proposition and "Wrong:" a label.
    private void RefuseWords(AnswerLine line, Problem read)
    {
        if (read.Statements.FirstOrDefault(statement => !Numbered().IsMatch(statement.Name)) is { } labelled)
        {
            throw line.Error(labelled.Role == Role.Goal
                ? "this is an argument, and not a formula"
                : $"the word '{labelled.Name}' is not understood");
        }

        bool IsWord(Symbol symbol) => symbol is { IsPredicate: true, Arity: 0, Name.Length: > 1 } && !prose.IsName(symbol.Name)
            && (Lexicon.ClassOf(symbol.Name) != WordClass.Unknown || (symbol.Name.Length > 3 && symbol.Name.All(char.IsLower)));
        if (read.Signature.Symbols.FirstOrDefault(IsWord) is { } word)
            throw line.Error($"the word '{word.Name}' is not understood", "leave it out, or start a remark with %");
        if (line.Text.Contains('=') && HasForeignProposition(read) && !line.Text.Contains("=>"))
            throw line.Error("it is not clear what = means here");
        var isWords = read.Signature.Symbols.All(symbol => !prose.IsName(symbol.Name)) && OnlyWords().IsMatch(line.Text);
        if (isWords && read.Signature.Symbols.Count > 0)
            throw line.Error("this is in words, and not a formula");
    }

    private Problem? InOtherNotation(AnswerLine line)
    {
        const int LongestRetried = 500;
        if (line.Text.Length > LongestRetried)
            return null;
        List<Problem> readings = [];

        // Boolean algebra reads nearly any string of letters and brackets, so it has to show one of its own signs.
        var isAlgebra = line.Text.AsSpan().ContainsAny("+'") && !line.Text.AsSpan().ContainsAny("∧∨→");
        var source = line.With(isAlgebra ? line.Text : line.Text.Replace(" * ", " ∧ ")).Source;
        foreach (var notation in (Notation[])[Books.Default, Books.ForAllX, Books.Copi, Books.Carnap, isAlgebra ? Books.Boolean : Books.Default])
        {
            try
            {
                var read = Formulas.ReadAnswer(source, new ReadOptions { Notation = notation }, known, cancellation);
                if (HasOnlyOwnSymbols(read) && read.Statements is [{ Role: Role.Premise, Name: "1" }])
                    readings.Add(read);
            }
            catch (InputException)
            {
                // It is not in this one.
            }
        }

        return readings.DistinctBy(read => read.Statements[0].Formula).Count() == 1 ? readings[0] : null;
    }

    // A phone starts each line with a capital.
    private Problem WithOwnCase(Problem read)
    {
        var own = known?.Signature.Symbols ?? [];
        foreach (var foreign in read.Signature.Symbols.Except(own).Where(symbol => symbol.IsPredicate && !prose.IsName(symbol.Name)))
        {
            bool IsMeant(Symbol symbol) => symbol.Kind == foreign.Kind && symbol.Parameters.SequenceEqual(foreign.Parameters)
                && symbol.Name.Equals(foreign.Name, StringComparison.OrdinalIgnoreCase);
            if (own.Where(IsMeant).ToList() is not [var meant])
                continue;
            var statements = read.Statements
                .Select(statement => statement with { Formula = Formulas.Replace(statement.Formula, foreign, meant) });
            read = new Problem(statements) { Notation = read.Notation, Diagnostics = read.Diagnostics };
        }

        return read;
    }

    [GeneratedRegex(@"^\p{L}?_?\p{N}+$")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^[\p{L}\s,.!']*\p{L}{3}[\p{L}\s,.!']*$")]
    private static partial Regex OnlyWords();
}
