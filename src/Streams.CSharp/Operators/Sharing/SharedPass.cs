namespace Streams;

/// <summary>
/// One pass over an input that an operator reads many times, or hands out in pieces. Disposal closes the input.
/// A piece that is read after that still works: past the cached positions it runs the input again by itself.
/// </summary>
internal sealed class SharedPass<T> : IDisposable
{
    private readonly Memo<T> memo;
    private readonly Node<T> start;
    private readonly Node<T> unread;

    public SharedPass(Node<T> source)
    {
        var shared = memo = new(source, closesAtEnd: false);
        start = memo.TakeStart();
        unread = new DeferNode<T>(() => shared.HasEnded ? ArrayNode<T>.Empty : DropNode<T>.Of(source, shared.Count, 0), nameof(SharedPass<T>));
        All = Whole(start);
    }

    /// <summary>The input.</summary>
    public Node<T> All { get; }

    /// <summary>The cached view, which ends early once the pass is disposed.</summary>
    public Node<T> Cached => start;

    /// <summary>A stream whose every traversal makes one pass over <paramref name="source"/>.</summary>
    public static Node<TResult> Use<TResult>(Node<T> source, Extent extent, Func<SharedPass<T>, IEnumerable<TResult>> use) =>
        new UsingNode<SharedPass<T>, TResult>(() => new(source), use, extent);

    /// <summary>Makes a suffix of <see cref="Cached"/> safe to hand out.</summary>
    public Node<T> Whole(Node<T> suffix) => new ConcatNode<T>(suffix, unread, suffix.Extent, Depth.Dynamic.Max(Depth.Memoized));

    public void Dispose() => memo.Release();
}
