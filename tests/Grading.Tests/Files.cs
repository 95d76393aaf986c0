using System.IO.Compression;
using System.Text;
using Resolver.Grading.Submissions.Documents;

namespace Resolver.Grading.Tests;

/// <summary>Students' documents, built in code.</summary>
internal static class Files
{
    private const string WordNames = """
        xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
        xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
        xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
        xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
        """;

    private const string OpenNames = """
        xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
        xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
        xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
        xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
        xmlns:xlink="http://www.w3.org/1999/xlink"
        """;

    public static byte[] Docx(string body, string styles = "", string numbering = "") => Zip(
        ("word/document.xml", $"<w:document {WordNames}><w:body>{body}</w:body></w:document>"),
        ("word/styles.xml", $"<w:styles {WordNames}>{styles}</w:styles>"),
        ("word/numbering.xml", $"<w:numbering {WordNames}>{numbering}</w:numbering>"));

    /// <summary>A .docx file with a paragraph for each line.</summary>
    public static byte[] DocxOf(params string[] lines) =>
        Docx(string.Concat(lines.Select(line => $"<w:p><w:r><w:t>{line}</w:t></w:r></w:p>")));

    /// <param name="formula">The MathML of "Object 1".</param>
    public static byte[] Odt(string body, string styles = "", string formula = "") => Zip(
        ("content.xml", $"""
            <office:document-content {OpenNames}><office:automatic-styles>{styles}</office:automatic-styles>
            <office:body><office:text>{body}</office:text></office:body></office:document-content>
            """),
        ("Object 1/content.xml", $"<math xmlns='http://www.w3.org/1998/Math/MathML'>{formula}</math>"));

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var stream = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static Package Open(byte[] zip) => new(HandedFile.In(new MemoryStream(zip), []));

    /// <summary>
    /// A document's lines that are not blank, and then what was not read or was left out, in brackets.
    /// </summary>
    public static string Outline(Func<Omissions, string> read)
    {
        var omissions = new Omissions();
        var lines = read(omissions).Split('\n').Select(line => line.TrimEnd()).Where(line => line != "");
        return string.Join('\n', lines)
            + string.Concat(omissions.Unread.Concat(omissions.LeftOut).Select(kind => $" [{kind}]"));
    }
}
