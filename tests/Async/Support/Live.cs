using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace Streams.Tests.Async;

/// <summary>A source that waits on a channel for what the test sends it.</summary>
internal sealed class Live
{
    private readonly Channel<int> channel = Channel.CreateUnbounded<int>();
    private readonly Channel<bool> waits = Channel.CreateUnbounded<bool>();

    public Live(params int[] first) => Send(first);

    public IAsyncStream<int> Stream => ReadAsync().AsAsyncStream();

    public int Opened { get; private set; }

    public int Closed { get; private set; }

    public void Send(params int[] elements) => Array.ForEach(elements, element => channel.Writer.TryWrite(element));

    public void End(Exception error = null) => channel.Writer.Complete(error);

    /// <summary>Completes when the source has, once more, been asked for an element that it lacks.</summary>
    public Task Starved() => waits.Reader.ReadAsync().Soon();

    private async IAsyncEnumerable<int> ReadAsync([EnumeratorCancellation] CancellationToken token = default)
    {
        Opened++;
        try
        {
            do
            {
                while (channel.Reader.TryRead(out var element))
                {
                    yield return element;
                }

                waits.Writer.TryWrite(true);
            }
            while (await channel.Reader.WaitToReadAsync(token).ConfigureAwait(false));
        }
        finally
        {
            Closed += await Later(1).ConfigureAwait(false);
        }
    }
}
