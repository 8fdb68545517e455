namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Keeps the first of each set of equal elements.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1, 3).Distinct() // [1, 2, 3]</code></example>
    public static IStream<T> Distinct<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null)
    {
        var node = Node.Of(source);
        return new OpenerNode<T>(node.Extent.Unsized, node.Depth.Deeper, () => new DistinctStepper<T>(node.Open(), new(comparer)));
    }

    /// <summary>Keeps the first element with each key.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b", "cc").DistinctOn(s => s.Length) // [a, cc]</code></example>
    public static IStream<T> DistinctOn<T, TKey>(this IStream<T> source, Func<T, TKey> key, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        return FilterAfresh(source, () =>
        {
            var seen = new HashSet<TKey>(comparer);
            return x => seen.Add(key(x));
        });
    }

    /// <summary>Keeps the first of each run of equal neighbours.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 1, 2, 1).DistinctAdjacent() // [1, 2, 1]</code></example>
    public static IStream<T> DistinctAdjacent<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null)
    {
        var equality = comparer ?? EqualityComparer<T>.Default;
        return FilterAfresh(source, () =>
        {
            var prior = Maybe.None<T>();
            return x =>
            {
                var repeats = prior.HasValue && equality.Equals(prior.Value, x);
                prior = Maybe.Some(x);
                return !repeats;
            };
        });
    }

    /// <summary>A filter whose test has state, and so is made anew for each traversal.</summary>
    private static OpenerNode<T> FilterAfresh<T>(IStream<T> source, Func<Func<T, bool>> newTest)
    {
        var node = Node.Of(source);
        return new(node.Extent.Unsized, node.Depth.Deeper, () => new FilterStepper<T>(node.Open(), newTest()));
    }

    /// <summary>A filter that calls the set directly, since a delegate in between is a tenth of the time.</summary>
    private sealed class DistinctStepper<T>(Stepper<T> input, HashSet<T> seen) : StrictStepper<T>(input)
    {
        protected override bool Produce(out T value)
        {
            var (from, set) = (input, seen);
            while (from.Next(out var element))
            {
                if (set.Add(element))
                {
                    value = element;
                    return true;
                }
            }

            value = default!;
            return false;
        }
    }
}
