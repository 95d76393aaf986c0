using System.Text.RegularExpressions;

namespace Resolver.Grading.Pages.Prose;

/// <summary>
/// Says whether a teacher's mathematics may go into a LaTeX handout as it is: it has only known commands, which
/// set symbols and do nothing else, and TeX will find no fault in it.
/// </summary>
internal sealed partial class SafeMath
{
    private const int DeepestGroup = 20;
    private const string Signs = "+-=<>()[],.;:!?|/*";

    private static readonly HashSet<string> _symbols =
    [
        .. """
            neg lnot land wedge lor vee to rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow iff
            longrightarrow mapsto uparrow downarrow forall exists nexists top bot vdash nvdash dashv models vDash nvDash
            therefore equiv supset subset supseteq subseteq in notin ni cup cap bigcup bigcap bigwedge bigvee setminus
            emptyset varnothing oplus otimes times cdot circ bullet sim approx cong neq ne leq le geq ge prec succ mid
            langle rangle ulcorner urcorner ldots cdots dots infty aleph sum prod pm Box square Diamond not quad qquad
            alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
            phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega { } , ; :
            """.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries).Select(name => $@"\{name}"),
    ];

    private readonly Queue<string> _tokens;

    private SafeMath(string latex) => _tokens = new(Token().Matches(latex).Select(token => token.Value));

    public static bool Allows(string latex)
    {
        var math = new SafeMath(latex);
        return !PlainMath.TypedConjunction().IsMatch(latex) && math.TakeSequence(depth: 0) && math._tokens.Count == 0;
    }

    private static bool IsPlain(string token) =>
        token is [var only] && (char.IsAsciiLetterOrDigit(only) || Signs.Contains(only));

    private bool TakeSequence(int depth)
    {
        while (_tokens.TryPeek(out var next) && next != "}")
        {
            if (!TakeAtom(depth) || !TakeScripts(depth))
                return false;
        }

        return true;
    }

    private bool TakeAtom(int depth)
    {
        if (_tokens.Peek() == "{")
            return TakeArgument(depth);
        var token = _tokens.Dequeue();
        return token switch
        {
            @"\frac" => TakeArgument(depth) && TakeArgument(depth),
            @"\mathcal" or @"\mathbb" or @"\mathfrak" or @"\mathrm" or @"\mathit" or @"\mathbf" or @"\mathsf"
                or @"\mathtt" or @"\overline" or @"\bar" or @"\hat" or @"\vec" or @"\sqrt" => TakeArgument(depth),
            @"\text" => TakeWords(),
            _ => IsPlain(token) || _symbols.Contains(token),
        };
    }

    // TeX allows a symbol one subscript and one superscript, and primes count as a superscript.
    private bool TakeScripts(int depth)
    {
        HashSet<string> seen = [];
        while (_tokens.TryPeek(out var next) && next is "_" or "^" or "'")
        {
            if (!seen.Add(next == "_" ? "_" : "^"))
                return false;
            if (next == "'")
                TakePrimes();
            else if (!Take(next) || !TakeArgument(depth))
                return false;
        }

        return true;
    }

    private bool TakeWords()
    {
        if (!Take("{"))
            return false;
        while (_tokens.TryPeek(out var next) && IsPlain(next))
            _tokens.Dequeue();
        return Take("}");
    }

    private void TakePrimes()
    {
        while (_tokens.TryPeek(out var next) && next == "'")
            _tokens.Dequeue();
    }

    private bool TakeArgument(int depth)
    {
        if (Take("{"))
            return depth < DeepestGroup && TakeSequence(depth + 1) && Take("}");
        return _tokens.TryDequeue(out var token) && token is [var only] && char.IsAsciiLetterOrDigit(only);
    }

    private bool Take(string token) => _tokens.TryPeek(out var next) && next == token && _tokens.TryDequeue(out _);

    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|[^ \n]", RegexOptions.Singleline)]
    private static partial Regex Token();
}
