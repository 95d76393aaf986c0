using System.Text.RegularExpressions;
using Resolver.Grading.Answers.Words;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers.Forms;

/// <summary>The text of one formula in an answer.</summary>
/// <param name="IsLinked">Whether a sign such as ≡ ties it to the formula before it.</param>
internal sealed record Piece(AnswerLine Line, bool IsLinked);

/// <summary>
/// Finds the formulas among the words of an answer. It takes off what leads up to each ("So the CNF is") and what
/// comments on it ("by De Morgan"), and refuses any other word.
/// </summary>
internal sealed partial class FormulaLines(Prose prose)
{
    private const int LongestPeeled = 1000;

    /// <summary>Each formula with the lines that it runs over.</summary>
    /// <param name="arrowsLink">Whether an arrow at the start of a line is a link, and no implication.</param>
    public List<Piece> Read(SourceText answer, bool arrowsLink = false)
    {
        List<Piece> pieces = [];
        var lines = AnswerLine.In(answer);
        var declarations = string.Concat(lines.TakeWhile(line => Declaration().IsMatch(line.Text)).Select(line => line.Text + "\n"));
        foreach (var line in lines.Skip(declarations.Count('\n')).Select(line => line.With(WithSigns(line.Text))))
        {
            var previous = pieces.Count == 0 ? "" : pieces[^1].Line.Text;
            var link = (arrowsLink ? LinkOrArrow() : Link()).Match(line.Text);
            var trailing = TrailingLink().Match(previous);
            if (trailing.Success)
                pieces[^1] = pieces[^1] with { Line = pieces[^1].Line.With(previous[..trailing.Index]) };
            var isLinked = link.Success || trailing.Success;
            if (!isLinked && previous != "" && RunsOn(previous, line.Text))
                pieces[^1] = pieces[^1] with { Line = pieces[^1].Line.With($"{previous} {WithoutComment(line.Text)}") };
            else if (CoreOf(line.With(line.Text[link.Length..])) is { } core)
                pieces.Add(Linked(core, isLinked));
        }

        if (pieces.Count == 0)
            throw answer.Error(0, "there is no formula");
        return pieces.ConvertAll(piece => piece with { Line = piece.Line.With(declarations + piece.Line.Text) });
    }

    /// <summary>The formal part of a line; null if it has only harmless words.</summary>
    public AnswerLine? CoreOf(AnswerLine line)
    {
        if (line.Text.Length > LongestPeeled)
            return line;
        var text = Numbering().Replace(line.Text, "");
        if (prose.IsPlain(text) && !Constant().IsMatch(text))
            return null;
        if (text is ['(', .. var aside, ')'] && IsExplanation(aside) && prose.WordsIn(aside).Exists(word => !IsKeyword(word.Word.Value)))
            return null;
        var rest = WithoutLeadIn(text);
        var core = WithoutComment(rest);

        // "Replace y by f(x)" and "F(x) means that x is a fox" only mention an atom or a term.
        var isAmongWords = rest != text && core != rest.TrimEnd('.') && core != rest && !Application().IsMatch(core);
        var isMentioned = !Compound().IsMatch(core)
            && (isAmongWords || prose.HasFormalPart(LastSentence(text[..^rest.Length])) || Defining().IsMatch(rest[core.Length..]));
        if (core != "" && !HasWords(core) && !isMentioned && !OnlySigns().IsMatch(core) && core[^1] != ':')
            return line.With(core);
        if (IsExplanation(text))
            return null;

        // Where letters are symbols, the reader of formulas would take any word for some.
        if (HasWords(core) && !IsUnfinished(core))
            Statements.Read([line.With(text)], Topic.Nothing, prose);
        return HasWords(core) ? throw line.Error("it is not clear which part of this line is the formula") : line.With(core == "" ? text : core);
    }

