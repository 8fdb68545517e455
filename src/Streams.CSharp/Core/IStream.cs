using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A lazy sequence whose positions can be stepped over without computing their elements.
/// A stream is a recipe: each traversal runs it again.
/// </summary>
[CollectionBuilder(typeof(StreamLiteral), nameof(StreamLiteral.Create))]
public interface IStream<T> : IEnumerable<T>
{
    /// <summary>Starts a traversal, which the caller disposes.</summary>
    Thriter<T> GetThriter();
}

/// <summary>Lets the compiler build a stream from a collection expression.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StreamLiteral
{
    /// <summary>Copies the elements into a stream.</summary>
    public static IStream<T> Create<T>(ReadOnlySpan<T> elements) => new ArrayNode<T>(elements.ToArray());
}
