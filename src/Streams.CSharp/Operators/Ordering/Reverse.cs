namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The positions from last to first. A stream that can seek is not copied.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Append(2).Reverse().Head() // 2</code></example>
    public static IStream<T> Reverse<T>(this IStream<T> source) => Node.Of(source).Bounded().Rearrange(Reversal.Instance, staysOpen: false);

    private sealed class Reversal : Rearrangement
    {
        public static readonly Reversal Instance = new();

        public override Node<T> Apply<T>(Node<T> source, bool staysOpen) =>
            source.Extent.CanSeek ? new ReverseNode<T>(source) : new GatheredReverseNode<T>(source, staysOpen);
    }

    internal sealed class GatheredReverseNode<T>(Node<T> source, bool staysOpen) : GatheringNode<T, T>(source, source.Traits)
    {
        public override Held<T> Gather(long skip)
        {
            var held = Held<T>.Read(Source, staysOpen);
            held.Reverse(0, held.Count);
            return held;
        }

        public override Node<T> ForFirst(long count) => Source.ForLast(count) is var fewer && fewer != Source ? Over(fewer) : this;

        public override Node<T> ForLast(long count) => Source.ForFirst(count) is var fewer && fewer != Source ? Over(fewer) : this;

        public override GatheringNode<T, T> Over(Node<T> other) => new GatheredReverseNode<T>(other, staysOpen);
    }

    private sealed class ReverseNode<T>(Node<T> source) : IndexedNode<T>(source.Extent, source.Depth.Deeper, source.Traits)
    {
        public override long Reach => source.Reach;

        public override long ListSizes => source is ListNode<T> list ? list.Items.Count : source.ListSizes;

        public override T ValueAt(long index) => source switch
        {
            ArrayNode<T> array => array.Items[^(int)(index + 1)],
            ListNode<T> list => list.Items[^(int)(index + 1)],
            _ => source.ValueAt(source.Count - 1 - index),
        };

        public override Thunk<T> At(long index, Trail? trail) => source.At(source.Count - 1 - index, trail?.InAnyOrder);

        public override T[] Collect()
        {
            if (!source.TryGetSpan(out var span))
            {
                return base.Collect();
            }

            var copy = span.ToArray();
            Array.Reverse(copy);
            return copy;
        }

        protected override long CountNow() => source.Count;
    }
}
