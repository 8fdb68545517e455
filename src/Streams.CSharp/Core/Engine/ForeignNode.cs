using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>A user's own stream. Its depth cannot be counted, so every call into it is guarded.</summary>
internal sealed class ForeignNode<T>(IStream<T> stream) : Node<T>(Extent.Unknown, Depth.Borrowing)
{
    public override Stepper<T> Open() => new GuardedStepper<T>(new ForeignStepper(stream));

    private sealed class ForeignStepper(IStream<T>? stream) : LazyStepper<T>
    {
        private Thriter<T>? thriter;
        private ExceptionDispatchInfo? failure;
        private bool? hasNext;
        private bool closed;
        private bool isReleased;

        protected override Loan? FoundLoan => Loan.OfPlain<T>() ?? (thriter as ITraversal)?.Loan;

        public override bool HasNext()
        {
            Looking();
            return Move(advance: false);
        }

        public override bool TryAdvance()
        {
            Leaving();
            Moved(false);
            return Moved(Move(advance: true));
        }

        public override void Dispose()
        {
            closed = true;
            Release();
        }

        protected override T Compute() => thriter!.Current;

        protected override Thunk<T> Suspend() => thriter!.DelayedCurrent;

        private void Release()
        {
            if (!isReleased)
            {
                isReleased = true;
                thriter?.Dispose();
            }
        }

        private bool Move(bool advance)
        {
            failure?.Throw();
            try
            {
                if (closed)
                {
                    throw Errors.Disposed();
                }

                if (hasNext == false)
                {
                    return false;
                }

                thriter ??= stream!.GetThriter() ?? throw new InvalidOperationException($"{stream.GetType()}.GetThriter returned null.");
                if (stream is not null && Loan.OfPlain<T>() is not null)
                {
                    Loan.Announce();
                }

                stream = null;
                var found = hasNext ??= thriter.HasNext();
                if (found && advance)
                {
                    hasNext = null;
                    thriter.AdvanceNext();
                }
                else if (!found && MayClose)
                {
                    Release();
                }

                failure = null;
                return found;
            }
            catch (Exception error) when (Failure.Record(error, ref failure))
            {
                throw;
            }
        }
    }
}
