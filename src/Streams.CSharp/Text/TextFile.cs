namespace Streams;

/// <summary>Text that is named by a path.</summary>
internal sealed class TextFile(string path, LineOptions? options, bool isAsync = false) : TextInput(options, isAsync)
{
    private readonly FileOptions access = FileOptions.SequentialScan | (isAsync ? FileOptions.Asynchronous : FileOptions.None);
    private volatile bool wasPipe;

    public string Path => path;

    public override string Name => $"'{path}'";

    public override Stream Open()
    {
        // A second reading would silently lack whatever the first one took.
        if (wasPipe)
        {
            throw new InvalidOperationException(
                $"{Operation}: {Name} is a pipe, which has been read already. Call Memoize on the stream first to traverse it again.");
        }

        try
        {
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0, access);
            wasPipe = !file.CanSeek;
            return file;
        }
        catch (Exception error) when (error is UnauthorizedAccessException or DirectoryNotFoundException && Directory.Exists(path))
        {
            // Asking before the path is opened could use up the one connection of a named pipe on Windows.
            throw new IOException($"{Operation}: {Name} is a folder. Pass the path of a file.");
        }
    }
}
