using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// The text that a .tex file would show. As in <see cref="LatexMath"/>, what is not known stays as it is written.
/// </summary>
internal sealed partial class LatexDocument
{
    private const int Deepest = 60, MostSteps = 16 << 20;
    private const string Begin = @"\begin{document}", End = @"\end{document}";

    // They swallow the headings after them, so an answer that seems to be missing may be inside.
    private const string Unclosed = "braces or formulas that are never closed";
    private static readonly string[] _listCounters = ["enumi", "enumii", "enumiii", "enumiv"];
    private readonly LatexSource _source;
    private readonly LatexCounters _counters = new();
    private readonly Dictionary<string, string> _references = [];

    // Environments that are numbered like theorems, with their titles.
    private readonly Dictionary<string, string> _theorems =
        new() { ["exercise"] = "Exercise", ["problem"] = "Problem", ["question"] = "Question" };

    private Omissions _omissions = new();
    private Transcript _page = new(new Omissions());
    private OpenList _list = new(null, "", Level: -1);
    private string _lastNumber = "";
    private bool _keepsLines;
    private int _depth, _steps;

    private LatexDocument(LatexSource source) => _source = source;

    public static bool IsOne(string text) => DocumentClass().IsMatch(text);

    /// <exception cref="InputException">Its macros do not end, or it is too deep or too large.</exception>
    public static string Read(string latex, Omissions omissions)
    {
        var source = new LatexSource(latex);
        if (source.HasOpenBrace)
            omissions.Unread.Add(Unclosed);
        var text = new LatexMacros().Expand(source.Text);
        var document = new LatexDocument(source);
        if (text.Split(Begin, 2) is [var preamble, var rest])
        {
            // It is read for its counters and their formats alone.
            document.Text(preamble);
            text = rest;
        }
        else
        {
            // A fragment without one \\ was hardly ever typeset, so its writer saw the lines of the file.
            document._keepsLines = !text.Contains(@"\\");
        }

        var parts = text.Split(End, 2);
        if (parts is [_, var after] && !string.IsNullOrWhiteSpace(after))
            omissions.Unread.Add($"lines after {End}");
        document._omissions = omissions;
        return document.Text(parts[0]);
    }

    private string Text(string latex)
    {
        var outer = _page;
        _page = new Transcript(_omissions);
        Write(latex);
        var text = _page.ToString();
        _page = outer;
        return text;
    }

    private void Write(string latex)
    {
        _steps += latex.Length + 1;
        if (++_depth > Deepest || _steps > MostSteps)
            throw new InputException("its parts are nested too deeply");
        var scanner = new LatexScanner(latex);
        while (!scanner.IsAtEnd)
        {
            if (char.IsWhiteSpace(scanner.Next))
                WriteSpace(scanner);
            else
                WriteToken(scanner.Token(), scanner);
        }

        _depth--;
    }

    // The end of a line is a space, but one before bold text is kept, since a heading may be made by hand.
    private void WriteSpace(LatexScanner scanner)
    {
        var start = scanner.Position;
        scanner.SkipSpaces();
        var lineEnds = scanner.Since(start).Count('\n');
        var isBeforeHeading = scanner.Rest.StartsWith(@"\textbf") || scanner.Rest.StartsWith(@"\noindent");
        if (lineEnds > 1 || (lineEnds == 1 && (_keepsLines || isBeforeHeading)))
            _page.StartParagraph();
        else
            WriteSpace();
    }

    private void WriteSpace() => _page.Write(_page.EndsInSpace ? "" : " ");

    private void WriteToken(string token, LatexScanner scanner)
    {
        switch (token)
        {
            case "{" or "}":
                break;
            case "~" when _page.EndsInSpace && (char.IsLetter(scanner.Next) || scanner.Next == '('):
                WriteLostTilde();
                break;
            case "~":
                WriteSpace();
                break;
            case "$" when scanner.Take("$"):
                WriteDisplay(scanner.Until("$$"));
                break;
            case "$":
                WriteMath(scanner.Until("$"));
                break;
            case @"\(":
                WriteMath(scanner.Until(@"\)"));
                break;
            case @"\ensuremath":
                WriteMath(scanner.Argument());
                break;
            case @"\[":
                WriteDisplay(scanner.Until(@"\]"));
                break;
            case @"\\":
                scanner.SkipRowSpacing();
                _page.EndLine();
                break;
            case @"\begin":
                WriteEnvironment(scanner.Argument(), scanner);
                break;
            case ['\\', _, ..]:
                if (!WriteStructure(token, scanner) && !Count(token, scanner))
                    WriteCommand(token, scanner);
                break;
            default:
                _page.Write(token);
                break;
        }
    }

    // The writer of ~p meant a negation, and LaTeX shows none. Which counts is for a person to say.
    private void WriteLostTilde() => _page.WriteUnread("tildes that LaTeX shows as spaces");

