namespace Streams;

/// <summary>Catches borrowed rows on their way to another thread, where nothing showed them before the traversal started.</summary>
internal sealed class ReusedRowCheck
{
    private object? last;

    public Thunk<T> Passed<T>(Thunk<T> element, Loan? loan)
    {
        if (!typeof(T).IsValueType && element.Cell is null && loan is { IsOpen: true } && loan.IsNamedBy(typeof(T)))
        {
            var row = element.Value;
            last = row is not null && ReferenceEquals(row, last)
                ? throw new InvalidOperationException("Parallel and Prefetch cannot pass borrowed rows to another thread. Map each row to a copy first.")
                : row;
        }

        return element;
    }
}
