using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>What the commands of LaTeX and its usual packages put on the page.</summary>
internal static partial class LatexSymbols
{
    // Each entry is a symbol, and then the commands for it. \eand and the like are those of forall x.
    private static readonly Dictionary<string, string> _infixes = Table("""
        ∧ land wedge eand; ∨ lor vee eor; ⊕ oplus; ⊻ veebar; ↑ uparrow; ↓ downarrow; ⊼ barwedge;
        → to rightarrow longrightarrow eif textrightarrow; ⇒ Rightarrow Longrightarrow implies; ⊃ supset;
        ← gets leftarrow longleftarrow textleftarrow; ⇐ Leftarrow Longleftarrow impliedby;
        ↔ leftrightarrow longleftrightarrow eiff; ⇔ Leftrightarrow Longleftrightarrow iff; ≡ equiv;
        ↦ mapsto longmapsto; := coloneqq coloneq; ⇝ leadsto rightsquigarrow; ≠ neq ne; ≈ approx; ≅ cong;
        ≃ simeq; ≐ doteq; ≤ le leq leqslant; ≥ ge geq geqslant; < lt; > gt; ≺ prec; ≻ succ;
        ∈ in; ∉ notin; ∋ ni; ⊆ subseteq; ⊂ subset; ⊇ supseteq; ⊊ subsetneq; ∪ cup; ∩ cap; ∖ setminus;
        × times; · cdot; ∙ bullet; ∘ circ; ÷ div; ± pm; ⊗ otimes; ⊙ odot; | mid;
        ⊨ models vDash entails; ⊭ nvDash nmodels; ⊢ vdash proves; ⊬ nvdash; ⊣ dashv; ⊩ Vdash; ∴ therefore;
        ∵ because
        """);

    private static readonly Dictionary<string, string> _prefixes = Table("""
        ¬ neg lnot enot textlnot; ∼ sim thicksim; ∀ forall; ∃ exists; ¬∃ nexists; ⟨ langle textlangle;
        { lbrace textbraceleft; [ lbrack; ⋀ bigwedge; ⋁ bigvee; ⋃ bigcup; ⋂ bigcap; ∑ sum; ∏ prod
        """);

    private static readonly Dictionary<string, string> _others = Table("""
        ⊤ top; ⊥ bot perp ered; □ Box square; ■ blacksquare; ◇ Diamond lozenge; ∅ emptyset varnothing empty;
        ⟩ rangle textrangle; } rbrace textbraceright; ] rbrack; | vert lvert rvert textbar; ‖ Vert;
        ⟦ llbracket; ⟧ rrbracket; ' prime textquotesingle; * ast star textasteriskcentered; : colon; ∞ infty;
        ... ldots dots cdots dotsc dotsb textellipsis; ⋮ vdots; ✓ checkmark; ↯ lightning; ℓ ell; ℵ aleph;
        \ backslash textbackslash; ~ textasciitilde; ^ textasciicircum; _ textunderscore; < textless;
        > textgreater; – textendash; — textemdash; • textbullet; § S; ß ss; ø o; Ø O; ł l; Ł L; æ ae; å aa;
        Å AA; i i; LaTeX LaTeX; TeX TeX;
        α alpha; β beta; γ gamma; δ delta; ε epsilon varepsilon; ζ zeta; η eta; θ theta vartheta; ι iota;
        κ kappa; λ lambda; μ mu; ν nu; ξ xi; π pi; ρ rho varrho; σ sigma; ς varsigma; τ tau; υ upsilon;
        φ phi varphi; χ chi; ψ psi; ω omega; Γ Gamma; Δ Delta; Θ Theta; Λ Lambda; Ξ Xi; Π Pi; Σ Sigma;
        Υ Upsilon; Φ Phi; Ψ Psi; Ω Omega; max max; min min; mod mod bmod; gcd gcd; log log
        """);

    private static readonly HashSet<string> _spaces = Commands("""
        , ; : > quad qquad enspace enskip thinspace medspace thickspace space hfill hfil dotfill nobreakspace
        """);

