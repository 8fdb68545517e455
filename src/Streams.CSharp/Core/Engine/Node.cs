using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The base of the library's own streams. Only <see cref="Open"/> is required; each other hook has a plain default
/// that an override must match in values, exceptions and calls to the user's functions.
/// </summary>
internal abstract partial class Node<T>(Extent extent, Depth depth) : Stream<T>
{
    public Extent Extent { get; } = extent;

    public Depth Depth { get; } = depth;

    /// <summary>The size of a seekable stream now; <see cref="long.MaxValue"/> if it is endless.</summary>
    public long Count => Extent.IsExact ? Extent.Size : Extent.IsEndless ? long.MaxValue : CountNow();

    /// <summary>The size if it is exact, and otherwise a negative number.</summary>
    public long ExactSize => Extent.Size;

    /// <summary>Whether a traversal that started now is known to have no end.</summary>
    public virtual bool IsEndless => Extent.IsEndless;

    /// <summary>Whether the stream is empty, or null if finding out would run something.</summary>
    public virtual bool? KnownEmpty => Extent.CanSeek ? Count == 0 : null;

    /// <summary>Whether the stream is known to be empty in every traversal, which a list that is empty now is not.</summary>
    public bool IsAlwaysEmpty => !Extent.IsResizable && KnownEmpty == true;

    /// <summary>
    /// Starts a traversal. This only allocates: sources are opened at their first step. So it cannot fail halfway,
    /// and an operator may open all its inputs at once. The stepper must not refer to a memoized input's node,
    /// which would keep every position alive.
    /// </summary>
    public abstract Stepper<T> Open();

    public sealed override Thriter<T> GetThriter() => Entered().Open();

    /// <summary>The forced element at a valid index of a seekable stream.</summary>
    public virtual T ValueAt(long index) => throw new UnreachableException();

    /// <summary>The unforced element at a valid index of a seekable stream.</summary>
    public virtual Thunk<T> At(long index) => Thunk.Of(ValueAt(index));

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

    /// <summary>A one-shot source has to stay open after it answers, and adds itself to <paramref name="leftOpen"/>.</summary>
    public virtual bool IsEmpty(List<IDisposable>? leftOpen)
    {
        if (KnownEmpty is { } known)
        {
            return known;
        }

        using var input = Open();
        return !input.HasNext();
    }

    public virtual Maybe<T> TryGet(long index)
    {
        if (Extent.CanSeek)
        {
            return Extent.IsEndless || index < Count ? Maybe.Some(ValueAt(index)) : default;
        }

        using var input = (index < long.MaxValue ? ForFirst(index + 1) : this).Open();
        return input.Skip(index) == index && input.Next(out var value) ? Maybe.Some(value) : default;
    }

    /// <summary>
    /// Passes up to <paramref name="count"/> positions that need no work to pass, such as cached ones, and gives the
    /// stream after them. The result does not keep those positions alive.
    /// </summary>
    public virtual Node<T> SkipKnown(ref long count) => this;

    /// <summary>A stream with the same first <paramref name="count"/> positions, for a reader that wants no more.</summary>
    public virtual Node<T> ForFirst(long count) => this;

    /// <summary>This stream, behind a stack check if the caller is already short of stack.</summary>
    public Node<T> Entered() => StackGuard.HasRoom ? this : new GuardedNode<T>(this);

    /// <summary>This stream, for an operation that has to reach its end.</summary>
    public Node<T> Bounded([CallerMemberName] string operation = "") => IsEndless ? throw Errors.Endless(operation) : this;

    internal sealed override Node<T> AsNode() => this;

    /// <summary><see cref="TryGetSpan"/>, for anything but a plain array.</summary>
    protected virtual bool TryFindSpan(out ReadOnlySpan<T> span)
    {
        span = default;
        return false;
    }

    /// <summary>The size of a stream whose extent is <see cref="Extent.Resizable"/>.</summary>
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
        return node.Depth.NeedsGuard ? new GuardedNode<T>(node) : node;
    }

    /// <summary>For a terminal, which may itself be called from deep inside a user's recursion.</summary>
    public static Node<T> Enter<T>(IStream<T> stream, [CallerArgumentExpression(nameof(stream))] string? name = null) =>
        Of(stream, name).Entered();

    private static Node<T> Adapt<T>(IStream<T> stream, string? name)
    {
        ArgumentNullException.ThrowIfNull(stream, name);
        return stream is Stream<T> derived ? derived.AsNode() : new ForeignNode<T>(stream);
    }
}
