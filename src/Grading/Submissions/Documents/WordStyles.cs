namespace Resolver.Grading.Submissions.Documents;

/// <summary>The styles of a Word document, from which paragraphs and runs inherit what they do not set.</summary>
internal sealed class WordStyles(XmlTree? part)
{
    private const int LongestChain = 20, BodyLevel = 9;
    private readonly ILookup<string?, XmlTree> _styles = (part?.All("style") ?? []).ToLookup(style => style["styleId"]);

    public static string? StyleOf(XmlTree paragraph) => paragraph.Child("pPr")?.Child("pStyle")?["val"];

    /// <summary>A style, and then those that it is based on.</summary>
    public IEnumerable<XmlTree> Chain(string? id)
    {
        for (var length = 0; length < LongestChain && id is not null && _styles[id].Any(); length++)
        {
            var style = _styles[id].First();
            yield return style;
            id = style.Child("basedOn")?["val"];
        }
    }

    /// <summary>A paragraph's own setting of some name, and then those of its styles.</summary>
    public IEnumerable<XmlTree> Settings(XmlTree paragraph, string name) =>
        Chain(StyleOf(paragraph)).Prepend(paragraph).Select(owner => owner.Child("pPr")?.Child(name)).OfType<XmlTree>();

    public bool IsHeading(XmlTree paragraph) => Settings(paragraph, "outlineLvl").FirstOrDefault() is { } level
        ? level.Number("val") < BodyLevel
        : IsNamed(paragraph, "heading");

    public bool IsContentsEntry(XmlTree paragraph) => IsNamed(paragraph, "toc");

    public Look LookOf(XmlTree run, XmlTree? paragraph)
    {
        var characterStyles = Chain(run.Child("rPr")?.Child("rStyle")?["val"]);
        var paragraphStyles = Chain(paragraph is null ? null : StyleOf(paragraph));

        // A run in an equation has two sets of properties.
        var properties = characterStyles.Concat(paragraphStyles).Prepend(run).SelectMany(owner => owner.All("rPr"))
            .SelectMany(set => set.Elements).ToList();
        XmlTree? Property(string name) => properties.Find(property => property.Name == name);
        bool IsOn(string name) => Property(name) is { } flag && flag["val"] is not ("0" or "false" or "off");
        var font = properties.Find(property => property.Name == "rFonts" && property["ascii"] is not null);
        return new Look
        {
            Font = SymbolFonts.Named(font?["ascii"]),
            Height = Property("vertAlign")?["val"] switch
            {
                "subscript" => Height.Lowered,
                "superscript" => Height.Raised,
                _ => Height.Baseline,
            },
            IsStruck = IsOn("strike") || IsOn("dstrike"),
            IsHidden = IsOn("vanish"),
        };
    }

    // The names of built-in styles, such as "heading 1", are English in every language. Their ids are not.
    private bool IsNamed(XmlTree paragraph, string kind)
    {
        var names = Chain(StyleOf(paragraph)).Select(style => style.Child("name")?["val"]).Append(StyleOf(paragraph));
        return names.Any(name => name is [.. var start, >= '1' and <= '9']
            && start.Trim().Equals(kind, StringComparison.OrdinalIgnoreCase));
    }
}
