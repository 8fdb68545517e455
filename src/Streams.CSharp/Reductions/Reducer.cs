using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Streams;

/// <summary>
/// Makes what <see cref="Reductions"/> does, for elements of a known type. So nothing needs a type argument, and the elements may
/// be of an anonymous type. <c>Reduce</c> and <c>GroupOn</c> hand one to a function.
/// </summary>
[SuppressMessage("Performance", "CA1822", Justification = "The instance is what carries the element type.")]
public sealed class Reducer<T>
{
    private static readonly Reducer<T> Instance = new();

    private Reducer()
    {
    }

    /// <inheritdoc cref="Reductions.Count"/>
    public Reduction<T, long> Count() => Reductions.Count<T>();

    /// <inheritdoc cref="Reductions.SumOf"/>
    public Reduction<T, TNumber> SumOf<TNumber>(Func<T, TNumber> selector)
        where TNumber : IAdditionOperators<TNumber, TNumber, TNumber>, IAdditiveIdentity<TNumber, TNumber> => Reductions.SumOf(selector);

    /// <inheritdoc cref="Reductions.AverageOf{T, TNumber}"/>
    public Reduction<T, double> AverageOf<TNumber>(Func<T, TNumber> selector)
        where TNumber : INumberBase<TNumber> => Reductions.AverageOf(selector);

    /// <inheritdoc cref="Reductions.AverageOf{T, TNumber}"/>
    public Reduction<T, decimal> AverageOf(Func<T, decimal> selector) => Reductions.AverageOf(selector);

    /// <inheritdoc cref="Reductions.Min"/>
    public Reduction<T, T> Min(IComparer<T>? comparer = null) => Reductions.Min(comparer);

    /// <inheritdoc cref="Reductions.MinOf"/>
    public Reduction<T, TValue> MinOf<TValue>(Func<T, TValue> selector, IComparer<TValue>? comparer = null) => Reductions.MinOf(selector, comparer);

    /// <inheritdoc cref="Reductions.MinOn"/>
    public Reduction<T, T> MinOn<TKey>(Func<T, TKey> key, IComparer<TKey>? comparer = null) => Reductions.MinOn(key, comparer);

    /// <inheritdoc cref="Reductions.Max"/>
    public Reduction<T, T> Max(IComparer<T>? comparer = null) => Reductions.Max(comparer);

    /// <inheritdoc cref="Reductions.MaxOf"/>
    public Reduction<T, TValue> MaxOf<TValue>(Func<T, TValue> selector, IComparer<TValue>? comparer = null) => Reductions.MaxOf(selector, comparer);

    /// <inheritdoc cref="Reductions.MaxOn"/>
    public Reduction<T, T> MaxOn<TKey>(Func<T, TKey> key, IComparer<TKey>? comparer = null) => Reductions.MaxOn(key, comparer);

    /// <inheritdoc cref="Reductions.TopOn"/>
    public Reduction<T, List<T>> TopOn<TKey>(int count, Func<T, TKey> key, IComparer<TKey>? comparer = null) =>
        Reductions.TopOn(count, key, comparer);

    /// <inheritdoc cref="Reductions.ToList"/>
    public Reduction<T, List<T>> ToList() => Reductions.ToList<T>();

    /// <inheritdoc cref="Reductions.From{T, TState}(TState, Func{TState, T, TState}, Func{TState, TState, TState})"/>
    public Reduction<T, TState> From<TState>(TState seed, Func<TState, T, TState> step, Func<TState, TState, TState>? merge = null) =>
        Reductions.From(seed, step, merge);

    /// <inheritdoc cref="Reductions.From{T, TState}(Func{TState}, Func{TState, T, TState}, Func{TState, TState, TState})"/>
    public Reduction<T, TState> From<TState>(
        [AllowNull] Func<TState> createSeed, Func<TState, T, TState> step, Func<TState, TState, TState>? merge = null) =>
        Reductions.From(createSeed: createSeed, step, merge);

    /// <inheritdoc cref="Reductions.Combine{T, T1, T2, TResult}"/>
    public Reduction<T, TResult> Combine<T1, T2, TResult>(
        Reduction<T, T1> first, Reduction<T, T2> second, Func<T1, T2, TResult> combine) =>
        Reductions.Combine(first, second, combine);

    /// <inheritdoc cref="Reductions.Combine{T, T1, T2, TResult}"/>
    public Reduction<T, TResult> Combine<T1, T2, T3, TResult>(
        Reduction<T, T1> first, Reduction<T, T2> second, Reduction<T, T3> third, Func<T1, T2, T3, TResult> combine) =>
        Reductions.Combine(first, second, third, combine);

    /// <inheritdoc cref="Reductions.Combine{T, T1, T2, TResult}"/>
    public Reduction<T, TResult> Combine<T1, T2, T3, T4, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Func<T1, T2, T3, T4, TResult> combine) =>
        Reductions.Combine(first, second, third, fourth, combine);

    /// <inheritdoc cref="Reductions.Combine{T, T1, T2, TResult}"/>
    public Reduction<T, TResult> Combine<T1, T2, T3, T4, T5, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Reduction<T, T5> fifth,
        Func<T1, T2, T3, T4, T5, TResult> combine) =>
        Reductions.Combine(first, second, third, fourth, fifth, combine);

    /// <inheritdoc cref="Reductions.Combine{T, T1, T2, TResult}"/>
    public Reduction<T, TResult> Combine<T1, T2, T3, T4, T5, T6, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Reduction<T, T5> fifth,
        Reduction<T, T6> sixth,
        Func<T1, T2, T3, T4, T5, T6, TResult> combine) =>
        Reductions.Combine(first, second, third, fourth, fifth, sixth, combine);

    /// <summary>The reduction that a user's function makes.</summary>
    internal static Reduction<T, TResult> Build<TResult>(Func<Reducer<T>, Reduction<T, TResult>> reduction)
    {
        ArgumentNullException.ThrowIfNull(reduction);
        return reduction(Instance) ?? throw new ArgumentException("The function returned null. Return one of the reducer's reductions.", nameof(reduction));
    }
}

/// <summary>What a <see cref="Reducer{T}"/> has only if its elements are numbers.</summary>
public static class NumberReducer
{
    /// <inheritdoc cref="Reductions.Sum"/>
    public static Reduction<T, T> Sum<T>(this Reducer<T> reducer)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        ArgumentNullException.ThrowIfNull(reducer);
        return Reductions.Sum<T>();
    }

    /// <inheritdoc cref="Reductions.Average{T}()"/>
    public static Reduction<T, double> Average<T>(this Reducer<T> reducer)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(reducer);
        return Reductions.Average<T>();
    }
}
