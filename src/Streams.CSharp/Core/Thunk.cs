using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Streams;

/// <summary>
/// A value that may not be computed yet. It is evaluated at most once, from any thread, and then lets go of its
/// function. A failure is kept and thrown again at each read.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
[UnconditionalSuppressMessage("Trimming", "IL2091", Justification = "No Lazy here constructs its own T.")]
public readonly struct Thunk<T>
{
    private readonly T value;

    internal Thunk(T value) => this.value = value;

    internal Thunk(Suspension<T> cell) => (value, Cell) = (default!, cell);

    /// <summary>The value, computed now if need be.</summary>
    /// <exception cref="InvalidOperationException">The value needs itself.</exception>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public T Value => Cell is null ? value : Cell.Value;

    /// <summary>Whether the outcome, a value or a failure, is already known.</summary>
    public bool IsEvaluated => Cell is null || Cell.IsSettled;

    /// <summary>The shared computation, or null for a plain value.</summary>
    internal Suspension<T>? Cell { get; }

    /// <summary>Wraps a <see cref="Lazy{T}"/> without forcing it.</summary>
    public static implicit operator Thunk<T>(Lazy<T> lazy) => Thunk.FromLazy(lazy);

    /// <summary>Wraps the thunk without forcing it.</summary>
    public static implicit operator Lazy<T>(Thunk<T> thunk) => thunk.ToLazy();

    /// <summary>A <see cref="Lazy{T}"/> that shares this thunk's one evaluation.</summary>
    public Lazy<T> ToLazy()
    {
        // The thunk does the locking and keeps the failure, so the Lazy need do neither.
        var cell = Cell;
        return cell is null || cell.HasValue
            ? new Lazy<T>(Value)
            : new Lazy<T>(() => cell.Value, LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>Shows the value if it is known. It evaluates nothing.</summary>
    public override string ToString() =>
        Cell is null || Cell.HasValue ? Display.Plain(Value) : Cell.IsSettled ? "<failed>" : "<delayed>";

    /// <summary>A dependent thunk. Chains of these are forced without recursion.</summary>
    internal Thunk<TResult> Map<TResult>(Func<T, TResult> function) => new(new MapSuspension<T, TResult>(this, function));

    /// <summary>A thunk that depends on this one and then on <paramref name="other"/>.</summary>
    internal Thunk<TResult> Zip<TOther, TResult>(Thunk<TOther> other, Func<T, TOther, TResult> function) =>
        new(new ZipSuspension<T, TOther, TResult>(this, other, function));
}

/// <summary>Makes thunks.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2091", Justification = "No Lazy here constructs its own T.")]
public static class Thunk
{
    /// <summary>A thunk that is already evaluated. It allocates nothing.</summary>
    public static Thunk<T> Of<T>(T value) => new(value);

    /// <summary>A thunk that calls <paramref name="compute"/> when it is first read.</summary>
    public static Thunk<T> Delay<T>(Func<T> compute)
    {
        ArgumentNullException.ThrowIfNull(compute);
        return new(new CallSuspension<T>(compute));
    }

    /// <summary>Wraps a <see cref="Lazy{T}"/> without forcing it.</summary>
    public static Thunk<T> FromLazy<T>(Lazy<T> lazy)
    {
        ArgumentNullException.ThrowIfNull(lazy);
        return lazy.IsValueCreated ? Of(lazy.Value) : Delay(() => lazy.Value);
    }

    internal static Thunk<T> Failed<T>(Exception error) => new(new FailedSuspension<T>(error));
}
