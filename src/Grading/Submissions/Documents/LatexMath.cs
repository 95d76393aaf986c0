using System.Text;
using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// Turns LaTeX's mathematics into plain text. A command that is not known is left as it is written, so an
/// answer that has one cannot be read, and goes to a person.
/// </summary>
internal sealed partial class LatexMath
{
    private const int Deepest = 60;
    private readonly bool _isTypeset;
    private int _depth;

    private LatexMath(bool isTypeset) => _isTypeset = isTypeset;

    /// <summary>
    /// For what is typed between dollars, and may never have been typeset. It reads as it would without the
    /// dollars: <c>p_{1}</c> is <c>p_1</c>, and the tilde of <c>~p</c> is a negation.
    /// </summary>
    public static string ToText(string latex) => latex.AsSpan().ContainsAny('\\', '_', '^')
        ? Tidy(new LatexMath(isTypeset: false).Convert(latex))
        : Tidy(latex.ReplaceLineEndings(" "));

    /// <summary>As LaTeX shows it: <c>p_{1}</c> is <c>p₁</c>, and a tilde is a space.</summary>
    public static string AsTypeset(string latex) => Tidy(new LatexMath(isTypeset: true).Convert(latex));

    private static string Tidy(string text) =>
        string.Join('\n', Spaces().Replace(text, " ").Split('\n').Select(line => line.Trim())).Trim('\n');

    private static string Negated(string relation) => relation.Trim() switch
    {
        "=" => " ≠ ",
        "∈" => " ∉ ",
        "≡" => " ≢ ",
        "⊨" => " ⊭ ",
        "⊢" => " ⊬ ",
        "⊆" => " ⊈ ",
        "∃" => "¬∃",
        var other => $@"\not {other}",
    };

    // Spaces are of no use at the start of a formula or of a bracket, or after another space.
    private static bool IsNegation(StringBuilder before, LatexScanner scanner) =>
        (before.Length == 0 || before[^1] is ' ' or '(' or '~' or '{')
        && (char.IsLetter(scanner.Next) || scanner.Next is '(' or '~');

    private string Convert(string latex)
    {
        if (_depth >= Deepest)
            return $@"\deep{{{latex}}}";
        _depth++;
        var scanner = new LatexScanner(latex);
        var text = new StringBuilder();
        while (!scanner.IsAtEnd)
        {
            var token = scanner.Token();
            if (token is "_" or "^" && IsScript(token, text, scanner))
                text.Append(Script(token[0], Argument(scanner)));
            else if (token == "~")
                text.Append(!_isTypeset && IsNegation(text, scanner) ? '~' : ' ');
            else
                text.Append(Piece(token, scanner));
        }

        _depth--;
        return text.ToString();
    }

    // Somebody who types p ^ q between dollars means a conjunction.
    private bool IsScript(string sign, StringBuilder before, LatexScanner scanner)
    {
        if (scanner.IsAtEnd || (sign == "^" && !_isTypeset && scanner.Next is ' ' or '(' or '~'))
            return false;
        while (before.Length > 0 && before[^1] == ' ')
            before.Length--;
        return true;
    }

    private string Script(char sign, string index)
    {
        if (!_isTypeset)
            return Linear.Script(sign, index);
        return sign == '_' ? Linear.Subscript(index) : Linear.Superscript(index);
    }

    private string Argument(LatexScanner scanner)
    {
        scanner.SkipSpaces();
        if (scanner.Next != '\\' || _depth >= Deepest)
            return Convert(scanner.Argument()).Trim();

        // As in P^\mathcal{M}, the command brings its own argument.
        _depth++;
        var text = Piece(scanner.Token(), scanner);
        _depth--;
        return text.Trim();
    }

    private string Piece(string token, LatexScanner scanner) => token switch
    {
        "{" => Group(scanner.Until("}")),
        "$" => "",
        ['\\', _, ..] => Command(token, scanner),
        _ => char.IsWhiteSpace(token[0]) ? " " : token,
    };

    // Braces only group, but around a list they are those of a set whose backslashes were forgotten.
    private string Group(string latex)
    {
        var text = Convert(latex);
        var isSet = text.Trim().Length > 1 && OutsideBrackets(text).ContainsAny(',', '/', '↦');
        return isSet ? $"{{{text}}}" : text;
    }

    private static ReadOnlySpan<char> OutsideBrackets(string text)
    {
        var outside = new StringBuilder();
        var depth = 0;
        foreach (var c in text)
        {
            depth += c switch { '(' or '{' or '[' or '⟨' => 1, ')' or '}' or ']' or '⟩' => -1, _ => 0 };
            if (depth == 0)
                outside.Append(c);
        }

        return outside.ToString();
    }

    private string Command(string command, LatexScanner scanner)
    {
        if (LatexSymbols.Infix(command) is { } infix)
            return $" {infix} ";
        if (LatexSymbols.Prefix(command) is { } prefix)
        {
            scanner.SkipSpaces();
            return prefix;
        }

        if (LatexSymbols.Symbol(command) is { } symbol)
            return symbol;
        if (LatexSymbols.IsWrapper(command))
            return Convert(scanner.Argument());
        if (LatexSymbols.HiddenArguments(command) is not { } hidden)
            return Construction(command, scanner);
        scanner.SkipArguments(hidden);
        return "";
    }

    private string Construction(string command, LatexScanner scanner)
    {
        switch (command)
        {
            case @"\\" or @"\newline":
                scanner.SkipRowSpacing();
                return "\n";
            case @"\(" or @"\)" or @"\[" or @"\]":
                return "";
            case @"\left" or @"\right":
                return Delimiter(scanner);
            case @"\hspace":
                scanner.SkipArguments("m");
                return " ";
            case @"\not":
                return Negated(Argument(scanner));
            case @"\overline" or @"\bar":
                return Linear.Overbar(Argument(scanner));
            case @"\hat" or @"\widehat":
                return Linear.Accented(Argument(scanner), '\u0302');
            case @"\frac" or @"\dfrac" or @"\tfrac":
                return Linear.Fraction(Argument(scanner), Argument(scanner));
            case @"\tag":
                scanner.Take("*");
                return $" ({Argument(scanner)})";
            case @"\intertext" or @"\shortintertext":
                return $"\n{Argument(scanner)}\n";
            case @"\begin":
                return Environment(scanner.Argument(), scanner);
            default:
                return command + scanner.AttachedArguments();
        }
    }

    private static string Delimiter(LatexScanner scanner)
    {
        scanner.SkipSpaces();
        if (scanner.Take("<"))
            return "⟨";
        if (scanner.Take(">"))
            return "⟩";
        scanner.Take(".");
        return "";
    }

    private string Environment(string name, LatexScanner scanner)
    {
        var tableArguments = LatexSymbols.TableArguments(name);
        if ((tableArguments ?? LatexSymbols.DisplayArguments(name)) is not { } arguments)
            return $@"\begin{{{name}}}";
        scanner.SkipArguments(arguments);
        var rows = new LatexScanner(scanner.Body(name)).Rows().Select(row => row.ConvertAll(Convert));
        var lines = rows.Select(cells => tableArguments is null ? string.Join(' ', cells) : Linear.Row(cells));
        return string.Join('\n', lines.Where(line => !string.IsNullOrWhiteSpace(line)));
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();
}
