using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Views a sequence as a stream. A stream returns itself; strings, arrays and lists can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>"abc".AsStream().Reverse() // [c, b, a]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<T> AsStream<T>(this IEnumerable<T> source) =>
        Input.IsList(source) ? new ListNode<T>(Unsafe.As<List<T>>(source)) : Input.Viewed(source!, nameof(source));

    /// <inheritdoc cref="AsStream{T}(IEnumerable{T})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<T> AsStream<T>(this T[] source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new ArrayNode<T>(source);
    }

    /// <summary>
    /// Views an enumerator as a one-shot stream, which disposes it after its one traversal. <c>IsEmpty</c> does not count
    /// as a traversal.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>new List&lt;int> { 1, 2 }.GetEnumerator().AsStream() // [1, 2]</code></example>
    public static IStream<T> AsStream<T>(this IEnumerator<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new OneShotNode<T>(source);
    }
}
