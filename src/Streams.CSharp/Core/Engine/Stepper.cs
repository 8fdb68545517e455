using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// The base of the library's own thriters. It adds three ways to move in fewer calls: <see cref="TryAdvance"/>,
/// <see cref="Next"/> and <see cref="Skip"/>. Each stays at the end once it is there.
/// </summary>
internal abstract class Stepper<T> : Thriter<T>, ITraversal
{
    private bool isLent;
    private bool isNeeded;
    private Loan? inputLoan;
    private int epoch;

    // A yes is kept, so that each stepper of a deep pipeline can ask at its end.
    public virtual bool IsNeeded => isNeeded = isNeeded || isLent || Unforced<T>.AreLikely || HoldsUnforced
        || Input is ITraversal { IsNeeded: true } || OtherInput is ITraversal { IsNeeded: true };

    public Loan? Loan => InputLoan is { IsOpen: true } open && !MayCarryRow(open) ? Loan.Repaid : inputLoan;

    /// <summary>The loans of its inputs, joined.</summary>
    public Loan? InputLoan
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => epoch == Loan.Epoch ? inputLoan : AskInputs();
    }

    /// <summary><see cref="InputLoan"/>, found afresh.</summary>
    protected virtual Loan? FoundLoan => Loan.Join((Input as ITraversal)?.Loan, (OtherInput as ITraversal)?.Loan);

    protected bool IsPinned { get; private set; }

    /// <summary>Whether a stepper that has reached its end may close all that it reads, without waiting for Dispose.</summary>
    protected bool MayClose => !IsPinned && !IsNeeded;

    /// <summary>Whether the current element may still be computed by this stepper.</summary>
    protected virtual bool HoldsUnforced => false;

    /// <summary>What this reads, and so what its unforced elements may need.</summary>
    protected virtual IDisposable? Input => null;

    /// <inheritdoc cref="Input"/>
    protected virtual IDisposable? OtherInput => null;

    public virtual void Pin()
    {
        if (!IsPinned)
        {
            IsPinned = true;
            PinInputs();
        }
    }

    public sealed override void AdvanceNext()
    {
        if (!HasNext() || !TryAdvance())
        {
            throw Errors.PastTheEnd();
        }
    }

    /// <summary>Moves on without forcing. After false, there is no current element.</summary>
    public abstract bool TryAdvance();

    /// <summary>
    /// <see cref="TryAdvance"/>, except that at the end it stays on the last element. The segment that this came from then
    /// stays open, for a caller that holds it unforced.
    /// </summary>
    public bool AdvanceIfAny() => MayMove() && TryAdvance();

    /// <summary>
    /// False if a move would only leave the last element. Over borrowed rows it does not ask: what is held has been computed,
    /// and asking would compute the rest.
    /// </summary>
    public bool MayMove() => InputLoan is not null || HasNext();

    /// <summary>
    /// Moves on and forces, keeping nothing: afterwards there is no current element. If it throws, the caller treats
    /// that as a failure of its own spine, and does nothing more with this stepper than dispose it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out T value)
    {
        value = Pull(out var found);
        return found;
    }

    /// <summary>For a caller that holds the element. The quicker <see cref="Next"/> forces nothing if the stream's elements are ready.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextUnforced(bool isReady, out Thunk<T> element)
    {
        if (isReady)
        {
            element = new(Pull(out var found));
            return found;
        }

        var moved = AdvanceIfAny();
        element = moved ? DelayedCurrent : default;
        return moved;
    }

    /// <summary><see cref="Next"/> in the form to override. An element that is returned needs no write barrier.</summary>
    public virtual T Pull(out bool found) => (found = TryAdvance()) ? Current : default!;

    /// <summary>
    /// Passes up to <paramref name="count"/> positions without forcing, and gives how many there were.
    /// Afterwards there is no current element.
    /// </summary>
    public virtual long Skip(long count)
    {
        var passed = 0L;
        while (passed < count && TryAdvance())
        {
            passed++;
        }

        return passed;
    }

    public long CountAndClose()
    {
        using (this)
        {
            var size = Skip(long.MaxValue);
            return size == long.MaxValue && HasNext() ? throw Errors.TooFar() : size;
        }
    }

    /// <summary>Sends the sink all that is left, by <see cref="Next"/>, and gives false if the sink stopped. It closes nothing.</summary>
    public virtual bool PushRest(Sink<T> sink)
    {
        while (true)
        {
            for (var left = Bulk.Stretch; left > 0; left--)
            {
                if (!Next(out var element))
                {
                    return true;
                }

                if (!sink.Accept(element))
                {
                    return false;
                }
            }

            if (sink.TryAcceptRest(Rest()) is { } goesOn)
            {
                return goesOn;
            }
        }
    }

    /// <summary>
    /// What is left, as a stream to traverse once in this stepper's place, between calls of <see cref="Next"/>.
    /// A stage with no state applies itself to the rest of its input, so that it can be compiled.
    /// </summary>
    public virtual Node<T> Rest() => new RestNode(this);

    /// <summary>Whether an element that was computed from a borrowed row may still lead to it.</summary>
    protected virtual bool MayCarryRow(Loan loan) => Unforced<T>.ArePossible || loan.IsNamedBy(typeof(T));

    /// <summary>For an element that is about to be held: computes it now if it may read a borrowed row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Thunk<T> Secured(Thunk<T> element)
    {
        if (element.Cell is { } cell && InputLoan is { IsOpen: true })
        {
            cell.Settle();
        }

        return element;
    }

    /// <summary>Notes that an element is still unforced as the input moves or looks beyond it.</summary>
    protected void Lend()
    {
        if (!isLent)
        {
            isLent = true;
            PinInputs();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Loan? AskInputs()
    {
        epoch = Loan.Epoch;
        return inputLoan = Loan.Join(inputLoan, FoundLoan);
    }

    private void PinInputs()
    {
        (Input as ITraversal)?.Pin();
        (OtherInput as ITraversal)?.Pin();
    }

    private sealed class RestNode(Stepper<T> open) : Node<T>(Extent.Unknown, default)
    {
        public override long Reach => Bulk.Stretch;

        public override Stepper<T> Open() => open;
    }
}