    /// <summary>The same, but null also if the line has words that are not harmless.</summary>
    public AnswerLine? TryCoreOf(AnswerLine line)
    {
        try
        {
            return CoreOf(line);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The parts of a text between the matches that stand outside all brackets.</summary>
    public static List<string> SplitOutsideBrackets(string text, Regex separator)
    {
        List<string> parts = [];
        var start = 0;
        foreach (var match in separator.Matches(text).Where(match => Brackets.DepthAt(text, match.Index) == 0))
        {
            parts.Add(text[start..match.Index].Trim());
            start = match.Index + match.Length;
        }

        parts.Add(text[start..].Trim());
        return parts;
    }

    // "Step 2: ≡ p ∨ q" has its link after the words.
    private static Piece Linked(AnswerLine core, bool isLinked)
    {
        var link = Link().Match(core.Text);
        return new Piece(core.With(core.Text[link.Length..]), isLinked || link.Success);
    }

    /// <summary>Whether a text stops after a connective or a quantifier.</summary>
    public static bool IsUnfinished(string text) => EndsOpen().IsMatch(text);

    private static string LastSentence(string text) => Name().IsMatch(text.TrimEnd(' ', ':', '=')) ? "" : text.Split(". ")[^1];

    private static bool RunsOn(string previous, string next) =>
        Brackets.DepthAt(previous, previous.Length) > 0 || EndsOpen().IsMatch(previous) || StartsInfix().IsMatch(next);

    private static string WithSigns(string text) =>
        SpeltQuantifier().Replace(text, words => words.Groups["all"].Success ? "∀" : "∃");

    /// <summary>Whether a formula may have the word, as it may have "or".</summary>
    public static bool IsKeyword(string word) =>
        Spellings.InfixWord(word) is not null || word is "True" or "False"
        || Spellings.PrefixWord(word) is not (null or Syntax.Parsing.TokenKind.Turnstile);

    // A word that is not known may be a symbol that the student has made up.
    private bool HasWords(string text) => prose.WordsIn(text).Exists(word =>
        !IsKeyword(word.Word.Value) && Brackets.DepthAt(text, word.Word.Index) == 0 && word.Class != WordClass.Unknown
        && text.AsSpan(word.Word.Index + word.Word.Length) is not ['(', ..]);

    private bool IsExplanation(string text) =>
        !Compound().IsMatch(text) && prose.WordsIn(text).Count > 0 && Statements.TryRead(text, Topic.Nothing, prose) is not null;

    private string WithoutLeadIn(string text)
    {
        if (Name().Match(Colon().Split(text)[0]) is { Success: true } name && name.Length < text.Length && !prose.IsName(name.Value.Split('(')[0].Trim()))
            return WithoutLeadIn(text[(name.Length + Colon().Match(text).Length)..]);

        // The longest run of words that says nothing against the formula after it.
        var words = prose.WordsIn(text).FindAll(word => !IsKeyword(word.Word.Value));
        var ends = words.Select(word => word.Word.Index + word.Word.Length).Concat(Colon().Matches(text).Select(colon => colon.Index));
        foreach (var end in ends.OrderDescending())
        {
            var before = text[..(end + AfterLeadIn().Match(text, end).Length)];
            var startsWithWord = prose.IsPlain(before) || (words.Count > 0 && words[0].Word.Index < Math.Min(end, 12));
            if (!startsWithWord || Compound().IsMatch(before) || Brackets.DepthAt(text, before.Length) != 0 || Negating().IsMatch(before))
                continue;
            var rest = text[before.Length..];
            var isFormal = prose.HasFormalPart(rest) || Constant().IsMatch(rest);
            if (isFormal && !Application().IsMatch(before) && Statements.TryRead(before + Prose.Placeholder, Topic.Nothing, prose) is not null)
                return rest;
        }

        return text;
    }

    private string WithoutComment(string text)
    {
        foreach (Match start in CommentStart().Matches(text))
        {
            var (formula, comment) = (text[..start.Index], text[(start.Index + start.Length)..]);
            if (Brackets.DepthAt(text, start.Index) == 0 && !EndsOpen().IsMatch(formula) && IsComment(comment, formula))
                return Unquoted(formula);
        }

        return Unquoted(text);
    }

    private bool IsComment(string comment, string formula)
    {
        if (NamedStep().IsMatch(comment) && Compound().IsMatch(formula))
            return true;
        var words = prose.WordsIn(comment);
        if (words is not [var first, ..] || (Compound().IsMatch(comment) && !Citing().IsMatch(comment)))
            return false;
        var isBracketed = comment is ['(' or '[', ..] && Compound().IsMatch(formula);
        var startsWithWord = comment[..first.Word.Index].Trim('(', '[', ' ') == "" && !IsKeyword(first.Word.Value)
            && comment.AsSpan(first.Word.Index + first.Word.Length) is not ['(', ..];
        var startsWithVariable = isBracketed && prose.HasFormalPart(comment[..first.Word.Index]) && words.Count > 1;
        if (!startsWithWord && !startsWithVariable && !(isBracketed && !IsKeyword(first.Word.Value)))
            return false;
        return prose.IsWorking(comment)
            || ((Compound().IsMatch(formula) || Application().IsMatch(formula)) && Statements.TryRead(comment, Topic.Nothing, prose) is not null);
    }

    private static string Unquoted(string text) => Quoted().Replace(text.Trim().TrimEnd(',', ';', '✓', '✔', '∎', ' '), "${text}");

    [GeneratedRegex(@"^(variables|constants|distinct|notation)\s*:[\w\s,'-]+$")]
    private static partial Regex Declaration();

    [GeneratedRegex("[,;]")]
    public static partial Regex Comma();

    [GeneratedRegex(@"^(≡|⇔|⟺|<==?>|===?(?!>)|=(?![>=])|⟚|⊣⊢)\s*")]
    private static partial Regex Link();

    [GeneratedRegex(@"^(≡|⇔|⟺|<==?>|<--?>|↔|==?>|--?>|[⇒⟹→⟶⇝↝≈]|~>|===?|=|⟚|⊣⊢)\s*")]
    private static partial Regex LinkOrArrow();

    [GeneratedRegex(@"\s*(≡|⇔|⟺|<==?>|(?<![<!])==?)$")]
    private static partial Regex TrailingLink();

    [GeneratedRegex(@"([∧∨→↔⊃⇒&|^•·+¬~]|[-=]>|/\\|\\/|[∀∃]\s*\w+|\b(and|or|v|implies|iff|not|(forall|exists|all)\s+\w+))\s*$")]
    private static partial Regex EndsOpen();

    [GeneratedRegex(@"^([∧∨→↔⊃⇒&|^•·+]|<?[-=]+>|/\\|\\/|(and|v|implies)\s)")]
    private static partial Regex StartsInfix();

    /// <summary>A connective between two operands, or a quantifier with its variable and more.</summary>
    [GeneratedRegex(@"(?<!\p{L}{3})[\w)'}]\s*([∧∨→↔⊃⇒⇔≡&|^•·+>]|<?[-=]+>|/\\|\\/|\sv\s)\s*[¬~!∀∃-]*\s*(\w(?!\p{Ll}{3,}\b(?!\())|\()|[∀∃]\s*\w\s*[¬~(∀∃\p{Lu}]|\{.*\}")]
    private static partial Regex Compound();

    [GeneratedRegex(@"^((step|line)\s*\d+\s*[.:)]?|\d{1,2}[.)](?!\d)|\(\d{1,2}\)(?=\s+[^∧∨→&|+]))\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();

    [GeneratedRegex(@"^\W*(true|false)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Constant();

    [GeneratedRegex(@"\s*(:(?![-=])|=(?![>=]))\s*")]
    private static partial Regex Colon();

    // Such as C1 and F, in "C1: {p}" and "F = AB + C".
    [GeneratedRegex(@"^(\p{Lu}_?\p{N}*|[ΔΓ]|(NNF|CNF|DNF|PNF)\(\w\)|[fF]\(\p{Lu}(,\s*\p{Lu})+\))\s*$")]
    private static partial Regex Name();

    [GeneratedRegex(@"\G\)?[\s,.]*(:(?![-=])|=(?![>=])|[–—]|-(?=\s))?\s*")]
    private static partial Regex AfterLeadIn();

    // An atom that starts a line is the answer, and no lead-in.
    [GeneratedRegex(@"^[¬~]?\w+\(")]
    private static partial Regex Application();

    [GeneratedRegex(@"^\s*(is|are|means?|stands?|says?|for|denotes?)\b")]
    private static partial Regex Defining();

    [GeneratedRegex(@"^[^\p{L}\p{N}⊤⊥□{\[∅]*$")]
    private static partial Regex OnlySigns();

    [GeneratedRegex(@"\b(negation|opposite|converse|inverse)(\s+(is|of))?(\s+(this|the\s+following))?[\s:]*$(?<!(double|push\w*|mov\w+)\s+(the\s+)?negation[\s:]*)|\bfalse\s+that\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Negating();

    [GeneratedRegex(@"(?<=\S)(\s*[,.;:]\s+|\s+(<?-+|[–—←])\s+|\s+)(?=\S)")]
    private static partial Regex CommentStart();

    // The steps of Huth and Ryan's algorithm, a law that is named by its sign, and "c, f new".
    [GeneratedRegex(@"^\(?(with\s+)?\w(,\s*\w|\s+and\s+\w)*\s+(is\s+|are\s+)?(new|fresh)\)?$|^[(\[](IMPL_?FREE|NNF|CNF|DISTR|[¬~]{2}|[→↔⇒⇔⊃]|-+>)[)\]]$", RegexOptions.IgnoreCase)]
    private static partial Regex NamedStep();

    [GeneratedRegex(@"^[(\[]?(since|because|using|use|by|as)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Citing();

    [GeneratedRegex(@"\b((?<all>[Ff]or\s+(all|every)|ALL)|[Tt]here\s+exists?)\s+(?=[a-z]\d?\s*[(\[.:])|\b((?<all>Forall|FORALL|ForAll)|Exists|EXISTS)\s+(?=[a-z]\d?\b)")]
    private static partial Regex SpeltQuantifier();

    [GeneratedRegex("""^"(?<text>[^"]+)"\.?$""")]
    private static partial Regex Quoted();
}
