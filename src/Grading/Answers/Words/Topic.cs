using System.Text.RegularExpressions;

namespace Resolver.Grading.Answers.Words;

/// <summary>The verdicts that a phrase leaves open.</summary>
[Flags]
internal enum Ruling
{
    None = 0,
    Yes = 1,
    No = 2,

    /// <summary>The third verdict about a formula, where Yes is a tautology and No a contradiction.</summary>
    Contingent = 4,
}

/// <summary>
/// A question, and the phrases that answer it. A "not" right before a phrase is dealt with for all of them, so
/// only other negative forms are listed. Of two phrases that overlap, the earlier in the list counts.
/// </summary>
internal sealed class Topic
{
    private const string Not = @"(\s+not|n'?t)";
    private const string Cannot = @"(can\s*not|can'?t|could\s*n[o']?t)";
    private const string Counter = @"counter[\s-]?(example|model|interpretation|valuation)s?";
    private const string Always = @"(in|on|for|under)\s+(all|every|each)(\s+\w+)?\s+(rows?|lines?|cases?|valuations?|interpretations?|assignments?)";

    private Topic(params (string Pattern, Ruling Ruling)[] phrases) => Phrases =
    [
        .. phrases.Select(phrase => (
            new Regex($@"(?<![\w-])({phrase.Pattern})(?![\w(])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant),
            phrase.Ruling)),
    ];

    /// <summary>For an answer that has no verdict, only explanations.</summary>
    public static Topic Nothing { get; } = new() { IsYesOrNo = false };

    public static Topic Validity => field ??= new(
        ($@"(invalid|non-?valid|not\s+valid)\s+(argument|inference)|invalid|non-?valid|unvalid|⊭|⊬", Ruling.No),
        ($@"no\s+(possible\s+)?{Counter}(\s+(exists?|is\s+possible|can\s+be\s+found))?", Ruling.Yes),
        ($@"{Counter}\s+({Cannot}|does{Not})\s+(exist|be\s+found)|{Counter}\s+is\s+impossible", Ruling.Yes),
        (@"valid|(?<=(\b(it|conclusion|this|does|not|doesnt)|n't)\s+(\w+ly\s+)?)follows?|^follows$", Ruling.Yes),
        (@"(?<=(^|\b(entailment|argument|sequent|it)\s+)(does\s*n[o']?t\s+)?)holds?(?!\s+(of|for|in)\b)|entails?\s+(the\s+conclusion|it)|entailed|^true(?=$|,)", Ruling.Yes),
        (@"(?<=\b(argument|inference|entailment)\s+is\s+(not\s+)?)(correct|right|fine|good|ok)", Ruling.Yes),
        (@"fallacy|fallacious", Ruling.No),
        (@"no\s+(such\s+)?(assignment|valuation|interpretation|structure|model)\s+(works|exists)", Ruling.Yes),
        (@"(?<=^(the\s+)?(entailment|argument|it)\s+)fails|^false(?=$|,)", Ruling.No),
        ($@"(?<!\b(for|find|finding|build|make|get|of)\s+(a|any)\s+){Counter}", Ruling.No),
        (@"(?<!(n't|\b(no|not|never|cannot|impossible|if|whenever|when|suppose|assume|assuming|for|try|trying))\b.*)"
            + @"conclusion\s+(is|can\s+be|could\s+be|may\s+be)\s+(false|not\s+true)", Ruling.No));

    public static Topic Unifiability => field ??= new(
        (@"(non|un|in)-?unifiable|no\s+(most\s+general\s+)?(unifier|mgu|unification|substitution|solution)s?(\s+(exists?|is\s+possible|possible))?", Ruling.No),
        ($@"(mgu|unifier|unification)\s*(does{Not}\s+exist|(is\s+|=\s*|:\s*)(impossible|not\s+possible|none|undefined))", Ruling.No),
        (@"impossible\s+to\s+unify|fails?\s+to\s+unify|no\s+way\s+to\s+unify|^(none|false|impossible|not\s+possible|⊥)", Ruling.No),
        (@"occurs?[\s-]*check\s+(passes|succeeds|is\s+(ok|fine)|ok)|pass(es)?\s+the\s+occurs?[\s-]*check", Ruling.Yes),
        (@"fails?|failed|failure|clash(es)?|(?<!\bno\s+)occurs?[\s-]*check(?!\s*:)", Ruling.No),
        (@"unifiable|(?<=(\b(they|terms|atoms|these|do|does|not|cannot|dont|doesnt|cant)|n't)\s+)(be\s+unified|unify)|can\s+be\s+unified", Ruling.Yes));

    public static Topic Satisfiability => field ??= new(
        (@"unsatisfiable|unsat|inconsistent|contradictory|refuted", Ruling.No),
        (@"satisfiable|sat|consistent", Ruling.Yes))
    {
        IsYesOrNo = false,
    };

    /// <summary>Yes is what a refutation shows.</summary>
    public static Topic Refutation => field ??= new(
        (@"unsatisfiable|unsat|inconsistent|contradictory|refuted|contradiction|contradict\s+each\s+other|valid|entailed|(?<=(\b(conclusion|not)|n't)\s+)follows?", Ruling.Yes),
        (@"satisfiable|sat|consistent|invalid", Ruling.No))
    {
        IsYesOrNo = false,
    };

    public static Topic Consistency => field ??= new(
        (@"(jointly\s+)?(unsatisfiable|unsat|inconsistent)|contradictory", Ruling.No),
        (@"(jointly\s+)?(satisfiable|sat|consistent)", Ruling.Yes));

    public static Topic Equivalence => field ??= new(
        (@"(in|non-?\s?|un)equivalent|≢", Ruling.No),
        (@"no\s+(row|line|case|valuation)\s+(where|in\s+which)\s+they\s+differ", Ruling.Yes),
        (@"(?<=^|\b(they|they're|these|both)\s+(are\s+)?)(different|differ)(?!\s+(variables?|ways?|forms?))", Ruling.No),
        (@"equivalent|equiv|(?<=(^|\b(they|they're|these|both)\s+(are\s+|aren't\s+)?)(not\s+)?)((the\s+)?same(\s+function)?|equal)(?=$|[,:]|\s+(when|for|because|since|by)\b)", Ruling.Yes));

    public static Topic Status => field ??= new(
        (@"neither(\s+a)?\s+(tautolog\w+|contradict\w+)\s+nor(\s+a)?\s+(tautolog\w+|(self-)?contradict\w+)|^neither$|contingent|contingency", Ruling.Contingent),
        ($@"tautology|tautologous|tautological|taut|valid|logical(ly)?\s+(truth|true)|(?<=^|\b(it|it's|formula|sentence|statement|column|so)\s+(is\s+)?(not\s+)?)(always\s+true|true\s+{Always})", Ruling.Yes),
        ($@"(?<!\b(to|gives?|get|reach|yields?|derive|by|have)\s+(a\s+)?)(self-?\s?)?contradict(ion|ory)|unsatisfiable|inconsistent|logical(ly)?\s+(falsehood|false)"
            + $@"|(?<=^|\b(it|it's|formula|sentence|statement|column|so)\s+(is\s+)?(not\s+)?)(always\s+false|false\s+{Always})", Ruling.No),
        (@"(?<=^|\b(it|it's|formula|sentence)\s+(is\s+)?)never\s+true", Ruling.No),
        (@"(?<=^|\b(it|it's|formula|sentence)\s+(is\s+)?)never\s+false", Ruling.Yes),
        (@"sometimes\s+true|true\s+in\s+(some|others)", Ruling.Yes | Ruling.Contingent),
        (@"sometimes\s+false|false\s+in\s+(some|others)", Ruling.No | Ruling.Contingent),
        (@"satisfiable|consistent", Ruling.Yes | Ruling.Contingent),
        (@"falsifiable|invalid", Ruling.No | Ruling.Contingent))
    {
        All = Ruling.Yes | Ruling.No | Ruling.Contingent,
        IsYesOrNo = false,
    };

    /// <summary>Whether there is a structure, a model or an answer at all.</summary>
    public static Topic Existence => field ??= new(
        (@"no\s+(such\s+)?((stable|supported|minimal|herbrand|computed)\s+)*(models?|answers?|answer\s+sets?|solutions?|structures?|valuations?|interpretations?|refutations?)(\s+exists?)?", Ruling.No),
        ($@"impossible|not\s+possible|{Cannot}\s+be\s+done|(?<=^|\b(is|are|has)\s+)none(\s+exists?)?|unsatisfiable|inconsistent", Ruling.No),
        (@"(?<=^|\b(goal|query|it)\s+)(finitely\s+)?fails?|^(false|failure)$", Ruling.No));

    public static Topic WellFormedness => field ??= new(
        (@"(ill|mal|badly)[\s-]?formed|ungrammatical|^(false|invalid|incorrect)$", Ruling.No),
        (@"(well[\s-]?formed|grammatical|proper|legal|valid)(\s+(formula|sentence|wff))?|^(true|wff|(a\s+)?(formula|sentence))$", Ruling.Yes),
        (@"(?<=(^|,\s*|\b(it|its|this|that|string|expression|text)('?s|\s+is)?\s*)(not\s+|n't\s+|isn't\s+)?)(an?\s+)?((good|correct|[TF][FO]L|[PS]L)\s+)?(formula|sentence|wff)", Ruling.Yes),
        (@"(?<=\b(it's|its|it\s+is|looks)\s+(not\s+)?)(fine|ok|okay)", Ruling.Yes),
        (@"(?<=\b(it|this)\s+)is(?=\s*$)", Ruling.Yes),
        (@"(?<=\b(it|this)\s*)(is\s+not|isn't|'s\s+not)(?=\s*$)", Ruling.No));

    public ImmutableArray<(Regex Pattern, Ruling Ruling)> Phrases { get; }

    public Ruling All { get; private init; } = Ruling.Yes | Ruling.No;

    /// <summary>Whether "yes" and "no" answer it.</summary>
    public bool IsYesOrNo { get; private init; } = true;
}
