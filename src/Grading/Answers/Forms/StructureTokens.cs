using System.Text.RegularExpressions;
using Resolver.Syntax.Parsing;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>A place among the words and signs of an answer that describes a structure.</summary>
internal sealed partial class StructureTokens(string text)
{
    private readonly List<Token> _tokens = [.. WordOrSign().Matches(text).Select(TokenOf)];

    public int Position { get; set; }

    public bool IsAtEnd => Position >= _tokens.Count;

    public Token Current => At(0);

    public Token At(int offset) => Position + offset >= 0 && Position + offset < _tokens.Count
        ? _tokens[Position + offset]
        : new Token(TokenKind.End, text.Length, text.Length, "\n");

    public Token Take() => _tokens[Position++];

    /// <summary>Moves past one of these phrases, whose words may be in any case.</summary>
    public bool Skip(params ReadOnlySpan<string> phrases)
    {
        foreach (var phrase in phrases)
        {
            var words = phrase.Split(' ');
            if (!words.Index().All(word => At(word.Index).Text.Equals(word.Item, StringComparison.OrdinalIgnoreCase)))
                continue;
            Position += words.Length;
            return true;
        }

        return false;
    }

    /// <summary>Stays where it is if the reading fails.</summary>
    public T? Try<T>(Func<T?> read)
        where T : class
    {
        var start = Position;
        var result = read();
        if (result is null)
            Position = start;
        return result;
    }

    public bool IsAhead<T>(Func<T?> read)
        where T : class
    {
        var start = Position;
        var isThere = read() is not null;
        Position = start;
        return isThere;
    }

    private static Token TokenOf(Match match)
    {
        var end = match.Index + match.Length;
        if (match.Groups["quoted"].Success)
            return new Token(TokenKind.Name, match.Index, end, match.Groups["quoted"].Value);
        if (match.Groups["word"].Success)
            return new Token(TokenKind.Name, match.Index, end, LookAlikes.InLatin(match.Value));

        // A sign goes by its usual spelling, so that -> is → and <= is the symbol ≤.
        var sign = Spellings.Match(match.Value);
        return sign?.Length == match.Length
            ? new Token(match.Value == "∅" ? TokenKind.EmptyClause : sign.Value.Kind, match.Index, end, sign.Value.Usual)
            : new Token(TokenKind.Foreign, match.Index, end, match.Value);
    }

    [GeneratedRegex("""
        (?<word>"[^"\n]*"|[\p{L}\p{N}_][\p{L}\p{N}\p{Mn}_]*(-\p{Ll}{2,})*'*)|'(?<quoted>[^'\n]+)'
        |:=|\|->|<?[-=]+>|[<>]=|/\\|\\/|\n|\S
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex WordOrSign();
}
