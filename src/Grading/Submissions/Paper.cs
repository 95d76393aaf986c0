using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Submissions;

/// <summary>All the answers in one student's files.</summary>
internal sealed class Paper
{
    public const int LargestFile = 1 << 20;
    private const int LargestZip = 32 << 20, MostText = 8 << 20, MostFiles = 500, DeepestZip = 2, MostAttempts = 8;

    private static readonly string[] _notText =
    [
        ".pdf", ".pages", ".jpg", ".jpeg", ".png", ".gif", ".heic", ".webp", ".svg", ".rar", ".7z", ".gz", ".tar",
    ];

    private static readonly string[] _documents = [".doc", ".docx", ".odt", ".rtf"];

    private static readonly string[] _besideLatex =
        [".aux", ".log", ".toc", ".out", ".fls", ".fdb_latexmk", ".sty", ".cls"];

    private readonly Dictionary<string, List<(string File, string Text)>> _answers = [];
    private readonly Sheet _sheet;
    private int _files, _bytes;

    public Paper(IEnumerable<HandedFile> files, Sheet sheet)
    {
        _sheet = sheet;
        Add([.. files], depth: 0);
    }

    /// <summary>What could not be read, and so may hold any answer that seems to be missing.</summary>
    public List<string> Unread { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Whose variants the files say that they answer.</summary>
    public List<string> Variants { get; } = [];

    /// <summary>The different answers to an exercise.</summary>
    public List<(string File, string Text)> AnswersTo(Exercise exercise) =>
        _answers.GetValueOrDefault(exercise.Id) ?? [];

    private void Add(List<HandedFile> files, int depth)
    {
        var hasLatex = files.Exists(file => file.Extension == ".tex");
        foreach (var file in files)
        {
            if (hasLatex && _besideLatex.Contains(file.Extension))
                Notes.Add($"{file.Name} was left out, as one of LaTeX's own files");
            else
                Add(file, depth);
        }
    }

    private void Add(HandedFile file, int depth)
    {
        if (file.Read is null || file.IsLitter)
            return;
        if (++_files > MostFiles || _bytes > MostText)
        {
            const string Excess = "there are too many files to read them all";
            if (!Unread.Contains(Excess))
                Unread.Add(Excess);
            return;
        }

        try
        {
            Read(file, file.Read, depth);
        }
        catch (InputException failure)
        {
            Unread.Add($"{file.Name} was not read: {failure.Diagnostic.Message}");
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or UnauthorizedAccessException
            or NotSupportedException)
        {
            Unread.Add($"{file.Name} was not read: {failure.Message.TrimEnd('.')}");
        }
    }

    private void Read(HandedFile file, Func<int, byte[]> start, int depth)
    {
        if (file is { IsCanvasPage: true, Stem: "link" })
            throw new InputException("it is a link to a web page, which is not followed");
        var format = FileFormats.Of(start(FileFormats.SignatureLength));
        if (format == FileFormat.Pdf)
            throw new InputException("it is a PDF");
        if (format == FileFormat.Unknown && _notText.Contains(file.Extension))
            throw new InputException("it is not plain text");
        if (format == FileFormat.Unknown && (file.Extension == ".zip" || _documents.Contains(file.Extension)))
            throw new InputException($"it is damaged, or is no {file.Extension} file");

        // Pictures make a document much larger than its text.
        var most = format == FileFormat.Unknown ? LargestFile : LargestZip;
        var bytes = start(most + 1);
        _bytes += Math.Min(bytes.Length, LargestFile);
        if (bytes.Length > most)
            throw new InputException($"it goes past the limit of {most >> 20} MB");
        var omissions = new Omissions();
        switch (format)
        {
            case FileFormat.Zip:
                AddZip(file, bytes, depth);
                break;
            case FileFormat.Rtf:
                AddText(file, RichText.Read(bytes, omissions), omissions);
                break;
            case FileFormat.Compound:
                throw new InputException(FileFormats.WhyUnread(bytes));
            default:
                AddSource(file, TextDecoder.Decode(file.Name, bytes));
                break;
        }
    }

    private void AddZip(HandedFile file, byte[] bytes, int depth)
    {
        List<HandedFile> parts;
        try
        {
            parts = HandedFile.In(new MemoryStream(bytes), []);
        }
        catch (InvalidDataException)
        {
            throw new InputException("it is damaged, or was cut short");
        }

        var package = new Package(parts);
        var omissions = new Omissions();
        if (WordDocument.IsOne(package))
            AddText(file, WordDocument.Read(package, omissions), omissions);
        else if (OpenDocument.IsOne(package))
            AddText(file, OpenDocument.Read(package, omissions), omissions);
        else if (file.Extension != ".zip")
            throw new InputException("it is not plain text, nor a document of Word or LibreOffice Writer");
        else if (depth >= DeepestZip)
            throw new InputException("it is inside too many other zips");
        else
            Add(parts.ConvertAll(part => part with { Path = [.. file.Path, .. part.Path] }), depth + 1);

        // A small zip may take long to unpack.
        _bytes += package.Unpacked / (Package.MostUnpacked / LargestFile);
    }

    private void AddSource(HandedFile file, SourceText source)
    {
        if (source.EncodingNote is { } note)
            Notes.Add(note.Message);
        var text = source.Verbatim.Text;
        var omissions = new Omissions();
        if (file.Extension is ".html" or ".htm")
            AddText(file, TypedAnswer.Read(text, omissions, hasTitle: file.IsCanvasPage), omissions);
        else if (file.Extension == ".tex" || LatexDocument.IsOne(text))
            AddText(file, LatexDocument.Read(TextCleaner.Clean(text, keepsSymbols: true), omissions), omissions);
        else
            AddText(file, text, omissions: null);
    }

    /// <param name="omissions">Null if the file is plain text.</param>
    private void AddText(HandedFile file, string text, Omissions? omissions)
    {
        var read = new AnswerFile(TextCleaner.Clean(text, keepsSymbols: true), file.Stem, _sheet);
        if (read.Variant is { } variant)
            Variants.Add(variant);
        Unread.AddRange(read.Strays.Take(5)
            .Select(heading => $"in {file.Name}, it is not clear which exercise '{heading}' belongs to"));
        if (omissions is not null)
        {
            Unread.AddRange(omissions.Unread.Select(kind => $"{file.Name} has {kind}, which were not read"));
            Notes.AddRange(omissions.LeftOut.Select(kind => $"{file.Name} was read without its {kind}"));
        }

        if (read.HasNoHeading)
            Unread.Add($"{file.Name} has no heading such as '## {_sheet.Exercises[0].Id}'");
        foreach (var (id, written) in read.Answers.Where(item => !string.IsNullOrWhiteSpace(item.Text)))
        {
            var exercise = _sheet.Exercises.First(exercise => exercise.Id == id);
            var answer = omissions is null ? written : Indices.AsIn(exercise, written);
            var attempts = _answers[id] = _answers.GetValueOrDefault(id) ?? [];
            if (attempts.Count <= MostAttempts && !attempts.Exists(attempt => attempt.Text == answer))
                attempts.Add((file.Name, answer));
        }
    }
}
