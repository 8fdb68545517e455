namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Takes turns with <paramref name="other"/>, and then gives the rest of the longer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Interleave([10]) // [1, 10, 2, 3]</code></example>
    public static IStream<T> Interleave<T>(this IStream<T> source, IEnumerable<T> other)
    {
        var (left, right) = (Node.Of(source), Input.Of(other));
        var extent = left.Extent.Mixed(right.Extent);
        var stepped = Pick.From(left, right, extent.Unsized, Steps);
        return extent.CanSeek && left.IsWorthSeeking && right.IsWorthSeeking ? new InterleaveNode<T>(left, right, extent, stepped) : stepped;

        static IEnumerator<Stepper<T>> Steps(Stepper<T> turn, Stepper<T> waiting)
        {
            for (; turn.TryAdvance(); (turn, waiting) = (waiting, turn))
            {
                yield return turn;
            }

            while (waiting.TryAdvance())
            {
                yield return waiting;
            }
        }
    }

    private sealed class InterleaveNode<T>(Node<T> left, Node<T> right, Extent extent, Node<T> stepped)
        : Node<T>(extent, left.Depth.Max(right.Depth).Deeper, left.Traits & right.Traits)
    {
        public override long ListSizes => Recount.Of(this, left, right, static node => ListSizesOf(node.Left, node.Right));

        private Node<T> Left => left;

        private Node<T> Right => right;

        public override Stepper<T> Open() => new SeekingStepper<T>(stepped.Open(), this);

        public override T ValueAt(long index) => IsInLeft(ref index) ? left.ValueAt(index) : right.ValueAt(index);

        public override Thunk<T> At(long index, Trail? trail) =>
            IsInLeft(ref index) ? left.At(index, trail?.First) : right.At(index, trail?.Second);

        protected override long CountNow() => Recount.Of(this, left, right, static node => Capped((Int128)node.Left.Length + node.Right.Length));

        /// <summary>Says which side has a position, and makes its index relative to that side.</summary>
        private bool IsInLeft(ref long index)
        {
            var (first, second) = (left.Length, right.Length);
            var (turn, side) = Math.DivRem(index, 2);
            var rounds = Math.Min(first, second);
            index = turn < rounds ? turn : index - rounds;
            return turn < rounds ? side == 0 : first > second;
        }
    }
}
