namespace Streams;

public static partial class Source
{
    /// <summary>A stream that is made anew by <paramref name="create"/> each time a traversal reaches it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Defer(() => Source.Of(1, 2)) // [1, 2]</code></example>
    public static IStream<T> Defer<T>(Func<IEnumerable<T>> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        return new DeferNode<T>(create, nameof(Defer));
    }

    /// <summary>A stream defined in terms of itself. It is memoized, so the definition costs linear time.</summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    /// <example><code>Source.Recursive&lt;int>(self => Source.Cons(1, self.Map(x => x * 2))).Take(4) // [1, 2, 4, 8]</code></example>
    public static IStream<T> Recursive<T>(Func<IStream<T>, IEnumerable<T>> define)
    {
        ArgumentNullException.ThrowIfNull(define);
        Node<T> self = null!;
        return self = new Memo<T>(new DeferNode<T>(() => define(self), nameof(Recursive)), closesAtEnd: true).TakeStart();
    }

    /// <summary>
    /// A stream over a resource that each traversal opens when it starts and disposes when it ends, stops or fails.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Using(() => new StringReader("ab"), r => Source.Of(r.ReadToEnd())) // [ab]</code></example>
    public static IStream<T> Using<TResource, T>(Func<TResource> open, Func<TResource, IEnumerable<T>> use)
        where TResource : IDisposable?
    {
        ArgumentNullException.ThrowIfNull(open);
        ArgumentNullException.ThrowIfNull(use);
        return new UsingNode<TResource, T>(open, use, Extent.Unknown);
    }
}
