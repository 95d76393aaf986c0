using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>Expands the commands and environments that a LaTeX document defines for itself.</summary>
internal sealed class LatexMacros
{
    private const int Deepest = 40, MostCharacters = 4 << 20;
    private readonly Dictionary<string, Macro> _macros = [];
    private int _depth, _characters;

    /// <exception cref="InputException">The expansion does not end, or is too large.</exception>
    public string Expand(string latex)
    {
        if (++_depth > Deepest)
            throw new InputException("one of its macros never ends");
        var scanner = new LatexScanner(latex);
        var text = new Joiner();
        while (!scanner.IsAtEnd)
        {
            var token = scanner.Token();
            text.Add(token[0] == '\\' ? Command(token, scanner) : token);
        }

        _depth--;
        return text.ToString();
    }

    private string Command(string command, LatexScanner scanner)
    {
        switch (command)
        {
            case @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand":
                scanner.Take("*");
                return Define(scanner.Argument().Trim(), ReadMacro(scanner));
            case @"\DeclareMathOperator":
                scanner.Take("*");
                return Define(scanner.Argument().Trim(), new Macro($@"\operatorname{{{scanner.Argument()}}}"));
            case @"\def" or @"\gdef":
                return Define(scanner.Argument(), ReadPlainMacro(scanner));
            case @"\let":
                return Define(scanner.Argument(), ReadAlias(scanner));
            case @"\newenvironment" or @"\renewenvironment":
                var defined = scanner.Argument();
                Define($@"\begin{{{defined}}}", ReadMacro(scanner));
                return Define($@"\end{{{defined}}}", new Macro(scanner.Argument() + @"\par "));

            // What it defines holds in a PDF's bookmarks only.
            case @"\pdfstringdefDisableCommands":
                scanner.Argument();
                return "";
            case @"\iffalse":
                scanner.Until(@"\fi");
                return "";
            case @"\begin" or @"\end":
                return Use($"{command}{{{scanner.Argument()}}}", scanner);
            default:
                return Use(command, scanner);
        }
    }

    private static Macro ReadMacro(LatexScanner scanner)
    {
        var parameters = scanner.Option()?.Trim() is [>= '1' and <= '9' and var digit] ? digit - '0' : 0;
        var firstByDefault = scanner.Option();
        return new Macro(scanner.Argument(), parameters, firstByDefault);
    }

    // Parameters that end at a sign of their own, as in \def\pair(#1,#2), are not followed: the macro stays unknown.
    private static Macro? ReadPlainMacro(LatexScanner scanner)
    {
        var parameters = scanner.Verbatim("{").Trim();
        var body = scanner.Until("}");
        var isPlain = "#1#2#3#4#5#6#7#8#9".StartsWith(parameters, StringComparison.Ordinal);
        return isPlain ? new Macro(body, parameters.Length / 2) : null;
    }

    private Macro ReadAlias(LatexScanner scanner)
    {
        scanner.SkipSpaces();
        scanner.Take("=");
        var meaning = scanner.Argument();
        return _macros.GetValueOrDefault(meaning) ?? new Macro(meaning) { IsBuiltIn = true };
    }

    private string Define(string name, Macro? macro)
    {
        // How a counter is shown matters only where the counting is done.
        if (macro is not null && LatexCounters.IsFormat(name))
            return $@"\renewcommand{{{name}}}{{{Expand(macro.Body)}}}";
        if (macro is not null)
            _macros[name] = macro;
        return "";
    }

    private string Use(string name, LatexScanner scanner)
    {
        if (!_macros.TryGetValue(name, out var macro))
            return name;
        List<string> arguments = [];
        if (macro.FirstByDefault is not null)
            arguments.Add(scanner.Option() ?? macro.FirstByDefault);
        while (arguments.Count < macro.Parameters)
            arguments.Add(scanner.Argument());
        var text = Substituted(macro.Body, arguments);
        return macro.IsBuiltIn ? text : Expand(text);
    }

    private string Substituted(string body, List<string> arguments)
    {
        var scanner = new LatexScanner(body);
        var text = new Joiner();
        while (!scanner.IsAtEnd)
        {
            var piece = scanner.Token();
            var place = scanner.Next - '1';
            if (piece == "#" && place >= 0 && place < arguments.Count)
            {
                scanner.Position++;
                piece = arguments[place];
            }

            _characters += piece.Length + 1;
            if (_characters > MostCharacters)
                throw new InputException("its macros expand to too much text");
            text.Add(piece);
        }

        return text.ToString();
    }

    /// <param name="FirstByDefault">If there is one, the first argument is optional.</param>
    private sealed record Macro(string Body, int Parameters = 0, string? FirstByDefault = null)
    {
        /// <summary>Whether its body is a command of LaTeX's own, even if that name is defined anew later.</summary>
        public bool IsBuiltIn { get; init; }
    }

    /// <summary>Joins pieces of LaTeX, so that <c>\neg</c> and <c>p</c> do not become <c>\negp</c>.</summary>
    private sealed class Joiner
    {
        private readonly StringBuilder _text = new();
        private bool _endsInCommand;

        public void Add(string piece)
        {
            if (piece == "")
                return;
            if (_endsInCommand && char.IsAsciiLetter(piece[0]))
                _text.Append(' ');
            _text.Append(piece);
            var backslash = piece.LastIndexOf('\\');
            _endsInCommand = backslash >= 0 && piece[(backslash + 1)..] is [_, ..] name && name.All(char.IsAsciiLetter);
        }

        public override string ToString() => _text.ToString();
    }
}
