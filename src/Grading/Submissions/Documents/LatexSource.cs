using System.Globalization;
using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// LaTeX without its comments, and with its verbatim text put aside, where no macro is expanded in it.
/// </summary>
internal sealed class LatexSource
{
    /// <summary>The commands that stand for verbatim text. Their argument is its number.</summary>
    public const string Inline = @"\verbatimwords", Block = @"\verbatimlines";

    private readonly List<string> _verbatim = [];

    public LatexSource(string latex)
    {
        var scanner = new LatexScanner(latex);
        var text = new StringBuilder();
        var openBraces = 0;
        while (!scanner.IsAtEnd)
        {
            var token = scanner.Token();
            openBraces += token switch { "{" => 1, "}" when openBraces > 0 => -1, _ => 0 };
            text.Append(Piece(token, scanner));
        }

        Text = text.ToString();
        HasOpenBrace = openBraces > 0;
    }

    public string Text { get; }

    public bool HasOpenBrace { get; }

    public string Verbatim(string number) =>
        _verbatim.ElementAtOrDefault(int.TryParse(number, CultureInfo.InvariantCulture, out var place) ? place : -1)
            ?? "";

    private static string Delimited(LatexScanner scanner)
    {
        if (scanner.IsAtEnd)
            return "";
        return scanner.Next == '{' ? scanner.Argument() : scanner.Verbatim(scanner.Token());
    }

    // A comment takes the end of its line and the next line's indentation with it, but not an empty line.
    private static string Comment(LatexScanner scanner)
    {
        scanner.Verbatim("\n");
        while (scanner.Next is ' ' or '\t')
            scanner.Position++;
        return scanner.Next == '\n' ? "\n" : "";
    }

    private string Piece(string token, LatexScanner scanner)
    {
        switch (token)
        {
            case "%":
                return Comment(scanner);
            case @"\verb":
                scanner.Take("*");
                return PutAside(Inline, scanner.IsAtEnd ? "" : scanner.Verbatim(scanner.Token()));
            case @"\lstinline" or @"\url":
                scanner.Option();
                return PutAside(Inline, Delimited(scanner));
            case @"\mintinline":
                scanner.SkipArguments("om");
                return PutAside(Inline, Delimited(scanner));
            case @"\begin":
                return Environment(scanner.Argument(), scanner);
            default:
                return LatexScanner.IsWord(token) && scanner.Next == '%' ? token + " " : token;
        }
    }

    private string Environment(string name, LatexScanner scanner)
    {
        var arguments = name switch
        {
            "verbatim" or "verbatim*" or "comment" => "",
            "Verbatim" or "lstlisting" => "o",
            "minted" => "om",
            _ => null,
        };
        if (arguments is null)
            return $@"\begin{{{name}}}";
        scanner.SkipArguments(arguments);
        var lines = scanner.Verbatim($@"\end{{{name}}}");
        return name == "comment" ? "" : PutAside(Block, lines.TrimEnd().TrimStart('\n'));
    }

    private string PutAside(string command, string text)
    {
        _verbatim.Add(text);
        return $"{command}{{{_verbatim.Count - 1}}}";
    }
}
