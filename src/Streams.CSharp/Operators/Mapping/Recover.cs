namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Replaces each element that throws by <paramref name="handler"/> of its exception, and goes on. A failure of the
    /// spine is not an element, and passes through: so put this before a <c>Filter</c>, not after it.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(5, 0, 2).Map(x => 10 / x).Recover(_ => -1) // [2, -1, 5]</code></example>
    public static IStream<T> Recover<T>(this IStream<T> source, Func<Exception, T> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return source.Delayed().Map(element => FailureOf(element) is { } error ? handler(error) : element.Value);

        // The handler runs outside the catch block, so one that throws does not do so on top of the first throw.
        static Exception? FailureOf(Thunk<T> element)
        {
            try
            {
                _ = element.Value;
                return null;
            }
            catch (Exception error) when (Failure.IsOutcome(error))
            {
                return error;
            }
        }
    }
}
