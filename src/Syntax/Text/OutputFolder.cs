using System.Text;

namespace Resolver.Syntax;

/// <summary>The folder that results go to. Each file is replaced whole, so a run that is interrupted leaves the old one.</summary>
internal sealed class OutputFolder(string root)
{
    public string PathOf(string name) => Path.Combine(root, name);

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes) => Write(name, stream => stream.Write(bytes));

    /// <exception cref="InputException">It cannot be written.</exception>
    public void Write(string name, Action<Stream> write)
    {
        try
        {
            Disk.CreateFolder(Path.GetDirectoryName(Disk.FullPath(PathOf(name)))!);
            using var file = new AtomicFile(PathOf(name));
            write(file.Stream);
            file.Commit();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{PathOf(name)} cannot be written: {failure.Message}");
        }
    }

    /// <summary>The names of all that is in a subfolder, which need not exist.</summary>
    /// <exception cref="InputException">It cannot be listed.</exception>
    public List<string> NamesIn(string subfolder)
    {
        var path = PathOf(subfolder);
        try
        {
            return Disk.IsFolder(path) ? Disk.List(path).ConvertAll(entry => Path.GetFileName(entry)) : [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be listed: {failure.Message}");
        }
    }

    /// <summary>The text of a file; null if it is a link, is empty or too long, or cannot be read.</summary>
    public string? TryRead(string name, int mostBytes)
    {
        var path = PathOf(name);
        try
        {
            // A pipe looks empty, and opening it would wait for ever.
            if (Disk.IsLink(path) || Disk.FactsOf(path) is not { Length: > 0 } facts || facts.Length > mostBytes)
                return null;
            using var reader = new StreamReader(Disk.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <exception cref="InputException">It cannot be removed.</exception>
    public void Delete(string name)
    {
        try
        {
            Disk.Delete(PathOf(name));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{PathOf(name)} cannot be removed: {failure.Message}");
        }
    }
}
