namespace Resolver.Grading.Submissions.Documents;

/// <summary>Word's equations: Office Math Markup Language, of ECMA-376, part 1, section 22.1.</summary>
/// <param name="textOfRun">Knows the fonts and the formatting of the document around the equation.</param>
internal sealed class OfficeMath(Omissions omissions, Func<XmlTree, string> textOfRun)
{
    private bool _isInArray;

    public string Text(XmlTree element) => element.Name switch
    {
        "r" => Run(element),
        "del" or "moveFrom" => omissions.LeaveOut(Omissions.Deleted),
        "" or [.., 'P', 'r'] => "",
        "oMathPara" => string.Join('\n', element.Elements.Select(Text).Where(line => line != "")),
        _ when IsCrossedOut(element) => omissions.LeaveOut(Omissions.Struck),
        "d" => Delimited(element),
        "sSub" or "sSup" or "sSubSup" => Part(element, "e") + Scripts(element),
        "sPre" => Scripts(element) + Part(element, "e"),
        "limLow" => Part(element, "e") + Linear.Subscript(Part(element, "lim")),
        "limUpp" => Linear.Under(Part(element, "lim"), Part(element, "e")),
        "bar" when Setting(element, "pos") == "top" => Linear.Overbar(Part(element, "e")),
        "acc" => Accented(Part(element, "e"), Setting(element, "chr") ?? "\u0302"),
        "f" when Setting(element, "type") == "noBar" => $"{Part(element, "num")}\n{Part(element, "den")}",
        "f" => Linear.Fraction(Part(element, "num"), Part(element, "den")),
        "nary" => $"{Setting(element, "chr") ?? "∫"}{Scripts(element)} {Part(element, "e")}",
        "func" => Applied(Part(element, "fName"), Part(element, "e")),
        "rad" => $"{Linear.Superscript(Part(element, "deg"))}√({Part(element, "e")})",
        "eqArr" => Lines(element),
        "m" => Matrix(element),
        "phant" when IsOff(Setting(element, "show")) => "",
        "groupChr" => omissions.Placeholder(Omissions.Equations),
        _ => string.Concat(element.Elements.Select(Text)),
    };

    private static string Accented(string text, string accent) =>
        accent is [var mark] && !Linear.IsBar(accent) ? Linear.Accented(text, mark) : Linear.Overbar(text);

    private static XmlTree? Settings(XmlTree element) => element.Child($"{element.Name}Pr");

    // RTF has a setting's value as its text.
    private static string? Setting(XmlTree element, string name) =>
        Settings(element)?.Child(name) is { } setting ? setting["val"] ?? setting.InnerText.Trim() : null;

    private static bool IsOff(string? value) => value is "0" or "off" or "false";

    private static string Applied(string function, string argument) =>
        argument.StartsWith('(') ? function + argument : $"{function} {argument}";

    private static bool IsCrossedOut(XmlTree element) => element.Name == "borderBox"
        && Settings(element)?.Elements.Any(line => line.Name.StartsWith("strike", StringComparison.Ordinal)
            && !IsOff(Setting(element, line.Name))) is true;

    private string Part(XmlTree element, string name) => element.Child(name) is { } part ? Text(part) : "";

    private string Scripts(XmlTree element) =>
        Linear.Subscript(Part(element, "sub")) + Linear.Superscript(Part(element, "sup"));

    // In an array of equations, & marks where the lines are aligned, unless it is said to be literal.
    private string Run(XmlTree run)
    {
        var isLiteral = run.Find("lit", "nor").Count > 0;
        return _isInArray && !isLiteral ? textOfRun(run).Replace("&", "") : textOfRun(run);
    }

    private string Lines(XmlTree array)
    {
        var wasInArray = _isInArray;
        _isInArray = true;
        var lines = string.Join('\n', array.All("e").Select(Text));
        _isInArray = wasInArray;
        return lines;
    }

    // Aligned equations may be a matrix whose first column is set to the right, against the second.
    private string Matrix(XmlTree matrix)
    {
        var isAligned = Settings(matrix)?.Find("mcJc") is [var first, ..] && first["val"] == "right";
        var rows = matrix.All("mr").Select(row => row.All("e").Select(Text).ToList());
        return string.Join('\n', rows.Select(cells => isAligned ? string.Join(' ', cells).Trim() : Linear.Row(cells)));
    }

    private string Delimited(XmlTree element)
    {
        var inside = string.Join(Setting(element, "sepChr") ?? "|", element.All("e").Select(Text));
        var removals = Settings(element)?.Find("del", "strike", "dstrike") ?? [];
        if (removals.Exists(removal => !IsOff(removal["val"])))
            return inside;
        return (Setting(element, "begChr") ?? "(") + inside + (Setting(element, "endChr") ?? ")");
    }
}
