using Resolver.Grading.Answers.Words;
using Resolver.Syntax.Parsing;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Some lines of a structure, and where they stand in the answer.</summary>
internal sealed record StructureEntry(int Start, int End, List<WrittenTable> Tables);

/// <summary>
/// Finds what an answer says of a structure, wherever it stands among other words: <c>domain: 1, 2</c>,
/// <c>R(x,y): ⟨1,2⟩</c>, <c>v(A) = F</c>, <c>A and B are true</c>, <c>a refers to 1</c>.
/// </summary>
internal sealed class StructureEntries(string text, Signature signature)
{
    public const string Domain = "domain";

    /// <summary>Stands for each proposition that has no entry of its own.</summary>
    public const string Others = "the others";

    private static readonly string[] _domainWords =
    [
        "domain of discourse", "universe of discourse", Domain, "universe", "carrier", "objects", "elements", "individuals", "UD", "dom", "| M |", "| A |", "D", "U", "Δ",
    ];

    private static readonly string[] _interpretations =
        ["v", "i", "e", "m", "ext", "extension", "val", "value", "ref", "referent", "int", "ν", "α", "σ"];

    private readonly StructureTokens _tokens = new(text);
    private readonly List<Symbol> _symbols = [.. signature.Symbols.Where(symbol => symbol.Kind != SymbolKind.Equality)];

    /// <summary>The names in the domains that have been read.</summary>
    public HashSet<string> Elements { get; } = [];

    public List<StructureEntry> Read()
    {
        // The domain may come last, and tells the elements in the other entries from words.
        Scan(ReadDomain);
        return Scan(() => ReadDomain() ?? ReadTuple() ?? ReadSymbols() ?? ReadByValue() ?? ReadOthers());
    }

    private static Token Truth(Token at, bool value) => at with { Kind = value ? TokenKind.True : TokenKind.False };

    private List<StructureEntry> Scan(Func<List<WrittenTable>?> read)
    {
        List<StructureEntry> entries = [];
        for (_tokens.Position = 0; !_tokens.IsAtEnd;)
        {
            var start = _tokens.Current.Start;
            if (!IsInsideFormula() && _tokens.Try(read) is { } tables)
                entries.Add(new StructureEntry(start, _tokens.At(-1).End, tables));
            else
                _tokens.Position++;
        }

        return entries;
    }

    // "A → B is true" and "∀x P(x) is false" say nothing of B or P alone.
    private bool IsInsideFormula()
    {
        var before = _tokens.At(-1);
        var isSign = before.IsConnective || before.Kind is TokenKind.Not or TokenKind.Times or TokenKind.Plus
            || before.Text is "•" or "v" or "not" || (before.Text == ">" && _tokens.At(-2).IsName && IsSymbol(_tokens.At(-2).Text));
        var followsValue = before.Kind == TokenKind.Implies && !_tokens.At(-2).IsCloser && !IsSymbol(_tokens.At(-2).Text);
        var isDash = before.Kind == TokenKind.Not && text[before.Start] is ('-' or '–' or '!') && before.End < _tokens.Current.Start;
        return (isSign && !followsValue && !isDash) || _tokens.At(-2).IsQuantifier
            || (before.IsCloser && before.End == _tokens.Current.Start);
    }

    private bool IsSymbol(string name) => _symbols.Exists(symbol => symbol.Name == name);

    private List<WrittenTable>? ReadDomain() => _tokens.Try(() =>
    {
        var name = _tokens.Current;
        var sort = signature.Sorts.FirstOrDefault(sort => signature.IsSorted && sort.Name == name.Text);
        if (IsSymbol(name.Text) || !_tokens.Skip([.. _domainWords, "A", sort?.Name ?? Domain]))
            return null;
        if (name.Text.Length > 1 && !IsSymbol(_tokens.Current.Text))
            _tokens.Skip("D", "U");
        sort ??= signature.Sorts.FirstOrDefault(sort => _tokens.Skip(sort.Name));
        SkipSuperscript();
        var hasSign = _tokens.Skip("=", ":", "↦", "is", "be", "of", Spellings.Dash);
        _tokens.Skip("the numbers", "the objects", "the elements", "the people", "the set", "numbers");
        var isBare = !_tokens.Current.IsOpener;
        if (isBare && (name.Text.Length == 1 ? !hasSign || name.Text is "A" or "a" : !hasSign && name.Text.EndsWith('s')))
            return null;
        if (ReadRows(element => element.Length < 2 || !isBare || Lexicon.ClassOf(element) == WordClass.Unknown) is not { } rows)
            return null;
        Elements.UnionWith(rows.SelectMany(row => row.Arguments).Select(element => element.Text));
        return (List<WrittenTable>)[new WrittenTable(name with { Kind = TokenKind.Name, Text = Domain }, sort?.Name, rows, IsSet: true)];
    });

