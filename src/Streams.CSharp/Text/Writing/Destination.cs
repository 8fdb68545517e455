using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>Where <c>WriteLines</c> puts its bytes. A file sees none of them before <see cref="Commit"/>.</summary>
internal abstract class Destination(string path) : IDisposable
{
    /// <summary>The full path that the caller gave.</summary>
    public string FullPath => path;

    public static Destination Open(string path)
    {
        try
        {
            return Choose(path);
        }
        catch (UnauthorizedAccessException) when (Directory.Exists(path))
        {
            // Asking before the path is opened could use up the one connection of a named pipe on Windows.
            throw new IOException($"WriteLines: '{path}' is a folder. Pass the path of a file.");
        }
        catch (Exception error) when (error is UnauthorizedAccessException || error.GetType() == typeof(IOException))
        {
            throw Explained(path, error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Take(bytes);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            throw Explained(path, error);
        }
    }

    public void Commit()
    {
        try
        {
            Publish();
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            throw Explained(path, error);
        }
    }

    public abstract void Dispose();

    /// <summary>Opening for writing changes nothing, and refuses a file that the user may not write.</summary>
    protected static SafeFileHandle? OpenForWriting(string path, FileMode mode = FileMode.Open)
    {
        try
        {
            return File.OpenHandle(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    protected abstract void Take(ReadOnlySpan<byte> bytes);

    protected virtual void Publish()
    {
    }

    private static Destination Choose(string path)
    {
        if (Libc.IsPresent && PathEnd.Of(path).Descriptor is { } number && DescriptorOutput.TryOpen(path, number) is { } descriptor)
        {
            return descriptor;
        }

        var existing = OpenForWriting(path);
        if (existing is not null && !FileStatus.IsRegular(existing))
        {
            return new DirectOutput(path, existing);
        }

        // The stream may want to read the file, and on Windows a handle for writing would stand in its way.
        existing?.Dispose();
        return new FileReplacement(path, existed: existing is not null);
    }

    private static Exception Explained(string path, Exception cause) => cause switch
    {
        UnauthorizedAccessException => new UnauthorizedAccessException(
            $"WriteLines may not write '{path}'. Change the permissions, or write elsewhere. The cause: {cause.Message}", cause),
        ArgumentOutOfRangeException => new IOException(
            $"WriteLines: '{path}' would be larger than its file system or quota allows. Write it elsewhere.", cause),
        _ => new IOException($"WriteLines could not write '{path}'. Mend the cause, or write elsewhere. The cause: {cause.Message}", cause)
        {
            HResult = cause.HResult,
        },
    };

    /// <summary>A pipe or a device has no contents to keep and must stay what it is.</summary>
    private sealed class DirectOutput(string path, SafeFileHandle handle) : Destination(path)
    {
        private readonly FileStream output = new(handle, FileAccess.Write, bufferSize: 0);

        public override void Dispose() => output.Dispose();

        protected override void Take(ReadOnlySpan<byte> bytes) => output.Write(bytes);
    }
}
