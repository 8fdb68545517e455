using System.Runtime.CompilerServices;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>
    /// The least value of a function, in LINQ's default order. Nulls are skipped, and with no other value the result is null if its
    /// type allows.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", null, "bb").Min(s => s?.Length) // 1</code></example>
    /// <exception cref="EmptySourceException">The stream is empty, and the result cannot be null.</exception>
    public static TResult? Min<T, TResult>(this IStream<T> source, Func<T, TResult> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static int Min<T>(this IStream<T> source, Func<T, int> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static long Min<T>(this IStream<T> source, Func<T, long> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static float Min<T>(this IStream<T> source, Func<T, float> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static double Min<T>(this IStream<T> source, Func<T, double> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static decimal Min<T>(this IStream<T> source, Func<T, decimal> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static int? Min<T>(this IStream<T> source, Func<T, int?> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static long? Min<T>(this IStream<T> source, Func<T, long?> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static float? Min<T>(this IStream<T> source, Func<T, float?> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static double? Min<T>(this IStream<T> source, Func<T, double?> selector) => Extreme(source, selector, greatest: false);

    /// <inheritdoc cref="Min{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static decimal? Min<T>(this IStream<T> source, Func<T, decimal?> selector) => Extreme(source, selector, greatest: false);

    /// <summary>
    /// The greatest value of a function, in LINQ's default order. Nulls are skipped, and with no other value the result is null if its
    /// type allows.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", null, "bb").Max(s => s?.Length) // 2</code></example>
    /// <exception cref="EmptySourceException">The stream is empty, and the result cannot be null.</exception>
    public static TResult? Max<T, TResult>(this IStream<T> source, Func<T, TResult> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static int Max<T>(this IStream<T> source, Func<T, int> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static long Max<T>(this IStream<T> source, Func<T, long> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static float Max<T>(this IStream<T> source, Func<T, float> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static double Max<T>(this IStream<T> source, Func<T, double> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static decimal Max<T>(this IStream<T> source, Func<T, decimal> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static int? Max<T>(this IStream<T> source, Func<T, int?> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static long? Max<T>(this IStream<T> source, Func<T, long?> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static float? Max<T>(this IStream<T> source, Func<T, float?> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static double? Max<T>(this IStream<T> source, Func<T, double?> selector) => Extreme(source, selector, greatest: true);

    /// <inheritdoc cref="Max{T, TResult}(IStream{T}, Func{T, TResult})"/>
    public static decimal? Max<T>(this IStream<T> source, Func<T, decimal?> selector) => Extreme(source, selector, greatest: true);

    /// <summary>
    /// The first element with the least key, in LINQ's default order. Null keys are skipped, and for an empty stream the result is null
    /// if its type allows.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(null, "bb", "a").MinBy(s => s?.Length) // a</code></example>
    /// <exception cref="EmptySourceException">The stream is empty, and the result cannot be null.</exception>
    public static T? MinBy<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        OrNull(Contest<T, TKey>.Run(Ending(source), Given(keySelector), comparer, greatest: false).Holder);

    /// <summary>All the elements with the least key, in order.</summary>
    /// <remarks>Forces everything. Memory: those elements. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "cc", "d").Minima(s => s.Length) // [a, d]</code></example>
    public static IStream<T> Minima<T, TKey>(this IStream<T> source, Func<T, TKey> selector, IComparer<TKey>? comparer = null) =>
        Extrema(Ending(source), Given(selector), comparer ?? Comparer<TKey>.Default, sign: -1);

    /// <summary>
    /// The first element with the greatest key, in LINQ's default order. Null keys are skipped, and for an empty stream the result is
    /// null if its type allows.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(null, "bb", "a").MaxBy(s => s?.Length) // bb</code></example>
    /// <exception cref="EmptySourceException">The stream is empty, and the result cannot be null.</exception>
    public static T? MaxBy<T, TKey>(this IStream<T> source, Func<T, TKey> keySelector, IComparer<TKey>? comparer = null) =>
        OrNull(Contest<T, TKey>.Run(Ending(source), Given(keySelector), comparer, greatest: true).Holder);

    /// <summary>All the elements with the greatest key, in order.</summary>
    /// <remarks>Forces everything. Memory: those elements. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb", "cc", "d").Maxima(s => s.Length) // [bb, cc]</code></example>
    public static IStream<T> Maxima<T, TKey>(this IStream<T> source, Func<T, TKey> selector, IComparer<TKey>? comparer = null) =>
        Extrema(Ending(source), Given(selector), comparer ?? Comparer<TKey>.Default, sign: 1);

    private static TResult? Extreme<T, TResult>(IStream<T> source, Func<T, TResult> selector, bool greatest, [CallerMemberName] string operation = "")
    {
        var (record, _, _) = Contest<T, TResult>.Run(Node.Of(source).Bounded(operation), Given(selector), null, greatest, stopsAtNaN: !greatest);
        return OrNull(record.IsSet ? Maybe.Some(record.Best) : default, operation);
    }

    private static T? OrNull<T>(Maybe<T> result, [CallerMemberName] string operation = "") =>
        result.HasValue || default(T) is null ? result.OrDefault() : throw Errors.Empty(operation);

    private static Node<T> Extrema<T, TKey>(Node<T> source, Func<T, TKey> selector, IComparer<TKey> comparer, int sign) => Summary.Of(source, all =>
    {
        var (best, holders) = (default(TKey)!, new List<T>());
        all.ForEach(element =>
        {
            var key = selector(element);
            var order = holders.Count == 0 ? 1 : sign * Math.Sign(comparer.Compare(key, best));
            if (order > 0)
            {
                best = key;
                holders.Clear();
            }

            if (order >= 0)
            {
                holders.Add(element);
            }
        });
        return holders.ToArray();
    });

    /// <summary>Finds the best key that is not null, and its element. If all are null, that is the first element.</summary>
    private sealed class Contest<T, TKey>(Func<T, TKey> key, (BestKey<TKey>, Maybe<T>, bool) best)
        : Terminal<T, TKey, (BestKey<TKey>, Maybe<T>, bool)>(key, best)
    {
        public static (BestKey<TKey> Record, Maybe<T> Holder, bool) Run(
            Node<T> source, Func<T, TKey> key, IComparer<TKey>? comparer, bool greatest, bool stopsAtNaN = false)
        {
            var best = (new BestKey<TKey>(comparer ?? Comparer<TKey>.Default, greatest), Maybe.None<T>(), stopsAtNaN);
            return TryCompiled(source, typeof(Contest<T, TKey>), key, ref best) ? best : new Contest<T, TKey>(key, best).Drain(source);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref (BestKey<TKey> Record, Maybe<T> Holder, bool StopsAtNaN) best, T element, TKey key)
        {
            if (key is null ? best.Holder.HasValue : !best.Record.TryBeat(key))
            {
                return true;
            }

            best.Holder = new(element);
            return !(typeof(TKey).IsValueType && best.StopsAtNaN && key is double.NaN or float.NaN);
        }

        public override bool Accept(T element) => Step(ref State, element, Key(element));
    }
}
