using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Streams;

/// <summary>Makes reductions. All the built-in ones can merge two partial states.</summary>
public static partial class Reductions
{
    /// <summary>Counts the elements.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(5, 6).Reduce(Reductions.Count&lt;int>()) // 2</code></example>
    public static Reduction<T, long> Count<T>() => Counter<T>.Reduction;

    /// <summary>Adds the elements. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(5, 6).Reduce(Reductions.Sum&lt;int>()) // 11</code></example>
    public static Reduction<T, T> Sum<T>()
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> => SumOf(static (T x) => x);

    /// <summary>Adds a function of each element. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").Reduce(Reductions.SumOf((string s) => s.Length)) // 3</code></example>
    public static Reduction<T, TNumber> SumOf<T, TNumber>(Func<T, TNumber> selector)
        where TNumber : IAdditionOperators<TNumber, TNumber, TNumber>, IAdditiveIdentity<TNumber, TNumber>
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Narrow.Is<TNumber>()
            ? SumOf((T element) => Narrow.Widen(selector(element))).Then(Narrow.From<TNumber>)
            : new(() => new Adder<T, TNumber>(selector));
    }

    /// <summary>The mean, as a <c>double</c>. It throws <see cref="EmptySourceException"/> if there are no elements.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Reduce(Reductions.Average&lt;int>()) // 1.5</code></example>
    public static Reduction<T, double> Average<T>()
        where T : INumberBase<T> => Average<T, double>();

    /// <summary>The mean, computed in a type of your choice, such as <c>decimal</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(0.1m, 0.2m).Reduce(Reductions.Average&lt;decimal, decimal>()) // 0.15</code></example>
    public static Reduction<T, TMean> Average<T, TMean>()
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> =>
        Narrow.Is<TMean>()
            ? Mean<T, T, double>(static x => x, nameof(Average)).Then(Narrow.From<TMean>)
            : Mean<T, T, TMean>(static x => x, nameof(Average));

    /// <summary>The mean of a function of each element: a <c>decimal</c> of decimals, and otherwise a <c>double</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").Reduce(Reductions.AverageOf((string s) => s.Length)) // 1.5</code></example>
    public static Reduction<T, double> AverageOf<T, TNumber>(Func<T, TNumber> selector)
        where TNumber : INumberBase<TNumber> => Mean<T, TNumber, double>(selector, nameof(AverageOf));

    /// <inheritdoc cref="AverageOf{T, TNumber}(Func{T, TNumber})"/>
    public static Reduction<T, decimal> AverageOf<T>(Func<T, decimal> selector) => Mean<T, decimal, decimal>(selector, nameof(AverageOf));

    /// <summary>The least element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(2, 1).Reduce(Reductions.Min&lt;int>()) // 1</code></example>
    public static Reduction<T, T> Min<T>(IComparer<T>? comparer = null) => BestOf(static (T x) => x, comparer, greatest: false, nameof(Min));

    /// <summary>The greatest element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(2, 1).Reduce(Reductions.Max&lt;int>()) // 2</code></example>
    public static Reduction<T, T> Max<T>(IComparer<T>? comparer = null) => BestOf(static (T x) => x, comparer, greatest: true, nameof(Max));

    /// <summary>The least value of a function of each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "a").Reduce(Reductions.MinOf((string s) => s.Length)) // 1</code></example>
    public static Reduction<T, TValue> MinOf<T, TValue>(Func<T, TValue> selector, IComparer<TValue>? comparer = null) =>
        BestOf(selector, comparer, greatest: false, nameof(MinOf));

    /// <summary>The greatest value of a function of each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "a").Reduce(Reductions.MaxOf((string s) => s.Length)) // 2</code></example>
    public static Reduction<T, TValue> MaxOf<T, TValue>(Func<T, TValue> selector, IComparer<TValue>? comparer = null) =>
        BestOf(selector, comparer, greatest: true, nameof(MaxOf));

    /// <summary>The first element with the least key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "a").Reduce(Reductions.MinOn((string s) => s.Length)) // a</code></example>
    public static Reduction<T, T> MinOn<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        Best(key, comparer, greatest: false, nameof(MinOn));

    /// <summary>The first element with the greatest key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of("bb", "a").Reduce(Reductions.MaxOn((string s) => s.Length)) // bb</code></example>
    public static Reduction<T, T> MaxOn<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        Best(key, comparer, greatest: true, nameof(MaxOn));

    /// <summary>
    /// The <paramref name="count"/> elements with the greatest keys, greatest first, in a new list. Of equals, the earlier comes first.
    /// </summary>
    /// <remarks>Forces everything. Memory: about twice `count` elements. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "ccc", "bb").Reduce(Reductions.TopOn(2, (string s) => s.Length)).AsStream() // [ccc, bb]</code></example>
    public static Reduction<T, List<T>> TopOn<T, TKey>(int count, Func<T, TKey> key, IComparer<TKey>? comparer = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(key);
        return new(() => new Leaders<T, TKey>(count, key, Ordering.OrDefault(comparer)));
    }

    /// <summary>Collects the elements in a new list.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2, 3).GroupOn(x => x % 2, Reductions.ToList&lt;int>())[1].AsStream() // [1, 3]</code></example>
    public static Reduction<T, List<T>> ToList<T>() => From<T, List<T>>(
        static () => [],
        static (list, element) =>
        {
            list.Add(element);
            return list;
        },
        static (list, later) =>
        {
            list.AddRange(later);
            return list;
        });

    /// <summary>
    /// A fold as a reduction. Every key and every partial state starts from <paramref name="seed"/>, so it must not be
    /// changed, and <paramref name="merge"/>, if given, must treat it as nothing.
    /// </summary>
    /// <remarks>Forces everything. Memory: the state. Endless input: refused.</remarks>
    /// <example><code>Source.Of(2, 3).Reduce(Reductions.From&lt;int, int>(1, (p, x) => p * x)) // 6</code></example>
    public static Reduction<T, TState> From<T, TState>(TState seed, Func<TState, T, TState> step, Func<TState, TState, TState>? merge = null) =>
        From(createSeed: () => seed, step, merge);

    /// <summary>A fold as a reduction, with a new state for each key and each partial state.</summary>
    /// <remarks>Forces everything. Memory: the state. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Reduce(Reductions.From&lt;int, StringBuilder>(() => new(), (text, x) => text.Append(x))) // 12</code></example>
    public static Reduction<T, TState> From<T, TState>(
        [AllowNull] Func<TState> createSeed, Func<TState, T, TState> step, Func<TState, TState, TState>? merge = null)
    {
        var create = Fallback.Checked(createSeed);
        ArgumentNullException.ThrowIfNull(step);
        return new(() => new Folder<T, TState>(create(), step, merge), canMerge: merge is not null);
    }

    /// <summary>This reduction and <paramref name="other"/>, in one pass.</summary>
    /// <remarks>Forces everything. Memory: both states. Endless input: refused.</remarks>
    /// <example><code>Source.Of(3, 1, 2).Reduce(Reductions.Min&lt;int>().And(Reductions.Max&lt;int>())) // (1, 3)</code></example>
    public static Reduction<T, (TResult First, TOther Second)> And<T, TResult, TOther>(
        this Reduction<T, TResult> reduction, Reduction<T, TOther> other)
    {
        // As an instance method this would name ever larger types, which an ahead-of-time compiler cannot finish expanding.
        ArgumentNullException.ThrowIfNull(reduction);
        ArgumentNullException.ThrowIfNull(other);
        return Combine(reduction, other, static (first, second) => (first, second));
    }

    /// <summary>Built-in integers add up exactly, whatever the type of their mean.</summary>
    internal static Reduction<T, TMean> Mean<T, TNumber, TMean>(Func<T, TNumber> selector, string operation)
        where TNumber : INumberBase<TNumber>
        where TMean : INumberBase<TMean>
    {
        ArgumentNullException.ThrowIfNull(selector);
        return typeof(TNumber).IsPrimitive && typeof(TNumber) != typeof(double) && typeof(TNumber) != typeof(float)
            ? new(() => new Averager<T, TNumber, Int128, TMean>(selector, operation))
            : new(() => new Averager<T, TNumber, TMean, TMean>(selector, operation));
    }

    private static Reduction<T, T> Best<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool greatest, string operation)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new(() => new Holder<T, TKey>(key, new(comparer, greatest), operation));
    }

    private static Reduction<T, TValue> BestOf<T, TValue>(Func<T, TValue> selector, IComparer<TValue>? comparer, bool greatest, string operation)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new(() => new Extreme<T, TValue>(selector, new(comparer, greatest), operation));
    }
}
