namespace Streams;

public static partial class Source
{
    /// <summary><paramref name="head"/> followed by <paramref name="tail"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Cons(1, [2, 3]) // [1, 2, 3]</code></example>
    public static IStream<T> Cons<T>(T head, IEnumerable<T> tail) => ConcatNode<T>.Of(One(head), Input.Of(tail));

    /// <summary>
    /// <paramref name="head"/> followed by a tail that is made when it is reached. A stream may call itself here.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// IStream&lt;int> From(int n) => Source.Cons(n, () => From(n + 1));
    /// From(1).Take(3) // [1, 2, 3]
    /// </code></example>
    public static IStream<T> Cons<T>(T head, Func<IEnumerable<T>> tail)
    {
        ArgumentNullException.ThrowIfNull(tail);
        return ConcatNode<T>.Of(One(head), new DeferNode<T>(tail, nameof(Cons)));
    }

    /// <summary>Like <c>Cons</c>, with a head that is computed only when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.DelayedCons(() => int.Parse("?"), () => Source.Of(2)).Last() // 2</code></example>
    public static IStream<T> DelayedCons<T>(Func<T> head, Func<IEnumerable<T>> tail)
    {
        ArgumentNullException.ThrowIfNull(head);
        ArgumentNullException.ThrowIfNull(tail);
        return ConcatNode<T>.Of(new DelayNode<T>(head), new DeferNode<T>(tail, nameof(DelayedCons)));
    }
}
