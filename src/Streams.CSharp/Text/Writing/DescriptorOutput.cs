using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>
/// A descriptor of this process, such as the one behind <c>/dev/stdout</c>. The lines go through it, after whatever it has
/// taken so far, and move its position for whoever writes next. If it leads to a file, they wait in a draft until they are complete.
/// </summary>
internal sealed class DescriptorOutput(string path, SafeFileHandle descriptor, Draft? draft) : Destination(path)
{
    private const int GetFlags = 3, AccessBits = 3, ReadOnly = 0;
    private const short Writable = 4;

    private long sent;

    /// <summary>Gives null unless the descriptor is open for writing.</summary>
    public static DescriptorOutput? TryOpen(string path, int number)
    {
        var descriptor = new SafeFileHandle(number, ownsHandle: false);
        var flags = Libc.Control(descriptor, GetFlags);
        if (flags < 0 || (flags & AccessBits) == ReadOnly)
        {
            return null;
        }

        if (!FileStatus.IsRegular(descriptor))
        {
            return new(path, descriptor, draft: null);
        }

        var name = new FileInfo($"/dev/fd/{number}").LinkTarget;
        return new(path, descriptor, Draft.Near(name is not null && FileStatus.IsNamed(descriptor, name) ? name : null));
    }

    public override void Dispose() => draft?.Dispose();

    protected override void Take(ReadOnlySpan<byte> bytes)
    {
        if (draft is null)
        {
            Send(bytes);
        }
        else
        {
            draft.Write(bytes);
        }
    }

    protected override void Publish()
    {
        if (draft is null)
        {
            return;
        }

        var start = SeekToEnd();
        try
        {
            foreach (var block in draft.Blocks(0, draft.Length))
            {
                Send(block);
            }

            Disk.Sync(descriptor);
        }
        catch (Exception error) when (Disk.IsFault(error) && sent > 0)
        {
            Disk.Attempt(() => TakeBack(start));
            throw;
        }
    }

    /// <summary>Cuts off what was sent, unless another writer has added to the file as well.</summary>
    private void TakeBack(long start)
    {
        if (SeekToEnd() == start + sent)
        {
            RandomAccess.SetLength(descriptor, start);
            SeekToEnd();
        }
    }

    private long SeekToEnd()
    {
        var end = Environment.Is64BitProcess
            ? Libc.Seek(descriptor, 0, SeekOrigin.End)
            : Libc.SeekIn32BitProcess(descriptor, 0, SeekOrigin.End);
        return end < 0 ? throw Libc.Failure() : end;
    }

    /// <summary>A <see cref="FileStream"/> would keep a position of its own, and the next writer would overwrite the lines.</summary>
    private void Send(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var count = (int)Libc.Write(descriptor, in bytes[0], bytes.Length);
            if (count >= 0)
            {
                sent += count;
                bytes = bytes[count..];
            }
            else if (Libc.Errno == Libc.EAGAIN)
            {
                // Whoever opened it chose not to block. If the wait fails, the next write says why.
                var request = new Libc.PollRequest((int)descriptor.DangerousGetHandle(), Writable, 0);
                _ = Libc.Poll(ref request, 1, Timeout.Infinite);
            }
            else if (Libc.Errno != Libc.EINTR)
            {
                throw Libc.Failure();
            }
        }
    }
}
