namespace Streams;

/// <summary>
/// An asynchronous sequence whose positions can be stepped over without computing their elements. It is a recipe: each
/// traversal runs it again. To write one, implement <see cref="GetAsyncThriter"/> and nothing else.
/// </summary>
public interface IAsyncStream<T> : IAsyncEnumerable<T>
{
    /// <summary>Starts a traversal, which the caller disposes.</summary>
    /// <param name="cancellationToken">It reaches the source, and every function that the traversal calls.</param>
    AsyncThriter<T> GetAsyncThriter(CancellationToken cancellationToken = default);

    IAsyncEnumerator<T> IAsyncEnumerable<T>.GetAsyncEnumerator(CancellationToken cancellationToken) =>
        AsyncNode.Of(this).GetAsyncEnumerator(cancellationToken);
}

/// <summary>The operators and terminals of async streams.</summary>
public static partial class AsyncStreamExtensions;
