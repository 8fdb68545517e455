using System.Text;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Writes each element and a line feed, as UTF-8 with no byte-order mark. Elements are formatted in the invariant culture,
    /// and a null gives an empty line. The file is replaced whole or left as it was, so it may be one that the stream reads.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>
    /// Source.Of(1.5, 2).WriteLines("numbers.txt");
    /// Source.Lines("numbers.txt") // [1.5, 2]
    /// </code></example>
    /// <exception cref="InvalidDataException">An element holds half of a surrogate pair, which UTF-8 cannot express.</exception>
    /// <exception cref="IOException">
    /// The file could not be written. It has its old contents, unless the message says that they could not be put back.
    /// </exception>
    public static void WriteLines<T>(this IStream<T> source, string path)
    {
        var node = Node.Enter(source).Bounded();
        ArgumentException.ThrowIfNullOrEmpty(path);
        using var destination = Destination.Open(Path.GetFullPath(path));
        var writer = new LineWriter(destination, path);
        node.ForEach(writer.WriteElement);
        writer.Flush();
        destination.Commit();
    }
}
