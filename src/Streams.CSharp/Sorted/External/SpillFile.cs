using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>The bytes of a spill file that hold one sorted run.</summary>
internal readonly record struct Run(long Start, long End);

/// <summary>
/// A temporary file of runs, end to end, so that any number of them take one handle. Each record follows its length. A run is
/// cut into blocks without regard to its records, and each block ends in a checksum, which is tested before any of it is used.
/// </summary>
internal sealed class SpillFile : IDisposable
{
    public const int BlockBytes = 32 * 1024;

    private const int HeaderBytes = sizeof(int), ChecksumBytes = sizeof(uint);

    private readonly string folder;
    private readonly Stream file;
    private readonly byte[] block;
    private int buffered;
    private long written;

    public SpillFile(string folder, Func<string, Stream> create, int blockBytes = BlockBytes)
    {
        (this.folder, block) = (folder, new byte[blockBytes]);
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

    private int Room => block.Length - ChecksumBytes - buffered;

    /// <summary>Makes a file that only this user can open, and that the system removes even if the process is killed.</summary>
    public static Stream CreatePrivate(string folder)
    {
        var path = Path.Combine(folder, $"streams-sort-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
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
        Span<byte> header = stackalloc byte[HeaderBytes];
        foreach (var record in records)
        {
            cancellation.ThrowIfCancellationRequested();
            if (record.Count <= Room - HeaderBytes)
            {
                BitConverter.TryWriteBytes(block.AsSpan(buffered), record.Count);
                record.AsSpan().CopyTo(block.AsSpan(buffered + HeaderBytes));
                buffered += HeaderBytes + record.Count;
            }
            else
            {
                BitConverter.TryWriteBytes(header, record.Count);
                AddAcrossBlocks(header);
                AddAcrossBlocks(record);
            }
        }

        Flush();
        Runs.Add(new(start, written));
    }

    /// <summary>The records of a run. Each is valid until the next is asked for.</summary>
    public IEnumerator<ArraySegment<byte>> Read(Run run)
    {
        var unread = ArraySegment<byte>.Empty;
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

    /// <summary>CRC-32C. It starts from the position, so that a block of zeros or one in the wrong place fails too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Checksum(ReadOnlySpan<byte> bytes, long position)
    {
        var sum = BitOperations.Crc32C(uint.MaxValue, (ulong)position);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            sum = BitOperations.Crc32C(sum, MemoryMarshal.Read<ulong>(bytes));
        }

        foreach (var last in bytes)
        {
            sum = BitOperations.Crc32C(sum, last);
        }

        return sum;
    }

    /// <summary>Reads on from the <paramref name="rest"/> of a run, until at least <paramref name="needed"/> bytes are unread.</summary>
    private ArraySegment<byte> Refill(ArraySegment<byte> unread, int needed, ref Run rest)
    {
        var available = unread.Count + rest.End - rest.Start;
        if (needed > available)
        {
            throw Damaged();
        }

        // The last block may bring just one byte that is needed. The eighth saves growing again for each slightly longer record.
        var (buffer, count) = (unread.Array!, unread.Count);
        var size = Math.Min((long)needed + block.Length, available);
        if (buffer.Length < size)
        {
            buffer = new byte[Math.Min(size + (block.Length / 8), available)];
        }

        unread.AsSpan().CopyTo(buffer);
        while (count < needed)
        {
            var length = (int)Math.Min(block.Length, rest.End - rest.Start);
            count += ReadBlock(buffer.AsSpan(count, length), rest.Start);
            rest = rest with { Start = rest.Start + length };
        }

        return new(buffer, 0, count);
    }

    /// <summary>Gives the length of the block without its checksum.</summary>
    private int ReadBlock(Span<byte> room, long position)
    {
        var length = room.Length - ChecksumBytes;
        file.Position = position;
        var isWhole = length > 0 && file.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) == room.Length;
        return isWhole && BitConverter.ToUInt32(room[length..]) == Checksum(room[..length], position) ? length : throw Damaged();
    }

    private void AddAcrossBlocks(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (Room == 0)
            {
                Flush();
            }

            var count = Math.Min(Room, bytes.Length);
            bytes[..count].CopyTo(block.AsSpan(buffered));
            buffered += count;
            bytes = bytes[count..];
        }
    }

    private void Flush()
    {
        if (buffered > 0)
        {
            BitConverter.TryWriteBytes(block.AsSpan(buffered), Checksum(block.AsSpan(0, buffered), written));
            Write(block.AsSpan(0, buffered + ChecksumBytes));
            buffered = 0;
        }
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        // A file that was cut short is reported now, not after the rest of the input has been read.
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
