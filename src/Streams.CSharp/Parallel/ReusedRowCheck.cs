using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Catches borrowed rows on their way to another thread, where nothing showed them before the traversal started. A copy may have
/// the row's type, so the sign of a row is that it comes twice.
/// </summary>
internal sealed class ReusedRowCheck
{
    private object? last;

    public Thunk<T> Passed<T>(Thunk<T> element, Loan? loan)
    {
        if (element.Cell is null && loan is { IsOpen: true } && Unforced<T>.ArePossible && loan.IsNamedBy(typeof(T)))
        {
            var row = RowIn(element.Value, loan);
            last = row is not null && ReferenceEquals(row, last) ? throw Refusal() : row;
        }

        return element;
    }

    /// <summary>A struct cannot be told from its copy, and nor can a row be found inside any other carrier, so those are refused.</summary>
    private static object? RowIn(object? element, Loan loan)
    {
        if (element is ITuple parts)
        {
            return Enumerable.Range(0, parts.Length).Select(i => RowIn(parts[i], loan)).FirstOrDefault(row => row is not null);
        }

        var type = element?.GetType();
        var carries = type is not null && Array.Exists(type.GenericTypeArguments, loan.IsNamedBy);
        return type is null ? null
            : carries || (type is { IsValueType: true, IsPrimitive: false } && loan.IsRow(type)) ? throw Refusal()
            : loan.Includes(element) ? element : null;
    }

    private static InvalidOperationException Refusal() =>
        new("Parallel and Prefetch cannot pass borrowed rows to another thread. Map each row to a copy first.");
}
