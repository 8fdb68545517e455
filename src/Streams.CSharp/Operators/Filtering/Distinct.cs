namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Keeps the first of each set of equal elements.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1, 3).Distinct() // [1, 2, 3]</code></example>
    public static IStream<T> Distinct<T>(this IStream<T> source, IEqualityComparer<T>? comparer = null) =>
        new DistinctNode<T>(Node.Of(source), comparer);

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
    internal static Node<T> FilterAfresh<T>(IStream<T> source, Func<Func<T, bool>> newTest) => new FreshFilterNode<T>(Node.Of(source), newTest);

    private sealed class FreshFilterNode<T>(Node<T> source, Func<Func<T, bool>> newTest) : StrictNode<T, T>(source, source.Extent.Unsized, default)
    {
        public override Stepper<T> Open() => new FilterStepper<T>(Source.Open(), newTest());

        public override bool Push(Sink<T> sink, long skip) => Source.Push(new FilterSink<T>(newTest(), sink.After(skip)), 0);
    }
}

/// <summary>A filter that calls its set directly, since a delegate in between is a tenth of the time.</summary>
internal sealed class DistinctNode<T>(Node<T> source, IEqualityComparer<T>? comparer)
    : StrictNode<T, T>(source, source.Extent.Unsized, source.Shape.Then(Kind.Distinct))
{
    public HashSet<T> NewSet() => new(comparer);

    public override Stepper<T> Open() => new FilterStepper<T>(Source.Open(), NewSet().Add);

    public override bool Push(Sink<T> sink, long skip) => Source.Push(new DistinctSink(NewSet(), sink.After(skip)), 0);

    public override Node<T> ForFirst(long count) =>
        count == 1 && Source.ForFirst(1) is var fewer && fewer != Source ? new DistinctNode<T>(fewer, comparer) : this;

    private sealed class DistinctSink(HashSet<T> seen, Sink<T> next) : Sink<T>
    {
        public override bool Accept(T element) => !seen.Add(element) || next.Accept(element);
    }
}
