using System.Runtime.CompilerServices;
using Streams.CompilerServices;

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

    /// <summary>
    /// Writes each element as a line, formatted as for a file, in the writer's own encoding and line ending. Then it flushes the
    /// writer, and leaves it open. After a failure, the lines before it have been given to the writer.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>
    /// var text = new StringWriter { NewLine = ";" };
    /// Source.Of(1.5, 2).WriteLines(text);
    /// text.ToString() // 1.5;2;
    /// </code></example>
    [OverloadResolutionPriority(-1)]
    public static void WriteLines<T>(this IStream<T> source, TextWriter writer, params NewOverload[]? none)
    {
        var node = Node.Enter(source).Bounded();
        ArgumentNullException.ThrowIfNull(writer);
        node.ForEach(element => writer.WriteLine(LineWriter.TextOf(element)));
        writer.Flush();
    }
}
