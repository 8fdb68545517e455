namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Casts each element, when that element is forced. As in LINQ, it unboxes and converts references, and does not
    /// convert numbers.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of&lt;object>("a", "b").Cast&lt;string>() // [a, b]</code></example>
    public static IStream<TResult> Cast<TResult>(this IStream source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source as IStream<TResult> ?? source.Apply(new Casting<TResult>(skipsOthers: false));
    }

    /// <summary>Keeps the elements that are of type <typeparamref name="TResult"/>, which a null never is.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of&lt;object>(1, "a", 2).OfType&lt;int>() // [1, 2]</code></example>
    public static IStream<TResult> OfType<TResult>(this IStream source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Apply(new Casting<TResult>(skipsOthers: true));
    }

    private sealed class Casting<TResult>(bool skipsOthers) : IStreamFunction<TResult>
    {
        public IStream<TResult> Invoke<T>(IStream<T> source) =>
            (skipsOthers ? source.Filter(static x => x is TResult) : source).Map(static x => (TResult)(object?)x!);
    }
}
