using System.Runtime.CompilerServices;
using Streams.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Replaces each element that throws by <paramref name="handler"/> of its exception, and goes on. A failure of the
    /// spine is not an element, and passes through: so put this before a <c>Filter</c>, not after it.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(5, 0, 2).Map(x => 10 / x).Recover(_ => -1) // [2, -1, 5]</code></example>
    public static IStream<T> Recover<T>(this IStream<T> source, Func<Exception, T> handler) => source.Recover<T, Exception>(handler);

    /// <summary><c>Recover</c> for one type of exception, and if <paramref name="when"/> is given, only where that agrees. Any other passes.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of("1", "x").Map(int.Parse).Recover((FormatException _) => -1) // [1, -1]</code></example>
    [OverloadResolutionPriority(-1)]
    public static IStream<T> Recover<T, TException>(
        this IStream<T> source, Func<TException, T> handler, Func<TException, bool>? when = null, params IEnumerable<NewOverload>? none)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(handler);
        return source.Delayed().Map(element => FailureOf(element) is { } error && when?.Invoke(error) != false ? handler(error) : element.Value);

        // The handler runs outside the catch block, so one that throws does not do so on top of the first throw.
        static TException? FailureOf(Thunk<T> element)
        {
            try
            {
                _ = element.Value;
                return null;
            }
            catch (TException error) when (Failure.IsOutcome(error))
            {
                return error;
            }
        }
    }
}
