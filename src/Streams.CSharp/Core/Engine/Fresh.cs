namespace Streams;

/// <summary>
/// The short way to write an operator that keeps state in its functions: other operators, applied anew for each traversal.
/// Applying them must run nothing.
/// </summary>
internal static class Fresh
{
    public static Node<TResult> Over<T, TResult>(Node<T> source, Extent extent, Func<Node<T>, IStream<TResult>> apply) =>
        new FreshNode<T, TResult>(source, extent, apply, Node.Of(apply(source)));

    /// <summary>The first application tells the depth and the traits, which are the same each time, and serves the first traversal.</summary>
    private sealed class FreshNode<TSource, T>(Node<TSource> source, Extent extent, Func<Node<TSource>, IStream<T>> apply, Node<T> first)
        : StageNode<TSource, T>(source, extent, first.Depth.Deeper, first.Traits, default)
    {
        private Node<T>? unused = first;

        public override Stepper<T> Open() => Applied().Open();

        public override bool Push(Sink<T> sink, long skip)
        {
            var applied = Applied();
            return (skip == 0 ? sink.TryAcceptRest(applied) : null) ?? applied.Push(sink, skip);
        }

        public override long Size() => Applied().Size();

        private Node<T> Applied() => Interlocked.Exchange(ref unused, null) ?? Node.Of(apply(Source));
    }
}
