using Resolver.Syntax.Parsing;
using Resolver.Syntax.Printing;

namespace Resolver.Syntax.Textbook;

/// <summary>Cuts blackboard notation into tokens. Line ends inside brackets are dropped here.</summary>
internal sealed class TextbookLexer(SourceText source, bool letters, CancellationToken cancellation) : Scanner(source)
{
    private const int LookAhead = 2000;
    private readonly List<Token> _tokens = [];
    private readonly Brackets _brackets = new(source);

    // Between a quantifier and its body, a dot marks the scope and is no part of a name.
    private bool _inQuantifier;
    private bool _inDeclaration;
    private bool _bindsV;

    /// <summary>
    /// Keeps words whole in the one-letter style where they cannot be atoms, as the justification of a step needs.
    /// </summary>
    public bool KeepsWords { get; init; }

    private Token Last => _tokens.Count > 0 ? _tokens[^1] : new Token(TokenKind.NewLine, 0, 0, "");

    public List<Token> ReadAll()
    {
        while (Position < Text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            var c = Text[Position];
            if (c == '\n')
                EndLine();
            else if (char.IsWhiteSpace(c) || (c == '\\' && At(Position + 1) == ' '))
                Position++;
            else if (c is '%' or '#' || Rest.StartsWith("//"))
                Position = EndOfLine(Position);
            else if (Rest.StartsWith("/*"))
                SkipBlockComment();
            else if (!TryHeading())
                ReadToken(c);
        }

        _brackets.RequireAllClosed();
        _tokens.Add(new Token(TokenKind.End, Position, Position, ""));
        return _tokens;
    }

    private void EndLine()
    {
        if (_brackets.Depth == 0 && Last.Kind != TokenKind.NewLine && !Last.IsInfix)
        {
            Add(TokenKind.NewLine, 0, "");
            _inDeclaration = _bindsV = false;
        }

        Position++;
    }

    private bool TryHeading()
    {
        if (Last.Kind is not (TokenKind.NewLine or TokenKind.Label)
            || LineHeading.Match(Text.AsSpan(Position..EndOfLine(Position))) is not { } heading)
            return false;
        _inDeclaration = heading.Kind == TokenKind.Declaration;
        Add(heading.Kind, heading.Length, heading.Text);
        return true;
    }

    private void ReadToken(char c)
    {
        var start = Position;
        if (c is '\'' or '"')
        {
            var name = ReadQuoted();
            if (c == '\'' && name.Length == 0)
                throw Source.Error(start, "a quoted name cannot be empty");
            Add(new Token(TokenKind.QuotedName, start, Position, c == '"' ? $"\"{name}\"" : name));
        }
        else if (Names.IsStart(Rest))
        {
            ReadWord();
        }
        else if (c == '\\' && LatexText.TryRead(Rest, out var length, out var name))
        {
            var isQuoted = name is ['\'', _, .., '\''];
            Add(isQuoted || name[0] == '"' ? TokenKind.QuotedName : TokenKind.Name, length, isQuoted ? name[1..^1] : name);
        }
        else
        {
            ReadSymbol();
        }
    }

    private void ReadSymbol()
    {
        var (length, kind, usual) = Spellings.Match(Rest) ?? throw Unknown();
        var startsName = Names.IsStart(Rest[1..]) || At(Position + 1) == '\'' || LatexText.TryRead(Rest[1..], out _, out _);
        if (kind == TokenKind.End)
            Position += length;
        else
            Add(kind == TokenKind.Colon && _inQuantifier && startsName ? TokenKind.SortColon : kind, length, usual);
    }

    private InputException Unknown() => Rest switch
    {
        ['\\', '+', ..] =>
            Source.Error(Position, @"\+ is negation as failure, which is not a connective of first-order logic",
                "write ¬ for classical negation"),
        ['\\', '=', ..] =>
            Source.Error(Position, @"\= is Prolog's test, not a symbol of first-order logic", "write ≠ or != for inequality"),
        ['\\', var letter, ..] when char.IsAsciiLetter(letter) =>
            Source.Error(Position, $"the command \\{Rest[1..(1 + Names.Length(Rest[1..]))]} is not part of the notation",
                "leave a space between a command and the name after it"),
        ['?', ..] =>
            StrayCharacter("if this was a logical symbol, it was lost when the file was saved: type it again and save as UTF-8"),
        _ => StrayCharacter("a name with such a character goes in single quotes"),
    };

