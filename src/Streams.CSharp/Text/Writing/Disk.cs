using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>The steps on open files that every way of writing one shares.</summary>
internal static class Disk
{
    public const int BlockBytes = 64 * 1024;

    /// <summary>The third is how .NET reports a file that has outgrown what the system allows.</summary>
    public static bool IsFault(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Runs a step whose failure must not hide the outcome, and says whether it worked.</summary>
    public static bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (IsFault(error))
        {
            return false;
        }
    }

    /// <summary>Waits until the contents are on the disk. Some file systems report a lack of space only now.</summary>
    public static void Sync(SafeFileHandle file)
    {
        // .NET does not report a failed fsync, and the system reports it only once, so this call comes first.
        while (Libc.IsPresent && Libc.Sync(file) < 0)
        {
            if (Libc.Errno == Libc.EINVAL || Libc.Errno == Libc.ENOTSUP)
            {
                return;
            }

            if (Libc.Errno != Libc.EINTR)
            {
                throw Libc.Failure();
            }
        }

        // On macOS this also empties the drive's cache, which fsync does not.
        if (!OperatingSystem.IsLinux())
        {
            RandomAccess.FlushToDisk(file);
        }
    }

    /// <summary>The bytes of a file from a position on, as far as they go before <paramref name="end"/>.</summary>
    public static IEnumerable<ArraySegment<byte>> Blocks(SafeFileHandle file, long start, long end)
    {
        var block = new byte[BlockBytes];
        while (start < end && RandomAccess.Read(file, block.AsSpan(0, (int)Math.Min(BlockBytes, end - start)), start) is > 0 and var count)
        {
            start += count;
            yield return new(block, 0, count);
        }
    }
}
