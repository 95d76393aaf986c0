using Pidgin;

namespace Resolver.Syntax.Parsing;

/// <summary>Holds negations and quantifiers to the limit on nesting. It counts for one parse at a time.</summary>
internal sealed class NestingCounter
{
    private int _depth;

    public Parser<Token, Node> Around(Parser<Token, Node> operand) =>
        TokenParsers.Choose(token => ++_depth <= InputLimits.Nesting
            ? operand
            : throw new GrammarException(token, InputLimits.NestingMessage))
            .Select(node =>
            {
                _depth--;
                return node;
            });
}
