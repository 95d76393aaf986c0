using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Resolver.Grading.Pages.Prose;

/// <summary>
/// Sees each of Markdown's signs before Markdig does, and makes it plain text unless it is clearly meant as markup.
/// So <c>A*B*C</c>, <c>f(_,_)</c>, <c>_|_</c>, <c>p \/ q</c> and <c>[x/a](P)</c> stay as they were typed.
/// </summary>
internal sealed partial class LogicSignParser : InlineParser
{
    private const string Escapable = "$*_`|#";

    // A relative address must look like one, or the P in [x/a](P) would be taken for a file.
    private const string Address = $"(?:{WebAddress}|{RelativePath}|{FileName})";
    private const string WebAddress = @"(?:https?://|mailto:)[^\s<>]+";
    private const string RelativePath = @"(?:\.\.?/|#)[\w./%#?=&-]+";
    private const string FileName = @"\w[\w./%-]*\.[a-z][a-z0-9]{1,4}(?:[#?][\w=&%.-]*)?";

    public LogicSignParser() => OpeningCharacters = ['\\', '*', '_', '[', '!', '<', '|'];

    /// <summary>Whether a link may lead there: to the web, to mail, or to a file beside the page.</summary>
    public static bool IsAddress(string address) => WholeAddress().IsMatch(address);

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var rest = slice.AsSpan();
        var before = slice.PeekCharExtra(-1);
        var isConnective = before == '/' || rest.StartsWith(@"\_|_");
        if (rest is ['\\', var escaped, ..] && Escapable.Contains(escaped) && !isConnective)
        {
            slice.SkipChar();
            return TakeAsText(processor, ref slice, 1);
        }

        var length = rest[0] switch
        {
            '_' when rest.StartsWith("_|_") => 3,
            '*' or '_' => LengthUnlessEmphasis(before, rest),
            '[' or '!' or '<' when LinkStart().IsMatch(rest) => 0,
            '|' when TableRule().IsMatch(slice.Text) => 0,
            _ => 1,
        };
        return length > 0 && TakeAsText(processor, ref slice, length);
    }

    private static bool TakeAsText(InlineProcessor processor, ref StringSlice slice, int length)
    {
        processor.Inline = new LiteralInline(slice.Text.Substring(slice.Start, length));
        slice.Start += length;
        return true;
    }

    // Emphasis starts before a word and ends after one. Markdown also allows it inside a word, where it is a product.
    private static int LengthUnlessEmphasis(char before, ReadOnlySpan<char> rest)
    {
        var length = rest.Length - rest.TrimStart(rest[0]).Length;
        var after = length < rest.Length ? rest[length] : '\0';
        var opens = (IsGap(before) || "(\"“‘—–*_|".Contains(before)) && !IsGap(after) && !",;.)]|".Contains(after);
        var closes = (IsGap(after) || ".,;:!?)\"”’—–*_|".Contains(after) || (after == '-' && length > 1))
            && !IsGap(before) && !",([|".Contains(before);
        return opens || closes ? 0 : length;
    }

    private static bool IsGap(char c) => c == '\0' || char.IsWhiteSpace(c);

    [GeneratedRegex($@"^{Address}\z", RegexOptions.IgnoreCase)]
    private static partial Regex WholeAddress();

    [GeneratedRegex($@"^(!?\[[^\[\]]*\]\({Address}( ""[^""]*"")?\)|<{WebAddress}>)", RegexOptions.IgnoreCase)]
    private static partial Regex LinkStart();

    // The line under the heads of a table, such as |---|:-:|. A turnstile on a line of its own is none.
    [GeneratedRegex(@"^(?=.*\|)(?=.*-.*-)[ \t|:-]+$", RegexOptions.Multiline)]
    private static partial Regex TableRule();
}