    private void WriteMath(string latex)
    {
        if (TextStructure().IsMatch(latex))
            _page.WriteUnread(Unclosed);
        if (TildeAsNegation().IsMatch(latex))
            WriteLostTilde();
        _page.Write(LatexMath.AsTypeset(Reference().Replace(latex, match => Text(match.Value))));
    }

    private void WriteDisplay(string latex)
    {
        _page.StartParagraph();
        WriteMath(latex);
        _page.EndLine();
    }

    private bool WriteStructure(string command, LatexScanner scanner)
    {
        switch (command)
        {
            case @"\section" or @"\subsection" or @"\subsubsection" or @"\paragraph" or @"\subparagraph":
                var isNumbered = !scanner.Take("*") && command.EndsWith("section", StringComparison.Ordinal);
                scanner.Option();
                WriteHeading(Text(scanner.Argument()), isNumbered ? NextNumber(command[1..]) : "");
                return true;
            case @"\question":
                scanner.Option();
                WriteHeading("", NextNumber("question"));
                return true;
            case @"\part" or @"\subpart" when _list.Counter is not null:
                scanner.Option();
                WriteItem(ownLabel: null);
                return true;
            case @"\item":
                WriteItem(scanner.Option());
                return true;
            default:
                return false;
        }
    }

    private string NextNumber(string counter)
    {
        _counters.Step(counter);
        var isShown = !counter.EndsWith("section", StringComparison.Ordinal) || _counters["secnumdepth"] >= 0;
        return isShown ? Text($@"\the{counter}") : "";
    }

    private void WriteHeading(string title, string number) =>
        _page.WriteLines(Linear.Heading(title.ReplaceLineEndings(" "), number));

    private void WriteItem(string? ownLabel)
    {
        if (ownLabel is null && _list.Counter is { } counter)
            _counters.Step(counter);
        var label = Text(ownLabel ?? _list.Label).Trim();
        _lastNumber = label.Trim('(', ')', '.', ':');
        _page.WriteLabel(label is "•" or "-" or "--" or "*" or "∙" ? "" : label, _list.Level);
    }

    private bool Count(string command, LatexScanner scanner)
    {
        switch (command)
        {
            case @"\newcounter":
                _counters[scanner.Argument()] = 0;
                scanner.Option();
                return true;
            case @"\setcounter":
                SetCounter(scanner.Argument(), LatexCounters.NumberIn(Text(scanner.Argument())));
                return true;
            case @"\addtocounter":
                _counters[scanner.Argument()] += LatexCounters.NumberIn(Text(scanner.Argument()));
                return true;
            case @"\stepcounter" or @"\refstepcounter":
                _counters.Step(scanner.Argument());
                return true;
            case @"\renewcommand":
                _counters.Formats = _counters.Formats.SetItem(scanner.Argument(), scanner.Argument());
                return true;
            case @"\newtheorem":
                DefineTheorem(scanner);
                return true;
            case @"\label":
                _references[scanner.Argument()] = _lastNumber;
                return true;
            default:
                return false;
        }
    }

    // At a depth of 0, as below it, sections have no numbers.
    private void SetCounter(string counter, int value) =>
        _counters[counter] = counter == "secnumdepth" ? value - 1 : value;

    private void DefineTheorem(LatexScanner scanner)
    {
        var isNumbered = !scanner.Take("*");
        var name = scanner.Argument();
        scanner.Option();
        var title = scanner.Argument();
        scanner.Option();
        if (isNumbered && LatexLayout.FrameArguments(name) is null)
            _theorems[name] = title;
    }

    private void WriteCommand(string command, LatexScanner scanner)
    {
        if (LatexLayout.EndsLine(command))
            _page.StartParagraph();
        else if (LatexLayout.HiddenArguments(command) is { } hidden)
            scanner.SkipArguments(hidden);
        else if (_counters.FormatOf(command) is { } format)
            Write(format);
        else if (LatexSymbols.IsWrapper(command))
            Write(scanner.Argument());
        else if (command == LatexSource.Block)
            _page.WriteLines(_source.Verbatim(scanner.Argument()));
        else
            _page.Write(TextOf(command, scanner));
    }

