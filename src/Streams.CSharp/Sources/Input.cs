using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>Turns any sequence that a user hands over into a node, keeping what it offers: laziness or seeking.</summary>
internal static class Input
{
    /// <summary>For an argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Of<T>(IEnumerable<T> sequence, [CallerArgumentExpression(nameof(sequence))] string? name = null) =>
        sequence?.GetType() == typeof(T[]) ? new ArrayNode<T>(Unsafe.As<T[]>(sequence))
        : sequence is Node<T> { Depth.NeedsGuard: false } node ? node
        : Adapt(sequence!, name);

    /// <summary>For the result of a user's function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Returned<T>(IEnumerable<T>? sequence, [CallerMemberName] string operation = "") =>
        Of(sequence ?? throw Errors.NullStream(operation));

    private static Node<T> Adapt<T>(IEnumerable<T> sequence, string? name) => sequence switch
    {
        null => throw new ArgumentNullException(name),
        IStream<T> stream => Node.Of(stream),
        T[] array => new ArrayNode<T>(array),
        string text when typeof(T) == typeof(char) => (Node<T>)(object)new StringNode(text),
        IList<T> list => new ListNode<T>(list),

        // IReadOnlyCollection says nothing: a lazy list implements it, endless or not.
        _ => new EnumerableNode<T>(sequence, sequence is ICollection<T> ? Extent.Finite : Extent.Unknown),
    };

    private sealed class StringNode(string text) : IndexedNode<char>(Extent.Exactly(text.Length))
    {
        public override char ValueAt(long index) => text[(int)index];

        protected override bool TryFindSpan(out ReadOnlySpan<char> span)
        {
            span = text;
            return true;
        }
    }

    private sealed class ListNode<T>(IList<T> list) : IndexedNode<T>(Extent.Resizable)
    {
        public override Stepper<T> Open() => list.GetType() == typeof(List<T>) ? new ListStepper<T>(this, (List<T>)list) : base.Open();

        public override T ValueAt(long index) => list[(int)index];

        protected override bool TryFindSpan(out ReadOnlySpan<T> span)
        {
            var plain = list.GetType() == typeof(List<T>);
            span = plain ? CollectionsMarshal.AsSpan((List<T>)list) : default;
            return plain;
        }

        protected override long CountNow() => list.Count;
    }
}

/// <summary>Reads a <see cref="List{T}"/> with no interface calls.</summary>
internal sealed partial class ListStepper<T>(Node<T> node, List<T> list) : IndexStepper<T>(node, list.Count)
{
    internal readonly List<T> list = list;

    internal static void CheckSize(List<T> list, long size)
    {
        if (list.Count != size)
        {
            throw Errors.Resized();
        }
    }

    protected override bool Pull(out T value)
    {
        CheckSize(list, size);
        var found = next < limit;
        value = found ? list[(int)next++] : default!;
        return found;
    }
}
