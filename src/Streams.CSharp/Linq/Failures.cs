using System.Runtime.CompilerServices;

namespace Streams.Linq;

public static partial class StreamLinq
{
    /// <summary>
    /// Where the spine fails with a <c>TException</c>, goes on with what <paramref name="handler"/> gives. Cancellation is never
    /// caught. Nor is an element that fails when it is forced: <c>Recover</c> is for those, or put <c>Strict</c> first.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(5, 0, 2).Filter(x => 10 / x > 1).Catch((DivideByZeroException _) => [-1]) // [5, -1]</code></example>
    public static IStream<T> Catch<T, TException>(this IStream<T> source, Func<TException, IEnumerable<T>> handler)
        where TException : Exception => Caught(Node.Of(source), Given(handler), catchesUsedUp: false);

    /// <summary>Where the spine fails, goes on with <paramref name="second"/>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(5, 0).Filter(x => 10 / x > 1).Catch([-1]) // [5, -1]</code></example>
    public static IStream<T> Catch<T>(this IStream<T> first, IEnumerable<T> second)
    {
        var other = Input.Of(second);
        return Node.Of(first).Catch((Exception _) => other);
    }

    /// <summary>
    /// Where the spine fails, runs the stream again from its start, so elements come again. It makes <paramref name="count"/> attempts
    /// in all, or without one any number. It catches what <c>Catch</c> does.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var attempts = 0;
    /// Source.Of(1, 2).Filter(x => x == 1 || ++attempts > 1 ? true : throw new IOException()).Retry(3) // [1, 1, 2]
    /// </code></example>
    public static IStream<T> Retry<T>(this IStream<T> source, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return Attempts(Node.Of(source), count, earlier: null);
    }

    /// <inheritdoc cref="Retry{T}(IStream{T}, int)"/>
    public static IStream<T> Retry<T>(this IStream<T> source) => Attempts(Node.Of(source), long.MaxValue, earlier: null);

    private static Node<T> Attempts<T>(Node<T> source, long count, Exception? earlier) =>
        count == 1 && earlier is null ? source : Caught(source, (Exception error) =>
        {
            // A one-shot source cannot be read again, which must not hide why it failed.
            var last = Errors.IsUsedUp(error) ? earlier ?? error : count == 1 ? error : null;
            if (last is not null)
            {
                Failure.Capture(last).Throw();
            }

            return Attempts(source, count - 1, error);
        }, catchesUsedUp: true);

    private static Node<T> Caught<T, TException>(Node<T> source, Func<TException, IEnumerable<T>> handler, bool catchesUsedUp)
        where TException : Exception => Fresh.Over(source, Extent.Unknown, all =>
        {
            var caught = new StrongBox<TException?>();
            var rest = new DeferNode<T>(() => caught.Value is { } error ? handler(error) : [], nameof(Catch));
            return Pick.From(all, Extent.Unknown, input => UntilFailure(input, caught, catchesUsedUp)).Concat(rest);
        });

    /// <summary>Whether an error says that the traversal has been stopped, rather than that its source has failed.</summary>
    private static bool IsStop(Exception error) => error is OperationCanceledException || Errors.IsDisposed(error) || !Failure.IsOutcome(error);

    private static IEnumerator<Stepper<T>> UntilFailure<T, TException>(Stepper<T> input, StrongBox<TException?> caught, bool catchesUsedUp)
        where TException : Exception
    {
        while (TryAdvance())
        {
            yield return input;
        }

        bool TryAdvance()
        {
            try
            {
                return input.TryAdvance();
            }
            catch (TException error) when (!IsStop(error) && (catchesUsedUp || !Errors.IsUsedUp(error)))
            {
                caught.Value = error;
                return false;
            }
        }
    }
}
