using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// A stream of any element type, which lets <c>OfType</c> and <c>Cast</c> take one type argument.
/// To write a stream, implement <see cref="IStream{T}"/>, which supplies all of this.
/// </summary>
[SuppressMessage("Design", "CA1010", Justification = "IStream<T> is the generic version.")]
public interface IStream : IEnumerable
{
    internal IStream<TResult> Apply<TResult>(IStreamFunction<TResult> function);
}

/// <summary>
/// A lazy sequence whose positions can be stepped over without computing their elements.
/// A stream is a recipe: each traversal runs it again.
/// </summary>
[CollectionBuilder(typeof(StreamLiteral), nameof(StreamLiteral.Create))]
public interface IStream<T> : IStream, IEnumerable<T>
{
    /// <summary>Starts a traversal, which the caller disposes.</summary>
    Thriter<T> GetThriter();

    IStream<TResult> IStream.Apply<TResult>(IStreamFunction<TResult> function) => function.Invoke(this);
}

/// <summary>An operator that accepts a stream of any element type.</summary>
internal interface IStreamFunction<TResult>
{
    IStream<TResult> Invoke<T>(IStream<T> source);
}

/// <summary>Lets the compiler build a stream from a collection expression.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StreamLiteral
{
    /// <summary>Copies the elements into a stream.</summary>
    public static IStream<T> Create<T>(ReadOnlySpan<T> elements) => new ArrayNode<T>(elements.ToArray());
}
