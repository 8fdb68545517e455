using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The first <paramref name="count"/> positions, or all of them if there are fewer. It never asks for the one after.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).Take(3) // [1, 2, 3]</code></example>
    public static IStream<T> Take<T>(this IStream<T> source, long count)
    {
        var node = Node.Of(source);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (count == 0)
        {
            return ArrayNode<T>.Empty;
        }

        node = node.ForFirst(count);
        return node.Extent.IsExact && node.Extent.Size <= count ? node : new TakeNode<T>(node, count);
    }

    /// <inheritdoc cref="Take{T}(IStream{T}, long)"/>
    public static IStream<T> Take<T>(this IStream<T> source, int count) => source.Take((long)count);

    /// <summary>
    /// The positions from <paramref name="begin"/> up to <paramref name="end"/>, which is excluded. A short stream is no
    /// error.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>"hamburger".AsStream().Slice(4, 8).JoinStrings("") // urge</code></example>
    public static IStream<T> Slice<T>(this IStream<T> source, long begin, long end)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(begin);
        ArgumentOutOfRangeException.ThrowIfLessThan(end, begin);
        return source.Drop(begin).Take(end - begin);
    }

    /// <inheritdoc cref="Slice{T}(IStream{T}, long, long)"/>
    public static IStream<T> Slice<T>(this IStream<T> source, int begin, int end) => source.Slice((long)begin, end);
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class TakeNode<T>(Node<T> source, long count)
    : StageNode<T, T>(source, source.Extent.Take(count), source.Depth.Deeper, source.Traits, source.Shape.Then(Kind.Take))
{
    public long Taken => count;

    // Over a filter it may read far more than it takes.
    public override long Reach => Source.Extent.IsEndless ? count : Extent.CanSeek ? Math.Min(Source.Reach, count) : Source.Reach;

    public override bool? KnownEmpty => Source.KnownEmpty;

    public override Stepper<T> Open() => new TakeStepper<T>(Source.Open(), count);

    public override bool Push(Sink<T> sink, long skip)
    {
        if (skip >= count)
        {
            return base.Push(sink, skip);
        }

        var taking = new TakeSink(count - skip, sink);
        return Source.Push(taking, skip) || taking.HasEnded;
    }

    public override T ValueAt(long index) => Source.ValueAt(index);

    public override Thunk<T> At(long index, Trail? trail) => Source.At(index, trail);

    public override bool IsEmpty() => Source.IsEmpty();

    protected override long CountNow() => Math.Min(Source.Length, count);

    private sealed class TakeSink(long remaining, Sink<T> next) : Sink<T>
    {
        public bool HasEnded => remaining == 0;

        // It has no function for a profile to inline, and collecting one would slow a short program.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool Accept(T element) => next.Accept(element) && --remaining > 0;
    }
}

internal sealed class TakeStepper<T>(Stepper<T> input, long remaining) : Stepper<T>
{
    private bool isReleased;

    public override T Current => input.Current;

    public override Thunk<T> DelayedCurrent => input.DelayedCurrent;

    protected override IDisposable Input => input;

    public override bool HasNext() => HasMore() && input.HasNext();

    public override bool TryAdvance() => HasMore() && Counted(input.TryAdvance());

    public override long Skip(long count)
    {
        var passed = remaining > 0 ? input.Skip(Math.Min(count, remaining)) : 0;
        remaining -= passed;
        return passed;
    }

    public override void Dispose() => input.Dispose();

    public override T Pull(out bool found)
    {
        found = false;
        var element = HasMore() ? input.Pull(out found) : default!;
        Counted(found);
        return element;
    }

    private bool HasMore() => remaining > 0 || End();

    private bool End()
    {
        if (!isReleased && MayClose)
        {
            isReleased = true;
            input.Dispose();
        }

        return false;
    }

    private bool Counted(bool moved)
    {
        remaining -= moved ? 1 : 0;
        return moved;
    }
}
