namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// A disposable stream whose disposal closes every traversal opened through it. Put it before <c>Memoize</c>,
    /// <c>Decons</c> or anything else that keeps a partly read source open.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// using var numbers = Source.Enumerate(1).Scoped();
    /// numbers.Decons().Head // 1
    /// </code></example>
    public static ScopedStream<T> Scoped<T>(this IStream<T> source) => new(Node.Of(source));
}

/// <summary>A stream that closes its open traversals when it is disposed. Reading one after that throws.</summary>
public sealed class ScopedStream<T> : Stream<T>, IDisposable
{
    private readonly ScopeNode node;

    internal ScopedStream(Node<T> source) => node = new(source);

    /// <inheritdoc/>
    public override Thriter<T> GetThriter() => node.GetThriter();

    /// <summary>Closes every traversal that is still open.</summary>
    public void Dispose() => node.Close();

    internal override Node<T> AsNode() => node;

    private sealed class ScopeNode(Node<T> source) : Node<T>(source.Extent.Unsized, source.Depth.Deeper)
    {
        private readonly HashSet<IDisposable> open = [];
        private volatile bool closed;

        public override Stepper<T> Open()
        {
            var stepper = new ScopeStepper(source.Open(), this, isWatched: Inquiry.Current is not null);
            Adopt(stepper);
            return stepper;
        }

        public override bool IsEmpty() => closed ? throw Errors.Disposed() : Inquiry.Watch(source, static node => node.IsEmpty(), Adopt);

        public void Close()
        {
            IDisposable[] remaining;
            lock (open)
            {
                (closed, remaining) = (true, [.. open]);
            }

            Failure.DisposeAll(remaining);
        }

        private void Adopt(IDisposable resource)
        {
            lock (open)
            {
                open.Add(resource);
            }
        }

        private bool Forget(ScopeStepper stepper)
        {
            lock (open)
            {
                return open.Remove(stepper);
            }
        }

        private sealed class ScopeStepper(Stepper<T> input, ScopeNode scope, bool isWatched) : Stepper<T>
        {
            public override T Current => input.Current;

            public override Thunk<T> DelayedCurrent => input.DelayedCurrent;

            protected override IDisposable Input => input;

            public override bool HasNext() => Move(input, static input => input.HasNext());

            public override bool TryAdvance() => Move(input, static input => input.TryAdvance());

            public override long Skip(long count) => Move((input, count), static call => call.input.Skip(call.count));

            public override void Dispose()
            {
                if (scope.Forget(this))
                {
                    input.Dispose();
                }
            }

            public override T Pull(out bool found) => isWatched || scope.closed ? base.Pull(out found) : input.Pull(out found);

            private TResult Move<TState, TResult>(TState state, Func<TState, TResult> move) =>
                scope.closed ? throw Errors.Disposed() : isWatched ? Inquiry.Watch(state, move, scope.Adopt) : move(state);
        }
    }
}
