using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>A traversal that forces each element as it is reached. It closes at the end, and repeats a failure.</summary>
internal sealed class NodeEnumerator<T>(Session<T> session) : IAsyncEnumerator<T>
{
    private readonly AsyncStepper<T> stepper = session.Stepper;
    private ExceptionDispatchInfo? failure;
    private bool isOver;

    public T Current => stepper.Value;

    public ValueTask<bool> MoveNextAsync()
    {
        ValueTask<bool> answer = default;
        if (!isOver && session.TryNext(out answer))
        {
            return Answer.Found;
        }

        return FinishAsync(answer);
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<bool> FinishAsync(ValueTask<bool> next)
    {
        try
        {
            if (await next.ConfigureAwait(false))
            {
                return true;
            }
        }
        catch (Exception error)
        {
            (failure, isOver) = (Failure.Capture(error), true);
        }

        failure?.Throw();
        isOver = true;
        await session.DisposeAsync().ConfigureAwait(false);
        return false;
    }
}
