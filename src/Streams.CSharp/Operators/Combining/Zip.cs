using System.Runtime.CompilerServices;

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

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class ZipNode<TLeft, TRight, T>(Node<TLeft> left, Node<TRight> right, Func<TLeft, TRight, T> combine) : StageNode<TLeft, T>(
    left,
    left.Extent.Min(right.Extent),
    left.Depth.Max(right.Depth).Deeper,
    left.Traits & right.Traits & ~Traits.Ready,
    left.Shape.With(right.Shape).Then(Kind.Zip, combine))
{
    public Node<TRight> Right => right;

    public Func<TLeft, TRight, T> Function => combine;

    public override long Reach => Extent.IsExact ? Extent.Size : Source.Reach;

    public override long ListSizes => Recount.Of(this, Source, right, static node => ListSizesOf(node.Source, node.Right));

    public override Stepper<T> Open() => new ZipStepper(Source.Open(), right.Open(), combine, Extent.CanSeek, right.Extent.CanSeek);

    /// <summary>A traversal that throws where one side ends before the other, instead of ending.</summary>
    public Stepper<T> OpenEven(Func<bool, Exception> uneven) =>
        new ZipStepper(Source.Open(), right.Open(), combine, canSeek: false, right.Extent.CanSeek) { Uneven = uneven };

    public override T ValueAt(long index)
    {
        // The left element may be the user's code, which can move the right one.
        var sizes = right.Extent.IsResizable ? right.ListSizes : 0;
        var first = Source.ValueAt(index);
        Errors.ThrowIfResized(right.Extent.IsResizable && right.ListSizes != sizes);
        return combine(first, right.ValueAt(index));
    }

    public override Thunk<T> At(long index, Trail? trail) => Source.At(index, trail?.First).Zip(right.At(index, trail?.Second), combine);

    protected override long CountNow() => Recount.Of(this, Source, right, static node => Math.Min(node.Source.Length, node.Right.Length));

    private sealed class ZipStepper(Stepper<TLeft> left, Stepper<TRight> right, Func<TLeft, TRight, T> combine, bool canSeek, bool rightSeeks)
        : LazyStepper<T>
    {
        // Stepping moves both sides and then forces both. If moving the right runs no code, it may as well come later.
        private readonly bool movesQuietly = rightSeeks || right is LookAheadStepper<TRight>;

        // Both sides have said that they have a next position. Without this, nested zips would ask quadratically often.
        private bool ready;
        private bool isReleased;

        /// <summary>Makes the error for sides of different lengths, from whether the left is the shorter.</summary>
        public Func<bool, Exception>? Uneven { get; init; }

        protected override IDisposable Input => left;

        protected override IDisposable OtherInput => right;

        public override bool HasNext()
        {
            Looking();
            return Look();
        }

        public override bool TryAdvance() => Moved(Claim() && left.TryAdvance() && right.TryAdvance());

        public override T Pull(out bool found)
        {
            if (!(found = Claim()))
            {
                return default!;
            }

            if (movesQuietly)
            {
                return combine(left.Pull(out _), right.Pull(out _));
            }

            left.TryAdvance();
            right.TryAdvance();
            return Compute();
        }

        public override long Skip(long count)
        {
            Leaving();
            Moved(ready = false);
            if (canSeek)
            {
                return right.Skip(left.Skip(count));
            }

            var passed = base.Skip(count);
            Moved(false);
            LeaveInputs();
            return passed;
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

        private bool Claim()
        {
            Leaving();
            Moved(false);
            if (!ready)
            {
                LeaveInputs();
            }

            var found = Look();
            ready = false;
            return found;
        }

        /// <summary>Over borrowed rows, each side would compute the element that it stands on before it looked ahead.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void LeaveInputs()
        {
            if (InputLoan is not null)
            {
                left.Skip(0);
                right.Skip(0);
            }
        }

        private bool Look()
        {
            if (ready || isReleased)
            {
                return ready;
            }

            ready = left.HasNext() && right.HasNext();
            if (!ready && Uneven is not null && (left.HasNext() || right.HasNext()))
            {
                throw Uneven(!left.HasNext());
            }

            if (!ready && !canSeek && MayClose)
            {
                isReleased = true;
                Dispose();
            }

            return ready;
        }
    }
}
