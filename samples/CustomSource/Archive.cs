using Streams;

namespace CustomSource;

/// <summary>A connection to a store whose documents are cheap to count and costly to fetch.</summary>
internal interface IConnection : IDisposable
{
    int Count { get; }

    string Fetch(int index);
}

/// <summary>The documents of a store. Only those that are read get fetched.</summary>
internal sealed class Archive(Func<IConnection> connect) : Stream<string>
{
    public override Thriter<string> GetThriter() => new Reader(connect());

    private sealed class Reader(IConnection connection) : Thriter<string>
    {
        private Thunk<string>? document;
        private int next;
        private bool closed;

        public override string Current => DelayedCurrent.Value;

        public override Thunk<string> DelayedCurrent => document ?? throw new InvalidOperationException("Advance first.");

        public override bool HasNext() => next < connection.Count;

        public override void AdvanceNext()
        {
            var index = HasNext() ? next++ : throw new NoSuchElementException();
            document = Thunk.Delay(() => connection.Fetch(index));
        }

        public override void Dispose()
        {
            if (!closed)
            {
                closed = true;
                connection.Dispose();
            }
        }
    }
}
