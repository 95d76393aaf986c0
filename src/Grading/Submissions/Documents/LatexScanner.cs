namespace Resolver.Grading.Submissions.Documents;

/// <summary>Takes LaTeX apart into characters, commands and their arguments.</summary>
internal sealed class LatexScanner(string text)
{
    private const int LongestOption = 500;

    public int Position { get; set; }

    public bool IsAtEnd => Position >= text.Length;

    /// <summary>The next character; zero at the end.</summary>
    public char Next => IsAtEnd ? '\0' : text[Position];

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    public static bool IsWord(string token) => token is ['\\', var first, ..] && char.IsAsciiLetter(first);

    /// <summary>One character, or a command with its backslash.</summary>
    public string Token()
    {
        var start = Position;
        SkipToken();
        return text[start..Position];
    }

    public string Since(int start) => text[start..Position];

    public bool Take(string expected)
    {
        if (!Rest.StartsWith(expected))
            return false;
        Position += expected.Length;
        return true;
    }

    public void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
            Position++;
    }

    /// <summary>What is in the next braces, or else the next token.</summary>
    public string Argument()
    {
        SkipSpaces();
        if (IsAtEnd)
            return "";
        return Take("{") ? Until("}") : Token();
    }

    /// <summary>What is in square brackets, if they come next on this line.</summary>
    public string? Option()
    {
        var rest = Rest.TrimStart(" \t");
        if (rest is not ['[', ..] || !rest[..Math.Min(rest.Length, LongestOption)].Contains(']'))
            return null;
        Position = text.Length - rest.Length + 1;
        return Until("]");
    }

    /// <summary>The text up to a sign that is outside all braces, or up to the end. The sign is passed.</summary>
    public string Until(string end)
    {
        var start = Position;
        var depth = 0;
        while (!IsAtEnd)
        {
            if (depth <= 0 && Take(end))
                return text[start..(Position - end.Length)];
            depth += Next switch { '{' => 1, '}' => -1, _ => 0 };
            SkipToken();
        }

        return text[start..];
    }

    /// <summary>The text up to a sign, in which braces and backslashes mean nothing.</summary>
    public string Verbatim(string end)
    {
        var length = Rest.IndexOf(end);
        var content = length < 0 ? Rest.ToString() : Rest[..length].ToString();
        Position = Math.Min(text.Length, Position + content.Length + end.Length);
        return content;
    }

    /// <summary>The inside of an environment whose <c>\begin</c> has been read.</summary>
    public string Body(string environment)
    {
        var start = Position;
        var (begin, end) = ($@"\begin{{{environment}}}", $@"\end{{{environment}}}");
        var depth = 0;
        while (!IsAtEnd)
        {
            if (Take(begin))
                depth++;
            else if (!Take(end))
                SkipToken();
            else if (--depth < 0)
                return text[start..(Position - end.Length)];
        }

        return text[start..];
    }

    /// <summary>The rest as rows and cells, cut at each <c>\\</c> and <c>&amp;</c> that is its own.</summary>
    public List<List<string>> Rows()
    {
        List<List<string>> rows = [[]];
        var start = Position;
        var depth = 0;
        while (!IsAtEnd)
        {
            var end = Position;
            var token = Token();
            depth += token switch { "{" or @"\begin" => 1, "}" or @"\end" => -1, _ => 0 };
            if (depth > 0 || token is not ("&" or @"\\" or @"\tabularnewline" or @"\cr"))
                continue;
            rows[^1].Add(text[start..end]);
            if (token != "&")
            {
                SkipRowSpacing();
                rows.Add([]);
            }

            start = Position;
        }

        rows[^1].Add(text[start..]);
        return rows;
    }

    /// <summary>Passes the <c>[2pt]</c> of <c>\\[2pt]</c>, but not a substitution that starts a line.</summary>
    public void SkipRowSpacing()
    {
        Take("*");
        var start = Position;
        if (Option() is not { } option || !LatexSymbols.IsLength(option))
            Position = start;
    }

    /// <summary>Passes arguments: <c>o</c> for one in square brackets, <c>m</c> for one in braces.</summary>
    public void SkipArguments(string pattern)
    {
        if (pattern != "")
            Take("*");
        foreach (var kind in pattern)
            _ = kind == 'o' ? Option() : Argument();
    }

    /// <summary>The arguments that follow without a space, as they are written.</summary>
    public string AttachedArguments()
    {
        var start = Position;
        while (Next == '{')
            Argument();
        return Since(start);
    }

    private void SkipToken()
    {
        var first = text[Position++];
        if (IsAtEnd || !(first == '\\' || char.IsHighSurrogate(first)))
            return;
        var isWord = first == '\\' && char.IsAsciiLetter(Next);
        Position++;
        while (isWord && char.IsAsciiLetter(Next))
            Position++;
    }
}
