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

internal sealed class TakeNode<T>(Node<T> source, long count) : Node<T>(source.Extent.Take(count), source.Depth.Deeper)
{
    public override bool? KnownEmpty => source.KnownEmpty;

    public override Stepper<T> Open() => new TakeStepper<T>(source.Open(), count);

    public override T ValueAt(long index) => source.ValueAt(index);

    public override Thunk<T> At(long index) => source.At(index);

    public override bool IsEmpty(List<IDisposable>? leftOpen) => source.IsEmpty(leftOpen);

    protected override long CountNow() => Math.Min(source.Count, count);
}

internal sealed partial class TakeStepper<T>(Stepper<T> input, long remaining) : Stepper<T>
{
    internal long remaining = remaining;

    public override T Current => input.Current;

    public override Thunk<T> DelayedCurrent => input.DelayedCurrent;

    public override bool HasNext() => remaining > 0 && input.HasNext();

    public override bool TryAdvance() => remaining > 0 && Counted(input.TryAdvance());

    public override long Skip(long count)
    {
        var passed = input.Skip(Math.Min(count, remaining));
        remaining -= passed;
        return passed;
    }

    public override void Dispose() => input.Dispose();

    protected override bool Pull(out T value)
    {
        value = default!;
        return remaining > 0 && Counted(input.Next(out value));
    }

    private bool Counted(bool moved)
    {
        remaining -= moved ? 1 : 0;
        return moved;
    }
}
