namespace Streams;

/// <summary>Makes streams.</summary>
public static partial class Source
{
    /// <summary>A stream over the given elements. An array is not copied.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Of(1, 2, 3) // [1, 2, 3]</code></example>
    public static IStream<T> Of<T>(params T[] elements)
    {
        ArgumentNullException.ThrowIfNull(elements);
        return new ArrayNode<T>(elements);
    }

    /// <summary>The stream with no positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Empty&lt;int>() // []</code></example>
    public static IStream<T> Empty<T>() => ArrayNode<T>.Empty;

    /// <summary>One position, whose element throws <see cref="UndefinedElementException"/> when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Append(7).Last() // 7</code></example>
    public static IStream<T> Undefined<T>() => Delay<T>(static () => throw new UndefinedElementException());

    /// <summary>One position, whose element is computed when it is forced, once in each traversal.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Delay(() => 6 * 7) // [42]</code></example>
    public static IStream<T> Delay<T>(Func<T> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return new DelayNode<T>(compute);
    }

    /// <summary>The same value for ever.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Repeat("ha").Take(2) // [ha, ha]</code></example>
    public static IStream<T> Repeat<T>(T value) => Loan.IfPlain(new RepeatNode<T>(value, Extent.EndlessIndexed));

    internal static Node<T> One<T>(T value) => new RepeatNode<T>(value, Extent.Exactly(1));

    private sealed class RepeatNode<T>(T value, Extent extent) : IndexedNode<T>(extent, default, Traits.Plain)
    {
        public override T ValueAt(long index) => value;

        public override Node<T> ForFirst(long count) => new RepeatNode<T>(value, Extent.Take(count));
    }

    private sealed class DelayNode<T>(Func<T> compute) : IndexedNode<T>(Extent.Exactly(1))
    {
        public override T ValueAt(long index) => StackGuard.Call(compute, static call => call());

        public override Thunk<T> At(long index, Trail? trail) => Thunk.Delay(compute);
    }
}
