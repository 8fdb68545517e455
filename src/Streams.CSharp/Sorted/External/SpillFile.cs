namespace Streams;

/// <summary>The bytes of a spill file that hold one sorted run.</summary>
internal readonly record struct Run(long Start, long End);

/// <summary>A temporary file of runs, end to end, so that any number of them take one handle. Each record follows its length.</summary>
internal sealed class SpillFile : IDisposable
{
    public const int BlockBytes = 32 * 1024;

    private const int HeaderBytes = sizeof(int);

    private readonly string folder;
    private readonly Stream file;
    private readonly byte[] block = new byte[2 * BlockBytes];
    private int buffered;
    private long written;

    public SpillFile(string folder, Func<string, Stream> create)
    {
        this.folder = folder;
        try
        {
            file = create(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(error);
        }
    }

    public List<Run> Runs { get; } = [];

    /// <summary>Makes a file that only this user can open, and that the system removes even if the process is killed.</summary>
    public static Stream CreatePrivate(string folder)
    {
        var path = Path.Combine(folder, $"streams-sort-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = 0 };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var file = new FileStream(path, options);
        File.Delete(path);
        return file;
    }

    public void AddRun(IEnumerable<ArraySegment<byte>> records, CancellationToken cancellation)
    {
        var start = written;
        foreach (var record in records)
        {
            cancellation.ThrowIfCancellationRequested();
            if (record.Count > block.Length - buffered - HeaderBytes)
            {
                Flush();
            }

            BitConverter.TryWriteBytes(block.AsSpan(buffered), record.Count);
            buffered += HeaderBytes;
            if (record.Count > block.Length - buffered)
            {
                Flush();
                Write(record);
            }
            else
            {
                record.AsSpan().CopyTo(block.AsSpan(buffered));
                buffered += record.Count;
            }
        }

        Flush();
        Runs.Add(new(start, written));
    }

    /// <summary>The records of a run. Each is valid until the next is asked for.</summary>
    public IEnumerator<ArraySegment<byte>> Read(Run run)
    {
        var unread = new ArraySegment<byte>(new byte[Math.Min(BlockBytes, run.End - run.Start)], 0, 0);
        while (unread.Count > 0 || run.Start < run.End)
        {
            if (unread.Count < HeaderBytes)
            {
                unread = Refill(unread, HeaderBytes, ref run);
            }

            var size = HeaderBytes + BitConverter.ToInt32(unread);
            if (unread.Count < size)
            {
                unread = Refill(unread, size, ref run);
            }

            yield return size >= HeaderBytes ? unread[HeaderBytes..size] : throw Damaged();
            unread = unread[size..];
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>Reads on from the <paramref name="rest"/> of a run, until at least <paramref name="needed"/> bytes are unread.</summary>
    private ArraySegment<byte> Refill(ArraySegment<byte> unread, int needed, ref Run rest)
    {
        var available = unread.Count + rest.End - rest.Start;
        var buffer = needed > available ? throw Damaged() : needed > unread.Array!.Length ? new byte[needed] : unread.Array;
        unread.AsSpan().CopyTo(buffer);
        var room = buffer.AsSpan(unread.Count..(int)Math.Min(buffer.Length, available));
        file.Position = rest.Start;
        rest = rest with { Start = rest.Start + room.Length };
        return file.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) == room.Length
            ? new(buffer, 0, unread.Count + room.Length)
            : throw Damaged();
    }

    private void Flush()
    {
        Write(block.AsSpan(0, buffered));
        buffered = 0;
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        // Writing past the end of a file that was cut short would fill the gap with zeros, which read as records.
        if (file.Length != written)
        {
            throw Damaged();
        }

        try
        {
            file.Write(bytes);
            written += bytes.Length;
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            // The second is how .NET reports a file that is too large for its file system or its quota.
            throw CannotWrite(error);
        }
    }

    private IOException CannotWrite(Exception cause) =>
        new($"SortExternal cannot write its temporary file in '{folder}'. Free some space there, "
            + $"or set SortOptions.TempDirectory to a folder with room for twice the input. The cause: {cause.Message}", cause);

    private IOException Damaged() =>
        new($"SortExternal found its temporary file in '{folder}' cut short or damaged. "
            + "Check that disk, or set SortOptions.TempDirectory to another.");
}
