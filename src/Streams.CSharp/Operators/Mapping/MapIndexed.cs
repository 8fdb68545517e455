using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Applies a function to each element and its index, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").MapIndexed((x, i) => x + i) // [a0, b1]</code></example>
    public static IStream<TResult> MapIndexed<T, TResult>(this IStream<T> source, Func<T, long, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new MapIndexedNode<T, long, TResult>(Node.Of(source), selector);
    }

    /// <summary>Pairs each element with its index, counted from <paramref name="start"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("a", "b").ZipWithIndex(1) // [(a, 1), (b, 2)]</code></example>
    public static IStream<(T Value, long Index)> ZipWithIndex<T>(this IStream<T> source, long start = 0) =>
        start == 0 ? source.MapIndexed(static (x, index) => (x, index)) : source.Zip(Source.Enumerate(start));
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class MapIndexedNode<TSource, TIndex, T>(Node<TSource> source, Func<TSource, TIndex, T> selector) : StageNode<TSource, T>(
    source, source.Extent, source.Depth.Deeper, source.Traits & ~Traits.Ready, source.Shape.Then(Kind.MapIndexed, selector))
    where TIndex : struct, IBinaryInteger<TIndex>
{
    public Func<TSource, TIndex, T> Function => selector;

    public override bool IsMapping => true;

    public override Stepper<T> Open() => new MapIndexedStepper(Source.Open(), selector);

    public override bool Push(Sink<T> sink, long skip) => Source.Push(new MapIndexedSink(selector, skip, sink), skip);

    public override long Size() => Source.Size();

    public override T ValueAt(long index) => selector(Source.ValueAt(index), TIndex.CreateChecked(index));

    public override Thunk<T> At(long index, Trail? trail) => Source.At(index, trail).Zip(Indexing.Delayed<TIndex>(index), selector);

    public override Node<T> ForFirst(long count) =>
        !Extent.CanSeek && Source.ForFirst(count) is var fewer && fewer != Source ? new MapIndexedNode<TSource, TIndex, T>(fewer, selector) : this;

    protected override long CountNow() => Source.Length;

    private sealed class MapIndexedSink(Func<TSource, TIndex, T> selector, long index, Sink<T> next) : Sink<TSource>
    {
        public override bool Accept(TSource element) => next.Accept(selector(element, TIndex.CreateChecked(index++)));
    }

    private sealed class MapIndexedStepper(Stepper<TSource> input, Func<TSource, TIndex, T> selector) : LazyStepper<T>
    {
        private long index = -1;

        protected override IDisposable Input => input;

        public override bool HasNext()
        {
            Looking();
            return input.HasNext();
        }

        public override bool TryAdvance()
        {
            Leaving();
            var found = input.TryAdvance();
            index += found ? 1 : 0;
            return Moved(found);
        }

        public override T Pull(out bool found)
        {
            Leaving();
            var element = input.Pull(out found);
            return found ? selector(element, TIndex.CreateChecked(++index)) : default!;
        }

        public override long Skip(long count)
        {
            Leaving();
            Moved(false);
            var passed = input.Skip(count);
            index += passed;
            return passed;
        }

        public override void Dispose() => input.Dispose();

        protected override T Compute() => selector(input.Current, TIndex.CreateChecked(index));

        protected override Thunk<T> Suspend() => input.DelayedCurrent.Zip(Indexing.Delayed<TIndex>(index), selector);
    }
}

/// <summary>An index is a long, or for LINQ's spellings an int, which may not fit.</summary>
internal static class Indexing
{
    public static int Narrowed(long index) => checked((int)index);

    public static Thunk<TIndex> Delayed<TIndex>(long index)
        where TIndex : struct, IBinaryInteger<TIndex> =>
        typeof(TIndex) == typeof(long) || index <= int.MaxValue ? Thunk.Of(TIndex.CreateChecked(index)) : Thunk.Of(index).Map(TIndex.CreateChecked);
}
