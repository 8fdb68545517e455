namespace Streams.Laws;

/// <summary>How a generated stream becomes an asynchronous one.</summary>
internal enum Bridge
{
    /// <summary>By <c>AsAsyncStream</c>, so that it never waits.</summary>
    Stream,

    /// <summary>As a user's own async stream, which may wait at every message and in every element.</summary>
    AsyncThriter,

    /// <summary>As an async iterator, which computes each element to reach it.</summary>
    AsyncIterator,
}

/// <summary>One case for an async operator and its twin.</summary>
internal sealed record TwinCase(StreamCase Source, Message[] Messages, Bridge Bridge, int PaceSeed)
{
    public IAsyncStream<int> BuildAsync(Probe probe, Pace pace) => Bridge switch
    {
        Bridge.Stream => Source.Build(probe).AsAsyncStream(),
        Bridge.AsyncThriter => new PacedStream(Source.Build(probe), pace),
        _ => IterateAsync(Source.Build(probe), pace).AsAsyncStream(),
    };

    /// <summary>The same source for the twin, which can learn no more about it.</summary>
    public IStream<int> Build(Probe probe) => Bridge switch
    {
        Bridge.Stream => Source.Build(probe),
        Bridge.AsyncThriter => new PlainStream(Source.Build(probe)),
        _ => Iterate(Source.Build(probe)).AsStream(),
    };

    private static IEnumerable<int> Iterate(IStream<int> source)
    {
        foreach (var element in source)
        {
            yield return element;
        }
    }

    private static async IAsyncEnumerable<int> IterateAsync(IStream<int> source, Pace pace)
    {
        try
        {
            foreach (var element in source)
            {
                await pace.PauseAsync().ConfigureAwait(false);
                yield return element;
            }
        }
        finally
        {
            await pace.PauseAsync().ConfigureAwait(false);
        }
    }

    private sealed class PlainStream(IStream<int> source) : Stream<int>
    {
        public override Thriter<int> GetThriter() => source.GetThriter();
    }

    private sealed class PacedStream(IStream<int> source, Pace pace) : IAsyncStream<int>
    {
        public AsyncThriter<int> GetAsyncThriter(CancellationToken cancellationToken = default) => new PacedThriter(source.GetThriter(), pace);
    }

    private sealed class PacedThriter(Thriter<int> inner, Pace pace) : AsyncThriter<int>
    {
        private bool isDisposed;

        public override AsyncThunk<int> DelayedCurrent
        {
            get
            {
                var element = inner.DelayedCurrent;
                return AsyncThunk.Delay(_ => LaterAsync(() => element.Value).AsTask());
            }
        }

        public override ValueTask<bool> HasNextAsync() => LaterAsync(inner.HasNext);

        public override ValueTask<int> CurrentAsync() => LaterAsync(() => inner.Current);

        public override async ValueTask AdvanceNextAsync()
        {
            await pace.PauseAsync().ConfigureAwait(false);
            if (!inner.HasNext())
            {
                throw new NoSuchElementException();
            }

            inner.AdvanceNext();
        }

        public override async ValueTask DisposeAsync()
        {
            await pace.PauseAsync().ConfigureAwait(false);
            if (!isDisposed)
            {
                isDisposed = true;
                inner.Dispose();
            }
        }

        private async ValueTask<TResult> LaterAsync<TResult>(Func<TResult> answer)
        {
            await pace.PauseAsync().ConfigureAwait(false);
            return answer();
        }
    }
}
