using System.Globalization;
using System.Xml;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// An element of XML, or a text in one. Names have no namespace, since each format comes in several. Equations
/// in HTML and RTF are put into this form too.
/// </summary>
internal sealed class XmlTree(string name)
{
    public const int Deepest = 200, MostElements = 500_000;
    private Dictionary<string, string>? _attributes;

    /// <summary>Empty for a text.</summary>
    public string Name => name;

    public List<XmlTree> Children { get; } = [];

    public IEnumerable<XmlTree> Elements => Children.Where(child => child.Name != "");

    public string? Text { get; private init; }

    public string InnerText => Text ?? string.Concat(Children.Select(child => child.InnerText));

    public string? this[string attribute]
    {
        get => _attributes?.GetValueOrDefault(attribute);
        set => (_attributes ??= [])[attribute] = value ?? "";
    }

    public static XmlTree OfText(string text) => new("") { Text = text };

    /// <exception cref="XmlException">It is ill formed.</exception>
    /// <exception cref="InputException">It is too deep or too large.</exception>
    public static XmlTree Parse(byte[] xml)
    {
        // XmlReader.Create would bring schema validation into the executable. A DTD is never looked at.
        using var reader = new XmlTextReader(new MemoryStream(xml))
        {
            DtdProcessing = DtdProcessing.Ignore,
            EntityHandling = EntityHandling.ExpandEntities,
            XmlResolver = null,
        };
        var top = new XmlTree("document");
        var open = new Stack<XmlTree>([top]);
        var elements = 0;
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    if (open.Count > Deepest || ++elements > MostElements)
                        throw new InputException("it has too many parts, or they are nested too deeply");
                    Open(reader, open);
                    break;
                case XmlNodeType.EndElement:
                    open.Pop();
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace
                    or XmlNodeType.SignificantWhitespace:
                    open.Peek().Children.Add(OfText(reader.Value));
                    break;
            }
        }

        return top.Elements.First();
    }

    public XmlTree? Child(string childName) => Children.Find(child => child.Name == childName);

    public IEnumerable<XmlTree> All(string childName) => Children.Where(child => child.Name == childName);

    public int? Number(string attribute) =>
        int.TryParse(this[attribute], CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The outermost elements below this one that have one of some names.</summary>
    public List<XmlTree> Find(params string[] names)
    {
        List<XmlTree> found = [];
        Collect(names, found);
        return found;
    }

    private static void Open(XmlTextReader reader, Stack<XmlTree> open)
    {
        var element = new XmlTree(reader.LocalName);
        open.Peek().Children.Add(element);
        if (!reader.IsEmptyElement)
            open.Push(element);
        while (reader.MoveToNextAttribute())
            element[reader.LocalName] = reader.Value;
    }

    private void Collect(string[] names, List<XmlTree> found)
    {
        foreach (var child in Children)
        {
            if (names.Contains(child.Name))
                found.Add(child);
            else
                child.Collect(names, found);
        }
    }
}
