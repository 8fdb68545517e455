namespace Streams;

/// <summary>
/// A reusable description of how to reduce elements to a result, for <c>Reduce</c> and <c>GroupOn</c>.
/// <see cref="Reductions"/> makes them.
/// </summary>
public sealed class Reduction<T, TResult>
{
    internal Reduction(Func<Accumulator<T, TResult>> start, bool canMerge = true) => (Start, CanMerge) = (start, canMerge);

    /// <summary>Whether two partial states can be merged, which lets a parallel flow share out the work.</summary>
    public bool CanMerge { get; }

    internal Func<Accumulator<T, TResult>> Start { get; }

    /// <summary>This reduction, over a function of each input.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    /// <example><code>Source.Of("a", "bb").Reduce(Reductions.Max&lt;int>().Of((string s) => s.Length)) // 2</code></example>
    public Reduction<TInput, TResult> Of<TInput>(Func<TInput, T> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new(() => new Adapted<TInput, TResult>(Start(), selector, static result => result), CanMerge);
    }

    /// <summary>This reduction, with a function applied to its result.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    /// <example><code>Source.Of(1, 2).Reduce(Reductions.Sum&lt;int>().Then(sum => -sum)) // -3</code></example>
    public Reduction<T, TFinal> Then<TFinal>(Func<TResult, TFinal> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new(() => new Adapted<T, TFinal>(Start(), static element => element, selector), CanMerge);
    }

    private sealed class Adapted<TInput, TFinal>(Accumulator<T, TResult> inner, Func<TInput, T> before, Func<TResult, TFinal> after)
        : Accumulator<TInput, TFinal>
    {
        private readonly Accumulator<T, TResult> inner = inner;

        public override void Add(TInput element) => inner.Add(before(element));

        public override void Merge(Accumulator<TInput> later) => inner.Merge(((Adapted<TInput, TFinal>)later).inner);

        public override TFinal Result() => after(inner.Result());
    }
}

/// <summary>The state of one run of a reduction, to whoever only feeds it.</summary>
internal abstract class Accumulator<T>
{
    public abstract void Add(T element);

    /// <summary>Takes in the state of the same reduction over elements that come after this one's.</summary>
    public abstract void Merge(Accumulator<T> later);
}

/// <summary>The state of one run of a reduction.</summary>
internal abstract class Accumulator<T, TResult> : Accumulator<T>
{
    public abstract TResult Result();
}
