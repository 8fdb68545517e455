namespace Streams;

/// <summary>
/// Finds the files behind a failed traversal, for an error message. Closing a traversal reaches its sources through
/// any operators, so no operator has to carry file names and reading pays nothing.
/// </summary>
internal static class PartlyRead
{
    [ThreadStatic]
    private static List<(string Path, long Line)>? noted;

    /// <summary>Closes a traversal, and gives the files that it was in the middle of, each with the last line read.</summary>
    public static List<(string Path, long Line)> FilesOf(IDisposable traversal)
    {
        var outer = noted;
        var files = noted = [];
        try
        {
            traversal.Dispose();
            return files;
        }
        finally
        {
            noted = outer;
        }
    }

    public static void Note(string path, long line) => noted?.Add((path, line));
}
