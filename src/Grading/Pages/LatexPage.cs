using System.Text;
using Resolver.Grading.Pages.Prose;
using Resolver.Syntax.Printing;

namespace Resolver.Grading.Pages;

/// <summary>A handout as a LaTeX document, for pdflatex with the packages that every TeX system has.</summary>
internal sealed class LatexPage
{
    // The typewriter font cannot draw trees.
    private const string Drawing = "├└│─╌", Typed = "+`|--";

    // How many characters fit on a line of a block, and in a row of a table that does not wrap.
    private const int WidestLine = 90, WidestRow = 80;
    private const int TabWidth = 4;

    // A block of up to so many lines, such as a list of axioms, is kept on one page.
    private const int TallestUnbroken = 20;

    private const string Preamble = $$$"""
        \documentclass{article}
        \usepackage[T1]{fontenc}
        \usepackage[a4paper, margin=2cm]{geometry}
        \usepackage{amssymb,amstext,array,graphicx,longtable}
        {{{LatexText.UnicodeCommand}}}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{1ex}
        % A symbol takes the room of one typewriter letter, so that the columns of a block stay aligned.
        \newcommand{\cell}[1]{\sbox0{#1}\makebox[\fontdimen2\font]{%
          \ifdim\wd0>1.3\fontdimen2\font \resizebox{1.3\fontdimen2\font}{\height}{#1}\else #1\fi}}
        \newcommand{\blockline}[1]{\hangindent=2em \mbox{}#1\par}
        \newenvironment{block}{\par\nopagebreak\vspace{\parskip}%
          \small\ttfamily\parskip=0pt \advance\leftskip 1.5em}{\par}
        \newenvironment{entry}[1]{\par\advance\leftskip 2em \leavevmode\llap{#1\ }\ignorespaces}{\par}
        \raggedright
        \begin{document}

        """;

    // Symbols that prompts and statements have, beyond those of formulas.
    private static readonly Dictionary<int, string> _moreSymbols = new()
    {
        ['⊂'] = @"\subset",
        ['⊇'] = @"\supseteq",
        ['∖'] = @"\setminus",
        ['⊭'] = @"\nvDash",
        ['⊬'] = @"\nvdash",
        ['≢'] = @"\not\equiv",
        ['⇐'] = @"\Leftarrow",
        ['∼'] = @"\sim",
        ['≈'] = @"\approx",
        ['∙'] = @"\bullet",
        ['∞'] = @"\infty",
        ['◇'] = @"\Diamond",
        ['ℕ'] = @"\mathbb{N}",
        ['ℤ'] = @"\mathbb{Z}",
        ['ℚ'] = @"\mathbb{Q}",
        ['ℝ'] = @"\mathbb{R}",
        ['ℂ'] = @"\mathbb{C}",
        ['¹'] = "^1",
        ['²'] = "^2",
        ['³'] = "^3",
        ['ⁿ'] = "^n",
        ['ᵢ'] = "_i",
        ['ₙ'] = "_n",
        ['′'] = "'",
    };

    private readonly StringBuilder _text = new(Preamble);

    public LatexPage(string title) => Add($@"\section*{{{Words(title)}}}");

    public void AddHeading(string heading) => Add($@"\subsection*{{{Words(heading)}}}");

    public void AddPartHeading(string heading) => Add($@"\subsubsection*{{{Words(heading)}}}");

    public void AddProse(string markdown)
    {
        foreach (var node in ProseReader.Read(markdown))
            Add(Write(node));
    }

    public void AddPassages(IEnumerable<Passage> passages)
    {
        foreach (var passage in passages)
        {
            Add(Words(passage.Text));
            Add(Block(passage.Block));
        }
    }

    public override string ToString() => $"{_text}\\end{{document}}\n";

    private static string Words(string text) => string.Concat(text.EnumerateRunes().Select(Letter));

    private static string Letter(Rune letter)
    {
        if (Rune.IsWhiteSpace(letter))
            return " ";
        return _moreSymbols.TryGetValue(letter.Value, out var symbol)
            ? $@"\ensuremath{{{{}}{symbol}}}"
            : PrintStyle.Latex.Words(letter.ToString());
    }

