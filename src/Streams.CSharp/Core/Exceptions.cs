namespace Streams;

/// <summary>The position or element that was asked for does not exist.</summary>
/// <param name="message">What went wrong, or null for a general message.</param>
/// <param name="innerException">The cause, if any.</param>
public class NoSuchElementException(string? message = null, Exception? innerException = null)
    : InvalidOperationException(message ?? "There is no such element.", innerException);

/// <summary>An operation that needs at least one element met an empty stream.</summary>
/// <param name="message">What went wrong, or null for a general message.</param>
/// <param name="innerException">The cause, if any.</param>
public sealed class EmptySourceException(string? message = null, Exception? innerException = null)
    : NoSuchElementException(message ?? "The stream is empty.", innerException);

/// <summary>An operation that needs the end of a stream met one that is known to have none.</summary>
/// <param name="message">What went wrong, or null for a general message.</param>
/// <param name="innerException">The cause, if any.</param>
public sealed class EndlessStreamException(string? message = null, Exception? innerException = null)
    : InvalidOperationException(message ?? "The stream is endless.", innerException);

/// <summary>An undefined element was forced. It is no <see cref="InvalidOperationException"/>, so it is never taken for an end.</summary>
/// <param name="message">What went wrong, or null for a general message.</param>
/// <param name="innerException">The cause, if any.</param>
public sealed class UndefinedElementException(string? message = null, Exception? innerException = null)
    : Exception(message ?? "An undefined element was forced. Step over it with Drop or Get, which do not compute it.", innerException);
