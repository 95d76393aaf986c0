using System.Text;

namespace Resolver.Grading.Submissions;

internal enum FileFormat
{
    /// <summary>It has no signature, and may be text.</summary>
    Unknown,
    Zip,
    Rtf,
    Pdf,

    /// <summary>Microsoft's compound file, which holds an old .doc, or a .docx that has a password.</summary>
    Compound,
}

/// <summary>Tells a file's format by its first bytes, since students rename files to get them accepted.</summary>
internal static class FileFormats
{
    public const int SignatureLength = 16;

    public static FileFormat Of(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => FileFormat.Zip,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Compound,
        _ when start.StartsWith("%PDF"u8) => FileFormat.Pdf,
        _ when start.TrimStart("\uFEFF \r\n"u8).StartsWith(@"{\rtf"u8) => FileFormat.Rtf,
        _ => FileFormat.Unknown,
    };

    public static string WhyUnread(byte[] compound) =>
        compound.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0
            ? "it needs a password"
            : "it is in the format of Word 2003 or older; save it as .docx";
}
