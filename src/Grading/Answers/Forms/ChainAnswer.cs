using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>One formula of a chain, or a set of clauses.</summary>
/// <param name="IsLinked">Whether a sign says that it is equivalent to the one before it.</param>
internal sealed record Link(AnswerLine Line, Problem Read, bool IsLinked);

/// <summary>
/// The ways to read an answer as a chain of formulas that ends in a normal form. An arrow may be a connective or a
/// link, and the last lines may be steps, or the clauses of the result.
/// </summary>
internal sealed partial class ChainAnswer(FormulaAnswers formulas, Prose prose)
{
    /// <summary>The likeliest reading first.</summary>
    /// <param name="mayJoin">Whether a formula may be one of several lines that make up the result.</param>
    /// <exception cref="InputException">There is none.</exception>
    public List<List<Link>> Readings(SourceText answer, Func<Problem, bool> mayJoin)
    {
        List<List<Link>> readings = [];
        InputException? failure = null;
        List<List<Piece>> tried = [];
        foreach (var (arrowsLink, splits) in new[] { (true, true), (false, true), (true, false), (false, false) })
        {
            try
            {
                var lines = new FormulaLines(prose);
                var pieces = lines.Read(answer, arrowsLink);
                pieces = splits ? pieces.ConvertAll(WithCommasBetweenClauses) : pieces;
                pieces = splits ? [.. pieces.SelectMany(piece => Split(piece, lines))] : pieces;
                if (tried.Exists(pieces.SequenceEqual))
                    continue;
                tried.Add(pieces);
                readings.AddRange(WithEndings(pieces.ConvertAll(piece => new Link(piece.Line, formulas.Read(piece.Line), piece.IsLinked)), mayJoin));
            }
            catch (InputException error)
            {
                failure ??= error;
            }
        }

        return readings.Count > 0 ? readings : throw failure!;
    }

    // In "¬p ∨ q and r ∨ s", the word is no connective that binds more tightly than the signs.
    private static Piece WithCommasBetweenClauses(Piece piece)
    {
        var clauses = FormulaLines.SplitOutsideBrackets(piece.Line.Text, ClauseGap());
        return clauses.Count > 1 && clauses.TrueForAll(clause => !NoClause().IsMatch(clause)) && Disjunction().IsMatch(piece.Line.Text)
            ? piece with { Line = piece.Line.With(string.Join(", ", clauses)) }
            : piece;
    }

    private IEnumerable<Piece> Split(Piece piece, FormulaLines lines)
    {
        var sign = InnerLink().IsMatch(piece.Line.Text) ? InnerLink() : InnerEquals();
        var parts = FormulaLines.SplitOutsideBrackets(piece.Line.Text, sign).ConvertAll(part => lines.TryCoreOf(piece.Line.With(part)));
        var areFormulas = parts.Count > 1 && parts.TrueForAll(part => part is not null && formulas.TryRead(part) is { } read
            && (sign == InnerLink() || read.Signature.Symbols.All(symbol => !symbol.IsPredicate || prose.IsName(symbol.Name))));
        return areFormulas ? parts.Select((part, index) => new Piece(part!, piece.IsLinked || index > 0)) : [piece];
    }

    private static IEnumerable<List<Link>> WithEndings(List<Link> links, Func<Problem, bool> mayJoin)
    {
        // The result starts at the last link sign, or after it.
        var earliest = Math.Max(links.FindLastIndex(link => link.IsLinked), links.FindLastIndex(link => !mayJoin(link.Read)) + 1);
        for (var start = Math.Max(0, earliest); start < links.Count - 1; start++)
        {
            var joined = links[start].Line.With(string.Join('\n', links[start..].Select(link => link.Line.Text)));
            yield return [.. links[..start], links[start] with { Line = joined, Read = Joined(links[start..]) }];

            // Only formulas that are no clauses can be working before the result.
            if (links[start].Read.Statements.All(statement => statement.IsClause) || start - earliest > 8)
                break;
        }

        yield return links;
    }

    private static Problem Joined(List<Link> links) =>
        new(links.SelectMany(link => link.Read.Statements).Select((statement, index) => statement with { Name = $"{index + 1}" }))
        {
            Diagnostics = [.. links.SelectMany(link => link.Read.Diagnostics)],
        };

    [GeneratedRegex(@",?\s+and\s+|;|(?<=\})\s*(?=\{)")]
    private static partial Regex ClauseGap();

    [GeneratedRegex(@"[∧&→⇒↔⇔≡∀∃]|/\\|->|\b(and|or)\b")]
    private static partial Regex NoClause();

    [GeneratedRegex(@"[∨|{]|\\/|\sv\s")]
    private static partial Regex Disjunction();

    [GeneratedRegex("::|≡|⇔|⟺|<==?>|==(?!>)|⟚|⇝")]
    private static partial Regex InnerLink();

    [GeneratedRegex(@"\s=\s")]
    private static partial Regex InnerEquals();
}
