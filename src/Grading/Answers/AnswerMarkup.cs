using System.Text.RegularExpressions;
using Resolver.Grading.Submissions.Documents;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Answers;

/// <summary>
/// Takes Markdown and LaTeX out of an answer. A Markdown parser will not do here: to it, the signs in
/// <c>~~p</c>, <c>x * y</c> and <c>\/</c> are markup as well.
/// </summary>
internal static partial class AnswerMarkup
{
    /// <summary>Blanks hidden comments, code fences and rules, which no answer of any kind is made of.</summary>
    public static string WithoutFrames(string text)
    {
        var shown = HtmlComment().Replace(text, comment => new string('\n', comment.ValueSpan.Count('\n')));
        var lines = shown.Split('\n').Select(line => Frame().IsMatch(line) ? "" : EscapedNumber().Replace(line.TrimEnd(), ""));
        return string.Join('\n', lines);
    }

    /// <summary>For a line that is all in backticks.</summary>
    public static string WithoutCodeMarks(string line) => WholeCode().Replace(line, "${code}");

    public static string ToPlain(string text, Conventions conventions)
    {
        var clean = LookAlikes.Unstyled(TextCleaner.Clean(text)).Replace("`", "");
        clean = Ornate().Replace(clean, letter => letter.Groups["m"].Success ? "M" : "I");
        if (conventions.TypesWithCommentSigns && SoftwareQuantifier().IsMatch(clean))
            clean = SoftwareQuantifier().Replace(clean, key => key.Value == "@" ? "∀" : "∃").Replace(" $ ", " → ");
        clean = Environment().Replace(Mathematics().Replace(clean, FromLatex), WithoutAlignment);
        var lines = clean.Split('\n').Select(PlainLine).ToList();

        // In some books a line that starts with > goes on with an implication.
        if (!conventions.Own.Claims(">") || lines.TrueForAll(line => line == "" || line[0] == '>'))
            lines = lines.ConvertAll(line => line.TrimStart('>', ' '));
        return string.Join('\n', lines);
    }

    private static string FromLatex(Match mathematics)
    {
        var latex = SetBraces().Replace(mathematics.Groups["latex"].Value, @"\{${members}\}");
        var plain = LatexMath.ToText(latex);
        return plain + new string('\n', Math.Max(0, mathematics.ValueSpan.Count('\n') - plain.Count('\n')));
    }

    private static string WithoutAlignment(Match environment)
    {
        var isTable = environment.Groups["name"].Value is "tabular" or "array";
        return Alignment().Replace(environment.Groups["rows"].Value.Replace(@"\hline", ""), isTable ? "|" : "");
    }

    private static string PlainLine(string line)
    {
        if (TableRule().IsMatch(line))
            return "";
        line = Command().Replace(line, command => LatexMath.ToText(command.Value) is [_, ..] sign ? sign : " ");
        line = CapitalNot().Replace(line, "¬");
        line = Emphasis().Replace(line, "${words}");
        line = Bullet().Replace(line, "");
        return line.Replace("≝", "=").Replace("≔", "=").Replace(@"\_", "_").Replace("&nbsp;", " ").Trim().TrimEnd('\\').Trim();
    }

    // The names of interpretations.
    [GeneratedRegex("(?<m>𝔐|𝓜|ℳ)|ℑ|ℐ|𝓘")]
    private static partial Regex Ornate();

    // The keys of the software that comes with Language, Proof and Logic.
    [GeneratedRegex(@"(?<![\w)])[@/](?=[t-z]\s*[(@/~\p{Lu}])")]
    private static partial Regex SoftwareQuantifier();

    [GeneratedRegex("<!--.*?-->", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex HtmlComment();

    [GeneratedRegex(@"^\s*((```|~~~(?!.*[(&|]))[^`]*|\\(begin|end)\{(document|verbatim|lstlisting)\}|\\(documentclass|usepackage)\b.*|\\maketitle|[-=*_─—]{3,}\s*|(\*\s+){2,}\*\s*|(-\s+){2,}-\s*)$")]
    private static partial Regex Frame();

    // Markdown editors write "5\." so that no list starts.
    [GeneratedRegex(@"(?<=^\s*\d+[a-z]?)\\(?=[.)])")]
    private static partial Regex EscapedNumber();

    [GeneratedRegex(@"^\s*(?<mark>`{1,3})(?<code>[^`]+)\k<mark>\s*$")]
    private static partial Regex WholeCode();

    [GeneratedRegex(@"\$\$(?<latex>[^$]+)\$\$|\$(?<latex>[^$\n]+)\$|(?<!/)\\\((?<latex>[^\n]+?)\\\)|(?<!/)\\\[(?<latex>[^$]{1,5000}?)\\\]")]
    private static partial Regex Mathematics();

    // Braces that are no command's argument are those of a set whose backslashes were forgotten.
    [GeneratedRegex(@"(?<![\w\\^}]|\\[a-zA-Z]+\s*)\{(?!\\(sim|neg|lnot)\})(?<members>[^{}]*)(?<!\\)\}")]
    private static partial Regex SetBraces();

    [GeneratedRegex(@"\\begin\{(?<name>tabular|array|align|aligned|gather)\*?\}((?<=(tabular|array)\})\{[^{}]*\})?(?<rows>(?s:.{0,20000}?))\\end\{\k<name>\*?\}")]
    private static partial Regex Environment();

    [GeneratedRegex(@"(?<![/\\])&")]
    private static partial Regex Alignment();

    [GeneratedRegex(@"\bNOT\b\s*(?=[(¬∀∃]|(NOT|EXISTS|FORALL)\b|[a-zA-Z]\d?\b(?!\s+(?!OR|AND)\p{L}{3})|\w+\()")]
    private static partial Regex CapitalNot();

    // The backslash of /\ starts no command.
    [GeneratedRegex(@"(?<!/)\\((text|math)[a-z]{0,2}\{[^{}]*\}|[a-zA-Z]{2,}(?![a-zA-Z{])|[{}])")]
    private static partial Regex Command();

    [GeneratedRegex(@"(?<![\w)*])(?<mark>\*\*|__|\*)(?=\S)(?<words>[^*]+?)(?<=\S)\k<mark>(?![\w(*])")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"^\s*[*•◦▪‣]\s+")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^(?=.*[-=─]{2}|.*\|.*-)[\s|:+=─┼│-]+$|^[\s|]*[\^↑][\s|]*(\(?(main|final)[\s\p{L}]*\)?)?$")]
    private static partial Regex TableRule();
}
