using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Turns any sequence that a user hands over into a node, keeping what it offers: laziness or seeking.</summary>
internal static class Input
{
    /// <summary>For an argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Of<T>(IEnumerable<T> sequence, [CallerArgumentExpression(nameof(sequence))] string? name = null) =>
        IsArray(sequence) ? new ArrayNode<T>(Unsafe.As<T[]>(sequence))
        : IsList(sequence) ? new ListNode<T>(Unsafe.As<List<T>>(sequence))
        : sequence is Node<T> { Depth.NeedsGuard: false } node ? node
        : Node.Of(Viewed(sequence!, name));

    /// <summary>For the result of a user's function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Returned<T>(IEnumerable<T>? sequence, [CallerMemberName] string operation = "") =>
        Of(sequence ?? throw Errors.NullStream(operation));

    /// <summary>Pushes the result of a user's function. A list or an array needs no node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Push<T>(ref IEnumerable<T>? sequence, Sink<T> sink, string operation) =>
        IsList(sequence) ? sink.AcceptAll(new(Unsafe.As<List<T>>(sequence)))
        : IsArray(sequence) ? sink.AcceptAll(new(Unsafe.As<T[]>(sequence)))
        : TryOpen(ref sequence, operation) is { } input ? Bulk.Step(input, sink)
        : Bulk.Push(TakeNode(ref sequence), sink);

    /// <summary>
    /// Replaces the result of a user's function by its node, or else opens it and lets go of it. It is opened if it is memoized,
    /// since a frame that held it would keep its positions alive; and if it may open other streams, since that needs a stack check.
    /// </summary>
    public static Stepper<T>? TryOpen<T>(ref IEnumerable<T>? sequence, string operation)
    {
        var node = Returned(sequence, operation);
        sequence = node.Depth.IsDynamic || node.Depth.IsMemoized ? null : node;
        return sequence is null ? new GuardedNode<T>(node).Open() : null;
    }

    /// <summary>The node that <see cref="TryOpen"/> left. The caller's variable lets go of it, since it may be the head of a lazy list.</summary>
    public static Node<T> TakeNode<T>(ref IEnumerable<T>? sequence)
    {
        (var node, sequence) = (Unsafe.As<Node<T>>(sequence!), null);
        return node;
    }

    /// <summary>A stream as it is, and any other sequence as a node.</summary>
    public static IStream<T> Viewed<T>(IEnumerable<T> sequence, string? name)
    {
        ArgumentNullException.ThrowIfNull(sequence, name);
        if (IsArray(sequence))
        {
            return new ArrayNode<T>(Unsafe.As<T[]>(sequence));
        }

        if (sequence is IStream<T> stream)
        {
            return stream;
        }

        if (!typeof(T).IsValueType && sequence is IStream derived)
        {
            return derived.Apply(new Widening<T>(sequence));
        }

        if (typeof(T) == typeof(char) && sequence is string text)
        {
            return (IStream<T>)(object)new StringNode(text);
        }

        // IReadOnlyCollection says nothing: a lazy list implements it, endless or not.
        return sequence is not ICollection<T> collection ? new SequenceNode<T>(sequence, Extent.Unknown)
            : collection is not IList<T> list ? new SequenceNode<T>(sequence, Extent.Finite)
            : list is T[] array ? new ArrayNode<T>(array)
            : new AnyListNode<T>(list);
    }

    /// <summary>Whether <see cref="Viewed"/> would find nothing in a sequence but its enumerator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOnlyEnumerable<T>(IEnumerable<T> sequence) => sequence is not (IStream or IList<T> or string);

    // In this form the JIT compares two pointers. With "?." it would call GetType.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsList<T>([NotNullWhen(true)] IEnumerable<T>? sequence) => sequence is not null && sequence.GetType() == typeof(List<T>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsArray<T>([NotNullWhen(true)] IEnumerable<T>? sequence) => sequence is not null && sequence.GetType() == typeof(T[]);

    /// <summary>Sequences are covariant and streams are not, so a stream of strings can arrive as a sequence of objects.</summary>
    private sealed class Widening<T>(IEnumerable<T> sequence) : IStreamFunction<T>
    {
        public IStream<T> Invoke<TDerived>(IStream<TDerived> source) => typeof(IEnumerable<TDerived>).IsAssignableTo(typeof(IEnumerable<T>))
            ? source.Map(static element => (T)(object?)element!)
            : new SequenceNode<T>(sequence, Extent.Unknown);
    }

    private sealed class StringNode(string text) : IndexedNode<char>(Extent.Exactly(text.Length), default, Traits.Plain)
    {
        public override char ValueAt(long index) => text[(int)index];

        protected override bool TryFindSpan(out ReadOnlySpan<char> span)
        {
            span = text;
            return true;
        }
    }

    private sealed class AnyListNode<T>(IList<T> list) : IndexedNode<T>(Extent.Resizable, default, Traits.Plain)
    {
        // Its Count is the user's code, which a guess must not run: the traversal may never reach this list.
        public override long Reach => UnknownReach;

        public override long ListSizes => list.Count;

        public override T ValueAt(long index) => list[(int)index];

        protected override long CountNow() => list.Count;
    }
}
