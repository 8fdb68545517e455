namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Applies a function to the whole stream, when a traversal reaches the result.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Transform(s => s.Concat(s)) // [1, 2, 1, 2]</code></example>
    public static IStream<TResult> Transform<T, TResult>(this IStream<T> source, Func<IStream<T>, IEnumerable<TResult>> transform)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(transform);
        return new DeferNode<TResult>(() => transform(source), nameof(Transform));
    }

    /// <summary>
    /// When a traversal reaches the result, applies <paramref name="cons"/> to the head and tail, or
    /// <paramref name="empty"/> if there are none. Recursion on the tail uses constant stack, and the source is closed with
    /// the traversal.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// IStream&lt;int> Twice(IStream&lt;int> s) => s.Transform((h, t) => Twice(t).Prepend(h).Prepend(h), Source.Empty&lt;int>);
    /// Twice(Source.Of(1, 2)) // [1, 1, 2, 2]
    /// </code></example>
    public static IStream<TResult> Transform<T, TResult>(
        this IStream<T> source, Func<T, IStream<T>, IEnumerable<TResult>> cons, Func<IEnumerable<TResult>> empty)
    {
        ArgumentNullException.ThrowIfNull(cons);
        return source.DelayedTransform((head, tail) => cons(head.Value, tail), empty);
    }

    /// <summary>Like <c>Transform</c>, with the head given as a thunk.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Append(2).DelayedTransform((_, t) => t, Source.Empty&lt;int>) // [2]</code></example>
    public static IStream<TResult> DelayedTransform<T, TResult>(
        this IStream<T> source, Func<Thunk<T>, IStream<T>, IEnumerable<TResult>> cons, Func<IEnumerable<TResult>> empty)
    {
        ArgumentNullException.ThrowIfNull(cons);
        ArgumentNullException.ThrowIfNull(empty);
        return new TransformNode<T, TResult>(Node.Of(source), cons, empty);
    }

    private sealed class TransformNode<T, TResult>(
        Node<T> source, Func<Thunk<T>, IStream<T>, IEnumerable<TResult>> cons, Func<IEnumerable<TResult>> empty)
        : ChainNode<TResult>(Extent.Unknown, Depth.Dynamic)
    {
        public override Node<TResult> Expand(ChainStepper<TResult> chain)
        {
            var lease = new Lease<T>();
            var split = TailNode<T>.Split(source, lease);
            if (!lease.IsEmpty)
            {
                chain.CloseAfter(lease);
            }

            return Input.Returned(split.TryGetValue(out var parts) ? cons(parts.Head, parts.Tail) : empty(), nameof(Transform));
        }
    }
}
