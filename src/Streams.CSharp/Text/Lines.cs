using System.Text;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// The lines of a file, which each traversal opens at its first step. A line ends at LF, CRLF or CR. A byte-order mark
    /// for UTF-8, UTF-16 or UTF-32 decides the encoding; without one it is <paramref name="encoding"/>, or else UTF-8.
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
    /// A traversal reached bytes that are not valid in the encoding, UTF-16 with no mark, or a line over the limit.
    /// </exception>
    public static IStream<string> Lines(string path, Encoding? encoding = null, int maxLineLength = 64 * 1024 * 1024)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxLineLength);
        return new LinesNode(new(Path.GetFullPath(path), encoding), maxLineLength);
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

internal sealed class LinesNode(TextFile file, int maxLineLength) : Node<string>(Extent.Finite, default, Traits.Ready)
{
    public LineReader OpenReader() => new(file, maxLineLength);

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
