using Pidgin;
using Resolver.Syntax.Parsing;
using static Pidgin.Parser;
using static Resolver.Syntax.Parsing.TokenParsers;

namespace Resolver.Syntax.Tptp;

internal abstract record TptpInput;

/// <param name="Selection">The formulas to take; null for all.</param>
internal sealed record TptpInclude(Token File, IReadOnlyList<Token>? Selection) : TptpInput;

internal sealed record TptpFormula(Token Language, Token Name, Token Role, Node Formula) : TptpInput;

internal sealed record TptpTyping(Token Symbol, Node Type) : TptpInput;

/// <summary>The grammar of one TPTP statement in the languages <c>fof</c>, <c>cnf</c>, <c>tff</c> and <c>tcf</c>.</summary>
internal sealed class TptpGrammar
{
    private static readonly Parser<Token, Token> _open = Is(TokenKind.Open, "'('");
    private static readonly Parser<Token, Token> _close = Is(TokenKind.Close, "')'");
    private static readonly Parser<Token, Token> _comma = Is(TokenKind.Comma, "','");
    private static readonly Parser<Token, Token> _colon = Is(TokenKind.Colon, "':'");
    private static readonly Parser<Token, Token> _openList = Is(TokenKind.OpenSquare, "'['");
    private static readonly Parser<Token, Token> _closeList = Is(TokenKind.CloseSquare, "']'");
    private static readonly Parser<Token, Token> _name = Where(token => token.Kind is TokenKind.Name or TokenKind.Number)
        .Labelled("a name");

    private readonly Parser<Token, Node> _formula;
    private readonly Parser<Token, Node> _type;
    private readonly NestingCounter _nesting = new();

    public TptpGrammar()
    {
        _type = Type();
        _formula = Chain(UnitFormula(), Where(token => token.IsConnective || token.Kind == TokenKind.Sequent), JoinConnectives);
        var (include, annotated) = (Include(), Annotated());
        Statement = Choose(token => token.Text == "include" ? include : annotated).Before(Is(TokenKind.Dot, "'.'"));
    }

    public Parser<Token, TptpInput> Statement { get; }

    public static string? SuggestFix(Token before, Token found) => (before.Kind, found.Kind) switch
    {
        (TokenKind.Close, TokenKind.End) => "end the statement with a full stop",
        (TokenKind.Close, TokenKind.Name) when found.Text is "fof" or "cnf" or "tff" or "include" =>
            "end the statement before this one with a full stop",
        (TokenKind.ForAll or TokenKind.Exists or TokenKind.CloseSquare, _) => "write a quantifier as ! [X, Y] : formula",
        (TokenKind.OpenSquare, TokenKind.Name) => "variables start with a capital letter",
        (TokenKind.Variable, TokenKind.Open) =>
            "only variables start with a capital letter; write the name in lower case or in single quotes",
        (_, TokenKind.Plus or TokenKind.Relation) => "TPTP writes implication as => and equivalence as <=>",
        (TokenKind.End, _) => "a statement looks like fof(name, axiom, formula).",
        _ => null,
    };

    // TPTP gives its binary connectives no precedence: only & and | may repeat without brackets.
    private static Node JoinConnectives(Node first, IEnumerable<(Token Link, Node Operand)> rest)
    {
        Token? previous = null;
        foreach (var (link, _) in rest)
        {
            if (previous is { } earlier && (earlier.Kind != link.Kind || link.Kind is not (TokenKind.And or TokenKind.Or)))
                throw new GrammarException(link, $"'{link.Text}' cannot follow '{earlier.Text}' without brackets",
                    "add brackets to show which comes first");
            previous = link;
        }

        return Node.JoinRuns(first, rest);
    }

    private static Parser<Token, TptpInput> Include()
    {
        var list = _name.SeparatedAtLeastOnce(_comma).Between(_openList, _closeList)
            .Select(names => (IReadOnlyList<Token>?)[.. names]);
        var selection = list.Or(Is(TokenKind.Times, "'*'").ThenReturn<IReadOnlyList<Token>?>(null));
        var nameSpace = _comma.Then(_name).Optional();
        return Map(
            TptpInput (file, names) => new TptpInclude(file, names.GetValueOrDefault()),
            _name.Then(_open).Then(Is(TokenKind.Name, "a file name in single quotes")),
            _comma.Then(selection).Before(nameSpace).Optional().Before(_close));
    }

