using System.Text.RegularExpressions;
using Resolver.Grading.Submissions;

namespace Resolver.Grading.Platforms;

/// <summary>
/// Canvas's exported gradebook: the name in one column or two, the ID, and a column for each assignment. A
/// spreadsheet may have changed their order, and the case of their heads.
/// </summary>
internal sealed partial class CanvasRoster : Roster
{
    private readonly Csv _table;
    private readonly List<int> _students, _nameColumns;
    private readonly int _idColumn, _possibleRow;

    private CanvasRoster(Csv table, int idColumn, Sheet sheet, string? column)
    {
        _table = table;
        _idColumn = idColumn;
        _nameColumns = NameColumns(table.Heads, idColumn);

        // The rows without an ID, such as "Points Possible", are no students.
        _students = [.. table.Rows.Where(row => table[row, idColumn] != "")];
        _possibleRow = table.Rows.LastOrDefault(row => table[row, idColumn] == "" && NameIn(row).Trim() != "", -1);
        GradeColumn = ColumnNamed(column ?? sheet.Title)
            ?? (column is null ? OnlyUngradedColumn() : null)
            ?? AddColumn(column ?? sheet.Title, sheet.Points);
    }

    public override int GradeColumn { get; }

    /// <summary>Null if the table is not Canvas's.</summary>
    /// <exception cref="InputException">The column cannot be told.</exception>
    public static CanvasRoster? TryRead(Csv table, Sheet sheet, string? column)
    {
        var idColumn = table.Heads.FindIndex(head => head.Equals("ID", StringComparison.OrdinalIgnoreCase));
        return idColumn >= 0 && table.Rows.Any(row => NumberIn(table[row, idColumn]) is not null)
            ? new CanvasRoster(table, idColumn, sheet, column)
            : null;
    }

    public override string MaximumOf(int row) => _possibleRow < 0 ? "" : _table[_possibleRow, GradeColumn];

    public override List<Placement> Place(List<Submission> submissions)
    {
        var byId = _students.ToLookup(row => _table[row, _idColumn]);
        var byName = _students.ToLookup(row => NameKey(NameIn(row)));
        return submissions.ConvertAll(submission =>
        {
            var place = Placement.Single(submission is { Platform: Platform.Canvas, Id: { } id }
                ? byId[id]
                : byName[NameKey(submission.Label)]);
            return place.Rows is [var row] && ExemptionIn(row, GradeColumn) is { } exemption
                ? Placement.Refused($"is marked {exemption}, which is left as it is")
                : place;
        });
    }

    // Where the heads are translated, the name is where Canvas puts it, before the ID.
    private static List<int> NameColumns(List<string> heads, int idColumn)
    {
        var headed = Enumerable.Range(0, heads.Count).Where(column => NameHead().IsMatch(heads[column])).ToList();
        if (headed.Count > 0)
            return headed;
        return idColumn == 0 ? [1] : [.. Enumerable.Range(0, idColumn)];
    }

    private string NameIn(int row) => string.Join(' ', _nameColumns.Select(column => _table[row, column]));

    private string? ExemptionIn(int row, int column) => _table[row, column].ToUpperInvariant() switch
    {
        "EX" => "EX (excused)",
        "N/A" => "N/A (not assigned)",
        _ => null,
    };

    private int? ColumnNamed(string name)
    {
        bool IsName(string text) => text.Equals(name, StringComparison.OrdinalIgnoreCase);
        var column = _table.Heads.FindIndex(head => IsName(head) || (AssignmentHead().Match(head) is { Success: true } assignment
            && IsName(assignment.Groups[1].Value)));
        return column < 0 ? null : column;
    }

    private int? OnlyUngradedColumn()
    {
        bool IsUngraded(int column) => _students.TrueForAll(row => _table[row, column] == "" || ExemptionIn(row, column) is not null);
        var ungraded = _table.Heads.Index().Where(head => AssignmentHead().IsMatch(head.Item) && IsUngraded(head.Index)).ToList();
        if (ungraded.Count > 1)
        {
            var heads = string.Join(", ", ungraded.Select(head => head.Item));
            throw new InputException($"{_table.Name} has several empty assignments: {heads}", "choose one with --column");
        }

        return ungraded is [var only] ? only.Index : null;
    }

    private int AddColumn(string head, double points)
    {
        var column = _table.Heads.Count;
        foreach (var row in _table.Rows.ToList())
            _table[row, column] = row == _possibleRow ? Points.Show(points) : "";
        _table[_table.Header, column] = head;
        return column;
    }

    [GeneratedRegex("^(student|(student ?)?(last ?|first ?)?name)$", RegexOptions.IgnoreCase)]
    private static partial Regex NameHead();

    [GeneratedRegex(@"^(.+) \([0-9]+\)$")]
    private static partial Regex AssignmentHead();
}