    private static string Write(ProseNode node) => node.Kind switch
    {
        ProseKind.Text => Words(node.Text),
        ProseKind.Code => Code(node.Text),
        ProseKind.Math => Mathematics(node),
        ProseKind.DisplayMath => $@"\mbox{{}}\newline\hspace*{{2em}}{Mathematics(node)}\newline{{}}",
        ProseKind.Subscript => $@"\textsubscript{{{Words(node.Text)}}}",
        ProseKind.Superscript => $@"\textsuperscript{{{Words(node.Text)}}}",
        ProseKind.Emphasis => $@"\emph{{{Within(node)}}}",
        ProseKind.Strong or ProseKind.Heading or ProseKind.HeadCell => $@"\textbf{{{Within(node)}}}",
        ProseKind.Link => Link(node),
        ProseKind.LineBreak => @"\mbox{}\newline{}",
        ProseKind.CodeBlock => Block(node.Text),
        ProseKind.Bullets or ProseKind.Numbers => Within(node, "\n"),
        ProseKind.Item => Entry(node),
        ProseKind.Table => Table(node),

        // The empty group keeps a row that starts with [ or * from being read as an option of the \\ before it.
        ProseKind.Row => $@"{{}}{Within(node, " & ")} \\",
        _ => Within(node),
    };

    private static string Within(ProseNode node, string separator = "") =>
        string.Join(separator, node.Children.Select(Write));

    private static string Mathematics(ProseNode node) =>
        node.Latex is { } latex && SafeMath.Allows(latex) ? $@"\({latex.Replace('\n', ' ')}\)" : Within(node);

    // Paper has no links, so the address is spelt out.
    private static string Link(ProseNode link) => link.Children is [var only] && only.Text == link.Address
        ? Code(link.Address)
        : $"{Within(link)} ({Code(link.Address!)})";

    // LaTeX's own lists can be nested only four deep.
    private static string Entry(ProseNode item)
    {
        var label = item.Number is { } number ? $"{number}." : @"\(\bullet\)";
        return $"\\begin{{entry}}{{{label}}}{Within(item, "\n\n")}\n\\end{{entry}}";
    }

    private static string Table(ProseNode table)
    {
        static int Length(ProseNode node) => node.Text.Length + node.Children.Sum(Length);
        var count = table.Children.Max(row => row.Children.Length);
        var width = Enumerable.Range(0, count).Sum(column =>
            3 + table.Children.Max(row => column < row.Children.Length ? Length(row.Children[column]) : 0));
        var wrapping = $@">{{\raggedright\arraybackslash}}p{{\dimexpr\linewidth/{count}-2\tabcolsep\relax}}";
        var columns = string.Concat(Enumerable.Repeat(width > WidestRow ? wrapping : "l", count));
        var rows = table.Children.Select((row, i) => i == 0 ? $@"{Write(row)} \hline" : Write(row));
        return $"\\begin{{longtable}}[l]{{{columns}}}\n{string.Join('\n', rows)}\n\\end{{longtable}}";
    }

    private static string Code(string text)
    {
        var letters = text.EnumerateRunes().Select(letter =>
            letter.Value is '/' && text.Length > WidestLine / 3 ? @"/\allowbreak{}" : Typewritten(letter));
        return $@"\texttt{{{string.Concat(letters)}}}";
    }

    private static string Block(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return "";
        var lines = Array.ConvertAll(text.Split('\n'), BlockLine);
        var between = lines.Length <= TallestUnbroken ? "\\nopagebreak\n" : "\n";
        return $"\\begin{{block}}\n{string.Join(between, lines)}\n\\end{{block}}";
    }

    // A line that is too long breaks at a space, or anywhere if it has none.
    private static string BlockLine(string line)
    {
        var written = new StringBuilder();
        var unbroken = 0;
        foreach (var letter in line.Replace("\t", new string(' ', TabWidth)).EnumerateRunes())
        {
            var typed = Typewritten(letter);
            written.Append(typed.StartsWith(@"\ensuremath", StringComparison.Ordinal) ? $@"\cell{{{typed}}}" : typed);
            unbroken = letter.Value == ' ' ? 0 : unbroken + 1;
            if (unbroken > WidestLine / 2)
                written.Append(@"\allowbreak{}");
        }

        return $"\\blockline{{{written}}}";
    }

    private static string Typewritten(Rune letter)
    {
        var drawn = letter.IsBmp ? Drawing.IndexOf((char)letter.Value) : -1;
        return letter.Value switch
        {
            ' ' => @"\ ",
            '\'' => @"\textquotesingle{}",
            ',' => ",{}",
            _ => Words(drawn >= 0 ? $"{Typed[drawn]}" : letter.ToString()),
        };
    }

    private void Add(string paragraph)
    {
        if (paragraph != "")
            _text.Append(paragraph).Append("\n\n");
    }
}