    private void ReadWord()
    {
        var isBinder = Last.IsQuantifier || (_inQuantifier && Last.Kind == TokenKind.Comma);
        var length = Names.Length(Rest, allowDots: !(_inQuantifier && !Last.IsName) && !letters);
        var word = Intern(Position, Position + length);
        if (Spellings.PrefixWord(word) is { } keyword && !_inDeclaration && TryKeyword(keyword, word))
            return;

        if (Rest[length..] is ['{', ..] braced && word[^1] == '_' && braced.IndexOf('}') is > 1 and < 5 and var close)
            Add(TokenKind.Name, length + close + 1, string.Concat(word, braced[1..close]));
        else if (letters && !_inDeclaration && Last.Kind != TokenKind.SortColon && !Spellings.IsConnectiveWord(word)
            && !IsProse(word))
            ReadLetters(isBinder);
        else if (isBinder && RunsIntoPredicate(word) is { } variable)
            Add(TokenKind.Name, variable.Length, variable);
        else
            Add(TokenKind.Name, length, word);
    }

    private bool IsProse(string word) =>
        KeepsWords && (!char.IsUpper(word[0]) || (_brackets.Depth == 0 && Last.EndsOperand && Last.Text != "v"));

    private bool TryKeyword(TokenKind keyword, string word)
    {
        var isUnique = keyword == TokenKind.Exists && At(Position + word.Length) == '!';
        var length = word.Length + (isUnique ? 1 : 0);
        if (keyword is TokenKind.ForAll or TokenKind.Exists)
        {
            // Without a variable after it, as in all(x), the word is a name.
            var next = Rest[length..].TrimStart(" \t");
            if (!Names.IsStart(next) || Spellings.IsConnectiveWord(next[..Names.Length(next)]))
                return false;
        }

        Add(isUnique ? TokenKind.ExistsUnique : keyword, length, word);
        return true;
    }

    // In ∀xP(x) the variable is x: the whole word is not used again, and its first letter is.
    private string? RunsIntoPredicate(string word)
    {
        var variable = word[..Names.LetterLength(word)];
        if (variable == word || !char.IsLower(word[0]) || At(Position + word.Length) != '(')
            return null;
        var ahead = Rest[word.Length..];
        ahead = ahead[..Math.Min(ahead.Length, LookAhead)];
        return !HasArgument(ahead, word) && HasArgument(ahead[..(ahead.IndexOf(')') + 1)], variable) ? variable : null;
    }

    private static bool HasArgument(ReadOnlySpan<char> text, string name)
    {
        for (var i = 1; i < text.Length; i++)
        {
            var length = Names.Length(text[i..]);
            if (text.Slice(i, length).SequenceEqual(name) && text[i - 1] is not ('∀' or '∃')
                && text[(i + length)..] is not ['(', ..])
                return true;
            i += length;
        }

        return false;
    }

    // One-letter style: a capital and the small letters after it are a predicate and its arguments.
    private void ReadLetters(bool isBinder)
    {
        var isPredicate = char.IsUpper(Text[Position]) && !isBinder;
        _bindsV |= isBinder && Text[Position] == 'v';
        AddLetter();
        var count = 0;
        for (; isPredicate && IsArgumentLetter(); count++)
        {
            Add(count == 0 ? TokenKind.Open : TokenKind.Comma, 0, count == 0 ? "(" : ",");
            AddLetter();
        }

        if (count > 0)
            Add(TokenKind.Close, 0, ")");
    }

    // In PvQ the v is "or", unless a quantifier has made it a variable.
    private bool IsArgumentLetter() =>
        (char.IsLower(At(Position)) || char.IsAsciiDigit(At(Position)))
        && (At(Position) != 'v' || _bindsV || !(char.IsUpper(At(Position + 1)) || "([~¬∼∀∃".Contains(At(Position + 1))));

    private void AddLetter()
    {
        var length = Names.LetterLength(Rest);
        Add(TokenKind.Name, length, Intern(Position, Position + length));
    }

    private void Add(TokenKind kind, int length, string text)
    {
        Add(new Token(kind, Position, Position + length, text));
        Position += length;
    }

    private void Add(Token token)
    {
        // A turnstile never stands inside round brackets, so one of them was left open before it.
        if (token.Kind is TokenKind.Turnstile or TokenKind.Query)
            _brackets.RequireAllClosed();
        _brackets.Track(token);
        var continuesHead = token.IsName
            ? !Last.IsName
            : token.IsRelation || token.IsTermOperator || token.Kind is TokenKind.Comma or TokenKind.SortColon;
        _inQuantifier = token.IsQuantifier || (_inQuantifier && continuesHead);
        _tokens.Add(token);
    }
}
