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

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class MapNode<TSource, T>(Node<TSource> source, Func<TSource, T> selector)
    : StageNode<TSource, T>(source, source.Extent, source.Depth.Deeper, source.Traits & ~Traits.Ready, source.Shape.Then(Kind.Map, selector))
{
    public Func<TSource, T> Function => selector;

    public override bool IsMapping => true;

    public override bool IsEndless => Source.IsEndless;

    public override bool? KnownEmpty => Source.KnownEmpty;

    public override long? KnownLength => Source.KnownLength;

    public override Stepper<T> Open() => new MapStepper(Source.Open(), selector);

    public override bool Push(Sink<T> sink, long skip) => Source.Push(new MapSink(selector, sink), skip);

    public override long Size() => Source.Size();

    public override T ValueAt(long index) => selector(Source is ArrayNode<TSource> array ? array.Items[index] : Source.ValueAt(index));

    public override Thunk<T> At(long index, Trail? trail) => Source.At(index, trail).Map(selector);

    public override bool IsEmpty() => Source.IsEmpty();

    public override Node<T> SkipKnown(ref long count) => Depth.IsMemoized ? Over(Source.SkipKnown(ref count)) : this;

    public override Node<T> ForFirst(long count) => Extent.CanSeek ? this : Over(Source.ForFirst(count));

    public override Node<T> ForLast(long count) => Over(Source.ForLast(count));

    public override Node<T> Rearrange(Rearrangement rearrangement, bool staysOpen) =>
        Depth.MayBorrow ? base.Rearrange(rearrangement, staysOpen) : Over(Node.Of(Source.Rearrange(rearrangement, staysOpen: true)));

    public override Cutter<T>? NewCutter() =>
        Source.IsReady && !Depth.Shares && !Depth.MayBorrow && !Depth.IsMemoized ? new Cutter<TSource, T>(Source, selector) : null;

    protected override long CountNow() => Source.Length;

    private MapNode<TSource, T> Over(Node<TSource> other) => other == Source ? this : new(other, selector);

    private sealed class MapSink(Func<TSource, T> selector, Sink<T> next) : Sink<TSource>
    {
        public override bool Accept(TSource element) => next.Accept(selector(element));

        public override bool AcceptAll(Items<TSource> items)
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

        public override bool? TryAcceptRest(Node<TSource> rest) => next.TryAcceptRest(new MapNode<TSource, T>(rest, selector));
    }

    private sealed class MapStepper(Stepper<TSource> input, Func<TSource, T> selector) : LazyStepper<T>
    {
        protected override IDisposable Input => input;

        public override bool HasNext()
        {
            Looking();
            return input.HasNext();
        }

        public override bool TryAdvance()
        {
            Leaving();
            return Moved(input.TryAdvance());
        }

        public override T Pull(out bool found)
        {
            Leaving();
            var element = input.Pull(out found);
            return found ? selector(element) : default!;
        }

        public override long Skip(long count)
        {
            Leaving();
            Moved(false);
            return input.Skip(count);
        }

        public override Node<T> Rest() => new MapNode<TSource, T>(input.Rest(), selector);

        public override void Dispose() => input.Dispose();

        protected override T Compute() => selector(input.Current);

        protected override Thunk<T> Suspend() => input.DelayedCurrent.Map(selector);
    }
}
