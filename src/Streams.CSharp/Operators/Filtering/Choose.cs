namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Maps and filters at once: keeps the values that <paramref name="selector"/> gives, and leaves out its empty results.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("1", "x", "3").Choose(s => int.TryParse(s, out var n) ? Maybe.Some(n) : default) // [1, 3]</code></example>
    public static IStream<TResult> Choose<T, TResult>(this IStream<T> source, Func<T, Maybe<TResult>> selector) =>
        source.Map(selector).Filter(static result => result.HasValue).Map(static result => result.Value);

    /// <summary>Leaves out the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "", "b").Reject(string.IsNullOrEmpty) // [a, b]</code></example>
    public static IStream<T> Reject<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return source.Filter(x => !predicate(x));
    }
}