    // "(A, B) = (T, F)" and "AB = 10"
    private List<WrittenTable>? ReadTuple() => _tokens.Try(() =>
    {
        if (ReadLetters() is not { Length: > 1 } names || !_tokens.Skip("=") || ReadLetters() is not { } values)
            return null;
        var isValuation = names.Length == values.Length && names.All(name => IsSymbol(name.Text))
            && values.All(value => TruthValues.Of(value.Text) is not null);
        return isValuation ? names.Zip(values, (name, value) => Proposition(name, TruthValues.Of(value.Text)!.Value)).ToList() : null;
    });

    // "true: A, B" and "assign true to A and B"
    private List<WrittenTable>? ReadByValue() => _tokens.Try(() =>
    {
        var word = _tokens.Current.Text;
        if (word.Length == 1 || TruthValues.Of(word) is not { } value)
            return null;
        var startsClause = _tokens.At(-1).Text is "\n" or "," or ";" or ".";
        _tokens.Position++;
        var heads = (startsClause && _tokens.Skip(":", "=")) || _tokens.Skip("to") ? ReadHeads() : [];
        return heads.Count > 0 && heads.TrueForAll(head => head.Symbol.Arity == 0) && _tokens.Current.Text is "\n" or "," or ";" or "." or "and"
            ? heads.ConvertAll(head => Proposition(head.Name, value))
            : null;
    });

    // the rest are false
    private List<WrittenTable>? ReadOthers() => _tokens.Try(() =>
    {
        var name = _tokens.Current with { Text = Others };
        var startsClause = _tokens.At(-1).Text is "\n" or "," or ":" or "." or "make" or "set" or "with" or "With" or "when";
        var isThere = _tokens.Skip("all the others", "all others", "the others", "the rest", "rest", "everything else", "all other letters")
            || (startsClause && _tokens.Skip("all of them", "all letters", "all atoms", "all variables", "everything", "all"));
        return isThere && signature.Sorts.Count == 0 && ReadTruth() is [var value] && _tokens.Current.Text is not ("when" or "if" or "with" or "for" or "under" or ":")
            ? (List<WrittenTable>)[Proposition(name, value.Kind == TokenKind.True)]
            : null;
    });

    private static WrittenTable Proposition(Token name, bool value) =>
        new(name, null, [new WrittenRow([], Truth(name, value))], IsSet: false);

    private List<WrittenTable>? ReadSymbols() => _tokens.Try(() =>
    {
        if (ReadHeads() is not [var first, ..] heads)
            return null;
        var hasCell = first.Symbol.Arity == 0 || first.Arguments is not null;
        if (heads.Exists(head => head.Symbol.IsPredicate != first.Symbol.IsPredicate
            || (head.Symbol.Arity == 0 || head.Arguments is not null) != hasCell))
            return null;
        if (!hasCell)
            return ReadExtension(first.Symbol) is { } rows ? heads.ConvertAll(head => head.With(rows, isSet: true)) : null;
        return (first.Symbol.IsPredicate ? ReadTruth() : ReadElement()) is [var value]
            ? heads.ConvertAll(head => head.With([new WrittenRow(head.Arguments ?? [], value)], isSet: false))
            : null;
    });

    // Several may share a value: "A and B are true", "a = b = 1".
    private List<Head> ReadHeads()
    {
        List<Head> heads = [];
        while (_tokens.Try(() => ReadNextHead(isFirst: heads.Count == 0)) is { } head)
            heads.Add(head);
        return heads;
    }

    private Head? ReadNextHead(bool isFirst)
    {
        if (isFirst)
            return ReadHead();
        var isEquation = _tokens.Skip("=");
        var head = isEquation || _tokens.Skip(", and", ",", "and") ? ReadHead() : null;
        return isEquation && _tokens.Current.Text != "=" ? null : head;
    }

    private Head? ReadHead()
    {
        // v(A), I(P), |P| and ⟦P⟧
        var wrapped = _tokens.Try(() =>
        {
            var isInterpretation = !IsSymbol(_tokens.Current.Text) && _interpretations.Contains(_tokens.Current.Text.ToLowerInvariant().TrimEnd('1', '2', '₁', '₂', '\''));
            if (isInterpretation)
                _tokens.Position++;
            var isOpen = isInterpretation ? _tokens.Skip("(") : _tokens.Skip("|", "∨", "⟦", "[ [");
            return isOpen && ReadBareHead() is { } inner && _tokens.Skip(")", "∨", "⟧", "] ]") ? inner : null;
        });
        return wrapped ?? _tokens.Try(ReadBareHead);
    }

