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
        return FindSink<T>.Run(Node.Of(source), predicate);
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
        return IndexSink<T>.Run(Node.Of(source), predicate, wanted: true);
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

    private sealed class FindSink<T>(Func<T, bool> predicate) : Terminal<T, bool, Maybe<T>>(predicate, default)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Maybe<T> Run(Node<T> source, Func<T, bool> predicate, Maybe<T> found = default) =>
            TryCompiled(source, typeof(FindSink<T>), predicate, ref found) ? found : new FindSink<T>(predicate).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Maybe<T> found, T element, bool passes) => !passes || FirstSink<T>.Step(ref found, element);

        public override bool Accept(T element) => Step(ref State, element, Key(element));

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

    /// <summary>Looks for the first element of which a test gives the wanted answer.</summary>
    private sealed class IndexSink<T>(Func<T, bool> predicate, Search search) : Terminal<T, bool, Search>(predicate, search)
    {
        /// <summary>Gives its index, or -1.</summary>
        public static long Run(Node<T> source, Func<T, bool> predicate, bool wanted)
        {
            var search = new Search(wanted, Passed: 0, IsFound: false);
            search = TryCompiled(source, typeof(IndexSink<T>), predicate, ref search) ? search : new IndexSink<T>(predicate, search).Drain(source);
            return search.IsFound ? search.Passed : -1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Search search, T _, bool answer)
        {
            if (answer == search.Wanted)
            {
                search.IsFound = true;
                return false;
            }

            search.Passed++;
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }

    private record struct Search(bool Wanted, long Passed, bool IsFound);
}
