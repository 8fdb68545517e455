using System.Diagnostics.CodeAnalysis;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>Whether the stream has a position.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Any() // True</code></example>
    public static bool Any<T>(this IStream<T> source) => !source.IsEmpty();

    /// <summary>The first element, or else a default.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().FirstOrDefault(7) // 7</code></example>
    public static T FirstOrDefault<T>(this IStream<T> source, T defaultValue) => source.HeadOrNone().OrElse(defaultValue);

    /// <inheritdoc cref="FirstOrDefault{T}(IStream{T}, T)"/>
    public static T? FirstOrDefault<T>(this IStream<T> source) => source.HeadOrDefault();

    /// <summary>The first element that passes a test, or else a default.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FirstOrDefault(x => x > 5, -1) // -1</code></example>
    public static T FirstOrDefault<T>(this IStream<T> source, Func<T, bool> predicate, T defaultValue) =>
        Node.Take(ref source).FindOrNone(predicate).OrElse(defaultValue);

    /// <inheritdoc cref="FirstOrDefault{T}(IStream{T}, Func{T, bool}, T)"/>
    public static T? FirstOrDefault<T>(this IStream<T> source, Func<T, bool> predicate) => Node.Take(ref source).FindOrDefault(predicate);

    /// <summary>The last element, or else a default. Like LINQ, it tests a filtered list from its end.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(10, 0, 5).Map(x => 100 / x).LastOrDefault(-1) // 20</code></example>
    public static T LastOrDefault<T>(this IStream<T> source, T defaultValue) => LastOnly.Of(Ending(source)).HeadOrNone().OrElse(defaultValue);

    /// <inheritdoc cref="LastOrDefault{T}(IStream{T}, T)"/>
    public static T? LastOrDefault<T>(this IStream<T> source) => source.LastOrDefault(default(T)!);

    /// <summary>The last element that passes a test, or else a default. A stream that can seek is searched from its end.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0, 5, 2).Map(x => 10 / x).LastOrDefault(x => x &lt; 3, -1) // 2</code></example>
    public static T LastOrDefault<T>(this IStream<T> source, Func<T, bool> predicate, T defaultValue) =>
        LastOnly.Find(Ending(source), Given(predicate)).Found.OrElse(defaultValue);

    /// <inheritdoc cref="LastOrDefault{T}(IStream{T}, Func{T, bool}, T)"/>
    public static T? LastOrDefault<T>(this IStream<T> source, Func<T, bool> predicate) => source.LastOrDefault(predicate, default!);

    /// <summary>The last element that passes a test. A stream that can seek is searched from its end.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1L, long.MaxValue - 1).Last(x => x % 10 == 0) // 9223372036854775800</code></example>
    /// <exception cref="NoSuchElementException">None does. For an empty stream it is an <see cref="EmptySourceException"/>.</exception>
    public static T Last<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        var (sawAny, found) = LastOnly.Find(Ending(source), Given(predicate));
        return found.HasValue ? found.Value : throw StreamExtensions.NoMatch(nameof(Last), nameof(LastOrDefault), sawAny);
    }

    /// <summary>The element at an index, which may count from the end. An index from the end refuses an endless stream.</summary>
    /// <remarks>Forces nothing. Memory: as many positions as it counts from the end. Endless input: works.</remarks>
    /// <example><code>Source.Of(10, 0, 5).Map(x => 100 / x).ElementAt(^1) // 20</code></example>
    /// <exception cref="ArgumentOutOfRangeException">There is no such position.</exception>
    public static T ElementAt<T>(this IStream<T> source, Index index) =>
        TryGet(source, index, nameof(ElementAt)).TryGetValue(out var element)
            ? element
            : throw new ArgumentOutOfRangeException(nameof(index), index, "ElementAt found no such position. ElementAtOrDefault accepts that.");

    /// <summary>Like <c>ElementAt</c>, with the type's default if there is no such position.</summary>
    /// <remarks>Forces nothing. Memory: as many positions as it counts from the end. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).ElementAtOrDefault(^3) // 0</code></example>
    public static T? ElementAtOrDefault<T>(this IStream<T> source, Index index) => TryGet(source, index, nameof(ElementAtOrDefault)).OrDefault();

    /// <inheritdoc cref="ElementAtOrDefault{T}(IStream{T}, Index)"/>
    public static T? ElementAtOrDefault<T>(this IStream<T> source, int index) => source.EmptyIf(index < 0).ElementAtOrDefault(new Index(Math.Max(index, 0)));

    /// <summary>The only element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(4).Single() // 4</code></example>
    /// <exception cref="InvalidOperationException">There are more, or none. For none it is an <see cref="EmptySourceException"/>.</exception>
    [SuppressMessage("Naming", "CA1720", Justification = "It is LINQ's name.")]
    public static T Single<T>(this IStream<T> source) =>
        Only(source, nameof(Single)).TryGetValue(out var only) ? only : throw Errors.Empty(nameof(Single), "SingleOrDefault accepts one.");

    /// <summary>The only element that passes a test. It stops at a second one.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).Single(x => x > 1) // 2</code></example>
    /// <exception cref="InvalidOperationException">More do, or none. For none it is a <see cref="NoSuchElementException"/>.</exception>
    [SuppressMessage("Naming", "CA1720", Justification = "It is LINQ's name.")]
    public static T Single<T>(this IStream<T> source, Func<T, bool> predicate) =>
        Only(source.Filter(predicate), nameof(Single)).TryGetValue(out var only)
            ? only
            : throw StreamExtensions.NoMatch(nameof(Single), nameof(SingleOrDefault), sawAny: true);

    /// <summary>The only element, or a default if there is none.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Empty&lt;int>().SingleOrDefault(7) // 7</code></example>
    /// <exception cref="InvalidOperationException">There are more.</exception>
    public static T SingleOrDefault<T>(this IStream<T> source, T defaultValue) => Only(source, nameof(SingleOrDefault)).OrElse(defaultValue);

    /// <inheritdoc cref="SingleOrDefault{T}(IStream{T}, T)"/>
    public static T? SingleOrDefault<T>(this IStream<T> source) => source.SingleOrDefault(default(T)!);

    /// <summary>The only element that passes a test, or a default if none does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).SingleOrDefault(x => x > 5, -1) // -1</code></example>
    /// <exception cref="InvalidOperationException">More do.</exception>
    public static T SingleOrDefault<T>(this IStream<T> source, Func<T, bool> predicate, T defaultValue) =>
        source.Filter(predicate).SingleOrDefault(defaultValue);

    /// <inheritdoc cref="SingleOrDefault{T}(IStream{T}, Func{T, bool}, T)"/>
    public static T? SingleOrDefault<T>(this IStream<T> source, Func<T, bool> predicate) => source.Filter(predicate).SingleOrDefault();

    private static Maybe<T> TryGet<T>(IStream<T> source, Index index, string operation)
    {
        if (!index.IsFromEnd)
        {
            return source.GetOrNone(index.Value);
        }

        var node = Node.Of(source).Bounded(operation);
        var size = node.Entered().KnownLength;
        if (index.Value == 0 || size < index.Value)
        {
            return default;
        }

        return size < long.MaxValue ? node.GetOrNone(size.Value - index.Value) : node.TakeLast(index.Value).Reverse().GetOrNone(index.Value - 1);
    }

    private static Maybe<T> Only<T>(IStream<T> source, string operation)
    {
        using var input = Node.Enter(source).ForFirst(2).Open();
        if (!input.TryAdvance())
        {
            return default;
        }

        return input.HasNext()
            ? throw new InvalidOperationException($"{operation} found more than one element. First and FirstOrDefault accept that.")
            : Maybe.Some(input.Current);
    }
}
