using System.Runtime.CompilerServices;
using System.Text;

namespace Streams;

public static partial class Source
{
    /// <summary>The lines of a file, decoded as by <c>Lines</c> and read asynchronously. Each traversal opens it at its first step.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    /// <example><code>
    /// File.WriteAllText("names.txt", "ada\r\ngrace");
    /// Source.LinesAsync("names.txt") // [ada, grace]
    /// </code></example>
    /// <param name="path">The file. A relative path is resolved at this call.</param>
    /// <param name="encoding">The encoding of a file with no mark. Giving one also allows NUL characters.</param>
    /// <param name="maxLineLength">The most characters in one line: 64 Mi by default.</param>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, or a line over the limit.
    /// </exception>
    public static IAsyncStream<string> LinesAsync(string path, Encoding? encoding = null, int maxLineLength = 64 * 1024 * 1024)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return LinesOf(new TextFile(Path.GetFullPath(path), encoding, isAsync: true), maxLineLength);
    }

    /// <summary>
    /// The lines in a stream of bytes, decoded as by <c>Lines</c>, as a one-shot async stream. A line is given as soon as it has
    /// arrived. The bytes are read ahead by up to a block, and their stream is left open for its owner to close.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    /// <example><code>Source.LinesAsync(new MemoryStream("ada\ngrace\n"u8.ToArray())) // [ada, grace]</code></example>
    /// <param name="stream">The bytes, from their present position.</param>
    /// <param name="encoding">The encoding of bytes with no mark. Giving one also allows NUL characters.</param>
    /// <param name="maxLineLength">The most characters in one line: 64 Mi by default.</param>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, or a line over the limit.
    /// </exception>
    public static IAsyncStream<string> LinesAsync(Stream stream, Encoding? encoding = null, int maxLineLength = 64 * 1024 * 1024)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return stream.CanRead
            ? LinesOf(new LentBytes(stream, encoding), maxLineLength)
            : throw new ArgumentException("Source.LinesAsync cannot read this stream. Pass one that is open for reading.", nameof(stream));
    }

    private static IAsyncStream<string> LinesOf(TextInput text, int maxLineLength)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxLineLength);
        return Steps().AsAsyncStream();

        async IAsyncEnumerable<string> Steps([EnumeratorCancellation] CancellationToken token = default)
        {
            using var reader = new LineReader(text, maxLineLength);
            while (await reader.MoveNextAsync(token).ConfigureAwait(false))
            {
                yield return new(reader.Line);
            }
        }
    }
}
