namespace Resolver.Prover.Saturation;

/// <summary>One use of a rule: the subterm before and after, and the whole term after.</summary>
internal delegate void RewriteObserver(RewriteRule rule, TermRef before, TermRef after, TermRef whole);

/// <summary>Follows the links that rewriting left on a term, and reports each single use of a rule.</summary>
internal sealed class RewriteTrail(TermBank bank, Rewriter rewriter, RewriteObserver observe)
{
    public void Follow(TermRef from, TermRef to, bool argumentsOnly)
    {
        if (argumentsOnly)
            FollowArguments(from, to, part => part);
        else
            Follow(from, to, part => part);
    }

    private void Follow(TermRef from, TermRef to, Func<TermRef, TermRef> inWhole)
    {
        for (; from != to; from = bank.Link(from))
        {
            var link = bank.Link(from);
            if (link.IsTrue)
                throw new InvalidOperationException("a term's links end before its normal form");
            if (bank.Stamp(from) == Rewriter.ByArguments)
                FollowArguments(from, link, inWhole);
            else
                observe(rewriter.Rule(bank.Stamp(from)), from, link, inWhole(link));
        }
    }

    private void FollowArguments(TermRef from, TermRef to, Func<TermRef, TermRef> inWhole)
    {
        var arguments = bank.Arguments(from).ToArray();
        for (var i = 0; i < arguments.Length; i++)
        {
            var place = i;
            Follow(arguments[i], bank.Arguments(to)[i], part =>
            {
                arguments[place] = part;
                return inWhole(bank.Make(bank.Symbol(from), arguments));
            });
        }
    }
}