    private static readonly HashSet<string> _wrappers = Commands("""
        text textrm textbf textit textsf texttt textsc textsl textup textmd textnormal emph underline uline
        mathrm mathbf mathit mathsf mathtt mathcal mathscr mathfrak mathbb mathnormal boldsymbol bm pmb
        operatorname mathop mathbin mathrel mathord mathopen mathclose mathpunct mbox hbox fbox boxed
        ensuremath smash hl centerline
        """);

    // Each entry is a pattern of arguments for LatexScanner.SkipArguments, and then the commands that have it.
    private static readonly Dictionary<string, string> _invisible = Table("""
        - ! / - @ displaystyle textstyle scriptstyle limits nolimits nonumber notag relax protect allowbreak
          big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm middle hline hdashline
          toprule midrule bottomrule rm bf it sf tt sc sl em cal bfseries itshape ttfamily rmfamily sffamily
          scshape upshape mdseries normalfont boldmath tiny scriptsize footnotesize small normalsize large
          Large LARGE huge Huge centering raggedright raggedleft noindent indent strut mathstrut qedhere
          xspace nobreak unskip ignorespaces;
        m label phantom hphantom vphantom vspace cline hhline noalign;
        om color textcolor colorbox cellcolor rowcolor cmidrule;
        mm multicolumn multirow
        """);

    /// <summary>A connective or relation, which stands between spaces.</summary>
    public static string? Infix(string command) => _infixes.GetValueOrDefault(command);

    /// <summary>A sign that the next one follows without a space.</summary>
    public static string? Prefix(string command) => _prefixes.GetValueOrDefault(command);

    /// <summary>The text of any command that takes no argument and shows something.</summary>
    public static string? Symbol(string command) => command switch
    {
        ['\\', '{' or '}' or '&' or '%' or '$' or '#' or '_'] => command[1..],
        ['\\', ' ' or '\n' or '\t'] => " ",
        _ when _spaces.Contains(command) => " ",
        _ => Infix(command) ?? Prefix(command) ?? _others.GetValueOrDefault(command),
    };

    /// <summary>Whether a command only chooses the look of its one argument.</summary>
    public static bool IsWrapper(string command) => _wrappers.Contains(command);

    /// <summary>The arguments that show nothing, of a command that shows nothing itself; else null.</summary>
    public static string? HiddenArguments(string command) => _invisible.GetValueOrDefault(command)?.Trim('-');

    /// <summary>The arguments that lay out a table, if the environment is one.</summary>
    public static string? TableArguments(string environment) => environment switch
    {
        "array" or "tabular" or "longtable" or "tblr" or "NiceTabular" => "om",
        "tabular*" or "tabularx" or "tabulary" => "mom",
        "matrix" or "smallmatrix" or "pmatrix" or "bmatrix" => "",
        _ => null,
    };

    /// <summary>The arguments that lay out lines of mathematics, if the environment holds such lines.</summary>
    public static string? DisplayArguments(string environment) => environment.TrimEnd('*') switch
    {
        "align" or "aligned" or "flalign" or "gather" or "gathered" or "equation" or "eqnarray" or "split"
            or "multline" or "displaymath" or "math" or "cases" => "",
        "alignat" or "alignedat" => "m",
        _ => null,
    };

    public static bool IsLength(string text) => Length().IsMatch(text);

    private static HashSet<string> Commands(string names) => [.. Words(names).Select(name => $@"\{name}")];

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static Dictionary<string, string> Table(string entries)
    {
        Dictionary<string, string> table = [];
        foreach (var words in entries.Split(';').Select(Words))
        {
            foreach (var name in words.Skip(1))
                table.Add($@"\{name}", words[0]);
        }

        return table;
    }

    [GeneratedRegex(@"^\s*-?([0-9.]+\s*(pt|em|ex|mm|cm|in|mu)|[0-9.]*\\[a-z]+(skip|amount))\s*$")]
    private static partial Regex Length();
}
