using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>The calls on files that .NET does not offer. Each reports a failure through <see cref="Errno"/>.</summary>
internal static class Libc
{
    // These numbers are the same on Linux, macOS and FreeBSD.
    public const int EPERM = 1, EINTR = 4, EACCES = 13, EBUSY = 16, EXDEV = 18, EINVAL = 22;

    private const string Library = "libc";

    public static bool IsPresent => OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() || OperatingSystem.IsFreeBSD();

    public static int EAGAIN => OperatingSystem.IsLinux() ? 11 : 35;

    public static int ENOTSUP => OperatingSystem.IsLinux() ? 95 : 45;

    public static int Errno => Marshal.GetLastPInvokeError();

    /// <summary>The last failure, with its number where .NET puts it.</summary>
    public static IOException Failure() => new(Marshal.GetLastPInvokeErrorMessage(), Errno);

    public static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport(Library, EntryPoint = "realpath", SetLastError = true)]
    public static extern nint RealPath(byte[] path, [Out] byte[] resolved);

    [DllImport(Library, EntryPoint = "rename", SetLastError = true)]
    public static extern int Rename(byte[] from, byte[] to);

    [DllImport(Library, EntryPoint = "fsync", SetLastError = true)]
    public static extern int Sync(SafeFileHandle file);

    [DllImport(Library, EntryPoint = "write", SetLastError = true)]
    public static extern nint Write(SafeFileHandle file, in byte bytes, nint count);

    [DllImport(Library, EntryPoint = "lseek", SetLastError = true)]
    public static extern long Seek(SafeFileHandle file, long offset, SeekOrigin origin);

    [DllImport(Library, EntryPoint = "lseek64", SetLastError = true)]
    public static extern long SeekIn32BitProcess(SafeFileHandle file, long offset, SeekOrigin origin);

    [DllImport(Library, EntryPoint = "fcntl", SetLastError = true)]
    public static extern int Control(SafeFileHandle file, int command);

    [DllImport(Library, EntryPoint = "poll", SetLastError = true)]
    public static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport(Library, EntryPoint = "fchown", SetLastError = true)]
    public static extern int SetOwner(SafeFileHandle file, uint user, uint group);

    [DllImport(Library, EntryPoint = "fchmod", SetLastError = true)]
    public static extern int SetMode(SafeFileHandle file, int mode);

    [StructLayout(LayoutKind.Sequential)]
    public record struct PollRequest(int Descriptor, short Wanted, short Happened);

    public static class Linux
    {
        [DllImport(Library, EntryPoint = "statx", SetLastError = true)]
        public static extern int Status(SafeFileHandle file, byte[] path, int flags, uint wanted, [Out] byte[] status);

        [DllImport(Library, EntryPoint = "ioctl", SetLastError = true)]
        public static extern int Query(SafeFileHandle file, nuint request, ref long answer);

        [DllImport(Library, EntryPoint = "flistxattr", SetLastError = true)]
        public static extern nint ListAttributes(SafeFileHandle file, [Out] byte[] names, nint room);

        [DllImport(Library, EntryPoint = "fgetxattr", SetLastError = true)]
        public static extern nint GetAttribute(SafeFileHandle file, byte[] name, [Out] byte[] value, nint room);

        [DllImport(Library, EntryPoint = "fsetxattr", SetLastError = true)]
        public static extern int SetAttribute(SafeFileHandle file, byte[] name, byte[] value, nint length, int flags);

        [DllImport(Library, EntryPoint = "fremovexattr", SetLastError = true)]
        public static extern int RemoveAttribute(SafeFileHandle file, byte[] name);
    }

    public static class MacOS
    {
        [DllImport(Library, EntryPoint = "fstat", SetLastError = true)]
        public static extern int Status(SafeFileHandle file, [Out] byte[] status);

        [DllImport(Library, EntryPoint = "fstat$INODE64", SetLastError = true)]
        public static extern int StatusOnIntel(SafeFileHandle file, [Out] byte[] status);
    }
}
