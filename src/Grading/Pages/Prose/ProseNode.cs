using System.Globalization;

namespace Resolver.Grading.Pages.Prose;

internal enum ProseKind
{
    Text,
    Code,
    Math,
    DisplayMath,
    Subscript,
    Superscript,
    Emphasis,
    Strong,
    Link,
    LineBreak,
    Paragraph,
    Heading,
    CodeBlock,
    Bullets,
    Numbers,
    Item,
    Table,
    Row,
    HeadCell,
    Cell,
}

/// <summary>
/// A piece of a teacher's Markdown. The pages, the LaTeX handouts and the workbench are all made from this tree,
/// so they agree, and nothing reaches them that is not one of its kinds.
/// </summary>
/// <param name="Text">What a leaf holds.</param>
internal sealed record ProseNode(ProseKind Kind, string Text, ImmutableArray<ProseNode> Children)
{
    /// <summary>Where a link leads.</summary>
    public string? Address { get; init; }

    /// <summary>The number that an item of a numbered list was given.</summary>
    public int? Number { get; init; }

    /// <summary>Mathematics as it was written. The children show it where there is no TeX.</summary>
    public string? Latex { get; init; }

    /// <summary>Its element in HTML; null for plain text.</summary>
    public string? Tag => Kind switch
    {
        ProseKind.Code => "code",
        ProseKind.Math or ProseKind.DisplayMath => "span",
        ProseKind.Subscript => "sub",
        ProseKind.Superscript => "sup",
        ProseKind.Emphasis => "em",
        ProseKind.Strong => "strong",
        ProseKind.Link => "a",
        ProseKind.LineBreak => "br",
        ProseKind.Paragraph => "p",
        ProseKind.Heading => "h4",
        ProseKind.CodeBlock => "pre",
        ProseKind.Bullets => "ul",
        ProseKind.Numbers => "ol",
        ProseKind.Item => "li",
        ProseKind.Table => "table",
        ProseKind.Row => "tr",
        ProseKind.HeadCell => "th",
        ProseKind.Cell => "td",
        _ => null,
    };

    /// <summary>The attribute of that element, if it has one.</summary>
    public (string Name, string Value)? Attribute => this switch
    {
        { Kind: ProseKind.Math } => ("class", "math"),
        { Kind: ProseKind.DisplayMath } => ("class", "math display"),
        { Address: { } address } => ("href", address),
        { Number: { } number } => ("value", number.ToString(CultureInfo.InvariantCulture)),
        _ => null,
    };

    public static ProseNode Leaf(ProseKind kind, string text) => new(kind, text, []);

    public static ProseNode Around(ProseKind kind, params IEnumerable<ProseNode> children) =>
        new(kind, "", [.. children]);
}
