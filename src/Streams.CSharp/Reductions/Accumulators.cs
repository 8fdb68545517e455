using System.Numerics;

namespace Streams;

internal sealed class Counter<T> : Accumulator<T, long>
{
    private long count;

    public static Reduction<T, long> Reduction { get; } = new(static () => new Counter<T>());

    public override void Add(T element) => count++;

    public override void Merge(Accumulator<T> later) => count += ((Counter<T>)later).count;

    public override long Result() => count;
}

internal sealed class Adder<T, TNumber>(Func<T, TNumber> selector) : Accumulator<T, TNumber>
    where TNumber : IAdditionOperators<TNumber, TNumber, TNumber>, IAdditiveIdentity<TNumber, TNumber>
{
    private TNumber sum = TNumber.AdditiveIdentity;

    public override void Add(T element) => sum = checked(sum + selector(element));

    public override void Merge(Accumulator<T> later) => sum = checked(sum + ((Adder<T, TNumber>)later).sum);

    public override TNumber Result() => sum;
}

internal sealed class Averager<T, TNumber, TSum, TMean>(Func<T, TNumber> selector, string operation) : Accumulator<T, TMean>
    where TNumber : INumberBase<TNumber>
    where TSum : INumberBase<TSum>
    where TMean : INumberBase<TMean>
{
    private TSum sum = TSum.AdditiveIdentity;
    private long count;

    public override void Add(T element) => (sum, count) = (checked(sum + TSum.CreateChecked(selector(element))), count + 1);

    public override void Merge(Accumulator<T> later)
    {
        var other = (Averager<T, TNumber, TSum, TMean>)later;
        (sum, count) = (checked(sum + other.sum), count + other.count);
    }

    public override TMean Result() => count > 0 ? TMean.CreateChecked(sum) / TMean.CreateChecked(count) : throw Errors.Empty(operation);
}

/// <summary>Keeps the value that holds the record.</summary>
internal sealed class Extreme<T, TValue>(Func<T, TValue> selector, BestKey<TValue> record, string operation) : Accumulator<T, TValue>
{
    private BestKey<TValue> record = record;

    public override void Add(T element) => record.TryBeat(selector(element));

    public override void Merge(Accumulator<T> later)
    {
        if (later is Extreme<T, TValue> { record.IsSet: true } other)
        {
            record.TryBeat(other.record.Best);
        }
    }

    public override TValue Result() => record.IsSet ? record.Best : throw Errors.Empty(operation);
}

/// <summary>Keeps the element whose key holds the record.</summary>
internal sealed class Holder<T, TKey>(Func<T, TKey> key, BestKey<TKey> record, string operation) : Accumulator<T, T>
{
    private BestKey<TKey> record = record;
    private T holder = default!;

    public override void Add(T element) => Offer(element, key(element));

    public override void Merge(Accumulator<T> later)
    {
        if (later is Holder<T, TKey> { record.IsSet: true } other)
        {
            Offer(other.holder, other.record.Best);
        }
    }

    public override T Result() => record.IsSet ? holder : throw Errors.Empty(operation);

    private void Offer(T element, TKey itsKey) => holder = record.TryBeat(itsKey) ? element : holder;
}

/// <summary>Keeps the elements with the greatest keys. It sorts whenever it has twice as many as are wanted.</summary>
internal sealed class Leaders<T, TKey>(int count, Func<T, TKey> key, IComparer<TKey> comparer) : Accumulator<T, List<T>>
{
    private const int LeastSlack = 16;

    private List<(T Element, TKey Key)> kept = [];
    private Maybe<TKey> toBeat;

    public override void Add(T element) => Offer((element, key(element)));

    public override void Merge(Accumulator<T> later) => ((Leaders<T, TKey>)later).kept.ForEach(Offer);

    public override List<T> Result() => Best().Map(static entry => entry.Element).ToList();

    private IStream<(T Element, TKey Key)> Best() => kept.AsStream().SortOn(static entry => entry.Key, comparer, descending: true).Take(count);

    private void Offer((T Element, TKey Key) entry)
    {
        if (count == 0 || (toBeat.HasValue && comparer.Compare(entry.Key, toBeat.Value) <= 0))
        {
            return;
        }

        kept.Add(entry);
        if (kept.Count - count >= Math.Max(count, LeastSlack))
        {
            kept = Best().ToList();
            toBeat = Maybe.Some(kept[^1].Key);
        }
    }
}

internal sealed class Folder<T, TState>(TState state, Func<TState, T, TState> step, Func<TState, TState, TState>? merge) : Accumulator<T, TState>
{
    public override void Add(T element) => state = step(state, element);

    public override void Merge(Accumulator<T> later) => state = merge!(state, ((Folder<T, TState>)later).Result());

    public override TState Result() => state;
}

/// <summary>Feeds several accumulators, in order.</summary>
internal sealed class Combined<T, TResult>(Accumulator<T>[] parts, Func<Accumulator<T>[], TResult> result) : Accumulator<T, TResult>
{
    private readonly Accumulator<T>[] parts = parts;

    public override void Add(T element)
    {
        foreach (var part in parts)
        {
            part.Add(element);
        }
    }

    public override void Merge(Accumulator<T> later)
    {
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i].Merge(((Combined<T, TResult>)later).parts[i]);
        }
    }

    public override TResult Result() => result(parts);
}
