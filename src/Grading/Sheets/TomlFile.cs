using System.Globalization;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Resolver.Grading.Sheets;

/// <summary>The shape that sheets and overrides share: a version, some settings, and one array of tables.</summary>
internal sealed record TomlFile(Fields Top, List<Fields> Tables)
{
    private const int Version = 1;

    /// <summary>The tables of a second array.</summary>
    public List<Fields> Others { get; } = [];

    /// <exception cref="InputException">It is not TOML of this shape, or is of a later version.</exception>
    /// <param name="childName">The tables that may stand under each of the array's.</param>
    /// <param name="otherName">A second array that the file may have.</param>
    public static TomlFile Read(SourceText written, string tableName, string? childName = null, string? otherName = null)
    {
        // Curly quotes are text inside a string, unless a word processor has put them around the strings as well.
        var (source, document) = Parse(written.Verbatim);
        if (document.HasErrors && Parse(written) is { Document.HasErrors: false } tidied)
            (source, document) = tidied;
        foreach (var error in document.Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error))
        {
            throw source.Error(Math.Clamp(error.Span.Offset, 0, source.Text.Length), $"this is not valid TOML: {error.Message}",
                error.Message.Contains("escape", StringComparison.OrdinalIgnoreCase)
                    ? "put text with a \\ in single quotes"
                    : null);
        }

        var top = FieldsOf(source, 0, document.KeyValues);
        if (top.Number("version") is { } version and not Version)
            throw top.Error(
                "version", $"this file has version {version}, and this Resolver reads version {Version}", "upgrade Resolver");
        var file = new TomlFile(top, []);
        foreach (var table in document.Tables)
        {
            var name = NameOf(table.Name!);
            List<Fields>? array = null;
            if (name == tableName)
                array = file.Tables;
            else if (name == otherName)
                array = file.Others;
            else if (childName is not null && name == $"{tableName}.{childName}")
                array = file.Tables.LastOrDefault()?.Children;
            if (array is null || table is not TableArraySyntax)
            {
                var meant = array is null ? tableName : name;
                throw source.Error(table.Span.Offset, $"there is no table {name} of this kind", $"write [[{meant}]]");
            }

            array.Add(FieldsOf(source, table.Span.Offset, table.Items));
        }

        return file;
    }

    public static string Line(string name, object value) => $"{name} = {Write(value)}\n";

    private static string Write(object value) => value switch
    {
        string text =>
            $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? $"\\u{(int)c:X4}" : $"{c}"))}\"",
        bool flag => flag ? "true" : "false",
        List<FieldValue> items => $"[{string.Join(", ", items.Select(item => Write(item.Value)))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static (SourceText Source, DocumentSyntax Document) Parse(SourceText source)
    {
        // The parser crashes on an escape that the end of the text cuts short.
        var text = source.Text + "\n";
        try
        {
            return (source, SyntaxParser.Parse(text, source.Name, true));
        }
        catch (Tomlyn.TomlException)
        {
            // All other faults are among the document's diagnostics.
            throw new InputException($"{source.Name}: nesting goes past the limit of 64 levels");
        }
    }

    private static string NameOf(KeySyntax key) => string.Join('.', key.DotKeys.Select(item => item.Key).Prepend(key.Key)
        .Select(part => part is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)part!).Value));

    private static Fields FieldsOf(SourceText source, int offset, IEnumerable<KeyValueSyntax> pairs) =>
        new(source, offset, new(pairs.Select(pair => KeyValuePair.Create(NameOf(pair.Key!), ValueOf(source, pair.Value!)))));

    private static FieldValue ValueOf(SourceText source, ValueSyntax value)
    {
        var at = value.Span.Offset;
        return value switch
        {
            StringValueSyntax text => new(text.Value!, at + source.Text.AsSpan(at) switch
            {
                ['"', '"', '"', '\n', ..] or ['\'', '\'', '\'', '\n', ..] => 4,
                ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] => 3,
                _ => 1,
            }),
            IntegerValueSyntax whole => new(whole.Value, at),
            FloatValueSyntax number => new(number.Value, at),
            BooleanValueSyntax flag => new(flag.Value, at),
            ArraySyntax array => new(array.Items.Select(item => ValueOf(source, item.Value!)).ToList(), at),
            _ => throw source.Error(at, "a field holds text, a number, true, false or an array of these"),
        };
    }
}