    private string TextOf(string command, LatexScanner scanner)
    {
        if (LatexCounters.StyleOf(command) is { } style)
            return ListCounters.Numeral(_counters[scanner.Argument()], style);
        if (LatexLayout.Accent(command) is { } accent)
            return Text(scanner.Argument()) is [_, ..] letter ? letter + accent : command[1..];
        switch (command)
        {
            case LatexSource.Inline:
                return _source.Verbatim(scanner.Argument());
            case @"\textsubscript":
                return Linear.Subscript(Text(scanner.Argument()));
            case @"\textsuperscript":
                return Linear.Superscript(Text(scanner.Argument()));
            case @"\hspace":
                scanner.SkipArguments("m");
                return " ";
            case @"\ref":
                return _references.GetValueOrDefault(scanner.Argument()) is [_, ..] number ? number : command;
            case @"\sout" or @"\st" or @"\xout":
                scanner.Argument();
                return _omissions.LeaveOut(Omissions.Struck);
            case @"\includegraphics" or @"\includepdf":
                scanner.SkipArguments("om");
                return _omissions.Placeholder(Omissions.Pictures);
            case @"\footnote" or @"\marginpar":
                scanner.SkipArguments("om");
                return _omissions.Placeholder(Omissions.Footnotes);
            case @"\input" or @"\include" or @"\lstinputlisting" or @"\verbatiminput":
                scanner.SkipArguments("om");
                return _omissions.Placeholder("parts from other files");
            default:
                return LatexSymbols.Symbol(command) ?? command + scanner.AttachedArguments();
        }
    }

    private void WriteEnvironment(string name, LatexScanner scanner)
    {
        var body = new LatexScanner(scanner.Body(name));
        _page.StartParagraph();
        if (name is "enumerate" or "itemize" or "description" or "trivlist" or "questions" or "parts" or "subparts")
        {
            WriteList(name, body);
        }
        else if (LatexSymbols.DisplayArguments(name) is not null || name == "array")
        {
            WriteMath($@"\begin{{{name}}}{body.Rest}\end{{{name}}}");
        }
        else if (LatexSymbols.TableArguments(name) is { } columns)
        {
            body.SkipArguments(columns);
            body.Rows().ForEach(row => _page.WriteLines(Linear.Row(row.ConvertAll(Text))));
        }
        else if (LatexLayout.IsPicture(name))
        {
            _page.WriteUnread(Omissions.Pictures);
        }
        else
        {
            WriteOpening(name, body);
            Write(body.Rest.ToString());
        }

        _page.EndLine();
    }

    private void WriteOpening(string environment, LatexScanner body)
    {
        if (LatexLayout.FrameArguments(environment) is { } arguments)
        {
            body.SkipArguments(arguments);
        }
        else if (_theorems.TryGetValue(environment, out var title))
        {
            // Classes for homework take the exercise's number as an argument.
            var argument = Text(body.Option() ?? (body.Next == '{' ? body.Argument() : "")).Trim();
            var counted = NextNumber(environment);
            var number = ExerciseNumber().IsMatch(argument) ? argument : counted;
            WriteHeading($"{Text(title)} {number}", "");
        }
        else
        {
            _page.WriteLines($@"\begin{{{environment}}}");
        }
    }

    private void WriteList(string name, LatexScanner body)
    {
        var outer = _list;
        var formats = _counters.Formats;
        var options = body.Option() ?? "";
        _list = name switch
        {
            "enumerate" => Enumeration(options),
            "questions" => outer with { Level = outer.Level + 1 },
            "parts" => outer.Inner("partno", _counters.StartList("partno", "(a)")),
            "subparts" => outer.Inner("subpart", _counters.StartList("subpart", "i.")),
            _ => outer with { Counter = null, Label = "" },
        };
        Write(body.Rest.ToString());
        _list = outer;
        _counters.Formats = formats;
    }

    private OpenList Enumeration(string options)
    {
        var counter = _listCounters[Math.Min(_list.Enumerations, _listCounters.Length - 1)];
        var label = _counters.StartList(counter, options);
        return _list.Inner(counter, label) with { Enumerations = _list.Enumerations + 1 };
    }

    [GeneratedRegex(@"\A(\s|%.*\n)*\\documentclass\b", RegexOptions.NonBacktracking)]
    private static partial Regex DocumentClass();

    [GeneratedRegex(@"\\((sub)*section|item|question|part)\b|\n[ \t]*\n")]
    private static partial Regex TextStructure();

    [GeneratedRegex(@"(^|[(\s]|\\\{)~[\p{L}(]")]
    private static partial Regex TildeAsNegation();

    [GeneratedRegex(@"\\(ref|verbatimwords)\{[^{}]*\}")]
    private static partial Regex Reference();

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+)*\s?\(?[a-z]?\)?$")]
    private static partial Regex ExerciseNumber();

    /// <param name="Counter">Null if its items are not counted.</param>
    /// <param name="Label">The LaTeX before each item.</param>
    /// <param name="Level">How many numbered lists are around it.</param>
    private sealed record OpenList(string? Counter, string Label, int Level)
    {
        /// <summary>How many of the open lists are <c>enumerate</c>, which has a counter for each depth.</summary>
        public int Enumerations { get; init; }

        public OpenList Inner(string counter, string label) =>
            this with { Counter = counter, Label = label, Level = Level + 1 };
    }
}
