using System.Text;

namespace Streams;

/// <summary>The file behind one call of <c>Source.Lines</c>, which each traversal opens.</summary>
internal sealed class TextFile(string path, Encoding? encoding)
{
    private volatile bool wasPipe;

    public string Path => path;

    /// <summary>The encoding that the caller gave, if any.</summary>
    public Encoding? Encoding => encoding;

    public FileStream Open()
    {
        // A second reading would silently lack whatever the first one took.
        if (wasPipe)
        {
            throw new InvalidOperationException(
                $"Source.Lines: '{path}' is a pipe, which has been read already. Call Memoize on the stream first to traverse it again.");
        }

        try
        {
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0, FileOptions.SequentialScan);
            wasPipe = !file.CanSeek;
            return file;
        }
        catch (Exception error) when (error is UnauthorizedAccessException or DirectoryNotFoundException && Directory.Exists(path))
        {
            // Asking before the path is opened could use up the one connection of a named pipe on Windows.
            throw new IOException($"Source.Lines: '{path}' is a folder. Pass the path of a file.");
        }
    }
}
