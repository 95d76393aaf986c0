using System.Text;

namespace Resolver.Grading.Submissions.Documents;

/// <summary>The formulas of OpenDocument and of HTML: MathML's markup for presentation.</summary>
internal sealed class MathMl(Omissions omissions)
{
    public string Text(XmlTree element) => element.Name switch
    {
        "mi" or "mn" or "mo" => element.InnerText.Trim(),
        "mtext" or "ms" => element.InnerText.ReplaceLineEndings(" "),
        "mspace" => element["linebreak"] == "newline" ? "\n" : " ",
        "mphantom" or "annotation" or "annotation-xml" or "none" or "maligngroup" or "malignmark" => "",
        "math" or "semantics" or "mrow" or "mstyle" or "mpadded" or "mtd" => Row(element),
        "msub" or "munder" => Part(element, 0) + Linear.Subscript(Part(element, 1)),
        "msup" => Part(element, 0) + Linear.Superscript(Part(element, 1)),
        "msubsup" or "munderover" =>
            Part(element, 0) + Linear.Subscript(Part(element, 1)) + Linear.Superscript(Part(element, 2)),
        "mover" => Linear.Under(Part(element, 1), Part(element, 0)),
        "mfrac" => Linear.Fraction(Part(element, 0), Part(element, 1)),
        "msqrt" => $"√({Row(element)})",
        "mfenced" => Fenced(element),
        "menclose" => Enclosed(element),
        "mtable" => string.Join('\n', element.Elements.Select(row => TableRow(element, row))),
        _ => omissions.Placeholder(Omissions.Equations),
    };

    private string Part(XmlTree element, int place) =>
        element.Elements.ElementAtOrDefault(place) is { } part ? Text(part) : "";

    // Single letters side by side spell a word, but a word is kept apart from its neighbours: ∀x Human(x).
    private string Row(XmlTree row)
    {
        static bool IsWord(ReadOnlySpan<char> end) => end is [var a, var b] && char.IsLetter(a) && char.IsLetter(b);
        var text = new StringBuilder();
        var previous = "";
        foreach (var part in row.Elements.Select(Text).Where(part => part != ""))
        {
            var touches = previous != "" && char.IsLetter(previous[^1]) && char.IsLetter(part[0]);
            if (touches && (IsWord([.. previous.TakeLast(2)]) || IsWord([.. part.Take(2)])))
                text.Append(' ');
            text.Append(part);
            previous = part;
        }

        return text.ToString();
    }

    private string Fenced(XmlTree element)
    {
        var separator = (element["separators"] ?? ",").Trim() is [var first, ..] ? $"{first}" : "";
        var inside = string.Join(separator, element.Elements.Select(Text));
        return (element["open"] ?? "(") + inside + (element["close"] ?? ")");
    }

    private string Enclosed(XmlTree element) => element["notation"] switch
    {
        "top" => Linear.Overbar(Row(element)),
        { } notation when notation.Contains("strike") => omissions.LeaveOut(Omissions.Struck),
        _ => Row(element),
    };

    // Aligned equations are a table whose first column is set to the right, against the second.
    private string TableRow(XmlTree table, XmlTree row)
    {
        var cells = row.Elements.Select(Text).ToList();
        var alignment = row.Elements.FirstOrDefault()?["columnalign"] ?? table["columnalign"] ?? "";
        return alignment.StartsWith("right", StringComparison.Ordinal)
            ? string.Join(' ', cells).Trim()
            : Linear.Row(cells);
    }
}
