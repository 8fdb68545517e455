using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>Views an asynchronous sequence as an async stream. An async stream returns itself.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>AsyncEnumerable.Range(1, 3).AsAsyncStream() // [1, 2, 3]</code></example>
    [OverloadResolutionPriority(1)]
    public static IAsyncStream<T> AsAsyncStream<T>(this IAsyncEnumerable<T> source) => source as IAsyncStream<T> ?? AsyncNode.Of(source);

    /// <summary>
    /// Views a sequence as an async stream. The elements of a stream stay unforced. A sequence that is asynchronous too, as a
    /// database query may be, is read that way; any other is read on the thread that asks.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>await Source.Of(0, 5).Map(x => 10 / x).AsAsyncStream().LastAsync() // 2</code></example>
    public static IAsyncStream<T> AsAsyncStream<T>(this IEnumerable<T> source)
    {
        if (source is IAsyncEnumerable<T> both and not IStream)
        {
            return both.AsAsyncStream();
        }

        var node = Input.Of(source);
        return AsyncNode.From(traversal => new SynchronousStepper<T>(node.Entered().Open(), node.Extent.CanSeek, traversal));
    }

    private sealed class SynchronousStepper<T>(Stepper<T> input, bool canSeek, Traversal traversal) : AsyncStepper<T>(traversal)
    {
        // A reader that looks ahead may yet compute the element that it is on, and only a real advance closes what that needs.
        private bool owesAdvance;

        public override Loan? Loan => input.Loan is { IsOpen: true } loan ? loan : base.Loan;

        public override ValueTask<bool> MoveAsync()
        {
            Prepare();
            return new(Traversal.Claims.IsLooking ? owesAdvance = input.HasNext() : input.TryAdvance());
        }

        public override ValueTask<bool> NextAsync()
        {
            if (Traversal.Claims.IsLooking)
            {
                return base.NextAsync();
            }

            Prepare();
            var found = input.Next(out var value);
            Value = value;
            return new(found);
        }

        public override ValueTask<T> CurrentAsync()
        {
            CatchUp();
            return new(input.Current);
        }

        public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose)
        {
            CatchUp();
            return new(AsyncThunk.From(input.DelayedCurrent));
        }

        public override ValueTask<long> SkipAsync(long count)
        {
            // A walk may be long, so it goes a move at a time, and can be cancelled.
            if (!canSeek)
            {
                return base.SkipAsync(count);
            }

            Prepare();
            return new(input.Skip(count));
        }

        protected override ValueTask CloseAsync()
        {
            input.Dispose();
            return default;
        }

        private void Prepare()
        {
            Token.ThrowIfCancellationRequested();
            if (Traversal.Claims.IsPinned)
            {
                input.Pin();
            }

            CatchUp();
        }

        private void CatchUp()
        {
            if (owesAdvance)
            {
                owesAdvance = false;
                input.TryAdvance();
            }
        }
    }
}
