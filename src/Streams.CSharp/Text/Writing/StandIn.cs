using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Streams;

/// <summary>
/// Decides whether renaming a draft over a file would change nothing but its contents. It gives the draft what the file has,
/// and then compares the two, so whatever cannot be read or carried over gives the answer no. Only Linux can give a yes.
/// </summary>
internal static class StandIn
{
    private const int Permissions = 0x1FF, MostAttributeBytes = 64 * 1024;

    // The flags of chattr, without those by which a file system notes how it has stored the contents.
    private const long ChosenFlags = 0x0283C4FF;

    private const string Acl = "system.posix_acl_access";

    public static bool TryMake(SafeFileHandle draft, SafeFileHandle file, string name)
    {
        if (FileStatus.Of(file) is not { Links: 1 } status || !FileStatus.IsNamed(file, name) || MayBeMounted(name))
        {
            return false;
        }

        // The owner comes first, so that the permissions never apply to the wrong group.
        if (AttributesOf(file) is not { } attributes || Libc.SetOwner(draft, status.User, status.Group) < 0)
        {
            return false;
        }

        // The draft may have inherited an ACL from its folder. From here on, the comparison notices any call that fails.
        _ = Libc.Linux.RemoveAttribute(draft, Bytes(Acl + '\0'));
        foreach (var (key, value) in attributes.Where(attribute => OutlivesWriting(attribute.Key)))
        {
            _ = Libc.Linux.SetAttribute(draft, Bytes(key + '\0'), Bytes(value), value.Length, 0);
        }

        _ = Libc.SetMode(draft, status.Mode & Permissions);
        return FileStatus.Of(draft) is { } made
            && made with { Identity = status.Identity } == status
            && FlagsOf(draft) == FlagsOf(file)
            && AttributesOf(draft)?.SequenceEqual(attributes) == true;
    }

    /// <summary>Capabilities and signatures, like the set-user-ID bit, vouch for the old contents. A write may end them.</summary>
    private static bool OutlivesWriting(string attribute) =>
        attribute is Acl or "security.selinux" || attribute.StartsWith("user.", StringComparison.Ordinal);

    /// <summary>
    /// Whether the file may be either end of a bind mount, which would stay with the old contents. Only the last part of the name
    /// is compared, since the table gives a source relative to its file system, and a false alarm costs only a copy.
    /// </summary>
    private static bool MayBeMounted(string name)
    {
        var escaped = Path.GetFileName(name).Replace(@"\", @"\134").Replace(" ", @"\040").Replace("\t", @"\011").Replace("\n", @"\012");
        try
        {
            return File.ReadAllText("/proc/self/mountinfo").Contains($"/{escaped} ", StringComparison.Ordinal);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return true;
        }
    }

    private static long FlagsOf(SafeFileHandle file)
    {
        var getFlags = (nuint)(0x80006601 | ((uint)nint.Size << 16));
        var flags = 0L;
        return Libc.Linux.Query(file, getFlags, ref flags) < 0 ? 0 : flags & ChosenFlags;
    }

    /// <summary>The extended attributes, with a character for each byte, or null if they cannot be read.</summary>
    private static SortedDictionary<string, string>? AttributesOf(SafeFileHandle file)
    {
        var attributes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var buffer = new byte[MostAttributeBytes];
        var length = (int)Libc.Linux.ListAttributes(file, buffer, buffer.Length);
        if (length < 0)
        {
            return Libc.Errno == Libc.ENOTSUP ? attributes : null;
        }

        foreach (var key in Encoding.Latin1.GetString(buffer, 0, length).Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            length = (int)Libc.Linux.GetAttribute(file, Bytes(key + '\0'), buffer, buffer.Length);
            if (length < 0)
            {
                return null;
            }

            attributes[key] = Encoding.Latin1.GetString(buffer, 0, length);
        }

        return attributes;
    }

    private static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);
}
