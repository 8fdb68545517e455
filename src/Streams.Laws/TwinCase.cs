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
    public IAsyncStream<T> BuildAsync<T>(Probe probe, Func<int, T> element, Pace pace) => Bridge switch
    {
        Bridge.Stream => Source.Build(probe, element).AsAsyncStream(),
        Bridge.AsyncThriter => new PacedStream<T>(Source.Build(probe, element), pace),
        _ => IterateAsync<T>(Source.Build(probe, element), pace).AsAsyncStream(),
    };

    /// <summary>The same source for the twin, which can learn no more about it.</summary>
    public IStream<T> Build<T>(Probe probe, Func<int, T> element) => Bridge switch
    {
        Bridge.Stream => Source.Build(probe, element),
        Bridge.AsyncThriter => new PlainStream<T>(Source.Build(probe, element)),
        _ => Iterate<T>(Source.Build(probe, element)).AsStream(),
    };

    private static IEnumerable<T> Iterate<T>(IStream<T> source)
    {
        foreach (var element in source)
        {
            yield return element;
        }
    }

    private static async IAsyncEnumerable<T> IterateAsync<T>(IStream<T> source, Pace pace)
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

    private sealed class PlainStream<T>(IStream<T> source) : Stream<T>
    {
        public override Thriter<T> GetThriter() => source.GetThriter();
    }

    private sealed class PacedStream<T>(IStream<T> source, Pace pace) : IAsyncStream<T>
    {
        public AsyncThriter<T> GetAsyncThriter(CancellationToken cancellationToken = default) => new PacedThriter<T>(source.GetThriter(), pace);
    }

    private sealed class PacedThriter<T>(Thriter<T> inner, Pace pace) : AsyncThriter<T>
    {
        private bool isDisposed;

        public override AsyncThunk<T> DelayedCurrent
        {
            get
            {
                var element = inner.DelayedCurrent;
                return AsyncThunk.Delay(_ => LaterAsync(() => element.Value).AsTask());
            }
        }

        public override ValueTask<bool> HasNextAsync() => LaterAsync(inner.HasNext);

        public override ValueTask<T> CurrentAsync() => LaterAsync(() => inner.Current);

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
