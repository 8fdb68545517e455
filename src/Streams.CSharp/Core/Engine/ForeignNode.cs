using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>A user's own stream. Its depth cannot be counted, so every call into it is guarded.</summary>
internal sealed class ForeignNode<T>(IStream<T> stream) : Node<T>(Extent.Unknown, default)
{
    public override Stepper<T> Open() => new GuardedStepper<T>(new ForeignStepper(stream));

    private sealed class ForeignStepper(IStream<T>? stream) : LazyStepper<T>
    {
        private Thriter<T>? thriter;
        private ExceptionDispatchInfo? failure;
        private bool? hasNext;
        private bool closed;

        public override bool HasNext() => Move(advance: false);

        public override bool TryAdvance() => Moved(Move(advance: true));

        public override void Dispose()
        {
            if (!closed)
            {
                closed = true;
                thriter?.Dispose();
            }
        }

        protected override T Compute() => thriter!.Current;

        protected override Thunk<T> Suspend() => thriter!.DelayedCurrent;

        private bool Move(bool advance)
        {
            failure?.Throw();
            try
            {
                if (closed)
                {
                    throw Errors.Disposed();
                }

                thriter ??= stream!.GetThriter() ?? throw new InvalidOperationException($"{stream.GetType()}.GetThriter returned null.");
                stream = null;
                var found = hasNext ??= thriter.HasNext();
                if (found && advance)
                {
                    hasNext = null;
                    thriter.AdvanceNext();
                }

                return found;
            }
            catch (Exception error) when (Failure.Record(error, ref failure))
            {
                throw;
            }
        }
    }
}
