namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The index of the last element that equals <paramref name="value"/>, or -1.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 1).LastIndexOf(1) // 2</code></example>
    public static long LastIndexOf<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        Node.Of(source).Bounded().Indices(Equality.To(value, comparer)).Fold(-1L, static (_, index) => index);

    /// <summary>
    /// Whether the stream begins with <paramref name="prefix"/>. It reads no further than the prefix, or the first
    /// difference.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).StartsWith([1, 2]) // True</code></example>
    public static bool StartsWith<T>(this IStream<T> source, IEnumerable<T> prefix, IEqualityComparer<T>? comparer = null)
    {
        var equality = comparer ?? EqualityComparer<T>.Default;
        var (whole, start) = (Node.Enter(source), Input.Of(prefix).Entered());
        using var input = whole.Open();
        using var wanted = start.Open();
        while (wanted.HasNext())
        {
            if (!input.Next(out var actual) || !wanted.Next(out var expected) || !equality.Equals(actual, expected))
            {
                return false;
            }
        }

        return true;
    }
}
