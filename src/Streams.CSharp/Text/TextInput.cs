using System.Text;

namespace Streams;

/// <summary>The bytes behind one call of <c>Source.Lines</c> or <c>Source.LinesAsync</c>, which each traversal opens.</summary>
internal abstract class TextInput(Encoding? encoding, bool isAsync)
{
    /// <summary>The encoding that the caller gave, if any.</summary>
    public Encoding? Encoding => encoding;

    /// <summary>The call, for messages.</summary>
    public string Operation => isAsync ? "Source.LinesAsync" : "Source.Lines";

    /// <summary>What messages call the text.</summary>
    public abstract string Name { get; }

    public abstract Stream Open();

    /// <summary>Ends the use of what <see cref="Open"/> gave.</summary>
    public virtual void Close(Stream bytes) => bytes.Dispose();
}

/// <summary>A stream of bytes that is the caller's. It is read once, and left open.</summary>
internal sealed class LentBytes(Stream stream, Encoding? encoding) : TextInput(encoding, isAsync: true)
{
    private bool isUsed;

    public override string Name => stream is FileStream file ? $"'{file.Name}'" : "the stream";

    public override Stream Open() => !Interlocked.Exchange(ref isUsed, true)
        ? stream
        : throw new InvalidOperationException(
            $"{Operation}: a stream of bytes is a one-shot source, and {Name} has been read already. "
            + "Call Memoize on the lines first to traverse them again.");

    public override void Close(Stream bytes)
    {
    }
}