    private Head? ReadBareHead()
    {
        if (_tokens.IsAtEnd)
            return null;
        var name = _tokens.Take();
        var bare = name.Text.TrimEnd('ᴹ', 'ᴵ', 'ᴬ');
        var namesakes = _symbols.FindAll(symbol => symbol.Name == bare);
        if (namesakes.Count == 0 && !Elements.Contains(bare) && bare is not ("a" or "I"))
            namesakes = _symbols.FindAll(symbol => symbol.IsPredicate && symbol.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
        if (namesakes.Count == 0)
            return AsRunOfLetters(name);

        SkipSuperscript();
        var arity = _tokens.Current.Text == "/" && _tokens.At(1).Text.All(char.IsAsciiDigit) && _tokens.Skip("/") ? _tokens.Take().Text : null;
        var arguments = namesakes.Exists(symbol => symbol.Arity > 0) && _tokens.Current.Start == _tokens.At(-1).End ? ReadArguments() : null;
        var symbol = namesakes.Find(symbol => $"{symbol.Arity}" == (arity ?? $"{arguments?.Length}")) ?? namesakes[0];
        return HeadOf(name, symbol, arity, arguments);
    }

    // Px, Rxy, Fa and R12
    private Head? AsRunOfLetters(Token word)
    {
        var symbol = _symbols.Find(symbol => symbol.IsPredicate && symbol.Arity > 0
            && word.Text.Length == symbol.Name.Length + symbol.Arity && word.Text.StartsWith(symbol.Name, StringComparison.Ordinal));
        if (symbol is null || Lexicon.ClassOf(word.Text) != WordClass.Unknown)
            return null;
        return HeadOf(word, symbol, null, [.. word.Text[symbol.Name.Length..].Select(letter => word with { Text = $"{letter}" })]);
    }

    // In "R(x,y): ⟨1,2⟩" the variables only show the places.
    private Head HeadOf(Token name, Symbol symbol, string? arity, Token[]? arguments)
    {
        bool IsPlace(Token argument) => argument.Text is [>= 'u' and <= 'z' or '_', ..] and { Length: <= 2 }
            && !Elements.Contains(argument.Text) && !IsSymbol(argument.Text);
        return new Head(name with { Text = symbol.Name }, symbol, arity, arguments?.All(IsPlace) is true ? null : arguments);
    }

    private void SkipSuperscript() => _tokens.Try(() =>
    {
        var isRaised = _tokens.Current.Start == _tokens.At(-1).End && text.AsSpan(_tokens.Current.Start) is ['^', ..];
        if (!isRaised || !_tokens.Skip("∧"))
            return null;
        var isBracketed = _tokens.Skip("{", "(");
        var isName = _tokens.Current.IsName && (!IsSymbol(_tokens.Current.Text) || _tokens.Current.Text is "M" or "I");
        _tokens.Position++;
        return isName && (!isBracketed || _tokens.Skip("}", ")")) ? this : null;
    });

    private Token[]? ReadTruth()
    {
        var hasSign = _tokens.Skip("=", ":", "↦", "→", Spellings.Dash, "is set to", "is", "are", "to be", "be", "being", "to", "as");
        _tokens.Skip("both", "all");
        var word = _tokens.Current;
        if (TruthValues.Of(word.Text) is not { } value || (!hasSign && word.Text.Length == 1 && (IsSymbol(word.Text) || !char.IsLetter(word.Text[0]))))
            return null;
        _tokens.Position++;
        return [Truth(word, value)];
    }

    private Token[]? ReadElement()
    {
        var hasSign = _tokens.Skip("=", ":", "↦", "→");
        var hasVerb = !hasSign && _tokens.Skip("refers to", "names", "denotes", "stands for", "is", "be", "are", Spellings.Dash);
        var isBraced = hasSign && _tokens.Skip("{");
        var element = _tokens.Current;
        if (!element.IsName || !(hasSign || (hasVerb && Elements.Contains(element.Text))))
            return null;
        _tokens.Position++;
        return !isBraced || _tokens.Skip("}") ? [element] : null;
    }

    private List<WrittenRow>? ReadExtension(Symbol symbol)
    {
        var hasSign = _tokens.Skip("=", ":", "↦") || (_tokens.At(1).IsOpener && _tokens.Skip("→", Spellings.Dash));
        var hasVerb = !hasSign && _tokens.Skip("is", "be", "are", "has extension");
        _tokens.Skip("only");
        var hasPreposition = _tokens.Skip("true", "holds", "applies") && (_tokens.Skip("only") | _tokens.Skip("of", "for", "on", "at", "to"));
        _tokens.Skip("only", "just", "both");
        var isListed = _tokens.Current.Text == "{" || (Elements.Contains(_tokens.Current.Text) && _tokens.At(-2).Text is "\n" or "." or ";");
        if (!hasSign && !hasVerb && !hasPreposition && !isListed)
            return null;
        if (_tokens.At(-1).Text.ToLowerInvariant() is "true" or "holds" or "applies")
            return null;

        // forall x leaves the line of an empty extension blank.
        if (_tokens.Skip("∅", "Ø", "empty set", "the empty set", "empty", "( empty )", "none", "( none )", "nothing", "( nothing )")
            || (_tokens.At(-1).Text == ":" && _tokens.Current.Text == "\n" && !_tokens.At(1).IsOpener))
            return [];
        if (symbol is { IsPredicate: true, Arity: 1 } && _tokens.Skip("everything", "the whole domain"))
            return [.. Elements.Select(element => new WrittenRow([_tokens.At(-1) with { Text = element }], null))];
        var isSure = _tokens.Current.Text is "{" or "[";
        var rows = ReadRows(element => isSure || Elements.Contains(element) || (hasSign && element.All(char.IsAsciiDigit)));
        _tokens.Skip("only", "and nothing else", ", and nothing else", ", nothing else");
        return rows;
    }

    private List<WrittenRow>? ReadRows(Func<string, bool> isElement)
    {
        if (!_tokens.Skip("{", "["))
            return ReadList(isElement, isBraced: false) is [_, ..] bare ? bare : null;
        var rows = ReadList(isElement, isBraced: true);
        _tokens.Skip(",");
        SkipLineEnds();
        return _tokens.Skip("}", "]") ? rows : null;
    }

    private List<WrittenRow> ReadList(Func<string, bool> isElement, bool isBraced)
    {
        List<WrittenRow> rows = [];
        WrittenRow? Next()
        {
            var isSeparated = rows.Count == 0 || _tokens.Skip(", and", ",", "and") || (isBraced && _tokens.Skip(";"));
            if (isBraced)
                SkipLineEnds();
            var startsEntry = !isBraced && IsSymbol(_tokens.Current.Text) && _tokens.At(1).Text is "=" or ":" or "(" or "is";
            var isNumber = _tokens.Current.IsName && _tokens.Current.Text.All(char.IsAsciiDigit);
            return !startsEntry && (isSeparated || isNumber || rows[^1].Arguments.Length > 1) ? ReadRow(isElement, isBraced) : null;
        }

        while (_tokens.Try(Next) is { } row)
            rows.Add(row);
        return rows;
    }

    private WrittenRow? ReadRow(Func<string, bool> isElement, bool isBraced)
    {
        // A row may repeat the symbol, as in p = {p(1,1)}.
        if (isBraced && IsSymbol(_tokens.Current.Text) && _tokens.At(1).Text == "(")
            _tokens.Position++;
        var arguments = ReadArguments();
        if (arguments is null && _tokens.Current.IsName && isElement(_tokens.Current.Text))
            arguments = [_tokens.Take()];
        if (arguments is null || (!isBraced && !arguments.All(element => isElement(element.Text))))
            return null;
        var hasValue = _tokens.At(1).IsName && (_tokens.Skip("↦", "→") || (isBraced && _tokens.Skip(":", "=")));
        return new WrittenRow(arguments, hasValue ? _tokens.Take() : null);
    }

    private Token[]? ReadLetters()
    {
        if (!_tokens.Current.IsName)
            return ReadArguments();
        var word = _tokens.Take();
        return [.. word.Text.Select(letter => word with { Text = $"{letter}" })];
    }

    private Token[]? ReadArguments() => _tokens.Try(() =>
    {
        if (!_tokens.Skip("(", "⟨", "<"))
            return null;
        List<Token> elements = [];
        do
        {
            if (!_tokens.Current.IsName)
                return null;
            elements.Add(_tokens.Take());
        }
        while (_tokens.Skip(","));
        return _tokens.Skip(")", "⟩", ">") ? elements.ToArray() : null;
    });

    private void SkipLineEnds()
    {
        while (!_tokens.IsAtEnd && _tokens.Current.Text == "\n")
            _tokens.Position++;
    }

    /// <param name="Arguments">Null unless it is about one cell.</param>
    private sealed record Head(Token Name, Symbol Symbol, string? Arity, Token[]? Arguments)
    {
        public WrittenTable With(List<WrittenRow> rows, bool isSet) => new(Name, Arity, rows, isSet);
    }
}