    // Annotations are general terms. They carry no meaning, so any balanced run of tokens will do.
    private static Parser<Token, Unit> Skipped(bool atCommas)
    {
        Parser<Token, Unit>? inner = null;
        var group = Where(token => token.IsOpener).Then(Rec(() => inner!)).Before(Where(token => token.IsCloser));
        var plain = Where(token => !token.IsOpener && !token.IsCloser
            && token.Kind is not (TokenKind.Comma or TokenKind.Dot or TokenKind.End));
        var piece = group.Or(plain.IgnoreResult());
        inner = piece.Or(Is(TokenKind.Comma).IgnoreResult()).SkipMany();
        return atCommas ? piece.SkipAtLeastOnce() : inner;
    }

    private Parser<Token, TptpInput> Annotated()
    {
        var language = Where(token => token is { Kind: TokenKind.Name, Text: "fof" or "cnf" or "tff" or "tcf" })
            .Labelled("fof, cnf, tff or include");
        var role = Is(TokenKind.Name, "a role such as axiom").Before(Is(TokenKind.Plus).Then(Skipped(atCommas: true)).Optional());
        var header = Map((first, name, third) => (Language: first, Name: name, Role: third), language.Before(_open),
            _name.Before(_comma), role.Before(_comma));

        Parser<Token, TptpInput>? typing = null;
        var symbol = Where(token => token.Kind is TokenKind.Name or TokenKind.DistinctObject or TokenKind.DollarWord)
            .Labelled("a symbol");
        typing = Map(TptpInput (name, type) => new TptpTyping(name, type), symbol.Before(_colon), _type)
            .Or(Rec(() => typing!).Between(_open, _close));

        return header
            .Bind(head => head.Role.Text == "type"
                ? typing
                : _formula.Select(TptpInput (formula) => new TptpFormula(head.Language, head.Name, head.Role, formula)))
            .Before(_comma.Then(Skipped(atCommas: false)).Optional())
            .Before(_close);
    }

    private Parser<Token, Node> Type()
    {
        var type = Rec(() => _type);
        var named = Map(
            (name, arguments) => new Node(name, arguments.HasValue ? [.. arguments.Value] : []),
            Where(token => token.Kind is TokenKind.Name or TokenKind.DollarWord or TokenKind.Variable).Labelled("a type"),
            type.SeparatedAtLeastOnce(_comma).Between(Is(TokenKind.Open), _close).Optional());
        var tuple = Map(
            (open, items) => new Node(open, [.. items]), Is(TokenKind.OpenSquare), type.Separated(_comma).Before(_closeList));
        var atomic = OneOf(named, tuple, type.Between(Is(TokenKind.Open), _close));
        return Chain(Chain(atomic, Is(TokenKind.Times), Node.JoinLeft), Is(TokenKind.Relation), Node.JoinLeft);
    }

    private Parser<Token, Node> UnitFormula()
    {
        Parser<Token, Node>? unit = null;
        var (formula, any) = (Rec(() => _formula), Parser<Token>.Any);
        var inner = _nesting.Around(Rec(() => unit!));

        var leaf = any.Select(token => new Node(token));
        var arguments = formula.SeparatedAtLeastOnce(_comma).Between(Is(TokenKind.Open), _close).Optional();
        var application = Map((name, items) => new Node(name, items.HasValue ? [.. items.Value] : []), any, arguments);
        var tuple = Map((open, items) => new Node(open, [.. items]), any, formula.Separated(_comma).Before(_closeList));
        var bracketed = formula.Between(any, _close);
        var missing = Where(_ => false).Labelled("a formula or term").Select(token => new Node(token));
        Parser<Token, Node> Primary(Token token) => token.Kind switch
        {
            TokenKind.Name or TokenKind.DollarWord => application,
            TokenKind.Variable or TokenKind.Number or TokenKind.DistinctObject => leaf,
            TokenKind.Open => bracketed,
            TokenKind.OpenSquare => tuple,
            _ => missing,
        };

        var primary = Choose(Primary);
        var equation = Chain(primary, Where(token => token.Kind is TokenKind.Equal or TokenKind.NotEqual), Node.JoinLeft);
        var negation = Map((not, operand) => new Node(not, operand), any, inner);
        var variable = Map((name, sort) => (name, sort: sort.GetValueOrDefault()), Is(TokenKind.Variable, "a variable"),
            Is(TokenKind.Colon).Then(_type).Optional());
        var quantified = Map(
            (quantifier, variables, body) =>
                QuantifierNode.Over(variables.Select(item => new Binder(quantifier, item.name, item.sort)), body),
            any, variable.SeparatedAtLeastOnce(_comma).Between(_openList, _closeList).Before(_colon), inner);

        return unit = Choose(token => token.Kind == TokenKind.Not ? negation : token.IsQuantifier ? quantified : equation);
    }
}
