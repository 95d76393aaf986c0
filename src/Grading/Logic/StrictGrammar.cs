using Resolver.Syntax.Parsing;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Logic;

internal enum BracketRule
{
    /// <summary>Each binary connective has its pair of brackets, and there are no others.</summary>
    Strict,

    /// <summary>The same, but the outermost pair may be left out.</summary>
    Outer,

    /// <summary>Brackets may be added and left out as Resolver's reader allows.</summary>
    Loose,
}

/// <summary>Says whether a string is a formula by a book's definition, which allows less than Resolver's reader.</summary>
internal sealed class StrictGrammar
{
    private readonly Conventions _conventions;
    private readonly string? _fault;
    private readonly Node? _formula;
    private readonly int _pairs;

    public StrictGrammar(SourceText text, ReadOptions options, CancellationToken cancellation)
    {
        _conventions = (options.Notation ?? Notation.Default).ConventionsFor(options.Letters);
        try
        {
            var read = Formulas.ReadAnswer(text, options, null, cancellation);
            var tokens = TextbookLexer.Read(text, _conventions, cancellation);
            if (DocumentGrammar.Parse(text, _conventions, cancellation) is not [FormulaEntry { IsGoal: false } only]
                || tokens[^2].Kind is TokenKind.Comma or TokenKind.Dot)
                throw new InputException("it is not one formula and nothing else");
            _formula = only.Formula;
            _pairs = Enumerable.Range(0, tokens.Count).Count(index => OpensGroup(tokens, index));
            _fault = _conventions.HasLetterAtoms ? LetterFault(read.Statements[0].AsWritten) : null;
            Doubt = read.Diagnostics.Select(warning => warning.Message).FirstOrDefault();
        }
        catch (InputException failure)
        {
            _fault = failure.Diagnostic.Message;
        }
    }

    /// <summary>Something that the reader accepts with a warning.</summary>
    public string? Doubt { get; }

    /// <summary>Why it is no formula; null if it is one.</summary>
    public string? FaultUnder(BracketRule rule)
    {
        if (_fault is not null || rule == BracketRule.Loose)
            return _fault;
        var binary = Connectives(_formula!).ToList();
        var bare = binary.Find(node =>
            node.Children.Length > 2 || (!node.IsBracketed && (node != _formula || rule == BracketRule.Strict)));
        if (bare is not null)
            return $"the connective {bare.Token.Text} lacks a pair of brackets of its own";
        return _pairs > binary.Count(node => node.IsBracketed) ? "a pair of brackets belongs to no binary connective" : null;
    }

    private static IEnumerable<Node> Connectives(Node node) =>
        node.Children.SelectMany(Connectives).Concat(node.Token.IsConnective ? [node] : []);

    // The brackets of P(x) and of (∃x) are part of an atom or a quantifier.
    private static bool OpensGroup(List<Token> tokens, int index)
    {
        if (!tokens[index].IsOpener)
            return false;
        var isArguments = index > 0 && tokens[index - 1].IsName && Spellings.InfixWord(tokens[index - 1]) is null
            && !(index > 1 && tokens[index - 2].IsQuantifier);
        var isQuantifier = tokens[index + 1].IsQuantifier && tokens.ElementAtOrDefault(index + 3).IsCloser;
        return !isArguments && !isQuantifier;
    }

    private string? LetterFault(Formula formula)
    {
        var binder = formula.Subformulas().OfType<Quantified>()
            .FirstOrDefault(part => !_conventions.VariableLetters.Contains(part.Variable.Name[0]));
        if (binder is not null)
            return $"{binder.Variable} is no variable, so no quantifier can bind it";
        var terms = formula.Subformulas().OfType<Atom>().SelectMany(atom => atom.Arguments);
        return terms.FirstOrDefault(term => char.IsUpper(term.ToString().Trim('\'')[0])) is { } capital ? $"{capital} is no term" : null;
    }
}
