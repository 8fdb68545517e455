namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Takes turns with <paramref name="other"/>, and then gives the rest of the longer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Interleave([10]) // [1, 10, 2, 3]</code></example>
    public static IStream<T> Interleave<T>(this IStream<T> source, IEnumerable<T> other)
    {
        var (left, right) = (Node.Of(source), Input.Of(other));
        return Walk.Over(left, right, left.Extent.Plus(right.Extent).Unsized, Steps);

        static IEnumerator<Thunk<T>> Steps(Stepper<T> turn, Stepper<T> waiting)
        {
            for (; turn.TryAdvance(); (turn, waiting) = (waiting, turn))
            {
                yield return turn.DelayedCurrent;
            }

            while (waiting.TryAdvance())
            {
                yield return waiting.DelayedCurrent;
            }
        }
    }
}
