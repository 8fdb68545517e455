using System.Runtime.CompilerServices;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// The lines of a file, plain or gzip, decoded as by <c>Lines</c> and read asynchronously. Each traversal opens it at its first step.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    /// <example><code>
    /// File.WriteAllText("names.txt", "ada\r\ngrace");
    /// Source.LinesAsync("names.txt") // [ada, grace]
    /// </code></example>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, a line over the limit, or broken gzip data.
    /// </exception>
    public static IAsyncStream<string> LinesAsync(string path, LineOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return ReadLinesAsync(new TextFile(Path.GetFullPath(path), options, isAsync: true)).AsAsyncStream();
    }

    /// <summary>
    /// The lines in a stream of bytes from its present position, decoded as by <c>Lines</c>, as a one-shot async stream. A line is given
    /// as soon as it has arrived. The bytes are read ahead by up to a block, and their stream is left open for its owner to close.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    /// <example><code>Source.LinesAsync(new MemoryStream("ada\ngrace\n"u8.ToArray())) // [ada, grace]</code></example>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, a line over the limit, or broken gzip data.
    /// </exception>
    public static IAsyncStream<string> LinesAsync(Stream stream, LineOptions? options = null) =>
        ReadLinesAsync(new LentBytes(stream, options, isAsync: true)).AsAsyncStream();

    private static async IAsyncEnumerable<string> ReadLinesAsync(TextInput text, [EnumeratorCancellation] CancellationToken token = default)
    {
        using var reader = new LineReader(text);
        while (await reader.MoveNextAsync(token).ConfigureAwait(false))
        {
            yield return new(reader.Line);
        }
    }
}
