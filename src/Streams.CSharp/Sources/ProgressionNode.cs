using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>The terms <c>start + i * step</c>, all of which are known to fit the type.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class ProgressionNode<T>(T start, T step, long size) : IndexedNode<T>(Extent.Exactly(size), default, Traits.Plain)
    where T : INumber<T>
{
    private static readonly bool IsInteger = T.IsZero(T.One / (T.One + T.One));

    /// <summary>Whether every value and every difference of two fits an <see cref="Int128"/>.</summary>
    private static bool IsMachineInteger => typeof(T).IsPrimitive && IsInteger;

    public static Node<T> Endless(T start, T step)
    {
        var fitting = 0L;
        if (T.IsZero(step) || typeof(T) == typeof(double) || Narrow.Is<T>())
        {
            fitting = long.MaxValue;
        }
        else if (IsMachineInteger)
        {
            var bound = T.CreateSaturating(T.IsNegative(step) ? Int128.MinValue : Int128.MaxValue);
            fitting = long.CreateSaturating(LastIndex(start, bound, step) + 1);
        }

        return new EndlessNode(start, step, fitting);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<T> Until(T start, T stop, T step)
    {
        // Short counts are the inner streams of many a FlatMap, and need none of the wide arithmetic.
        if ((typeof(T) == typeof(int) || typeof(T) == typeof(long)) && step == T.One && start <= stop
            && unchecked(long.CreateTruncating(stop) - long.CreateTruncating(start) + 1) is > 0 and var count)
        {
            return new ProgressionNode<T>(start, step, count);
        }

        return Measured(start, stop, step);
    }

    private static Node<T> Measured(T start, T stop, T step)
    {
        if (IsPast(start, stop, step))
        {
            return ArrayNode<T>.Empty;
        }

        if (T.IsInfinity(stop))
        {
            return Endless(start, step);
        }

        var last = LastIndex(start, stop, step);
        return last < long.MaxValue
            ? new ProgressionNode<T>(start, step, (long)last + 1)
            : new VastNode(start, stop, step);
    }

    public override bool Push(Sink<T> sink, long skip)
    {
        for (var index = skip; index < Extent.Size; index++)
        {
            if (!sink.Accept(Term(start, step, index)))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override T ValueAt(long index) => Term(start, step, index);

    // An integer may wrap on the way, but wraps back whenever the term itself fits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Term(T start, T step, long index) =>
        typeof(T) == typeof(double) || Narrow.Is<T>() ? FloatTerm(start, step, index)
        : typeof(T) == typeof(decimal) ? TermThatFits(start, step, index)
        : unchecked(start + (T.CreateTruncating(index) * step));

    /// <summary>A float can fail to hold the index or the product, and still hold the term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FloatTerm(T start, T step, long index)
    {
        var term = start + (T.CreateTruncating(index) * step);
        var exactIndices = typeof(T) == typeof(Half) ? 1 << 11 : typeof(T) == typeof(float) ? 1 << 24 : long.MaxValue;
        return index <= exactIndices && T.IsFinite(term) ? term
            : T.CreateTruncating(Math.FusedMultiplyAdd(index, double.CreateTruncating(step), double.CreateTruncating(start)));
    }

    /// <summary>Throws only if the term overflows. The product alone may do so on the way from one end of the type to the other.</summary>
    private static T TermThatFits(T start, T step, long index)
    {
        try
        {
            return checked(start + (T.CreateChecked(index) * step));
        }
        catch (OverflowException)
        {
            var half = checked(T.CreateChecked(index / 2) * step);
            return checked(start + half + half + (index % 2 == 0 ? T.Zero : step));
        }
    }

    private static bool IsPast(T term, T stop, T step) => T.IsNegative(step) ? term < stop : term > stop;

    private static Int128 LastIndex(T start, T stop, T step)
    {
        if (IsMachineInteger)
        {
            var distance = Int128.CreateTruncating(stop) - Int128.CreateTruncating(start);
            return step == T.One ? distance : distance / Int128.CreateTruncating(step);
        }

        if (IsInteger)
        {
            return long.CreateSaturating(Steps(start, stop, step));
        }

        // Division rounds differently from the terms, which decide; so search them.
        var (within, past) = (0L, long.MaxValue);
        while (past - within > 1)
        {
            var probe = within + Math.Min((past - within) / 2, within + 1);
            (within, past) = Reaches(start, stop, step, probe) ? (probe, past) : (within, probe);
        }

        // A step that is too small to show repeats the last term, also where exact terms would have passed the stop.
        var last = past == long.MaxValue ? past : within;
        return within > 0 && Term(start, step, within) == Term(start, step, within - 1)
            ? Math.Min(last, long.CreateSaturating(Distance(start, stop) / double.CreateSaturating(step)))
            : last;
    }

    private static BigInteger Steps(T start, T stop, T step) =>
        (BigInteger.CreateChecked(stop) - BigInteger.CreateChecked(start)) / BigInteger.CreateChecked(step);

    private static double Distance(T start, T stop) => !Narrow.Is<T>() && T.IsNegative(start) == T.IsNegative(stop)
        ? double.CreateSaturating(stop - start)
        : double.CreateSaturating(stop) - double.CreateSaturating(start);

    private static bool Reaches(T start, T stop, T step, long index)
    {
        try
        {
            return !IsPast(Term(start, step, index), stop, step);
        }
        catch (OverflowException)
        {
            return false;
        }
    }

    /// <summary>A progression with no end. Only its first <paramref name="fitting"/> terms need no checked arithmetic.</summary>
    private sealed class EndlessNode(T start, T step, long fitting) : IndexedNode<T>(Extent.EndlessIndexed)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override T ValueAt(long index) => index < fitting ? Term(start, step, index) : CheckedTerm(index);

        public override Thunk<T> At(long index, Trail? trail) => index < fitting ? Thunk.Of(ValueAt(index)) : Thunk.Of(index).Map(CheckedTerm);

        private T CheckedTerm(long index) => IsMachineInteger
            ? throw new OverflowException($"Element {index} of the progression does not fit {typeof(T).Name}. Start it with a wider type.")
            : TermThatFits(start, step, index);
    }

    /// <summary>A range with more positions than can be counted. Both its ends are still within reach.</summary>
    private sealed class VastNode(T start, T stop, T step) : IndexedNode<T>(Extent.Finite, default, Traits.Plain)
    {
        // Only of integers is it known where the terms fall near the stop.
        private T Last => IsInteger ? unchecked(start + (T.CreateTruncating(Steps(start, stop, step)) * step)) : throw Errors.TooFar();

        public override T ValueAt(long index) => Term(start, step, index);

        public override Maybe<T> TryGet(long index) => Maybe.Some(ValueAt(index));

        public override Node<T> SkipKnown(ref long count)
        {
            if (!IsInteger)
            {
                return this;
            }

            (var first, count) = (ValueAt(count), 0);
            return Measured(first, stop, step);
        }

        public override Node<T> ForFirst(long count) => Counted(start, step, count);

        public override Node<T> ForLast(long count) => Counted(unchecked(Last - (T.CreateTruncating(count - 1) * step)), step, count);

        public override T[] Collect() => throw Errors.TooFar();

        protected override long CountNow() => long.MaxValue;

        private static ProgressionNode<T> Counted(T first, T step, long count) => new(first, step, count);
    }
}
