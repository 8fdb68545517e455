namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Pairs elements by position, for as long as the shorter input. The left is asked first.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(1).Zip("ab") // [(1, a), (2, b)]</code></example>
    public static IStream<(T First, TOther Second)> Zip<T, TOther>(this IStream<T> source, IEnumerable<TOther> other) =>
        source.ZipWith(other, static (first, second) => (first, second));

    /// <summary>Combines elements by position, for as long as the shorter input. The left is asked first.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).ZipWith([10, 20], (a, b) => a + b) // [11, 22]</code></example>
    public static IStream<TResult> ZipWith<T, TOther, TResult>(this IStream<T> source, IEnumerable<TOther> other, Func<T, TOther, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return new ZipNode<T, TOther, TResult>(Node.Of(source), Input.Of(other), combine);
    }
}

internal sealed class ZipNode<TLeft, TRight, T>(Node<TLeft> left, Node<TRight> right, Func<TLeft, TRight, T> combine)
    : Node<T>(left.Extent.Min(right.Extent), left.Depth.Max(right.Depth).Deeper)
{
    public override Stepper<T> Open() => new ZipStepper<TLeft, TRight, T>(left.Open(), right.Open(), combine, Extent.CanSeek);

    public override T ValueAt(long index) => combine(left.ValueAt(index), right.ValueAt(index));

    public override Thunk<T> At(long index) => left.At(index).Zip(right.At(index), combine);

    protected override long CountNow() => Math.Min(left.Count, right.Count);
}

internal sealed partial class ZipStepper<TLeft, TRight, T>(Stepper<TLeft> left, Stepper<TRight> right, Func<TLeft, TRight, T> combine, bool canSeek)
    : LazyStepper<T>
{
    // Both sides have said that they have a next position. Without this, nested zips would ask quadratically often.
    private bool ready;

    public override bool HasNext() => ready = ready || ((left.InWindow || left.HasNext()) && (right.InWindow || right.HasNext()));

    public override bool TryAdvance() => Moved(Claim() && left.TryAdvance() && right.TryAdvance());

    public override long Skip(long count)
    {
        Moved(ready = false);
        return canSeek ? right.Skip(left.Skip(count)) : base.Skip(count);
    }

    public override void Dispose()
    {
        using (right)
        {
            left.Dispose();
        }
    }

    protected override T Compute() => combine(left.Current, right.Current);

    protected override Thunk<T> Suspend() => left.DelayedCurrent.Zip(right.DelayedCurrent, combine);

    protected override bool Pull(out T value)
    {
        if (!Claim())
        {
            value = default!;
            return false;
        }

        // Stepping moves both sides and then forces both. If one side runs no code, the order cannot be seen.
        if (left.InWindow || right.InWindow)
        {
            left.Next(out var first);
            right.Next(out var second);
            value = combine(first, second);
        }
        else
        {
            left.TryAdvance();
            right.TryAdvance();
            value = Compute();
        }

        return true;
    }

    private bool Claim()
    {
        var found = HasNext();
        ready = false;
        return found;
    }
}
