using System.Runtime.ExceptionServices;

namespace Streams;

/// <summary>
/// The computation behind a thunk. It names the suspensions that it needs, so a long chain is forced from an
/// explicit stack, deepest first.
/// </summary>
internal abstract class Suspension(ExceptionDispatchInfo? failure) : Gate
{
    private static readonly object Succeeded = new();

    // Null until settled; then Succeeded or the failure.
    private volatile object? outcome = failure;

    public bool IsSettled => outcome is not null;

    public bool HasValue => outcome == Succeeded;

    /// <summary>The first input that has no value yet.</summary>
    protected virtual Suspension? Needs => null;

    protected static Suspension? Lacking(Suspension? input) => input is { HasValue: false } ? input : null;

    protected abstract void Compute();

    /// <summary>Lets go of the function and the inputs.</summary>
    protected abstract void Release();

    /// <summary>Computes the outcome, and keeps a failure without throwing it.</summary>
    public void Settle()
    {
        if (!IsSettled)
        {
            _ = StackGuard.HasRoom ? SettleWithInputs(this) : StackGuard.Call(this, SettleWithInputs);
        }
    }

    protected void Force()
    {
        Settle();
        if (!HasValue)
        {
            ((ExceptionDispatchInfo)outcome!).Throw();
        }
    }

    private static bool SettleWithInputs(Suspension goal)
    {
        Stack<Suspension>? dependents = null;
        for (var cell = goal; ;)
        {
            var input = cell.Needs;
            if (input is { IsSettled: false })
            {
                (dependents ??= new()).Push(cell);
                cell = input;
            }
            else if (input is not { HasValue: true })
            {
                // An input that another thread has just evaluated skips this, so that Needs is asked again.
                cell.Settle(input?.outcome);
                if (dependents is null || !dependents.TryPop(out cell))
                {
                    return true;
                }
            }
        }
    }

    private void Settle(object? inputFailure)
    {
        long stamp;
        do
        {
            stamp = Stamp;
            if (IsSettled)
            {
                return;
            }
        }
        while (!TryEnter(stamp));

        try
        {
            outcome = inputFailure ?? Run();
            Release();
        }
        finally
        {
            Exit();
        }
    }

    private object Run()
    {
        try
        {
            Compute();
            return Succeeded;
        }
        catch (Exception error) when (Failure.IsOutcome(error))
        {
            return Failure.Capture(error);
        }
    }
}

internal abstract class Suspension<T>(ExceptionDispatchInfo? failure = null) : Suspension(failure)
{
    private T value = default!;

    public T Value
    {
        get
        {
            if (!HasValue)
            {
                Force();
            }

            return value;
        }
    }

    protected abstract T Evaluate();

    protected sealed override void Compute() => value = Evaluate();
}

internal sealed class FailedSuspension<T>(Exception error) : Suspension<T>(Failure.Capture(error))
{
    protected override T Evaluate() => Value;

    protected override void Release()
    {
    }
}

internal sealed class CallSuspension<T>(Func<T> function) : Suspension<T>
{
    protected override T Evaluate() => function();

    protected override void Release() => function = null!;
}

internal sealed class MapSuspension<TInput, T>(Thunk<TInput> input, Func<TInput, T> function) : Suspension<T>
{
    protected override Suspension? Needs => Lacking(input.Cell);

    protected override T Evaluate() => function(input.Value);

    protected override void Release() => (input, function) = (default, null!);
}

internal sealed class ZipSuspension<TLeft, TRight, T>(Thunk<TLeft> left, Thunk<TRight> right, Func<TLeft, TRight, T> function)
    : Suspension<T>
{
    protected override Suspension? Needs => Lacking(left.Cell) ?? (IsSettled ? null : Lacking(right.Cell));

    protected override T Evaluate() => function(left.Value, right.Value);

    protected override void Release() => (left, right, function) = (default, default, null!);
}
