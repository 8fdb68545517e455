using System.Runtime.CompilerServices;
using System.Text;
using Streams.CompilerServices;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// The lines of a file, which each traversal opens at its first step. A line ends at LF, CRLF or CR. A byte-order mark
    /// for UTF-8, UTF-16 or UTF-32 decides the encoding; without one it is <paramref name="encoding"/>, or else UTF-8.
    /// A gzip file is known by its signature, and unpacked.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    /// <example><code>
    /// File.WriteAllText("names.txt", "ada\r\ngrace");
    /// Source.Lines("names.txt") // [ada, grace]
    /// </code></example>
    /// <param name="path">The file. A relative path is resolved at this call.</param>
    /// <param name="encoding">The encoding of a file with no mark. Giving one also allows NUL characters.</param>
    /// <param name="maxLineLength">The most characters in one line: 64 Mi by default.</param>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, a line over the limit, or broken gzip data.
    /// </exception>
    public static IStream<string> Lines(string path, Encoding? encoding = null, int maxLineLength = 64 * 1024 * 1024)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxLineLength);
        LineOptions options = new() { Encoding = encoding, MaxLineLength = maxLineLength };
        return new LinesNode(new(Path.GetFullPath(path), options) { HasArguments = true });
    }

    /// <summary>The lines of a file, plain or gzip, with options that can also let invalid bytes pass.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    /// <example><code>
    /// File.WriteAllBytes("log.txt", [0x61, 0xFF, 0x62]);
    /// Source.Lines("log.txt", new LineOptions { ReplaceInvalidBytes = true }).Head() == "a\uFFFDb" // True
    /// </code></example>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, a line over the limit, or broken gzip data.
    /// </exception>
    [OverloadResolutionPriority(-1)]
    public static IStream<string> Lines(string path, LineOptions? options, params NewOverload[]? none)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new LinesNode(new(Path.GetFullPath(path), options));
    }

    /// <summary>
    /// The lines in a stream of bytes from its present position, decoded as those of a file are, as a one-shot stream. A line is given
    /// as soon as it has arrived. The bytes are read ahead by up to a block, and their stream is left open for its owner to close.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    /// <example><code>Source.Lines(new MemoryStream("ada\ngrace\n"u8.ToArray())) // [ada, grace]</code></example>
    /// <exception cref="InvalidDataException">
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, a line over the limit, or broken gzip data.
    /// </exception>
    [OverloadResolutionPriority(-1)]
    public static IStream<string> Lines(Stream stream, LineOptions? options = null, params NewOverload[]? none)
    {
        return Read(new LentBytes(stream, options)).AsStream();

        static IEnumerator<string> Read(TextInput bytes)
        {
            using var reader = new LineReader(bytes);
            while (reader.MoveNext())
            {
                yield return new(reader.Line);
            }
        }
    }

    /// <summary>
    /// The lines that a reader gives, as a one-shot stream. <c>IsEmpty</c> does not count as a traversal. The reader is
    /// not read ahead, and is left open for its owner to close. Decoding and the length of a line are up to the reader.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    /// <example><code>Source.Lines(new StringReader("ada\ngrace\n")) // [ada, grace]</code></example>
    public static IStream<string> Lines(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Read(reader).AsStream();

        static IEnumerator<string> Read(TextReader reader)
        {
            while (reader.ReadLine() is { } line)
            {
                yield return line;
            }
        }
    }
}

internal sealed class LinesNode(TextFile file) : Node<string>(Extent.Finite, default, Traits.Ready)
{
    public LineReader OpenReader() => new(file);

    public override Stepper<string> Open() => new LineStepper(OpenReader());

    private sealed class LineStepper(LineReader reader) : StrictStepper<string>(reader)
    {
        protected override bool Produce(out string value)
        {
            var found = reader.MoveNext();
            value = new(reader.Line);
            return found;
        }
    }
}
