namespace Streams;

/// <summary>
/// The short way to write an operator that keeps state in its functions: other operators, applied anew for each traversal.
/// Applying them must run nothing.
/// </summary>
internal static class Fresh
{
    public static Node<TResult> Over<T, TResult>(Node<T> source, Extent extent, Func<Node<T>, IStream<TResult>> apply)
    {
        // What the operators make of the input's depth and traits is the same each time.
        var sample = Node.Of(apply(source));
        return new FreshNode<T, TResult>(source, extent, sample.Depth.Deeper, sample.Traits, apply);
    }

    private sealed class FreshNode<TSource, T>(Node<TSource> source, Extent extent, Depth depth, Traits traits, Func<Node<TSource>, IStream<T>> apply)
        : StageNode<TSource, T>(source, extent, depth, traits, default)
    {
        public override Stepper<T> Open() => Applied().Open();

        public override bool Push(Sink<T> sink, long skip)
        {
            var applied = Applied();
            return (skip == 0 ? sink.TryAcceptRest(applied) : null) ?? applied.Push(sink, skip);
        }

        public override long Size() => Applied().Size();

        private Node<T> Applied() => Node.Of(apply(Source));
    }
}
