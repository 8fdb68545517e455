namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Two lazy streams that share one pass: the elements that pass the test, and the rest.</summary>
    /// <remarks>Forces what it tests. Memory: the positions that can still be reached. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).StreamPartition(x => x != 2) // ([1, 3], [2])</code></example>
    public static (IStream<T> Matching, IStream<T> Others) StreamPartition<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var tested = source.Map(x => (Element: x, Passes: predicate(x))).Memoize();
        return (tested.Filter(static x => x.Passes).Map(static x => x.Element), tested.Filter(static x => !x.Passes).Map(static x => x.Element));
    }
}
