namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Splits off the head, opening the source once. The tail continues that traversal, so walking by repeated
    /// <c>Decons</c> costs O(1) a step. The source stays open until the tail is read; <c>Scoped</c> closes it earlier.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Decons() // (1, [2, 3])</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static (T Head, IStream<T> Tail) Decons<T>(this IStream<T> source) =>
        source.DeconsOrNone().TryGetValue(out var parts) ? parts : throw Errors.Empty(nameof(Decons), "DeconsOrNone accepts one.");

    /// <summary><c>Decons</c> in the form <c>var (head, tail) = stream</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var (head, tail) = Source.Of(1, 2, 3);
    /// tail // [2, 3]
    /// </code></example>
    public static void Deconstruct<T>(this IStream<T> source, out T head, out IStream<T> tail) => (head, tail) = source.Decons();

    /// <summary>Like <c>Decons</c>, with the head left unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Append(2).DelayedDecons().Tail // [2]</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static (Thunk<T> Head, IStream<T> Tail) DelayedDecons<T>(this IStream<T> source) =>
        source.DelayedDeconsOrNone().TryGetValue(out var parts)
            ? parts
            : throw Errors.Empty(nameof(DelayedDecons), "DelayedDeconsOrNone accepts one.");

    /// <summary>Like <c>DelayedDecons</c>, but gives nothing for an empty stream.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().DelayedDeconsOrNone() // None</code></example>
    public static Maybe<(Thunk<T> Head, IStream<T> Tail)> DelayedDeconsOrNone<T>(this IStream<T> source) =>
        TailNode<T>.Split(Node.Of(source), new()).Map(static parts => (parts.Head, (IStream<T>)parts.Tail));

    /// <summary>Like <c>Decons</c>, but gives nothing for an empty stream.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1).DeconsOrNone() // Some((1, []))</code></example>
    public static Maybe<(T Head, IStream<T> Tail)> DeconsOrNone<T>(this IStream<T> source)
    {
        var lease = new Lease<T>();
        var abandoned = lease;
        try
        {
            var result = TailNode<T>.Split(Node.Of(source), lease).Map(static parts => (parts.Head.Value, (IStream<T>)parts.Tail));
            abandoned = null;
            return result;
        }
        finally
        {
            // If the head throws, nobody gets the tail that would have closed the source.
            abandoned?.Dispose();
        }
    }
}
