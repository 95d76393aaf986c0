namespace Resolver.Grading.Submissions.Documents;

/// <summary>The parts of one document that its text does not have. Each kind is named in the plural.</summary>
internal sealed class Omissions
{
    public const string Pictures = "pictures", Objects = "embedded objects", Symbols = "unknown symbols",
        Footnotes = "footnotes or comments", Equations = "unusual equations";

    public const string Struck = "struck-through text", Hidden = "hidden text", Deleted = "tracked deletions",
        Margins = "headers and footers", Contents = "table of contents";

    /// <summary>What may hold an answer, or take one back.</summary>
    public SortedSet<string> Unread { get; } = new(StringComparer.Ordinal);

    /// <summary>What is known to be no part of an answer.</summary>
    public SortedSet<string> LeftOut { get; } = new(StringComparer.Ordinal);

    /// <summary>Records a part that cannot be read, and gives the character that stands in its place.</summary>
    public string Placeholder(string kind)
    {
        Unread.Add(kind);
        return Linear.Unread;
    }

    /// <summary>Records a part that does not count, and gives the empty text that is left of it.</summary>
    public string LeaveOut(string kind)
    {
        LeftOut.Add(kind);
        return "";
    }
}
