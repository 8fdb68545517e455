namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Runs an action on each element when that element is forced. <c>Peek</c> runs for every position passed.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = new List&lt;int>();
    /// Source.Of(1, 2, 3).Each(seen.Add).Last();
    /// seen.AsStream() // [3]
    /// </code></example>
    public static IStream<T> Each<T>(this IStream<T> source, Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return source.Map(x =>
        {
            action(x);
            return x;
        });
    }

    /// <summary>
    /// Runs an action on the element at every position that is reached, even by <c>Size</c> or <c>Drop</c>. <c>Each</c>
    /// runs only for the elements that are forced.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = new List&lt;int>();
    /// Source.Of(1, 2, 3).Peek(seen.Add).Size();
    /// seen.AsStream() // [1, 2, 3]
    /// </code></example>
    public static IStream<T> Peek<T>(this IStream<T> source, Action<T> action) => source.Each(action).Strict();

    /// <summary>Like <c>Peek</c>, for an action that takes the index too.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = new List&lt;string>();
    /// Source.Of("a", "b").PeekIndexed((x, i) => seen.Add(x + i)).Size();
    /// seen.AsStream() // [a0, b1]
    /// </code></example>
    public static IStream<T> PeekIndexed<T>(this IStream<T> source, Action<T, long> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return source.FilterIndexed((x, index) =>
        {
            action(x, index);
            return true;
        });
    }
}
