namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Turns rows into columns, skipping the gaps of ragged rows. It is lazy both ways and reads each row once. Only the
    /// rows, not their elements, are forced.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: what has been read. Endless input: works.</remarks>
    /// <example><code>Source.Of(Source.Of(1, 2, 3), Source.Of(4)).Transpose() // [[1, 4], [2], [3]]</code></example>
    public static IStream<IStream<T>> Transpose<T>(this IStream<IStream<T>> source)
    {
        var node = Node.Of(source);
        return Walk.Of(Extent.Unknown, () => Columns(node));

        static IEnumerator<Thunk<IStream<T>>> Columns(Node<IStream<T>> source)
        {
            using var table = new SharedRows<T>(source);
            for (var index = 0L; table.Column(index) is var column && !Node.Enter(column).IsEmpty(); index++)
            {
                yield return Thunk.Of(column);
            }
        }
    }

    /// <summary>One pass over a stream of rows and one over each row, all closed together.</summary>
    private sealed class SharedRows<T> : IDisposable
    {
        private readonly SharedPass<Node<T>> rows;
        private readonly List<IDisposable> open = [];
        private bool closed;

        public SharedRows(Node<IStream<T>> source) => rows = new(Node.Of(source.Map(Share)));

        public IStream<T> Column(long index) => rows.All.FlatMap(row => row.Drop(index).Take(1));

        public void Dispose()
        {
            lock (open)
            {
                closed = true;
            }

            Failure.DisposeAll([.. open, rows]);
        }

        private Node<T> Share(IStream<T> row)
        {
            var node = Input.Returned(row, nameof(Transpose));
            lock (open)
            {
                if (closed)
                {
                    return node;
                }

                var pass = new SharedPass<T>(node);
                open.Add(pass);
                return pass.All;
            }
        }
    }
}
