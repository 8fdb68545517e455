using System.Runtime.ExceptionServices;

namespace Streams;

public static partial class Source
{
    /// <summary>
    /// <paramref name="seed"/>, then <paramref name="next"/> of it, and so on for ever. Each element is computed on
    /// advancing to it, never earlier.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Iterate(1, x => x * 2).Take(4) // [1, 2, 4, 8]</code></example>
    public static IStream<T> Iterate<T>(T seed, Func<T, T> next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return Iterated(seed, next, callsFirst: false);
    }

    /// <summary>
    /// Calls <paramref name="supplier"/> for ever: once for each position passed and in order, since suppliers have state.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>
    /// var n = 0;
    /// Source.Generate(() => ++n).Drop(2).Take(2) // [3, 4]
    /// </code></example>
    public static IStream<T> Generate<T>(Func<T> supplier)
    {
        ArgumentNullException.ThrowIfNull(supplier);
        return Iterated<T>(default!, _ => supplier(), callsFirst: true);
    }

    /// <summary>Like <c>Iterate</c>, but ends before the first null.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.IterateUntilNull(typeof(string), t => t.BaseType).Map(t => t.Name) // [String, Object]</code></example>
    public static IStream<T> IterateUntilNull<T>(T? seed, Func<T, T?> next)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(next);
        return Iterate(seed, x => next(x!)).TakeWhile(static x => x is not null)!;
    }

    /// <summary>Like <c>Iterate</c>, but ends before the first null, for value types.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.IterateUntilNull&lt;int>(8, x => x > 1 ? x / 2 : null) // [8, 4, 2, 1]</code></example>
    public static IStream<T> IterateUntilNull<T>(T? seed, Func<T, T?> next)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(next);
        return Iterate(seed, x => next(x!.Value)).TakeWhile(static x => x.HasValue).Map(static x => x!.Value);
    }

    private static Node<T> Iterated<T>(T seed, Func<T, T> next, bool callsFirst) =>
        Loan.IfPlain(new OpenerNode<T>(Extent.Endless, default, () => new IterateStepper<T>(seed, next, callsFirst), Traits.Plain));

    private sealed class IterateStepper<T>(T current, Func<T, T> next, bool callsFirst) : Stepper<T>
    {
        private ExceptionDispatchInfo? failure;
        private bool started;

        public override T Current => started ? current : throw Errors.NoCurrent();

        public override Thunk<T> DelayedCurrent => Thunk.Of(Current);

        public override bool HasNext()
        {
            failure?.Throw();
            return true;
        }

        public override bool TryAdvance()
        {
            failure?.Throw();
            try
            {
                Next(out _);
                failure = null;
                return true;
            }
            catch (Exception error) when (Failure.Record(error, ref failure))
            {
                throw;
            }
        }

        public override T Pull(out bool found)
        {
            current = started || callsFirst ? next(current) : current;
            found = started = true;
            return current;
        }
    }
}
