using System.CommandLine;
using Resolver.Cli.Running;
using Resolver.Prover.Reports;
using Resolver.Syntax;

namespace Resolver.Cli.Commands;

/// <summary>A command that reads a problem, with the options that all of them share.</summary>
internal abstract class ProblemCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE") { Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string[]> _texts = new("-e") { Description = "Formulas given as text; may be repeated", HelpName = "TEXT", Arity = ArgumentArity.OneOrMore };
    private readonly Option<InputFormat?> _input = Choice.Of<InputFormat>("--input", "The notation [default: told from the content]");
    private readonly Option<bool> _letters = new("--letters") { Description = "Each letter is a symbol, as in ∀x(Fx → Gxa)" };
    private readonly Option<string?> _query = new("--query") { Description = "A goal whose free variables are asked for", HelpName = "GOAL" };
    private readonly Option<string?> _encoding = new("--encoding") { Description = "For files without a byte-order mark [default: told from the content]", HelpName = "NAME" };
    private readonly Option<bool> _json = new("--json") { Description = "Short for --format json" };
    private readonly Option<double?> _memory = Choice.Positive("--memory-limit", "MB", "Megabytes [default: half the machine's]");
    private readonly Option<double?> _threads = Choice.Positive("--threads", "N", "Cores to use at most [default: all]", isWhole: true);
    private readonly Option<OutputFormat?> _format;
    private readonly Option<double?> _time;
    private readonly double? _defaultSeconds;

    protected ProblemCommand(string name, string description, string files, Terminal terminal, double? defaultSeconds, params OutputFormat[] formats) : base(name, description)
    {
        (Terminal, _defaultSeconds, _files.Description) = (terminal, defaultSeconds, files);
        _format = Choice.Of("--format", "How to print the result", formats);
        _time = Choice.Positive("--time-limit", "S", $"Seconds from the start, reading included [default: {defaultSeconds as object ?? "none"}]");
        _files.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)) is { } stray)
                result.AddError($"there is no option {stray.Value}");
        });
        Add(_files);
        foreach (var option in new Option[] { _texts, _input, _letters, _query, _encoding, _format, _json, _time, _memory, _threads })
            Add(option);
        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    protected abstract int Run(ParseResult parsed);

    protected string[] FilesOf(ParseResult parsed) => parsed.GetValue(_files) ?? [];

    protected bool LettersOf(ParseResult parsed) => parsed.GetValue(_letters);

    protected int ThreadsOf(ParseResult parsed) => (int)(parsed.GetValue(_threads) ?? Environment.ProcessorCount);

    protected OutputFormat? FormatOf(ParseResult parsed) => parsed.GetValue(_json) ? OutputFormat.Json : parsed.GetValue(_format);

    protected Limits LimitsOf(ParseResult parsed) => new(
        (parsed.GetValue(_time) ?? _defaultSeconds) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        parsed.GetValue(_memory) is { } megabytes ? (long)(megabytes * (1 << 20)) : GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2);

    /// <param name="onFormat">Is told the notation as soon as it is known, in case reading is cut short.</param>
    protected Problem Read(ParseResult parsed, string[] files, CancellationToken cancellation, Action<InputFormat>? onFormat = null)
    {
        var texts = parsed.GetValue(_texts) ?? [];
        if (files.Length + texts.Length == 0 && parsed.GetValue(_query) is null)
            throw new InputException("there is no problem to read", "name a file, give formulas with -e, or write - for standard input");
        var options = new ReadOptions { Format = parsed.GetValue(_input), Letters = LettersOf(parsed), Query = parsed.GetValue(_query), Encoding = EncodingOf(parsed) };
        IEnumerable<SourceText> Sources(SourceLoader loader)
        {
            var sources = files.Select(file => Load(loader, file)).Concat(texts.Select(text => new SourceText("input", text))).ToList();
            if (sources is [var first, ..])
                onFormat?.Invoke(options.Format ?? FormatDetector.Of(first));
            return sources;
        }

        return ProblemReader.Read(Sources, options, cancellation);
    }

    protected SourceText Load(SourceLoader loader, string file) => file == "-" ? loader.Load("stdin", Terminal.OpenInput()) : loader.Load(file);

    protected System.Text.Encoding? EncodingOf(ParseResult parsed) => parsed.GetValue(_encoding) is not { } name
        ? null
        : TextDecoder.Named(name) ?? throw new InputException($"there is no encoding named {name}", "give a name such as utf-8, utf-16 or windows-1250");
}
