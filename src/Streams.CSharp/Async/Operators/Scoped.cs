using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// A disposable stream whose disposal cancels, waits for and closes every traversal opened through it. Put it before
    /// <c>Memoize</c> or <c>DeconsAsync</c>, which keep a partly read source open.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// await using var numbers = Source.Enumerate(1).AsAsyncStream().Scoped();
    /// (await numbers.DeconsAsync()).Head // 1
    /// </code></example>
    public static ScopedAsyncStream<T> Scoped<T>(this IAsyncStream<T> source) => new(AsyncNode.Of(source));
}

/// <summary>An async stream that closes its open traversals when it is disposed. Reading one after that throws.</summary>
public sealed class ScopedAsyncStream<T> : IAsyncStream<T>, IAsyncDisposable
{
    private readonly AsyncScope scope = new();

    internal ScopedAsyncStream(AsyncNode<T> source) =>
        Node = AsyncNode.From(traversal => new ScopeStepper(new(source, traversal), scope, traversal), source.Depth + 1);

    internal AsyncNode<T> Node { get; }

    /// <inheritdoc/>
    public AsyncThriter<T> GetAsyncThriter(CancellationToken cancellationToken = default) => Node.GetAsyncThriter(cancellationToken);

    /// <summary>Starts a traversal that forces each element as it is reached.</summary>
    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) => Node.GetAsyncEnumerator(cancellationToken);

    /// <summary>Closes every traversal that is still open, after cancelling what it is doing and waiting for that.</summary>
    public ValueTask DisposeAsync() => Closing.AllAsync(scope.Close());

    /// <summary>For <c>await using</c>. Without it, the framework's methods for a sequence and for a disposable would both apply.</summary>
    public ConfiguredAsyncDisposable ConfigureAwait(bool continueOnCapturedContext) =>
        ((IAsyncDisposable)this).ConfigureAwait(continueOnCapturedContext);

    private sealed class ScopeStepper(Session<T> session, AsyncScope scope, Traversal traversal) : SessionStepper<T>(session, traversal)
    {
        private bool isAdopted;

        public override ValueTask<bool> MoveAsync()
        {
            Join();
            return base.MoveAsync();
        }

        public override ValueTask<long> SkipAsync(long count)
        {
            Join();
            return base.SkipAsync(count);
        }

        public override async ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => scope.Watched(await base.HoldAsync(purpose).ConfigureAwait(false));

        protected override async ValueTask CloseAsync()
        {
            try
            {
                await base.CloseAsync().ConfigureAwait(false);
            }
            finally
            {
                scope.Forget(Session);
            }
        }

        private void Join()
        {
            if (!isAdopted)
            {
                scope.Adopt(Session);
                isAdopted = true;
            }
        }
    }
}
