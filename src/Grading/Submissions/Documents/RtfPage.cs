namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// Puts RTF's paragraphs into lines and rows. RTF marks only where a paragraph, a cell or a row ends.
/// </summary>
internal sealed class RtfPage(Omissions omissions)
{
    private readonly Transcript _page = new(omissions);
    private readonly List<string> _linesOfCell = [], _cells = [], _innerCells = [];

    public Transcript Line { get; private set; } = new(omissions);

    /// <summary>The number or the bullet of the paragraph, as its writer has worked it out.</summary>
    public Transcript Label { get; private set; } = new(omissions);

    public void StartLabel() => Label = new Transcript(omissions);

    public void EndParagraph(RtfParagraph paragraph)
    {
        if (paragraph.IsInTable)
        {
            _linesOfCell.Add(TakeLine(paragraph));
            return;
        }

        EndRow();
        _page.Write(TakeLine(paragraph) + "\n");
    }

    public void EndCell(RtfParagraph paragraph)
    {
        _linesOfCell.Add(TakeLine(paragraph));
        _cells.Add(string.Join('\n', _linesOfCell));
        _linesOfCell.Clear();
    }

    public void EndInnerCell(RtfParagraph paragraph) => _innerCells.Add(TakeLine(paragraph));

    public void EndInnerRow()
    {
        _linesOfCell.Add(Linear.Row(_innerCells));
        _innerCells.Clear();
    }

    public void EndRow()
    {
        if (_innerCells.Count > 0)
            EndInnerRow();
        _page.WriteLines(Linear.Row(_cells));
        _page.WriteLines(string.Join('\n', _linesOfCell));
        _cells.Clear();
        _linesOfCell.Clear();
    }

    public override string ToString() => _page.ToString();

    private string TakeLine(RtfParagraph paragraph)
    {
        var text = Line.ToString().Trim('\n');
        var label = Label.ToString().Trim();
        Line = new Transcript(omissions);
        StartLabel();
        if (paragraph.IsContentsEntry)
            return omissions.LeaveOut(Omissions.Contents);

        // Some writers put a bullet into the text, where a dash would be taken for a negation.
        if (text is ['•' or '–', '\t', ..])
            text = text[2..];

        // Word has the letter o for a hollow bullet, and TextEdit a number without its dot.
        if (label == "o" || !label.Any(char.IsAsciiLetterOrDigit))
            label = "";
        else if (label.All(char.IsAsciiDigit))
            label += ".";
        return paragraph.IsHeading ? Linear.Heading(text, label) : Linear.ItemLabel(label, paragraph.Level) + text;
    }
}

/// <param name="Level">In a list, from 0.</param>
internal readonly record struct RtfParagraph(bool IsHeading, bool IsContentsEntry, bool IsInTable, int Level);
