using System.Text.RegularExpressions;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>
/// Works out the numbers of Word's lists, which are not in the text (ECMA-376, part 1, section 17.9). A paragraph
/// names a list, and a list names a definition. The lists of one definition count together, except that a list
/// may set a level's number when it first uses that level.
/// </summary>
internal sealed partial class WordNumbering(XmlTree? part, WordStyles styles)
{
    private const int LongestPattern = 100;
    private readonly ILookup<string?, XmlTree> _lists = (part?.All("num") ?? []).ToLookup(list => list["numId"]);
    private readonly ILookup<string?, XmlTree> _definitions =
        (part?.All("abstractNum") ?? []).ToLookup(definition => definition["abstractNumId"]);

    private readonly Dictionary<XmlTree, ListCounters> _counters = [];
    private readonly HashSet<XmlTree> _usedOverrides = [];

    /// <summary>Counts a paragraph. Its label is empty if it has a bullet, or is in no list.</summary>
    public (string Label, int Level) Next(XmlTree paragraph)
    {
        var settings = styles.Settings(paragraph, "numPr").ToList();
        var list = ListOf(settings);
        if (list is null || DefinitionOf(list) is not { } definition)
            return ("", 0);

        var numbering = new Numbering(list, definition);
        var level = Math.Clamp(LevelOf(paragraph, settings, definition), 0, ListCounters.Levels - 1);
        if (!_counters.TryGetValue(definition, out var counters))
            _counters[definition] = counters = new ListCounters();
        if (numbering.Override(level)?.Child("startOverride") is { } restart && _usedOverrides.Add(restart))
            counters.Restart(level);
        counters.Step(level, numbering.Start(level));
        for (var deeper = level + 1; deeper < ListCounters.Levels; deeper++)
        {
            if (level < (numbering.Setting(deeper, "lvlRestart")?.Number("val") ?? deeper))
                counters.Restart(deeper);
        }

        return (Label(numbering, level, counters), level);
    }

    private static int LevelOf(XmlTree paragraph, List<XmlTree> settings, XmlTree definition)
    {
        var style = WordStyles.StyleOf(paragraph);
        var linked = definition.All("lvl")
            .FirstOrDefault(level => style is not null && level.Child("pStyle")?["val"] == style);
        return paragraph.Child("pPr")?.Child("numPr")?.Child("ilvl")?.Number("val")
            ?? linked?.Number("ilvl")
            ?? settings.Select(setting => setting.Child("ilvl")).OfType<XmlTree>().FirstOrDefault()?.Number("val")
            ?? 0;
    }

    private static string Label(Numbering numbering, int level, ListCounters counters)
    {
        var pattern = numbering.Setting(level, "lvlText")?["val"] ?? "";
        if (numbering.Setting(level, "numFmt")?["val"] == "bullet" || pattern.Length > LongestPattern)
            return "";
        var isAllDecimal = numbering.Setting(level, "isLgl") is not null;
        return Placeholder().Replace(pattern, placeholder =>
        {
            var shown = placeholder.Value[1] - '1';
            var number = counters.Current(shown, numbering.Start(shown));
            return (isAllDecimal ? "decimal" : numbering.Setting(shown, "numFmt")?["val"]) switch
            {
                "none" => "",
                "lowerLetter" => ListCounters.Numeral(number, "a"),
                "upperLetter" => ListCounters.Numeral(number, "A"),
                "lowerRoman" => ListCounters.Numeral(number, "i"),
                "upperRoman" => ListCounters.Numeral(number, "I"),
                _ => ListCounters.Numeral(number, "1"),
            };
        });
    }

    private XmlTree? ListOf(IEnumerable<XmlTree> settings)
    {
        var id = settings.Select(setting => setting.Child("numId")).OfType<XmlTree>().FirstOrDefault()?["val"];
        return id is null or "0" ? null : _lists[id].FirstOrDefault();
    }

    // A definition may only point to a list style, whose own list has the levels.
    private XmlTree? DefinitionOf(XmlTree list)
    {
        XmlTree? Named(XmlTree? owner) => _definitions[owner?.Child("abstractNumId")?["val"]].FirstOrDefault();
        var definition = Named(list);
        var linked = styles.Chain(definition?.Child("numStyleLink")?["val"]).SelectMany(style => style.Find("numPr"));
        return Named(ListOf(linked)) ?? definition;
    }

    [GeneratedRegex("%[1-9]")]
    private static partial Regex Placeholder();

    private sealed class Numbering(XmlTree list, XmlTree definition)
    {
        public XmlTree? Override(int level) => AtLevel(list, "lvlOverride", level);

        public XmlTree? Setting(int level, string name) =>
            (Override(level)?.Child("lvl") ?? AtLevel(definition, "lvl", level))?.Child(name);

        public int Start(int level) =>
            (Override(level)?.Child("startOverride") ?? Setting(level, "start"))?.Number("val") ?? 0;

        private static XmlTree? AtLevel(XmlTree owner, string name, int level) =>
            owner.All(name).Take(ListCounters.Levels).FirstOrDefault(entry => entry.Number("ilvl") == level);
    }
}
