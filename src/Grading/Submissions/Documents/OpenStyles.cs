using System.Globalization;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The styles of an OpenDocument text: of characters, of paragraphs and of lists.</summary>
internal sealed class OpenStyles
{
    private const int LongestChain = 20, LongestLabel = 100;
    private readonly ILookup<string, XmlTree> _styles;
    private readonly ILookup<string?, XmlTree> _lists, _fonts;

    /// <param name="shared">
    /// The part styles.xml. Its automatic styles are for headers, and reuse the content's names.
    /// </param>
    public OpenStyles(XmlTree content, XmlTree? shared)
    {
        XmlTree?[] sections =
            [content.Child("automatic-styles"), content.Child("font-face-decls"), shared?.Child("styles")];
        var all = sections.OfType<XmlTree>().SelectMany(section => section.Elements).ToList();
        _styles = all.Where(style => style.Name == "style").ToLookup(style => $"{style["family"]} {style["name"]}");
        _lists = all.Where(style => style.Name == "list-style").ToLookup(style => style["name"]);
        _fonts = all.Where(style => style.Name == "font-face").ToLookup(font => font["name"]);
        Outline = all.Find(style => style.Name == "outline-style");
    }

    /// <summary>The list style that numbers headings.</summary>
    public XmlTree? Outline { get; }

    /// <summary>Counts an item of a list, and gives its label, which is empty for a bullet.</summary>
    public static string NextLabel(XmlTree? listStyle, int level, int? restart, ListCounters counters)
    {
        XmlTree? Format(int at) =>
            listStyle?.Elements.Take(ListCounters.Levels).FirstOrDefault(format => format.Number("level") == at + 1);
        int Start(int at) => Format(at)?.Number("start-value") ?? 1;
        string Numeral(int at) =>
            ListCounters.Numeral(counters.Current(at, Start(at)), Format(at)?["num-format"] ?? "");

        for (var deeper = restart is null ? level + 1 : level; deeper < ListCounters.Levels; deeper++)
            counters.Restart(deeper);
        counters.Step(level, restart ?? Start(level));
        if (Format(level) is not { } own || own["num-format"] is null or "")
            return "";
        var shown = Math.Clamp(own.Number("display-levels") ?? 1, 1, level + 1);
        var numerals = string.Join('.', Enumerable.Range(level + 1 - shown, shown).Select(Numeral));
        var label = own["num-prefix"] + numerals + own["num-suffix"];
        return label.Length > LongestLabel ? numerals : label;
    }

    public XmlTree? List(string? name) => name is null ? null : _lists[name].FirstOrDefault();

    /// <summary>The list style that a paragraph's style brings with it.</summary>
    public XmlTree? ListOf(XmlTree paragraph) =>
        List(Chain(paragraph).Select(style => style["list-style-name"]).OfType<string>().FirstOrDefault());

    public bool IsHeading(XmlTree paragraph) =>
        paragraph.Name == "h" || Chain(paragraph).Any(style => style.Number("default-outline-level") > 0);

    /// <summary>The look of a paragraph or a span inside text of another look.</summary>
    public Look LookOf(XmlTree element, Look around)
    {
        var properties = Chain(element).SelectMany(style => style.All("text-properties")).ToList();
        string? Property(string name) => properties.Select(set => set[name]).OfType<string>().FirstOrDefault();
        bool? HasLine(string name) => Property($"text-{name}-style") is { } line ? line != "none" : null;
        var font = Property("font-name") is { } face
            ? _fonts[face].FirstOrDefault()?["font-family"] ?? face
            : Property("font-family");
        return new Look
        {
            Font = font is null ? around.Font : SymbolFonts.Named(font),
            Height = Property("text-position") is { } position ? HeightAt(position) : around.Height,
            IsOverlined = HasLine("overline") ?? around.IsOverlined,
            IsStruck = HasLine("line-through") ?? around.IsStruck,
            IsHidden = Property("display") is { } display ? display == "none" : around.IsHidden,
        };
    }

    // Such as "sub 58%", or "33% 58%" for a third of the font's height above the line.
    private static Height HeightAt(string position)
    {
        var shift = position.Split(' ')[0];
        _ = double.TryParse(shift.TrimEnd('%'), CultureInfo.InvariantCulture, out var percent);
        if (shift == "sub" || percent < 0)
            return Height.Lowered;
        return shift == "super" || percent > 0 ? Height.Raised : Height.Baseline;
    }

    private IEnumerable<XmlTree> Chain(XmlTree element)
    {
        var family = element.Name is "p" or "h" ? "paragraph" : "text";
        var name = element["style-name"];
        for (var length = 0; length < LongestChain; length++)
        {
            if (_styles[$"{family} {name}"].FirstOrDefault() is not { } style)
                yield break;
            yield return style;
            name = style["parent-style-name"];
        }
    }
}
