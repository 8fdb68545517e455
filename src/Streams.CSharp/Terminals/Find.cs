using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The first element that passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).Find(x => x * x > 50) // 8</code></example>
    /// <exception cref="NoSuchElementException">None does.</exception>
    public static T Find<T>(this IStream<T> source, Func<T, bool> predicate) =>
        source.FindOrNone(predicate).TryGetValue(out var found) ? found : throw NoMatch(nameof(Find), nameof(FindOrNone));

    /// <summary>The first element that passes a test, if any does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrNone(x => x > 5) // None</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Maybe<T> FindOrNone<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Node.Of(source).Drain(new FindSink<T>(predicate), predicate).Found;
    }

    /// <summary>The first element that passes a test, or else <paramref name="fallback"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrElse(x => x > 5, -1) // -1</code></example>
    public static T FindOrElse<T>(this IStream<T> source, Func<T, bool> predicate, T fallback) => source.FindOrNone(predicate).OrElse(fallback);

    /// <summary>
    /// The first element that passes a test, or else the result of <paramref name="fallback"/>, which runs only then.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrElse(x => x > 5, () => -1) // -1</code></example>
    public static T FindOrElse<T>(this IStream<T> source, Func<T, bool> predicate, Func<T> fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        return source.FindOrNone(predicate).OrElse(fallback);
    }

    /// <summary>The first element that passes a test, or else the type's default.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrDefault(x => x > 5) // 0</code></example>
    public static T? FindOrDefault<T>(this IStream<T> source, Func<T, bool> predicate) => source.FindOrNone(predicate).OrDefault();

    /// <summary>The index of the first element that passes a test, or -1.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).FindIndex(x => x > 4) // 1</code></example>
    public static long FindIndex<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Node.Of(source).Drain(new IndexSink<T>(predicate), predicate) is { IsFound: true } sink ? sink.Index : -1;
    }

    /// <summary>The index of the first element that passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).FindPosition(x => x > 4) // 1</code></example>
    /// <exception cref="NoSuchElementException">None does.</exception>
    public static long FindPosition<T>(this IStream<T> source, Func<T, bool> predicate) =>
        source.FindIndex(predicate) is >= 0 and var index ? index : throw NoMatch(nameof(FindPosition), nameof(FindIndex));

    /// <summary>The index of the first element that equals <paramref name="value"/>, or -1.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).IndexOf(6) // -1</code></example>
    public static long IndexOf<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        source.FindIndex(Equality.To(value, comparer));

    /// <summary>The index of the first element that equals <paramref name="value"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).PositionOf(5) // 1</code></example>
    /// <exception cref="NoSuchElementException">None does.</exception>
    public static long PositionOf<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        source.IndexOf(value, comparer) is >= 0 and var index ? index : throw NoMatch(nameof(PositionOf), nameof(IndexOf));

    private static NoSuchElementException NoMatch(string operation, string alternative) =>
        new($"{operation} found no matching element. {alternative} accepts that.");

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private sealed class FindSink<T>(Func<T, bool> predicate) : KeyedSink<T, bool>(predicate)
    {
        public Maybe<T> Found { get; private set; }

        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool AcceptKeyed(T element, bool key)
        {
            if (!key)
            {
                return true;
            }

            Found = new(element);
            return false;
        }

        public override bool AcceptAll(Items<T> items)
        {
            while (items.Next(out var element))
            {
                if (!Accept(element))
                {
                    return false;
                }
            }

            return true;
        }
    }

    private sealed class IndexSink<T>(Func<T, bool> predicate) : KeyedSink<T, bool>(predicate)
    {
        public long Index { get; private set; } = -1;

        public bool IsFound { get; private set; }

        public override bool Accept(T element) => AcceptKeyed(element, Function(element));

        public override bool AcceptKeyed(T element, bool key)
        {
            Index++;
            return !(IsFound = key);
        }
    }
}
