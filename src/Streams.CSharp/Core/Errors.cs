using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>The messages that several operators share. Each names the operator and the way out.</summary>
internal static class Errors
{
    private const string UsedUpMessage =
        "This stream reads a one-shot source, which has been traversed already. Call Memoize on it first to traverse it again.";

    public static InvalidOperationException UsedUp() => new(UsedUpMessage);

    public static bool IsUsedUp(Exception error) => error is InvalidOperationException { Message: UsedUpMessage };

    public static bool IsDisposed(Exception error) => error is ObjectDisposedException { ObjectName: nameof(Thriter<>) };

    public static NoSuchElementException PastTheEnd() =>
        new("AdvanceNext was called at the end of the stream. Ask HasNext first.");

    public static InvalidOperationException NoCurrent() =>
        new("The thriter is before its first position. Call AdvanceNext before reading Current.");

    public static ObjectDisposedException Disposed() =>
        new(nameof(Thriter<>), "This traversal was closed, by Dispose or by the end of its Scoped stream. Read it before then.");

    public static EmptySourceException Empty(string operation, string remedy = "Check IsEmpty first.") =>
        new($"{operation} needs at least one element, but the stream is empty. {remedy}");

    public static EndlessStreamException Endless(string operation) =>
        new($"{operation} needs the end of the stream, but this stream is endless. Bound it first with Take or TakeWhile.");

    public static InvalidOperationException NullStream(string operation) =>
        new($"The function given to {operation} returned null. Return an empty stream instead.");

    public static OverflowException TooFar() =>
        new("The stream has positions past Int64.MaxValue, which cannot be counted. Bound it first with Take.");

    public static InvalidOperationException TooMany(long size) =>
        new($"The stream has {size} elements, more than an array or a list can hold. Bound it first with Take.");

    public static InvalidOperationException Resized() =>
        new("The list changed size while a stream was reading it. Call Force first to work on a copy.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfResized(bool isResized)
    {
        if (isResized)
        {
            ThrowResized();
        }
    }

    [DoesNotReturn]
    private static void ThrowResized() => throw Resized();
}
