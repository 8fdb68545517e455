namespace Streams;

/// <summary>
/// New contents for a file. They go to a draft beside it, which takes its place in one step on <see cref="Commit"/>
/// and is deleted otherwise. A pipe or a device has no contents to keep and must stay what it is, so it is written directly.
/// </summary>
internal sealed class FileReplacement : IDisposable
{
    private readonly string target;
    private string? draft;

    public FileReplacement(string path)
    {
        target = Directory.Exists(path) ? throw new IOException($"WriteLines: '{path}' is a folder. Pass the path of a file.") : path;
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (OpenExisting(path) is { } old)
        {
            if (!IsRegular(old))
            {
                Output = old;
                return;
            }

            using (old)
            {
                if (!OperatingSystem.IsWindows())
                {
                    options.UnixCreateMode = File.GetUnixFileMode(old.SafeFileHandle);
                }
            }
        }

        // A link stays a link: it is the file at its end that is replaced.
        target = new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
        var folder = Path.GetDirectoryName(target)!;
        draft = Directory.Exists(folder)
            ? Path.Combine(folder, $".streams-{Guid.NewGuid():N}.tmp")
            : throw new DirectoryNotFoundException($"WriteLines: the folder of '{target}' does not exist. Create it first.");
        Output = new(draft, options);
    }

    public FileStream Output { get; }

    public void Commit()
    {
        if (draft is null)
        {
            return;
        }

        // Without this, a power cut could leave the new name on contents that never reached the disk.
        Output.Flush(flushToDisk: true);
        Output.Dispose();
        if (!File.Exists(target))
        {
            File.Move(draft, target, overwrite: true);
        }
        else if (OperatingSystem.IsWindows())
        {
            File.Replace(draft, target, destinationBackupFileName: null);
        }
        else
        {
            // The umask may have taken permissions from the draft when it was created.
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: true);
        }

        draft = null;
    }

    public void Dispose()
    {
        Output.Dispose();
        if (draft is not null)
        {
            File.Delete(draft);
        }
    }

    /// <summary>Opening for writing changes nothing, and refuses a file that the user may not write.</summary>
    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>.NET does not tell a file's kind. But a device that can seek has no length, and refuses to be given one.</summary>
    private static bool IsRegular(FileStream file)
    {
        try
        {
            if (file.Length == 0)
            {
                file.SetLength(0);
            }

            return true;
        }
        catch (Exception error) when (error is IOException or NotSupportedException)
        {
            return false;
        }
    }
}
