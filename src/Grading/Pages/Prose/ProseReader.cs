using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Table = Markdig.Extensions.Tables.Table;

namespace Resolver.Grading.Pages.Prose;

/// <summary>
/// Reads the Markdown of prompts, introductions and comments, without the parts of it that logic is mistaken for.
/// </summary>
internal static class ProseReader
{
    private static readonly Lazy<MarkdownPipeline> _pipeline = new(BuildPipeline);

    public static List<ProseNode> Read(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return [];
        try
        {
            return [.. Blocks(Markdown.Parse(Unindented(text), _pipeline.Value))];
        }
        catch (ArgumentException)
        {
            // Markdig refuses text that is nested too deeply.
            return [ProseNode.Around(ProseKind.Paragraph, ProseNode.Leaf(ProseKind.Text, text))];
        }
    }

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder().DisableHtml();
        var blocks = builder.BlockParsers;
        blocks.TryRemove<QuoteBlockParser>();           // > is a conditional.
        blocks.TryRemove<ThematicBreakParser>();        // --- stands above a conclusion.
        blocks.TryRemove<IndentedCodeBlockParser>();    // Text in a TOML file is often indented.
        blocks.Find<FencedCodeBlockParser>()!.OpeningCharacters = ['`'];    // ~~~p is a formula.
        blocks.Find<ListBlockParser>()!.ItemParsers.Replace<UnorderedListItemParser>(new BulletParser());
        blocks.Replace<ParagraphBlockParser>(new PlainParagraphParser());

        var inlines = builder.InlineParsers;
        inlines.TryRemove<HtmlEntityParser>();          // p &not; q
        inlines.TryRemove<EscapeInlineParser>();        // p \/ q
        inlines.Insert(0, new LogicSignParser());
        inlines.Insert(0, new DollarParser());
        return builder.UsePipeTables().Build();
    }

    private static string Unindented(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var margin = lines.Where(line => !string.IsNullOrWhiteSpace(line))
            .Min(line => line.Length - line.TrimStart(' ', '\t').Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(margin, line.Length)..]));
    }

    private static IEnumerable<ProseNode> Blocks(ContainerBlock container) => container.SelectMany(NodesOf);

    private static IEnumerable<ProseNode> NodesOf(Block block) => block switch
    {
        FencedCodeBlock code => [ProseNode.Leaf(ProseKind.CodeBlock, code.Lines.ToString())],
        HeadingBlock heading => [ProseNode.Around(ProseKind.Heading, Inlines(heading.Inline))],
        LeafBlock paragraph => [ProseNode.Around(ProseKind.Paragraph, Inlines(paragraph.Inline))],
        ListBlock list => [List(list)],
        Table table => [ProseNode.Around(ProseKind.Table, table.Cast<TableRow>().Select(Row))],
        _ => Blocks((ContainerBlock)block),
    };

    // Items keep their own numbers, since the text may cite them.
    private static ProseNode List(ListBlock list)
    {
        var items = list.Cast<ListItemBlock>().Select(item =>
            ProseNode.Around(ProseKind.Item, Blocks(item)) with { Number = list.IsOrdered ? item.Order : null });
        return ProseNode.Around(list.IsOrdered ? ProseKind.Numbers : ProseKind.Bullets, items);
    }

    private static ProseNode Row(TableRow row)
    {
        var kind = row.IsHeader ? ProseKind.HeadCell : ProseKind.Cell;
        var cells = row.Cast<TableCell>()
            .Select(cell => ProseNode.Around(kind, Blocks(cell).SelectMany(paragraph => paragraph.Children)));
        return ProseNode.Around(ProseKind.Row, cells);
    }

    private static IEnumerable<ProseNode> Inlines(ContainerInline? container) => container?.SelectMany(NodesOf) ?? [];

    private static IEnumerable<ProseNode> NodesOf(Inline inline) => inline switch
    {
        DollarParser.Formula math =>
            [ProseNode.Around(math.Kind, PlainMath.Of(math.Latex)) with { Latex = math.Latex }],
        CodeInline code => [ProseNode.Leaf(ProseKind.Code, code.Content)],
        LineBreakInline { IsHard: true } => [ProseNode.Around(ProseKind.LineBreak)],
        LineBreakInline => [Words("\n")],
        EmphasisInline { DelimiterCount: 1 } emphasis => [ProseNode.Around(ProseKind.Emphasis, Inlines(emphasis))],
        EmphasisInline strong => [ProseNode.Around(ProseKind.Strong, Inlines(strong))],
        LinkInline link => Link(link.Url, [.. Inlines(link)]),
        AutolinkInline link => Link(link.Url, []),
        DelimiterInline unmatched => [Words(unmatched.ToLiteral()), .. Inlines(unmatched)],
        ContainerInline container => Inlines(container),
        _ => [Words(inline.ToString() ?? "")],
    };

    // A page loads nothing, so a picture is a link too.
    private static List<ProseNode> Link(string? address, List<ProseNode> label)
    {
        if (address is null || !LogicSignParser.IsAddress(address))
            return [Words("["), .. label, Words($"]({address})")];
        return [ProseNode.Around(ProseKind.Link, label.DefaultIfEmpty(Words(address))) with { Address = address }];
    }

    private static ProseNode Words(string text) => ProseNode.Leaf(ProseKind.Text, text);

    /// <summary>Takes no + for a bullet, since a sum may go on at the start of a line.</summary>
    private sealed class BulletParser : UnorderedListItemParser
    {
        public BulletParser() => OpeningCharacters = ['-', '*'];
    }

    /// <summary>Takes no line for a heading because dashes follow it, and none such as "[x/a]: p" for a link.</summary>
    private sealed class PlainParagraphParser : ParagraphBlockParser
    {
        public PlainParagraphParser() => ParseSetextHeadings = false;

        public override bool Close(BlockProcessor processor, Block block) => true;
    }
}
