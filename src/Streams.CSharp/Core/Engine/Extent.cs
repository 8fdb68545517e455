namespace Streams;

/// <summary>
/// What is known of a stream's length without running it. A stream can seek only if walking its spine has no effects,
/// so that skipping the walk is invisible.
/// </summary>
internal readonly struct Extent
{
    private const long ResizableCode = -1, EndlessIndexedCode = -2, EndlessCode = -3, FiniteCode = -4, UnknownCode = -5;

    // The exact size, or one of the codes above.
    private readonly long code;

    public Extent(long code) => this.code = code;

    /// <summary>Finite and seekable, with a size that is read at each traversal, as a list's is.</summary>
    public static Extent Resizable => new(ResizableCode);

    /// <summary>Endless and seekable.</summary>
    public static Extent EndlessIndexed => new(EndlessIndexedCode);

    public static Extent Endless => new(EndlessCode);

    public static Extent Finite => new(FiniteCode);

    public static Extent Unknown => new(UnknownCode);

    /// <summary>Whether the stream is seekable and always has <see cref="Size"/> positions.</summary>
    public bool IsExact => code >= 0;

    public long Size => code;

    /// <summary>All that the constructor needs.</summary>
    public long Code => code;

    public bool IsResizable => code == ResizableCode;

    public bool CanSeek => code >= EndlessIndexedCode;

    public bool IsEndless => code is EndlessIndexedCode or EndlessCode;

    public bool IsFinite => code is >= ResizableCode or FiniteCode;

    /// <summary>For an operator that ends exactly when its input does.</summary>
    public Extent Unsized => IsEndless ? Endless : Cut;

    /// <summary>For an operator that may end before its input does.</summary>
    public Extent Cut => IsFinite ? Finite : Unknown;

    /// <summary>For an operator that may go on after its input ends.</summary>
    public Extent Extended => IsEndless ? Endless : Unknown;

    public static Extent Exactly(long size) => new(size);

    public Extent Take(long count) =>
        IsExact ? Exactly(Math.Min(code, count)) : code == EndlessIndexedCode ? Exactly(count) : CanSeek ? Resizable : Finite;

    public Extent Drop(long count) => IsExact ? Exactly(Math.Max(0, code - count)) : this;

    /// <summary>For a seekable operator whose size follows from that of its seekable input.</summary>
    public Extent Resized(Func<long, long> sizeOf) => IsExact ? Exactly(sizeOf(code)) : this;

    /// <summary>This stream followed by another.</summary>
    public Extent Plus(Extent other) =>
        IsEndless ? this
        : other.IsEndless ? (CanSeek ? other : Endless)
        : IsExact && other.IsExact ? (code + other.code is >= 0 and var sum ? Exactly(sum) : Finite)
        : CanSeek && other.CanSeek ? Resizable
        : IsFinite && other.IsFinite ? Finite : Unknown;

    /// <summary>The positions of two streams, mixed. An endless extent could not tell its readers to watch a list.</summary>
    public Extent Mixed(Extent other) =>
        Plus(other) is var both && CanSeek && other.CanSeek && !(both.IsEndless && (IsResizable || other.IsResizable)) ? both : both.Unsized;

    /// <summary>The shorter of two streams.</summary>
    public Extent Min(Extent other) =>
        CanSeek && other.CanSeek ? (IsExact ? other.Take(code) : other.IsExact ? Take(other.code) : IsEndless ? other : this)
        : IsEndless && other.IsEndless ? Endless
        : IsFinite || other.IsFinite ? Finite : Unknown;

    /// <summary>Every pairing of two streams, a row at a time, which can seek if they can.</summary>
    public Extent Rows(Extent other)
    {
        var stepped = Times(other);
        if (!CanSeek || !other.CanSeek || stepped.code == UnknownCode)
        {
            return stepped;
        }

        if (IsExact && other.IsExact)
        {
            return (Int128)code * other.code < long.MaxValue ? Exactly(code * other.code) : Finite;
        }

        return stepped.IsEndless ? EndlessIndexed : Resizable;
    }

    /// <summary>Every pairing of two streams, in any order.</summary>
    public Extent Times(Extent other) =>
        code == 0 || (IsFinite && other.IsFinite) ? Finite
        : (IsEndless || code > 0) && (other.IsEndless || other.code > 0) ? Endless : Unknown;

    public override string ToString() =>
        IsExact ? $"size {Display.Plain(code)}" : IsEndless ? "endless" : IsFinite ? "finite" : "size unknown";
}
