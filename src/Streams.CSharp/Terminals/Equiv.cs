namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Whether <paramref name="other"/> has the same length and equal elements, by <paramref name="test"/> if it is given.
    /// Nested streams compare by content.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).Equiv([1, 2]) // True</code></example>
    public static bool Equiv<T>(this IStream<T> source, IEnumerable<T> other, Func<T, T, bool>? test = null)
    {
        var (first, second) = (Node.Enter(source), Input.Of(other).Entered());
        test ??= SameContent;
        using var left = first.Open();
        using var right = second.Open();
        while (left.HasNext())
        {
            if (!right.HasNext() || !left.Next(out var a) || !right.Next(out var b) || !test(a, b))
            {
                return false;
            }
        }

        return !right.HasNext();
    }

    /// <summary>Whether <paramref name="other"/> has the same length and elements with equal keys.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of("a", "bb").EquivOn(["x", "yy"], s => s.Length) // True</code></example>
    public static bool EquivOn<T, TKey>(this IStream<T> source, IEnumerable<T> other, Func<T, TKey> key, Func<TKey, TKey, bool>? test = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        return source.Map(key).Equiv(Input.Of(other).Map(key), test);
    }

    /// <summary>Whether each element equals the first, by <paramref name="test"/> if it is given.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(2, 4).AllEquiv((a, b) => a % 2 == b % 2) // True</code></example>
    public static bool AllEquiv<T>(this IStream<T> source, Func<T, T, bool>? test = null)
    {
        var (same, first) = (test ?? SameContent, Maybe.None<T>());
        return source.All(x => first.HasValue ? same(first.Value, x) : (first = Maybe.Some(x)).HasValue);
    }

    private static bool SameContent<T>(T left, T right) =>
        left is IUntypedStream first && right is IUntypedStream second
            ? StackGuard.Call((first, second), static pair => SameElements(pair.first, pair.second))
            : EqualityComparer<T>.Default.Equals(left, right);

    private static bool SameElements(IUntypedStream first, IUntypedStream second)
    {
        using var left = first.Open();
        using var right = second.Open();
        while (left.HasNext())
        {
            if (!right.HasNext() || !SameContent(left.Next(), right.Next()))
            {
                return false;
            }
        }

        return !right.HasNext();
    }
}
