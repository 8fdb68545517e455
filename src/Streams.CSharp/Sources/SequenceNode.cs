using System.Collections;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A sequence that can only be enumerated. Most compute an element in order to reach it, but some do so in <c>Current</c>, which is
/// therefore not read where a position is skipped or counted.
/// </summary>
internal sealed class SequenceNode<T>(IEnumerable<T> sequence, Extent extent)
    : Node<T>(extent, Loan.DepthOfPlain<T>(), Traits.Ready, Shape.Of(Kind.Sequence))
{
    public IEnumerable<T> Sequence => sequence;

    public override long Reach => AsSet?.Count ?? (sequence is Unfinished ? Bulk.Stretch : UnknownReach);

    public override long? KnownLength => (sequence as ICollection<T>)?.Count;

    // The one collection whose type can be named from its element's. The Count of an unknown one would be the user's code.
    private HashSet<T>? AsSet => sequence.GetType() == typeof(HashSet<T>) ? Unsafe.As<HashSet<T>>(sequence) : null;

    public override Stepper<T> Open() => new EnumeratorStepper<T>(sequence, mayNest: !Extent.IsFinite);

    public override long Size()
    {
        using var enumerator = sequence.GetEnumerator();
        return Pass(enumerator, long.MaxValue);
    }

    public override bool Push(Sink<T> sink, long skip)
    {
        if (AsSet is { } set)
        {
            sink = sink.After(skip);
            foreach (var element in set)
            {
                if (!sink.Accept(element))
                {
                    return false;
                }
            }

            return true;
        }

        using var enumerator = sequence.GetEnumerator();
        if (Pass(enumerator, skip) < skip)
        {
            return true;
        }

        for (var left = Bulk.Stretch; enumerator.MoveNext();)
        {
            if (!sink.Accept(enumerator.Current))
            {
                return false;
            }

            if (--left == 0)
            {
                if (sink.TryAcceptRest(new SequenceNode<T>(new Unfinished(enumerator), Extent.Unknown)) is { } goesOn)
                {
                    return goesOn;
                }

                left = Bulk.Stretch;
            }
        }

        return true;
    }

    private static long Pass(IEnumerator<T> enumerator, long count)
    {
        var passed = 0L;
        while (passed < count && enumerator.MoveNext())
        {
            passed++;
        }

        return passed;
    }

    /// <summary>The rest of an enumerator that its owner will close.</summary>
    private sealed class Unfinished(IEnumerator<T> enumerator) : IEnumerable<T>
    {
        public IEnumerator<T> GetEnumerator()
        {
            while (enumerator.MoveNext())
            {
                yield return enumerator.Current;
            }
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

/// <param name="sequence">What to enumerate.</param>
/// <param name="mayNest">Whether it may be an iterator over another stream, nested to a depth that cannot be counted.</param>
internal sealed class EnumeratorStepper<T>(IEnumerable<T> sequence, bool mayNest = true) : LookAheadStepper<T>
{
    private IEnumerator<T>? enumerator;
    private nuint checkedAt;
    private bool isSkipping;

    protected override Loan? FoundLoan => Loan.OfPlain<T>();

    /// <summary>The enumerator can still move after its <c>Current</c> has thrown, so that is a failure of the element.</summary>
    public static Thunk<T> ReadCurrent(IEnumerator<T> enumerator)
    {
        try
        {
            return Thunk.Of(enumerator.Current);
        }
        catch (Exception error) when (Failure.IsOutcome(error))
        {
            return Thunk.Failed<T>(error);
        }
    }

    public override T Pull(out bool found)
    {
        if (!IsIdle)
        {
            return base.Pull(out found);
        }

        return (found = MoveNext()) ? enumerator!.Current : End(out found);
    }

    public override long Skip(long count)
    {
        isSkipping = true;
        try
        {
            return base.Skip(count);
        }
        finally
        {
            isSkipping = false;
        }
    }

    protected override bool Step(out Thunk<T> element)
    {
        var found = MoveNext();
        element = found && !isSkipping ? ReadCurrent(enumerator!) : default;
        return found;
    }

    protected override void Close() => StackGuard.Dispose(enumerator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveNext()
    {
        if (enumerator is null)
        {
            // Letting go of the sequence matters when it is the head of a lazy list.
            (enumerator, sequence) = (sequence.GetEnumerator(), null!);
            if (Loan.OfPlain<T>() is not null)
            {
                Loan.Announce();
            }
        }

        return !mayNest || StackGuard.HasRoomAgain(ref checkedAt) ? enumerator.MoveNext() : StackGuard.MoveNext(enumerator);
    }
}
