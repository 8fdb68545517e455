using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>What <c>statx</c> tells of a file on Linux. Unlike that of <c>stat</c>, its layout is the same on every processor.</summary>
internal readonly record struct FileStatus(int Mode, uint User, uint Group, uint Links, (ulong Device, ulong Inode) Identity)
{
    private const int StatusBytes = 256, KindBits = 0xF000, Regular = 0x8000, NoFollow = 0x100, EmptyPath = 0x1000;

    // The kind, mode, links, user, group and inode.
    private const uint Wanted = 0x11F;

    /// <summary>The status of an open file, or null where the system does not tell.</summary>
    public static FileStatus? Of(SafeFileHandle file) => Ask(file, "", EmptyPath);

    /// <summary>Whether a full path is a name of the file itself, and not of another or of a link.</summary>
    public static bool IsNamed(SafeFileHandle file, string name) =>
        Of(file) is { } own && own.Identity == Ask(file, name, NoFollow)?.Identity;

    /// <summary>Tells a file from a pipe, a socket or a device, and leaves it untouched.</summary>
    public static bool IsRegular(SafeFileHandle file)
    {
        if ((OperatingSystem.IsMacOS() ? ModeOnMacOS(file) : Of(file)?.Mode) is { } mode)
        {
            return (mode & KindBits) == Regular;
        }

        // On Windows only a file on a disk can seek. A device that passes for a file elsewhere has no status, so no rename replaces it.
        using var borrowed = new FileStream(new SafeFileHandle(file.DangerousGetHandle(), ownsHandle: false), FileAccess.Write, 0);
        return borrowed.CanSeek;
    }

    private static FileStatus? Ask(SafeFileHandle file, string path, int flags)
    {
        var status = new byte[StatusBytes];
        try
        {
            if (!OperatingSystem.IsLinux() || Libc.Linux.Status(file, Libc.Terminated(path), flags, Wanted, status) < 0)
            {
                return null;
            }
        }
        catch (EntryPointNotFoundException)
        {
            // The call came with glibc 2.28 and musl 1.2.5.
            return null;
        }

        if ((BitConverter.ToUInt32(status, 0) & Wanted) != Wanted)
        {
            return null;
        }

        return new(
            Mode: BitConverter.ToUInt16(status, 28),
            User: BitConverter.ToUInt32(status, 20),
            Group: BitConverter.ToUInt32(status, 24),
            Links: BitConverter.ToUInt32(status, 16),
            Identity: (BitConverter.ToUInt64(status, 136), BitConverter.ToUInt64(status, 32)));
    }

    /// <summary>There, <c>struct stat</c> begins with a 32-bit device and a 16-bit mode.</summary>
    private static int? ModeOnMacOS(SafeFileHandle file)
    {
        var status = new byte[StatusBytes];
        var onIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        var result = onIntel ? Libc.MacOS.StatusOnIntel(file, status) : Libc.MacOS.Status(file, status);
        return result < 0 ? null : BitConverter.ToUInt16(status, 4);
    }
}
