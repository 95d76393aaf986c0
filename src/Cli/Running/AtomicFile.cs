namespace Resolver.Cli.Running;

/// <summary>Replaces a file whole or not at all.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text)
    {
        var file = new FileInfo(path);
        if (file.Exists && (file.Length == 0 || file.LinkTarget is not null))
        {
            // Devices and pipes look empty, and must not be renamed over; nor may a link be.
            File.WriteAllText(path, text);
            return;
        }

        var temporary = Path.Combine(file.DirectoryName!, $".{Path.GetRandomFileName()}");
        try
        {
            File.WriteAllText(temporary, text);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
