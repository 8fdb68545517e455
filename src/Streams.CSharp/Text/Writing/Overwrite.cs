using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>
/// Copies a finished draft into a file, which so stays the same file. That takes many steps, any of which can fail, so the
/// old contents are saved first and put back after a failure.
/// </summary>
internal static class Overwrite
{
    public static void Run(SafeFileHandle file, string path, string? name, Draft draft)
    {
        var (oldLength, oldTime) = (RandomAccess.GetLength(file), File.GetLastWriteTimeUtc(file));
        using var backup = Save(path, name, oldLength);
        var overwriting = false;
        try
        {
            // The file grows first, so that a full disk shows while every old byte is still in place.
            if (draft.Length > oldLength)
            {
                Copy(draft, file, oldLength, draft.Length);
                Disk.Sync(file);
            }

            overwriting = oldLength > 0;
            Copy(draft, file, 0, Math.Min(oldLength, draft.Length));
            if (draft.Length < oldLength)
            {
                RandomAccess.SetLength(file, draft.Length);
            }
            else if (draft.Length == 0)
            {
                // Nothing was written, and this marks the file as changed all the same.
                Disk.Attempt(() => RandomAccess.SetLength(file, 0));
            }

            Disk.Sync(file);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            var restorable = !overwriting || backup is not null;
            if (!restorable || !Disk.Attempt(() => Restore(file, oldLength, overwriting ? backup : null)))
            {
                backup?.Keep();
                throw Damaged(error, backup);
            }

            // Only its owner may set the time of a file.
            Disk.Attempt(() => File.SetLastWriteTimeUtc(file, oldTime));
            throw;
        }
    }

    /// <summary>Gives null for a file that the user may write but not read.</summary>
    private static Draft? Save(string path, string? name, long length)
    {
        using var old = OpenForReading(path);
        if (old is null)
        {
            return null;
        }

        var backup = Draft.Near(name, "old");
        try
        {
            foreach (var block in Disk.Blocks(old, 0, length))
            {
                backup.Write(block);
            }

            Disk.Sync(backup.Handle);
            return backup;
        }
        catch
        {
            backup.Dispose();
            throw;
        }
    }

    private static SafeFileHandle? OpenForReading(string path)
    {
        try
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void Restore(SafeFileHandle file, long length, Draft? backup)
    {
        if (RandomAccess.GetLength(file) > length)
        {
            RandomAccess.SetLength(file, length);
        }

        if (backup is not null)
        {
            Copy(backup, file, 0, backup.Length);
            Disk.Sync(file);
        }
    }

    private static void Copy(Draft from, SafeFileHandle to, long start, long end)
    {
        foreach (var block in from.Blocks(start, end))
        {
            RandomAccess.Write(to, block, start);
            start += block.Count;
        }
    }

    private static IOException Damaged(Exception cause, Draft? backup)
    {
        var remedy = backup is null
            ? "Its old contents could not be saved without permission to read it, so write it again."
            : $"Its old contents are whole in '{backup.Name}': copy them back, and then delete that.";
        return new($"{cause.Message.TrimEnd('.')}. The file may be left partly written. {remedy}", cause) { HResult = cause.HResult };
    }
}
