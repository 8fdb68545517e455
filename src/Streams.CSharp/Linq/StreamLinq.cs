using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams.Linq;

/// <summary>
/// The rest of LINQ, and some of MoreLINQ, for streams. With <c>using Streams.Linq</c>, a query that starts from a stream stays
/// one. Each name has the arguments, results, order and default comparers of the library that it comes from.
/// </summary>
public static partial class StreamLinq
{
    /// <summary>Checks an argument under its name here, which the native operator does not know.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Given<T>([NotNull] T? argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(argument, name);
        return argument;
    }

    /// <summary>Checks a stream whose end the caller needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Node<T> Ending<T>(
        IStream<T> stream, [CallerArgumentExpression(nameof(stream))] string? name = null, [CallerMemberName] string operation = "") =>
        Node.Of(stream, name).Bounded(operation);
}
