namespace Streams;

public static partial class AsyncStreamExtensions
{
    /// <summary>
    /// Writes each element and a line feed, as <c>WriteLines</c> does. The file is replaced whole, or after a failure or a
    /// cancellation left as it was, so it may be one that the stream reads.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    /// <example><code>
    /// await Source.Of(1.5, 2).AsAsyncStream().WriteLinesAsync("numbers.txt");
    /// Source.Lines("numbers.txt") // [1.5, 2]
    /// </code></example>
    /// <exception cref="InvalidDataException">An element holds half of a surrogate pair, which UTF-8 cannot express.</exception>
    /// <exception cref="IOException">
    /// The file could not be written. It has its old contents, unless the message says that they could not be put back.
    /// </exception>
    public static Task WriteLinesAsync<T>(this IAsyncStream<T> source, string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentException.ThrowIfNullOrEmpty(path);
        var fullPath = Path.GetFullPath(path);
        return AsyncNode.RunAsync(source, WriteAsync, cancellationToken).AsTask();

        async ValueTask<bool> WriteAsync(AsyncStepper<T> input)
        {
            // The calls that create, flush and rename a file have no asynchronous form, so they are kept off the caller's thread.
            await AsyncStack.Pool();
            using var destination = Destination.Open(fullPath);
            var writer = new LineWriter(destination, path);
            await DrainAsync(input, writer.WriteElement).ConfigureAwait(false);
            await input.DisposeAsync().ConfigureAwait(false);
            input.Token.ThrowIfCancellationRequested();
            writer.Flush();
            destination.Commit();
            return true;
        }
    }
}
