namespace Streams;

/// <summary>
/// A stream from some position on. Its first step is taken once and kept. A bulk traversal takes the open session away and
/// keeps nothing; whoever comes after that runs the recipe again.
/// </summary>
internal sealed class AsyncTail<T> : AsyncNode<T>
{
    private readonly AsyncNode<T> recipe;
    private readonly long position;
    private readonly AsyncSuspension<Maybe<(AsyncThunk<T> Head, AsyncTail<T> Tail)>> step;
    private Session<T>? open;

    // Its stepper calls into the source only through a session, which checks the stack.
    private AsyncTail(AsyncNode<T> recipe, long position, Session<T>? open)
        : base(depth: 1) => (this.recipe, this.position, this.open, step) = (recipe, position, open, new(StepAsync));

    public static AsyncTail<T> Of(IAsyncStream<T> source) => source as AsyncTail<T> ?? new(AsyncNode.Of(source), 0, null);

    public ValueTask<Maybe<(AsyncThunk<T> Head, AsyncTail<T> Tail)>> SplitAsync(CancellationToken token) => step.GetValueAsync(token);

    public ValueTask CloseAsync() => Interlocked.Exchange(ref open, null)?.DisposeAsync() ?? default;

    public override AsyncStepper<T> Open(Traversal traversal) => new TailStepper(this, traversal);

    private Session<T> TakeSession(Traversal reader)
    {
        var session = Interlocked.Exchange(ref open, null)
            ?? new(position > 0 ? new AsyncChain<T>(recipe, null, position) : recipe, new(new TailClaims(), default));
        session.Follow(reader.Token);
        ((TailClaims)session.Stepper.Traversal.Claims).Reader = reader.Claims;
        return session;
    }

    private async ValueTask<Maybe<(AsyncThunk<T>, AsyncTail<T>)>> StepAsync(CancellationToken token)
    {
        var reader = Traversal.Start(token);
        var session = TakeSession(reader);
        var input = new SessionStepper<T>(session, reader);
        AsyncTail<T>? rest = null;
        try
        {
            if (!await input.MoveAsync().ConfigureAwait(false))
            {
                return default;
            }

            var head = await input.HoldAsync(Hold.ToKeep).ConfigureAwait(false);

            // A cancellation that came just too late to stop this step has still reached the source.
            session.Follow(default);
            token.ThrowIfCancellationRequested();
            rest = new(recipe, position + 1, session);
            return Maybe.Some((head, rest));
        }
        finally
        {
            if (rest is null)
            {
                await session.DisposeAsync().ConfigureAwait(false);
            }
        }
    }

    /// <summary>The session passes from reader to reader. The calls that the present one has started keep its parts open.</summary>
    private sealed class TailClaims : Claims
    {
        public TailClaims() => IsPinned = true;

        public Claims? Reader { get; set; }

        public override long Started => Reader!.Started;

        public override Task? Users(long since) => Reader!.Users(since) ?? base.Users(since);
    }

    private sealed class TailStepper(AsyncTail<T>? tail, Traversal traversal) : AsyncSegmentStepper<T>(traversal)
    {
        protected override bool IsLast => tail is null;

        protected override async ValueTask<AsyncStepper<T>?> OpenNextAsync()
        {
            (var here, tail) = (tail!, null);
            if (!here.step.IsStarted)
            {
                return new SessionStepper<T>(here.TakeSession(Traversal), Traversal);
            }

            if (!(await here.SplitAsync(Token).ConfigureAwait(false)).TryGetValue(out var parts))
            {
                return null;
            }

            tail = parts.Tail;
            return new HeldStepper<T>([parts.Head], Traversal);
        }
    }
}
