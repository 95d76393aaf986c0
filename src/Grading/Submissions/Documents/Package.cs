using System.Xml;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The zip of XML parts that a word processor saves.</summary>
internal sealed class Package(List<HandedFile> files)
{
    public const int MostUnpacked = 16 << 20;
    private readonly ILookup<string, HandedFile> _parts =
        files.Where(file => file.Read is not null).ToLookup(file => file.ToString(), StringComparer.OrdinalIgnoreCase);

    /// <summary>How many bytes have been read from it.</summary>
    public int Unpacked { get; private set; }

    public IEnumerable<string> Paths => _parts.Select(part => part.Key);

    public bool Has(string path) => _parts.Contains(path);

    /// <summary>The top element of a part; null if there is no such part.</summary>
    /// <exception cref="InputException">It is damaged, or too large.</exception>
    public XmlTree? Read(string path)
    {
        if (_parts[path].FirstOrDefault()?.Read!(MostUnpacked - Unpacked + 1) is not { } bytes)
            return null;
        Unpacked += bytes.Length;
        if (Unpacked > MostUnpacked)
            throw new InputException($"unpacked, it goes past the limit of {MostUnpacked >> 20} MB");
        try
        {
            return XmlTree.Parse(bytes);
        }
        catch (XmlException failure)
        {
            throw new InputException($"it is damaged, at line {failure.LineNumber} of its part {path}");
        }
    }
}
