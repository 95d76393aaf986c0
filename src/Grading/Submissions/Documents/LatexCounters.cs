using System.Globalization;
using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>LaTeX's counters, and the formats in which sections and items show them.</summary>
internal sealed partial class LatexCounters
{
    private static readonly string[] _sections = ["section", "subsection", "subsubsection"];
    private readonly Dictionary<string, int> _values = [];

    /// <summary>The commands that show a counter, with the LaTeX that they stand for.</summary>
    public ImmutableDictionary<string, string> Formats { get; set; } = new Dictionary<string, string>
    {
        [@"\thesection"] = @"\arabic{section}",
        [@"\thesubsection"] = @"\thesection.\arabic{subsection}",
        [@"\thesubsubsection"] = @"\thesubsection.\arabic{subsubsection}",
        [@"\theenumi"] = @"\arabic{enumi}",
        [@"\theenumii"] = @"\alph{enumii}",
        [@"\theenumiii"] = @"\roman{enumiii}",
        [@"\theenumiv"] = @"\Alph{enumiv}",
        [@"\labelenumi"] = @"\theenumi.",
        [@"\labelenumii"] = @"(\theenumii)",
        [@"\labelenumiii"] = @"\theenumiii.",
        [@"\labelenumiv"] = @"\theenumiv.",
    }.ToImmutableDictionary();

    public int this[string counter]
    {
        get => _values.GetValueOrDefault(counter);
        set => _values[counter] = value;
    }

    public static bool IsFormat(string command) => FormatName().IsMatch(command);

    /// <summary>The kind of numeral that a command such as <c>\alph</c> makes; null for other commands.</summary>
    public static string? StyleOf(string command) => command switch
    {
        @"\arabic" or @"\value" => "1",
        @"\alph" => "a",
        @"\Alph" => "A",
        @"\roman" => "i",
        @"\Roman" => "I",
        _ => null,
    };

    public static int NumberIn(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;

    /// <summary>The format of a counter that is shown by <c>\the</c> and its name, or of a list's label.</summary>
    public string? FormatOf(string command) => Formats.GetValueOrDefault(command)
        ?? (command is ['\\', 't', 'h', 'e', .. var name] && _values.ContainsKey(name) ? $@"\arabic{{{name}}}" : null);

    public void Step(string counter)
    {
        this[counter]++;
        foreach (var inner in _sections.SkipWhile(section => section != counter).Skip(1))
            this[inner] = 0;
    }

    /// <summary>
    /// Starts a list, by options such as <c>label=(\alph*), start=3</c> or, for short, <c>(a)</c>.
    /// </summary>
    /// <returns>The LaTeX of its labels.</returns>
    public string StartList(string counter, string options)
    {
        var label = $@"\label{counter}";
        var last = 0;
        var scanner = new LatexScanner(options);
        while (!scanner.IsAtEnd)
        {
            var option = scanner.Until(",").Split('=', 2, StringSplitOptions.TrimEntries);
            if (option is ["label", var format])
                label = Starred().Replace(format, match => $"{match.Value[..^1]}{{{counter}}}");
            else if (option is ["start", var start])
                last = NumberIn(start) - 1;
            else if (option is ["resume" or "resume*", ..])
                last = this[counter];
            else if (option is [not ("nosep" or "noitemsep" or "wide" or "") and var example])
                label = FromExample(example, counter);
        }

        this[counter] = last;
        return label;
    }

    // The first 1, a, A, i or I that is outside braces stands for the number.
    private static string FromExample(string example, string counter)
    {
        var scanner = new LatexScanner(example);
        while (!scanner.IsAtEnd)
        {
            scanner.SkipSpaces();
            var isInBraces = scanner.Next == '{';
            var command = scanner.Argument() switch
            {
                "1" => "arabic",
                "a" => "alph",
                "A" => "Alph",
                "i" => "roman",
                "I" => "Roman",
                _ => null,
            };
            if (command is not null && !isInBraces)
                return $@"{example[..(scanner.Position - 1)]}\{command}{{{counter}}}{scanner.Rest}";
        }

        return example;
    }

    [GeneratedRegex(@"^\\(the(sub){0,2}section|(the|label)enum(i{1,3}|iv))$")]
    private static partial Regex FormatName();

    [GeneratedRegex(@"\\(arabic|[aA]lph|[rR]oman)\*")]
    private static partial Regex Starred();
}
