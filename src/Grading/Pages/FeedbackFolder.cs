using System.Security.Cryptography;
using System.Text;

namespace Resolver.Grading.Pages;

/// <summary>
/// The students' pages. Each ends in a stamp that is made from its name and its text, by which a later run tells
/// a page that it may remove from one that the teacher has written, copied or changed.
/// </summary>
internal sealed class FeedbackFolder(OutputFolder output)
{
    public const string Name = "feedback";
    private const string StampStart = "<!-- Resolver ";
    private const int LargestPage = 64 << 20;

    public void Write(string file, string page) => output.Write($"{Name}/{file}", page + Stamp(file, page));

    /// <summary>Removes the pages of earlier runs, apart from these.</summary>
    /// <returns>The other pages, which have to stay.</returns>
    public List<string> RemoveAllBut(IEnumerable<string> files)
    {
        List<string> kept = [];
        var others = output.NamesIn(Name).Except(files).Where(file => file.EndsWith(".html", StringComparison.Ordinal));
        foreach (var file in others.Order(StringComparer.Ordinal))
        {
            if (IsStamped(file))
                output.Delete($"{Name}/{file}");
            else
                kept.Add(file);
        }

        return kept;
    }

    private static string Stamp(string file, string page) =>
        $"{StampStart}{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{file}\n{page}")))} -->\n";

    private bool IsStamped(string file)
    {
        if (output.TryRead($"{Name}/{file}", LargestPage) is not { } text)
            return false;
        var start = text.LastIndexOf(StampStart, StringComparison.Ordinal);
        return start >= 0 && text[start..] == Stamp(file, text[..start]);
    }
}
