using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Whether the stream has no positions. A one-shot source, behind any operator, keeps what this reads for its traversal,
    /// and so stays open.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().IsEmpty() // False</code></example>
    public static bool IsEmpty<T>(this IStream<T> source) => Inquiry.IsEmpty(Node.Enter(source));

    /// <summary>Whether the stream is empty, if that is known without running anything.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>(Source.Of(1).PeekEmpty(), Source.Of(1).Filter(x => x > 0).PeekEmpty()) // (Some(False), None)</code></example>
    public static Maybe<bool> PeekEmpty<T>(this IStream<T> source) => Node.Enter(source).KnownEmpty is { } known ? Maybe.Some(known) : default;

    /// <summary>The number of positions; O(1) if the stream can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0, 1).Map(x => 1 / x).Size() // 2</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Size<T>(this IStream<T> source)
    {
        var node = Node.Enter(source).Bounded();
        return node.Extent.CanSeek ? node.Count : node.Depth.IsMemoized ? node.Open().CountAndClose() : node.Size();
    }

    /// <summary>The first element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Head() // 1</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Head<T>(this IStream<T> source) => Head(source, nameof(Head));

    /// <summary>The first element, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().HeadOrNone() // None</code></example>
    public static Maybe<T> HeadOrNone<T>(this IStream<T> source) => source.GetOrNone(0);

    /// <summary>The first element, or else <paramref name="fallback"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().HeadOrElse(7) // 7</code></example>
    public static T HeadOrElse<T>(this IStream<T> source, T fallback) => source.HeadOrNone().OrElse(fallback);

    /// <summary>The first element, or else the result of <paramref name="fallback"/>, which runs only then.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().HeadOrElse(() => 7) // 7</code></example>
    public static T HeadOrElse<T>(this IStream<T> source, [AllowNull] Func<T> fallback)
    {
        fallback = Fallback.Checked(fallback);
        return source.HeadOrNone().OrElse(fallback);
    }

    /// <summary>The first element, or else the type's default.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().HeadOrDefault() // 0</code></example>
    public static T? HeadOrDefault<T>(this IStream<T> source) => source.HeadOrNone().OrDefault();

    /// <summary>The second element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Second() // 2</code></example>
    /// <exception cref="NoSuchElementException">The stream is shorter.</exception>
    public static T Second<T>(this IStream<T> source) => Nth(source, 1, nameof(Second));

    /// <summary>The third element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Third() // 3</code></example>
    /// <exception cref="NoSuchElementException">The stream is shorter.</exception>
    public static T Third<T>(this IStream<T> source) => Nth(source, 2, nameof(Third));

    /// <summary>The element at <paramref name="index"/>, counted from 0; O(1) if the stream can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(0L).Map(x => x * x).Get(1_000_000) // 1000000000000</code></example>
    /// <exception cref="ArgumentOutOfRangeException">There is no such position.</exception>
    public static T Get<T>(this IStream<T> source, long index) => Get(source, index, nameof(Get));

    /// <summary>The element at <paramref name="index"/>, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).GetOrNone(5) // None</code></example>
    public static Maybe<T> GetOrNone<T>(this IStream<T> source, long index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return Node.Enter(source).TryGet(index);
    }

    /// <summary>The last element; O(1) if the stream can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0, 5).Map(x => 10 / x).Last() // 2</code></example>
    /// <exception cref="EmptySourceException">The stream is empty.</exception>
    public static T Last<T>(this IStream<T> source) =>
        Node.Of(source).Bounded().LastOrNone().TryGetValue(out var last) ? last : throw Errors.Empty(nameof(Last), "LastOrNone accepts one.");

    /// <summary>The last element, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).LastOrNone() // Some(2)</code></example>
    public static Maybe<T> LastOrNone<T>(this IStream<T> source)
    {
        var node = Node.Enter(source).Bounded();
        if (node.Extent.CanSeek)
        {
            return node.Count is > 0 and var size ? Maybe.Some(node.ValueAt(size - 1)) : default;
        }

        using var input = node.ForLast(1).Open();
        var any = false;
        while (input.HasNext())
        {
            any = input.TryAdvance();
        }

        return any ? Maybe.Some(input.Current) : default;
    }

    private static T Head<T>(IStream<T> source, string operation) =>
        source.HeadOrNone().TryGetValue(out var head) ? head : throw Errors.Empty(operation, "HeadOrNone and HeadOrElse accept one.");

    private static T Get<T>(IStream<T> source, long index, string operation) =>
        source.GetOrNone(index).TryGetValue(out var element)
            ? element
            : throw new ArgumentOutOfRangeException(nameof(index), index, $"{operation} was asked for a position past the end. GetOrNone accepts one.");

    private static T Nth<T>(IStream<T> source, int index, string operation)
    {
        using var input = Node.Enter(source).ForFirst(index + 1).Open();
        var passed = input.Skip(index);
        if (passed == index && input.Next(out var element))
        {
            return element;
        }

        var remedy = $"GetOrNone({index}) accepts that.";
        throw passed == 0 ? Errors.Empty(operation, remedy)
            : new NoSuchElementException($"{operation} needs {index + 1} elements, but the stream has fewer. {remedy}");
    }
}
