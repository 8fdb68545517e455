using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Applies a function to each element, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Map(x => x * 10) // [10, 20]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<TResult> Map<T, TResult>(this IStream<T> source, Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new MapNode<T, TResult>(Node.Of(source), selector);
    }

    /// <summary>Runs an action on each element when that element is forced. <c>Peek</c> runs for every position passed.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var seen = new List&lt;int>();
    /// Source.Of(1, 2, 3).Each(seen.Add).Last();
    /// seen.AsStream() // [3]
    /// </code></example>
    public static IStream<T> Each<T>(this IStream<T> source, Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return source.Map(x =>
        {
            action(x);
            return x;
        });
    }

    /// <summary>Pairs each element with a function of it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(2, 3).Clone(x => x * x) // [(2, 4), (3, 9)]</code></example>
    public static IStream<(T Value, TResult Result)> Clone<T, TResult>(this IStream<T> source, Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return source.Map(x => (x, selector(x)));
    }

    /// <summary>Pairs two functions of each element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(7).Branch(x => x / 2, x => x % 2) // [(3, 1)]</code></example>
    public static IStream<(TFirst First, TSecond Second)> Branch<T, TFirst, TSecond>(
        this IStream<T> source, Func<T, TFirst> first, Func<T, TSecond> second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return source.Map(x => (first(x), second(x)));
    }

    /// <summary>Replaces each element that equals <paramref name="oldValue"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 1).Replace(1, 0) // [0, 2, 0]</code></example>
    public static IStream<T> Replace<T>(this IStream<T> source, T oldValue, T newValue, IEqualityComparer<T>? comparer = null)
    {
        var matches = Equality.To(oldValue, comparer);
        return source.Map(x => matches(x) ? newValue : x);
    }

    /// <summary>Replaces each null.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", null).ReplaceNull("-") // [a, -]</code></example>
    public static IStream<T> ReplaceNull<T>(this IStream<T?> source, T value)
        where T : class => source.Map(x => x ?? value);

    /// <summary>Replaces each null of a nullable value type.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of&lt;int?>(1, null).ReplaceNull(0) // [1, 0]</code></example>
    public static IStream<T> ReplaceNull<T>(this IStream<T?> source, T value)
        where T : struct => source.Map(x => x ?? value);
}

internal sealed partial class MapNode<TSource, T>(Node<TSource> source, Func<TSource, T> selector)
    : Node<T>(source.Extent, source.Depth.Deeper)
{
    internal readonly Node<TSource> source = source;
    internal readonly Func<TSource, T> selector = selector;

    public override bool IsEndless => source.IsEndless;

    public override bool? KnownEmpty => source.KnownEmpty;

    public override Stepper<T> Open() => new MapStepper<TSource, T>(source.Open(), selector);

    public override T ValueAt(long index) => selector(source is ArrayNode<TSource> array ? array.Items[index] : source.ValueAt(index));

    public override Thunk<T> At(long index) => source.At(index).Map(selector);

    public override bool IsEmpty(List<IDisposable>? leftOpen) => source.IsEmpty(leftOpen);

    public override Node<T> ForFirst(long count) =>
        !Extent.CanSeek && source.ForFirst(count) is var fewer && fewer != source ? new MapNode<TSource, T>(fewer, selector) : this;

    protected override long CountNow() => source.Count;
}

internal sealed partial class MapStepper<TSource, T>(Stepper<TSource> input, Func<TSource, T> selector) : LazyStepper<T>
{
    public override bool HasNext() => input.HasNext();

    public override bool TryAdvance() => Moved(input.TryAdvance());

    public override long Skip(long count)
    {
        Moved(false);
        return input.Skip(count);
    }

    public override void Dispose() => input.Dispose();

    protected override T Compute() => selector(input.Current);

    protected override Thunk<T> Suspend() => input.DelayedCurrent.Map(selector);

    protected override bool Pull(out T value)
    {
        if (input.Next(out var element))
        {
            value = selector(element);
            return true;
        }

        value = default!;
        return false;
    }
}
