using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>The first element that passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Enumerate(1).Find(x => x * x > 50) // 8</code></example>
    /// <exception cref="NoSuchElementException">None does. For an empty stream it is an <see cref="EmptySourceException"/>.</exception>
    public static T Find<T>(this IStream<T> source, Func<T, bool> predicate) => Find(Node.Take(ref source), predicate, nameof(Find));

    /// <summary>The first element that passes a test, if any does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrNone(x => x > 5) // None</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Maybe<T> FindOrNone<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return FindSink<T>.Run(Node.Take(ref source), predicate);
    }

    /// <summary>The first element that passes a test, or else <paramref name="fallback"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrElse(x => x > 5, -1) // -1</code></example>
    public static T FindOrElse<T>(this IStream<T> source, Func<T, bool> predicate, T fallback) =>
        Node.Take(ref source).FindOrNone(predicate).OrElse(fallback);

    /// <summary>
    /// The first element that passes a test, or else the result of <paramref name="fallback"/>, which runs only then.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrElse(x => x > 5, () => -1) // -1</code></example>
    public static T FindOrElse<T>(this IStream<T> source, Func<T, bool> predicate, [AllowNull] Func<T> fallback)
    {
        fallback = Fallback.Checked(fallback);
        return Node.Take(ref source).FindOrNone(predicate).OrElse(fallback);
    }

    /// <summary>The first element that passes a test, or else the type's default.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(1, 2).FindOrDefault(x => x > 5) // 0</code></example>
    public static T? FindOrDefault<T>(this IStream<T> source, Func<T, bool> predicate) =>
        Node.Take(ref source).FindOrNone(predicate).OrDefault();

    /// <summary>The index of the first element that passes a test, or -1.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).FindIndex(x => x > 4) // 1</code></example>
    public static long FindIndex<T>(this IStream<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return IndexSink<T>.Run(Node.Take(ref source), predicate, wanted: true).Index;
    }

    /// <summary>The index of the first element that passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).FindPosition(x => x > 4) // 1</code></example>
    /// <exception cref="NoSuchElementException">None does. For an empty stream it is an <see cref="EmptySourceException"/>.</exception>
    public static long FindPosition<T>(this IStream<T> source, Func<T, bool> predicate) =>
        Position(Node.Take(ref source), predicate, nameof(FindPosition), nameof(FindIndex));

    /// <summary>The index of the first element that equals <paramref name="value"/>, or -1.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).IndexOf(6) // -1</code></example>
    public static long IndexOf<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        Node.Take(ref source).FindIndex(Equality.To(value, comparer));

    /// <summary>The index of the first element that equals <paramref name="value"/>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    /// <example><code>Source.Of(4, 5).PositionOf(5) // 1</code></example>
    /// <exception cref="NoSuchElementException">None does. For an empty stream it is an <see cref="EmptySourceException"/>.</exception>
    public static long PositionOf<T>(this IStream<T> source, T value, IEqualityComparer<T>? comparer = null) =>
        Position(Node.Take(ref source), Equality.To(value, comparer), nameof(PositionOf), nameof(IndexOf));

    private static T Find<T>(Node<T> source, Func<T, bool> predicate, string operation)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var (sawAny, found) = source.Extent.CanSeek ? (false, FindSink<T>.Run(source, predicate)) : WitnessSink<T>.Run(source, predicate);
        return found.HasValue ? found.Value : throw NoMatch(operation, nameof(FindOrNone), sawAny || source.KnownEmpty == false);
    }

    private static long Position<T>(IStream<T> source, Func<T, bool> predicate, string operation, string alternative)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        var search = IndexSink<T>.Run(Node.Take(ref source), predicate, wanted: true);
        return search.IsFound ? search.Passed : throw NoMatch(operation, alternative, sawAny: search.Passed > 0);
    }

    internal static NoSuchElementException NoMatch(string operation, string alternative, bool sawAny) =>
        sawAny ? new NoSuchElementException($"{operation} found no matching element. {alternative} accepts that.")
        : Errors.Empty(operation, $"{alternative} accepts that.");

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

    /// <summary>Also notes whether there was any element, for a stream that cannot be asked.</summary>
    private sealed class WitnessSink<T>(Func<T, bool> predicate) : Terminal<T, bool, (bool SawAny, Maybe<T> Found)>(predicate, default)
    {
        public static (bool SawAny, Maybe<T> Found) Run(Node<T> source, Func<T, bool> predicate, (bool, Maybe<T>) state = default) =>
            TryCompiled(source, typeof(WitnessSink<T>), predicate, ref state) ? state : new WitnessSink<T>(predicate).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (bool SawAny, Maybe<T> Found) state, T element, bool passes)
        {
            state.SawAny = true;
            return FindSink<T>.Step(ref state.Found, element, passes);
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }

    /// <summary>Looks for the first element of which a test gives the wanted answer.</summary>
    private sealed class IndexSink<T>(Func<T, bool> predicate, Search search) : Terminal<T, bool, Search>(predicate, search)
    {
        public static Search Run(Node<T> source, Func<T, bool> predicate, bool wanted)
        {
            var search = new Search(wanted, Passed: 0, IsFound: false);
            return TryCompiled(source, typeof(IndexSink<T>), predicate, ref search) ? search : new IndexSink<T>(predicate, search).Drain(source);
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

    private record struct Search(bool Wanted, long Passed, bool IsFound)
    {
        public readonly long Index => IsFound ? Passed : -1;
    }
}
