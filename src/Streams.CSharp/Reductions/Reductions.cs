using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Streams;

/// <summary>Makes reductions. All the built-in ones can merge two partial states.</summary>
public static class Reductions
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
        Narrow.Is<TMean>() ? Mean<T, double>().Then(Narrow.From<TMean>) : Mean<T, TMean>();

    /// <summary>The least element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(2, 1).Reduce(Reductions.Min&lt;int>()) // 1</code></example>
    public static Reduction<T, T> Min<T>(IComparer<T>? comparer = null) => Best(static (T x) => x, comparer, greatest: false, nameof(Min));

    /// <summary>The greatest element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Of(2, 1).Reduce(Reductions.Max&lt;int>()) // 2</code></example>
    public static Reduction<T, T> Max<T>(IComparer<T>? comparer = null) => Best(static (T x) => x, comparer, greatest: true, nameof(Max));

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
        return new(() => new Both<T, TResult, TOther>(reduction.Start(), other.Start()), reduction.CanMerge && other.CanMerge);
    }

    /// <summary>Built-in integers add up exactly, whatever the type of their mean.</summary>
    private static Reduction<T, TMean> Mean<T, TMean>()
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> =>
        (typeof(T).IsPrimitive && typeof(T) != typeof(double) && typeof(T) != typeof(float)
            ? SumOf<T, Int128>(Int128.CreateChecked).Then(TMean.CreateChecked)
            : SumOf<T, TMean>(TMean.CreateChecked))
        .And(Count<T>())
        .Then(static total => total.Second > 0 ? total.First / TMean.CreateChecked(total.Second) : throw Errors.Empty(nameof(Average)));

    private static Reduction<T, T> Best<T, TKey>(Func<T, TKey> key, IComparer<TKey>? comparer, bool greatest, string operation)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new(() => new Holder<T, TKey>(key, new(comparer, greatest), operation));
    }

    private sealed class Adder<T, TNumber>(Func<T, TNumber> selector) : Accumulator<T, TNumber>
        where TNumber : IAdditionOperators<TNumber, TNumber, TNumber>, IAdditiveIdentity<TNumber, TNumber>
    {
        private TNumber sum = TNumber.AdditiveIdentity;

        public override void Add(T element) => sum = checked(sum + selector(element));

        public override void Merge(Accumulator<T, TNumber> later) => sum = checked(sum + later.Result());

        public override TNumber Result() => sum;
    }

    /// <summary>Keeps the element whose key holds the record.</summary>
    private sealed class Holder<T, TKey>(Func<T, TKey> key, Record<TKey> record, string operation) : Accumulator<T, T>
    {
        private Record<TKey> record = record;
        private T holder = default!;

        public override void Add(T element) => Offer(element, key(element));

        public override void Merge(Accumulator<T, T> later)
        {
            if (later is Holder<T, TKey> { record.IsSet: true } other)
            {
                Offer(other.holder, other.record.Best);
            }
        }

        public override T Result() => record.IsSet ? holder : throw Errors.Empty(operation);

        private void Offer(T element, TKey itsKey) => holder = record.TryBeat(itsKey) ? element : holder;
    }

    private sealed class Both<T, TResult, TOther>(Accumulator<T, TResult> first, Accumulator<T, TOther> second)
        : Accumulator<T, (TResult, TOther)>
    {
        private readonly Accumulator<T, TResult> first = first;
        private readonly Accumulator<T, TOther> second = second;

        public override void Add(T element)
        {
            first.Add(element);
            second.Add(element);
        }

        public override void Merge(Accumulator<T, (TResult, TOther)> later)
        {
            first.Merge(((Both<T, TResult, TOther>)later).first);
            second.Merge(((Both<T, TResult, TOther>)later).second);
        }

        public override (TResult, TOther) Result() => (first.Result(), second.Result());
    }

    private sealed class Folder<T, TState>(TState state, Func<TState, T, TState> step, Func<TState, TState, TState>? merge) : Accumulator<T, TState>
    {
        public override void Add(T element) => state = step(state, element);

        public override void Merge(Accumulator<T, TState> later) => state = merge!(state, later.Result());

        public override TState Result() => state;
    }
}

internal sealed class Counter<T> : Accumulator<T, long>
{
    private long count;

    public static Reduction<T, long> Reduction { get; } = new(static () => new Counter<T>());

    public override void Add(T element) => count++;

    public override void Merge(Accumulator<T, long> later) => count += later.Result();

    public override long Result() => count;
}
