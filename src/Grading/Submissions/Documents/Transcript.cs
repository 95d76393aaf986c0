using System.Text;

namespace Resolver.Grading.Submissions.Documents;

internal enum Height { Baseline, Lowered, Raised }

/// <summary>As much of a text's formatting as changes what it says.</summary>
internal readonly record struct Look(SymbolFont Font, Height Height, bool IsOverlined, bool IsStruck, bool IsHidden);

/// <summary>Collects formatted text as plain lines.</summary>
internal sealed class Transcript(Omissions omissions)
{
    private readonly StringBuilder _text = new();

    // Editors cut text into runs anywhere, even inside an index, so a run is kept until its look changes.
    private readonly StringBuilder _run = new();
    private Look _runLook;

    public bool IsAfterLabel { get; private set; }

    public bool IsAtLineStart => _run.Length == 0 && (IsAfterLabel || _text.Length == 0 || _text[^1] == '\n');

    public bool EndsInSpace => IsAtLineStart || (_run.Length > 0 ? _run[^1] : _text[^1]) == ' ';

    /// <exception cref="InputException">There is too much text.</exception>
    public void Write(string text, Look look = default)
    {
        if (look.IsStruck || look.IsHidden)
        {
            if (!string.IsNullOrWhiteSpace(text))
                omissions.LeaveOut(look.IsStruck ? Omissions.Struck : Omissions.Hidden);
            return;
        }

        if (text == "")
            return;
        var shape = look with { Font = SymbolFont.None };
        if (shape != _runLook)
            EndRun();
        _runLook = shape;
        _run.Append(SymbolFonts.ToUnicode(text, look.Font, omissions));
        IsAfterLabel = false;
        if (_text.Length + _run.Length > Paper.LargestFile)
            throw new InputException("its text goes past the limit of 1 MB");
    }

    public void WriteUnread(string kind) => Write(omissions.Placeholder(kind));

    /// <summary>Starts an item of a list, whose first paragraph will be on the same line.</summary>
    public void WriteLabel(string label, int level)
    {
        EndLine();
        Write(Linear.ItemLabel(label, level));
        EndRun();
        IsAfterLabel = true;
    }

    /// <summary>Writes text that shares no line with any other.</summary>
    public void WriteLines(string lines)
    {
        EndLine();
        Write(lines);
        EndLine();
    }

    public void StartParagraph()
    {
        if (!IsAfterLabel)
            EndLine();
    }

    /// <summary>Ends the line, unless it is empty.</summary>
    public void EndLine()
    {
        EndRun();
        IsAfterLabel = false;
        if (!IsAtLineStart)
            _text.Append('\n');
    }

    public override string ToString()
    {
        EndRun();
        return _text.ToString();
    }

    private void EndRun()
    {
        var run = _run.ToString();
        _run.Clear();
        if (_runLook.IsOverlined)
            run = Linear.Overbar(run);
        _text.Append(_runLook.Height switch
        {
            Height.Lowered => Linear.Subscript(run),
            Height.Raised => Linear.Superscript(run),
            _ => run,
        });
    }
}
