using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>A temporary file that is filled from its start, and deleted on disposal unless it is kept.</summary>
internal sealed class Draft : IDisposable
{
    private readonly FileStream file;
    private bool kept;

    private Draft(string folder, string extension, bool isPrivate)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 0 };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        Name = Path.Join(folder, $".streams-{Guid.NewGuid():N}.{extension}");
        file = new(Name, options);
        Handle = file.SafeFileHandle;
    }

    public string Name { get; }

    public SafeFileHandle Handle { get; }

    public long Length { get; private set; }

    /// <summary>A draft with the permissions that any new file in the folder gets.</summary>
    public static Draft OfNewFile(string folder) => new(folder, "tmp", isPrivate: false);

    /// <summary>A draft for this user alone: beside a file if its folder takes one, and otherwise in the temporary folder.</summary>
    public static Draft Near(string? name, string extension = "tmp")
    {
        Draft? beside = null;
        if (Path.GetDirectoryName(name) is { } folder)
        {
            Disk.Attempt(() => beside = new(folder, extension, isPrivate: true));
        }

        return beside ?? new(Path.GetTempPath(), extension, isPrivate: true);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        RandomAccess.Write(Handle, bytes, Length);
        Length += bytes.Length;
    }

    /// <summary>Reads back a part of what was written.</summary>
    public IEnumerable<ArraySegment<byte>> Blocks(long start, long end)
    {
        foreach (var block in Disk.Blocks(Handle, start, end))
        {
            start += block.Count;
            yield return block;
        }

        if (start < end)
        {
            throw new IOException($"The temporary file '{Name}' was cut short.");
        }
    }

    public void Keep() => kept = true;

    /// <summary>Gives the draft a name that no file has. Windows moves only a file that is closed.</summary>
    public void MoveTo(string name)
    {
        file.Dispose();
        File.Move(Name, name, overwrite: true);
        Keep();
    }

    public void Dispose()
    {
        file.Dispose();
        if (!kept)
        {
            Disk.Attempt(() => File.Delete(Name));
        }
    }
}
