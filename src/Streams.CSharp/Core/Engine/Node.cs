using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The base of the library's own streams. Only <see cref="Open"/> is required; each other hook has a plain default
/// that an override must match in values, exceptions and calls to the user's functions.
/// </summary>
[DynamicallyAccessedMembers(Tiers.MembersThatCodeCalls)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class Node<T>(Extent extent, Depth depth, Traits traits = Traits.None, Shape shape = default) : Stream<T>
{
    /// <summary>What a source of unknown length is taken to have.</summary>
    protected const long UnknownReach = 1_000;

    private const int MeasuredLevels = 32;

    // Plain numbers, because the runtime would give each struct a word of its own, and nodes are made by the million.
    private readonly long extent = extent.Code;
    private readonly uint shape = shape.Hash;
    private readonly ushort depth = depth.Bits;

    public Extent Extent => new(extent);

    public Shape Shape => new(shape);

    public Depth Depth => new(depth);

    public Traits Traits { get; } = traits;

    public bool IsReady => (Traits & Traits.Ready) != 0;

    public bool IsInMemory => (Traits & Traits.InMemory) != 0;

    /// <summary>
    /// Whether an operator that measures it for each traversal should seek. Over a list, measuring asks every level, so a tall
    /// pile of such operators would take quadratic time.
    /// </summary>
    public bool IsWorthSeeking => Extent.CanSeek && !(Extent.IsResizable && Depth.Levels >= MeasuredLevels);

    /// <summary>The size of a seekable stream now, or <see cref="long.MaxValue"/> if it has more positions than that.</summary>
    public long Length => Extent.IsExact ? Extent.Size : Extent.IsEndless ? long.MaxValue : CountNow();

    /// <summary><see cref="Length"/>, for a caller that has to know where a finite stream ends.</summary>
    public long Count => Length is var length && length == long.MaxValue && Extent.IsResizable ? throw Errors.TooFar() : length;

    /// <summary>A guess at how many elements a whole traversal handles. It only sizes buffers and decides when to compile.</summary>
    public virtual long Reach => Extent.IsExact ? Extent.Size : UnknownReach;

    /// <summary>For a stream whose extent is <see cref="Extent.Resizable"/>: a number that changes when the size of any of its lists does.</summary>
    public virtual long ListSizes => 0;

    /// <summary>Whether a traversal that started now is known to have no end.</summary>
    public virtual bool IsEndless => Extent.IsEndless;

    /// <summary>Whether the stream is empty, or null if finding out would run something.</summary>
    public virtual bool? KnownEmpty => Extent.CanSeek ? Length == 0 : null;

    /// <summary>The <see cref="Length"/> that a traversal would find now, or null if finding out would run something.</summary>
    public virtual long? KnownLength => Extent.CanSeek ? Length : null;

    /// <summary>Whether the stream is known to be empty in every traversal, which a list that is empty now is not.</summary>
    public bool IsAlwaysEmpty => !Extent.IsResizable && KnownEmpty == true;

    /// <summary>
    /// Starts a traversal. This only allocates: sources are opened at their first step. So it cannot fail halfway,
    /// and an operator may open all its inputs at once. The stepper must not refer to a memoized input's node,
    /// which would keep every position alive.
    /// </summary>
    public abstract Stepper<T> Open();

    /// <summary><see cref="Open"/>, for a stream that a traversal has come upon, and that may come upon others in turn.</summary>
    public Stepper<T> OpenInner() => Depth.IsDynamic ? new GuardedNode<T>(this).Open() : Open();

    public sealed override Thriter<T> GetThriter() => Entered().Open();

    /// <summary><see cref="Open"/> for a reader that only pulls.</summary>
    public virtual Stepper<T> OpenForcing() => Open();

    /// <summary>
    /// Runs a whole traversal, which passes over <paramref name="skip"/> positions and forces the rest into the sink, and closes
    /// it. It gives false if the sink stopped it.
    /// </summary>
    public virtual bool Push(Sink<T> sink, long skip)
    {
        using var input = Open();
        return (skip > 0 && input.Skip(skip) < skip) || input.PushRest(sink);
    }

    /// <summary>Counts the positions of a stream that cannot seek.</summary>
    public virtual long Size() => Open().CountAndClose();

    /// <summary>A new array of the elements of a stream that ends.</summary>
    public virtual T[] Collect()
    {
        if (!Extent.CanSeek)
        {
            return Collector<T>.Gather(this).ToArray();
        }

        return TryGetSpan(out var span) ? span.ToArray() : Collector<T>.Run(this, new(GC.AllocateUninitializedArray<T>(Collector<T>.Length(this)))).ToArray();
    }

    /// <summary>The forced element at a valid index of a seekable stream. Where positions share elements, it serves for just one.</summary>
    public virtual T ValueAt(long index) => throw new UnreachableException();

    /// <summary>The unforced element at a valid index of a seekable stream.</summary>
    /// <param name="index">The index.</param>
    /// <param name="trail">What this traversal has fetched so far, or null if it fetches no other position or none share.</param>
    public virtual Thunk<T> At(long index, Trail? trail) => Thunk.Of(ValueAt(index));

    /// <summary>The trail for a traversal by index that starts now.</summary>
    public Trail? NewTrail() => Depth.Shares ? new() : null;

    /// <summary>For a traversal that has passed <see cref="Length"/> positions.</summary>
    public void CheckEnd(long length)
    {
        if (length == long.MaxValue && !Extent.IsExact)
        {
            throw Errors.TooFar();
        }
    }

    /// <summary>The elements, if they lie ready in memory. No user code may run while the span is in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetSpan(out ReadOnlySpan<T> span)
    {
        if (this is not ArrayNode<T> array)
        {
            return TryFindSpan(out span);
        }

        span = array.Items;
        return true;
    }

    /// <summary>Whether there is no position. It is asked as part of an <see cref="Inquiry"/>.</summary>
    public virtual bool IsEmpty()
    {
        if (KnownEmpty is { } known)
        {
            return known;
        }

        using var input = ForFirst(1).Open();
        return !input.HasNext();
    }

    public virtual Maybe<T> TryGet(long index)
    {
        if (Extent.CanSeek)
        {
            return Extent.IsEndless || index < Length ? Maybe.Some(ValueAt(index)) : default;
        }

        var wanted = Depth.IsMemoized ? SkipKnown(ref index) : this;
        wanted = index < long.MaxValue ? wanted.ForFirst(index + 1) : wanted;
        if (index == 0 && Shape.IsFusible)
        {
            return FirstSink<T>.Run(wanted);
        }

        using var input = wanted.Open();
        return input.Skip(index) == index && input.Next(out var value) ? Maybe.Some(value) : default;
    }

    /// <summary>
    /// Passes up to <paramref name="count"/> positions that need no work to pass, such as cached ones, and gives the
    /// stream after them. The result does not keep those positions alive.
    /// </summary>
    public virtual Node<T> SkipKnown(ref long count) => this;

    /// <summary>A stream with the same first <paramref name="count"/> positions, for a reader that wants no more.</summary>
    public virtual Node<T> ForFirst(long count) => this;

    /// <summary>Likewise, a stream with the same last <paramref name="count"/> positions.</summary>
    public virtual Node<T> ForLast(long count) => this;

    /// <summary>Applies an operator that only moves positions about. A stream whose elements are lazy may have it applied to its input.</summary>
    /// <param name="rearrangement">The operator.</param>
    /// <param name="staysOpen">Whether elements will be computed later from those of this stream, and may need what it has open.</param>
    public virtual Node<T> Rearrange(Rearrangement rearrangement, bool staysOpen) => rearrangement.Apply(this, staysOpen);

    /// <summary>A cheaper way to hold its elements in groups, if it has one.</summary>
    public virtual Cutter<T>? NewCutter() => null;

    /// <summary>A stream to traverse once in place of this one, to which it does not refer.</summary>
    public Node<T> Opened()
    {
        var input = Open();
        return new OpenerNode<T>(Extent.Unsized, new(Depth.Levels), () => input, Traits);
    }

    /// <summary>This stream, behind a stack check if the caller is already short of stack.</summary>
    public Node<T> Entered() => StackGuard.HasRoom ? this : new GuardedNode<T>(this);

    /// <summary>This stream, for an operation that has to reach its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node<T> Bounded([CallerMemberName] string operation = "") => !Extent.IsFinite && IsEndless ? throw Errors.Endless(operation) : this;

    internal sealed override Node<T> AsNode() => this;

    /// <summary>The <see cref="ListSizes"/> of two inputs. The weights keep a change in one from offsetting a change in the other.</summary>
    protected static long ListSizesOf<TLeft, TRight>(Node<TLeft> left, Node<TRight> right) =>
        unchecked((left.Extent.IsResizable ? left.ListSizes * 0x2545F4914F6CDD1D : 0) + (right.Extent.IsResizable ? right.ListSizes * 3 : 0));

    protected static long AddSizes(long first, long second) => first <= long.MaxValue - second ? first + second : throw Errors.TooFar();

    /// <summary>A <see cref="Length"/> that may not fit.</summary>
    protected static long Capped(Int128 length) => (long)Int128.Min(length, long.MaxValue);

    /// <summary><see cref="TryGetSpan"/>, for anything but a plain array.</summary>
    protected virtual bool TryFindSpan(out ReadOnlySpan<T> span)
    {
        span = default;
        return false;
    }

    /// <summary>The <see cref="Length"/> of a stream whose extent is <see cref="Extent.Resizable"/>.</summary>
    protected virtual long CountNow() => throw new UnreachableException();
}

/// <summary>Where every operator starts: it checks a stream argument and gives its node.</summary>
internal static class Node
{
    /// <summary>For an operator that builds on the stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Of<T>(IStream<T> stream, [CallerArgumentExpression(nameof(stream))] string? name = null)
    {
        var node = stream as Node<T> ?? Adapt(stream, name);
        return node.Depth.NeedsGuard ? Guard(node) : node;
    }

    /// <summary>For a terminal, which may itself be called from deep inside a user's recursion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Enter<T>(IStream<T> stream, [CallerArgumentExpression(nameof(stream))] string? name = null) =>
        Of(stream, name).Entered();

    /// <summary>
    /// For a search, which may go far. An unoptimised frame keeps its arguments alive, and with a memoized stream all its
    /// positions. So the caller's variable is cleared, and such a stream is replaced by its one traversal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Take<T>(ref IStream<T> source)
    {
        var node = Of(source);
        source = null!;
        return node.Depth.IsMemoized ? node.Entered().Opened() : node;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static GuardedNode<T> Guard<T>(Node<T> node) => new(node);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Node<T> Adapt<T>(IStream<T> stream, string? name)
    {
        ArgumentNullException.ThrowIfNull(stream, name);
        return stream is Stream<T> derived ? derived.AsNode() : new ForeignNode<T>(stream);
    }
}
