using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;
using Resolver.Syntax.Prolog;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Finds the Prolog program in an answer. A syntax error is a fault of the program; words are not.</summary>
internal static partial class ProgramAnswer
{
    /// <param name="parse">Gives the clauses of a text.</param>
    /// <exception cref="FaultyAnswerException">The program has a syntax error.</exception>
    /// <exception cref="InputException">The answer is in words, or has some that are not harmless.</exception>
    public static (SourceText Program, List<PrologTerm> Clauses) Read(SourceText answer, Func<SourceText, List<PrologTerm>> parse, Prose prose)
    {
        // Curly quotes are data in a program that reads with them, and otherwise the work of a word processor.
        var lines = answer.Verbatim.Text.Split('\n');
        if (!lines.Any(IsCode))
            throw answer.Error(0, "there is no clause", "write Prolog clauses, each ending in a full stop");
        var whole = TryParse(answer.Verbatim, parse) ?? TryParse(answer, parse);

        // To Prolog, "This is wrong." and "No, wait." are terms.
        if (whole is { } read && !read.Clauses.Exists(clause => clause is PrologCompound("is" or ",", [PrologVariable, _])))
            return read;

        var sentences = lines.Select((line, index) => new AnswerLine(index + 1, line.Trim())).Where(line => IsSentence(line.Text)).ToList();
        if (sentences.Find(sentence => Hedges.InRemark(sentence.Text, prose) is not null) is { } doubt)
            throw doubt.Error("these words seem to doubt or deny the program", "leave them out");
        Statements.Read(sentences, Topic.Nothing, prose);
        var code = lines.Select((line, index) => sentences.Exists(sentence => sentence.Number == index + 1) ? "" : line);
        var program = new SourceText(answer.Name, string.Join('\n', code));
        try
        {
            return TryParse(program.Verbatim, parse) ?? (program, parse(program));
        }
        catch (InputException error) when (AnswerLine.In(program).Find(line => line.Text[0] is not ('%' or '/')) is { } first && IsCode(first.Text))
        {
            throw new FaultyAnswerException(error.Diagnostic);
        }
    }

    private static (SourceText Program, List<PrologTerm> Clauses)? TryParse(SourceText program, Func<SourceText, List<PrologTerm>> parse)
    {
        try
        {
            return (program, parse(program));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static bool IsCode(string line) => Code().IsMatch(line) && !IsSentence(line.Trim());

    private static bool IsSentence(string line) => Sentence().IsMatch(line);

    [GeneratedRegex(@"^[^%]*(\w\(|:-|-->)|^\s*[a-z]\w*\s*\.\s*(%.*)?$|^\s*[a-z]\w*\s+\(")]
    private static partial Regex Code();

    // Words in a row, which no clause starts with unless they are operators, as in "N is M".
    [GeneratedRegex(@"^\(?[\p{L}']+,?\s+(?!(is|mod|rem|xor)\s+[\p{Lu}\d(_])[\p{L}']+(\s|[:.,]|$)(?!.*:-)|^\p{Lu}\p{Ll}+:$|^\([\p{L}\s]+\)$")]
    private static partial Regex Sentence();
}
