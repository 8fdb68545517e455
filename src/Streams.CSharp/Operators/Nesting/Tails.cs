namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The stream, its tail, the tail of that, and so on down to the empty stream. They share one pass.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Tails() // [[1, 2], [2], []]</code></example>
    public static IStream<IStream<T>> Tails<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return SharedPass<T>.Use(node, node.Extent.Unsized, static pass => Walk.Of(Extent.Unknown, () => Steps(pass)));

        static IEnumerator<Thunk<IStream<T>>> Steps(SharedPass<T> pass)
        {
            for (var rest = pass.Cached; ; rest = DropNode<T>.Of(rest, 1, 0))
            {
                yield return Thunk.Of<IStream<T>>(pass.Whole(rest));
                if (Node.Enter(rest).IsEmpty())
                {
                    yield break;
                }
            }
        }
    }

    /// <summary>
    /// Every selection of elements, in order. All selections of the first n come before any that needs one more.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the elements read. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Subsequences() // [[], [1], [2], [1, 2]]</code></example>
    public static IStream<IStream<T>> Subsequences<T>(this IStream<T> source)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, static input => Steps(new(input)));

        static IEnumerator<Thunk<IStream<T>>> Steps(Replay<T> seen)
        {
            // Each bit of the counter selects one position.
            for (var bits = 0UL; bits == 0 || seen.Has((int)ulong.Log2(bits)); bits++)
            {
                var chosen = new Thunk<T>[ulong.PopCount(bits)];
                for (var (i, rest) = (0, bits); rest != 0; rest &= rest - 1)
                {
                    chosen[i++] = seen[(int)ulong.TrailingZeroCount(rest)];
                }

                yield return Thunk.Of<IStream<T>>(new ThunksNode<T>(chosen));
            }
        }
    }
}
