using System.Globalization;
using System.Text;

namespace Streams;

/// <summary>Where a path leads once its links are followed, as the system follows them.</summary>
/// <param name="Name">The file's own entry in its folder, which need not exist yet. It is null if the links lead to none.</param>
/// <param name="Descriptor">The descriptor of this process that the path stands for, if any.</param>
internal readonly record struct PathEnd(string? Name, int? Descriptor = null)
{
    private const int MostLinks = 64, LongestPath = 4096;

    public static PathEnd Of(string path)
    {
        // What is not UTF-8 in a link comes back as U+FFFD, which would name some other file.
        var given = path;
        bool IsGarbled(string text) => text.Contains('\uFFFD') && !given.Contains('\uFFFD');

        for (var links = 0; links < MostLinks && !IsGarbled(path); links++)
        {
            var (folder, entry) = (Path.GetDirectoryName(path) ?? path, Path.GetFileName(path));
            var real = Libc.IsPresent ? Real(folder) : folder;
            if (real?.Split('/') is ["", "dev", "fd"] or ["", "proc", _, "fd"] or ["", "proc", _, "task", _, "fd"])
            {
                return new(null, OwnDescriptor(real, entry));
            }

            // .NET folds ".." as text, which is wrong after a link to a folder. Other folders are better left to the system.
            if (folder.Split('/').Contains(".."))
            {
                if (real is null || IsGarbled(real))
                {
                    break;
                }

                (folder, path) = (real, Path.Join(real, entry));
            }

            if (new FileInfo(path).LinkTarget is not { } target)
            {
                return new(path);
            }

            path = Path.Combine(folder, target);
        }

        return default;
    }

    private static int? OwnDescriptor(string folder, string entry)
    {
        var isOwn = folder == "/dev/fd" || (Real("/proc/self") is { } self && folder.StartsWith(self + '/', StringComparison.Ordinal));
        return isOwn && int.TryParse(entry, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static string? Real(string folder)
    {
        var resolved = new byte[LongestPath];
        var found = Libc.RealPath(Libc.Terminated(folder), resolved) != 0;
        return found ? Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0)) : null;
    }
}
