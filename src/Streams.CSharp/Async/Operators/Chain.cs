using System.Runtime.CompilerServices;

namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>This stream, then <paramref name="other"/>, which is opened when it is reached.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).AsAsyncStream().Concat(AsyncEnumerable.Range(3, 2)) // [1, 2, 3, 4]</code></example>
    public static IAsyncStream<T> Concat<T>(this IAsyncStream<T> source, IAsyncEnumerable<T> other) =>
        new AsyncChain<T>(Linked(source), Linked(other), dropped: 0);

    /// <summary>Passes over the first <paramref name="count"/> positions, or all of them if there are fewer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).AsAsyncStream().Drop(2) // [3]</code></example>
    public static IAsyncStream<T> Drop<T>(this IAsyncStream<T> source, long count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return new AsyncChain<T>(Linked(source), null, count);
    }

    /// <summary>A chain inside a chain is unfolded, so it needs no stack check.</summary>
    private static AsyncNode<T> Linked<T>(IAsyncEnumerable<T> part, [CallerArgumentExpression(nameof(part))] string? name = null) =>
        part as AsyncChain<T> ?? AsyncNode.Of(part, name);
}

/// <summary>
/// One or two streams in a row, less their first positions. One stepper unfolds any nesting of these on a stack of its own.
/// </summary>
internal sealed class AsyncChain<T>(AsyncNode<T> first, AsyncNode<T>? second, long dropped)
    : AsyncNode<T>(Math.Max(DepthOver(first), DepthOver(second ?? first)))
{
    private AsyncNode<T> First => first;

    private AsyncNode<T>? Second => second;

    private long Dropped => dropped;

    public override AsyncStepper<T> Open(Traversal traversal) => new ChainStepper(this, traversal);

    private static int DepthOver(AsyncNode<T> part) => part is AsyncChain<T> ? part.Depth : part.Depth + 1;

    private sealed class ChainStepper : AsyncSegmentStepper<T>
    {
        // What is still to come. With each is the most that may be left to drop when it is reached: a Drop that is
        // nested inside, and has met its end by then, is owed nothing more.
        private readonly Stack<(AsyncNode<T> Part, Int128 MostToDrop)> later = new();
        private Int128 toDrop;

        public ChainStepper(AsyncChain<T> chain, Traversal traversal)
            : base(traversal) => later.Push((chain, 0));

        protected override bool IsLast => later.Count == 0;

        protected override ValueTask<AsyncStepper<T>?> OpenNextAsync()
        {
            var (part, mostToDrop) = later.Pop();
            toDrop = Int128.Min(toDrop, mostToDrop);
            for (; part is AsyncChain<T> chain; part = chain.First)
            {
                toDrop += chain.Dropped;
                if (chain.Second is { } next)
                {
                    later.Push((next, toDrop));
                }
            }

            return new(part.Open(Traversal));
        }

        protected override async ValueTask<bool> EnterAsync(AsyncStepper<T> next)
        {
            while (toDrop > 0)
            {
                var wanted = long.CreateSaturating(toDrop);
                var passed = await next.SkipAsync(wanted).ConfigureAwait(false);
                toDrop -= passed;
                if (passed < wanted)
                {
                    return false;
                }
            }

            return await next.MoveAsync().ConfigureAwait(false);
        }
    }
}
