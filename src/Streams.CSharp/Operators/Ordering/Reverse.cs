namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The positions from last to first. A stream that can seek is not copied.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Append(2).Reverse().Head() // 2</code></example>
    public static IStream<T> Reverse<T>(this IStream<T> source)
    {
        var node = Node.Of(source).Bounded();
        return node.Extent.CanSeek ? new ReverseNode<T>(node) : Walk.Over(node, node.Extent.Cut, Steps);

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input)
        {
            var seen = new Stack<Thunk<T>>();
            while (input.TryAdvance())
            {
                seen.Push(input.DelayedCurrent);
            }

            while (seen.TryPop(out var element))
            {
                yield return element;
            }
        }
    }

    private sealed class ReverseNode<T>(Node<T> source) : IndexedNode<T>(source.Extent, source.Depth.Deeper)
    {
        public override T ValueAt(long index) => source.ValueAt(source.Count - 1 - index);

        public override Thunk<T> At(long index) => source.At(source.Count - 1 - index);

        protected override long CountNow() => source.Count;
    }
}
