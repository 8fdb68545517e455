namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Inserts <paramref name="element"/> before the first element that equals <paramref name="reference"/>, or at the end
    /// if none does.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").InsertBefore("x", "b") // [a, x, b]</code></example>
    public static IStream<T> InsertBefore<T>(this IStream<T> source, T element, T reference, IEqualityComparer<T>? comparer = null)
    {
        var node = Node.Of(source);
        return Walk.Over(node, node.Extent.Unsized, input => Steps(input, element, Equality.To(reference, comparer)));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, T element, Func<T, bool> matches)
        {
            bool more;
            while ((more = input.TryAdvance()) && !matches(input.Current))
            {
                yield return input.DelayedCurrent;
            }

            yield return Thunk.Of(element);
            for (; more; more = input.TryAdvance())
            {
                yield return input.DelayedCurrent;
            }
        }
    }

    /// <summary>Inserts <paramref name="element"/> at <paramref name="index"/>, or at the end if the stream is shorter.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(4, 5, 6).InsertBeforeIndex(0, 2) // [4, 5, 0, 6]</code></example>
    public static IStream<T> InsertBeforeIndex<T>(this IStream<T> source, T element, long index) =>
        source.InsertAll(index, Source.One(element));
}
