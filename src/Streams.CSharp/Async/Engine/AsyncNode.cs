using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>An async stream whose element type is not known.</summary>
internal interface IAsyncNode
{
    /// <summary>Sequences are covariant and streams are not, so a stream of strings can arrive as a sequence of objects.</summary>
    AsyncNode<TBase> Widen<TBase>();
}

/// <summary>The base of the library's own async streams.</summary>
/// <param name="depth">How many operators are stacked between this one and the nearest stack check.</param>
internal abstract class AsyncNode<T>(int depth) : IAsyncStream<T>, IAsyncNode
{
    public int Depth => depth;

    /// <summary>
    /// Starts a traversal. This only allocates: sources are opened at their first move. The stepper must not go on referring
    /// to a memoized input's node, which would keep every position alive.
    /// </summary>
    public abstract AsyncStepper<T> Open(Traversal traversal);

    public AsyncThriter<T> GetAsyncThriter(CancellationToken cancellationToken = default) =>
        new NodeThriter<T>(new(this, Traversal.Start(cancellationToken)));

    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        new NodeEnumerator<T>(new(this, Traversal.Start(cancellationToken)));

    public AsyncNode<TBase> Widen<TBase>() => AsyncNode.Of(this.Map(static element => (TBase)(object?)element!));

    public override string ToString() => $"AsyncStream<{Display.NameOf(typeof(T))}>";
}

/// <summary>Where every async operator starts: it checks an argument and gives its node.</summary>
internal static class AsyncNode
{
    /// <summary>The levels that fit, with room to spare, in the stack that a check guarantees; and whose failure fits in an empty one.</summary>
    private const int GuardedFrom = 16;

    public static AsyncNode<T> Of<T>(IAsyncEnumerable<T> sequence, [CallerArgumentExpression(nameof(sequence))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(sequence, name);
        return sequence switch
        {
            AsyncNode<T> node => node.Depth >= GuardedFrom ? Guarded(node) : node,
            ScopedAsyncStream<T> scoped => Of(scoped.Node),
            IAsyncStream<T> stream => From(traversal => new ForeignAsyncStepper<T>(stream, traversal)),
            IAsyncNode derived => derived.Widen<T>(),
            _ => From(traversal => new AsyncEnumeratorStepper<T>(sequence, traversal)),
        };
    }

    /// <summary>A stream that is nothing but its stepper.</summary>
    public static AsyncNode<T> From<T>(Func<Traversal, AsyncStepper<T>> open, int depth = 0) => new Opener<T>(open, depth);

    /// <summary>An operator with one input.</summary>
    public static AsyncNode<TResult> Over<T, TResult>(IAsyncStream<T> source, Func<AsyncStepper<T>, AsyncStepper<TResult>> wrap)
    {
        var node = Of(source);
        return From(traversal => wrap(node.Open(traversal)), node.Depth + 1);
    }

    /// <summary>An operator with two inputs.</summary>
    public static AsyncNode<TResult> Over<T, TOther, TResult>(
        IAsyncStream<T> source, IAsyncEnumerable<TOther> other, Func<AsyncStepper<T>, AsyncStepper<TOther>, AsyncStepper<TResult>> wrap)
    {
        var (left, right) = (Of(source), Of(other));
        return From(traversal => wrap(left.Open(traversal), right.Open(traversal)), Math.Max(left.Depth, right.Depth) + 1);
    }

    /// <summary>The stream, behind a stack check.</summary>
    public static AsyncNode<T> Guarded<T>(AsyncNode<T> node) => From(traversal => new GuardedAsyncStepper<T>(node, traversal));

    /// <summary>A terminal: it reads one traversal and then closes it. Only the stepper is kept, so a memoized input can be collected.</summary>
    public static ValueTask<TResult> RunAsync<T, TResult>(
        IAsyncStream<T> source, Func<AsyncStepper<T>, ValueTask<TResult>> read, CancellationToken token)
    {
        return ReadAsync(Of(source).Open(Traversal.Start(token)), read);

        static async ValueTask<TResult> ReadAsync(AsyncStepper<T> input, Func<AsyncStepper<T>, ValueTask<TResult>> read)
        {
            await using (input.ConfigureAwait(false))
            {
                input.Token.ThrowIfCancellationRequested();
                await AsyncStack.Room();
                return await read(input).ConfigureAwait(false);
            }
        }
    }

    private sealed class Opener<T>(Func<Traversal, AsyncStepper<T>> open, int depth) : AsyncNode<T>(depth)
    {
        public override AsyncStepper<T> Open(Traversal traversal) => open(traversal);
    }
}
