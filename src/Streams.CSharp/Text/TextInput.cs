namespace Streams;

/// <summary>The bytes behind one call of <c>Source.Lines</c> or <c>Source.LinesAsync</c>, which each traversal opens.</summary>
internal abstract class TextInput(LineOptions? options, bool isAsync)
{
    public LineOptions Options { get; } = options ?? LineOptions.Default;

    /// <summary>Whether the call takes its settings as arguments of their own, so that messages name those.</summary>
    public bool HasArguments { get; init; }

    public string EncodingSetting => HasArguments ? "the encoding argument" : "LineOptions.Encoding";

    public string LengthSetting => HasArguments ? "maxLineLength" : "LineOptions.MaxLineLength";

    /// <summary>The call, for messages.</summary>
    public string Operation => isAsync ? "Source.LinesAsync" : "Source.Lines";

    /// <summary>What messages call the text.</summary>
    public abstract string Name { get; }

    public abstract Stream Open();

    /// <summary>Ends the use of what <see cref="Open"/> gave.</summary>
    public virtual void Close(Stream bytes) => bytes.Dispose();
}

/// <summary>A stream of bytes that is the caller's. It is read once, and left open.</summary>
internal sealed class LentBytes : TextInput
{
    private readonly Stream stream;
    private bool isUsed;

    public LentBytes(Stream stream, LineOptions? options, bool isAsync = false)
        : base(options, isAsync)
    {
        ArgumentNullException.ThrowIfNull(stream);
        this.stream = stream.CanRead
            ? stream
            : throw new ArgumentException($"{Operation} cannot read this stream. Pass one that is open for reading.", nameof(stream));
    }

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
