using System.Diagnostics;

namespace Streams;

/// <summary>What a worker does with one batch: a sequential pipeline, which gives up when the token says so.</summary>
internal delegate IStream<TResult> BatchWork<T, TResult>(IStream<T> batch, CancellationToken stop);

/// <summary>How an input is cut into batches.</summary>
internal enum Cuts
{
    /// <summary>Costly elements go in smaller batches, which balances the load and shortens the read-ahead.</summary>
    ByTime,

    /// <summary>The same in every run, so that a merge which rounds gives the same result each time.</summary>
    ByPosition,
}

/// <summary>
/// Cuts one input into batches, deals them to workers, and gives their results in the order of the input. A batch is dealt
/// before it is filled and read before it is finished, so no result waits for a later element.
/// </summary>
#pragma warning disable CA1001 // A CancellationTokenSource without a timer or a wait handle has nothing to dispose.
internal sealed class Dealer<T, TResult>(Stepper<T> input, BatchWork<T, TResult> work, int degree, Cuts cuts) : IProducer<TResult>
#pragma warning restore CA1001
{
    private const int LargestBatch = 1024;
    private const int BatchesPerWorker = 4;
    private const int ResultsPerBatch = 4 * LargestBatch;

    // Without timings, a batch is this fraction of what came before it, so the last leaves other workers idle only briefly.
    private const int Ramp = 64;

    // A batch should take long enough to repay the threads that it wakes, and less than its reader's patience.
    private const int BatchMilliseconds = 2;
    private static readonly TimeSpan ReadersPatience = TimeSpan.FromMilliseconds(5);

    // Enough to fill a batch from memory. A live source takes longer, and each of its elements is then passed on as it comes.
    private static readonly TimeSpan WorkersPatience = TimeSpan.FromMicroseconds(100);

    private readonly Pipe<Batch> inOrder = new(BatchesPerWorker * degree);
    private readonly Pipe<Batch> unclaimed = new(int.MaxValue);
    private readonly List<Task> workers = [];
    private readonly CancellationTokenSource stop = new();
    private volatile int timelySize = LargestBatch;
    private Batch? reading;

    public async Task Run()
    {
        await inOrder.Fill(Deal);
        unclaimed.End();
        await Strand.After(Task.WhenAll(workers));
    }

    public bool Take(out Thunk<TResult> element)
    {
        element = default;
        while (reading is null || !reading.Results.Read(out element))
        {
            if (!inOrder.Read(out reading))
            {
                return false;
            }
        }

        return true;
    }

    public void Stop()
    {
        stop.Cancel();
        reading?.Abandon();
        inOrder.Abandon().ForEach(static batch => batch.Abandon());
    }

    private async Task Deal()
    {
        var check = new ReusedRowCheck();
        for (var position = 0L; await inOrder.AwaitRoom() && input.HasNext();)
        {
            if (workers.Count < degree)
            {
                workers.Add(new Strand(keepsThread: false).Start(Work));
            }

            var batch = new Batch(SizeAt(position));
            if (!inOrder.Write(batch) || !await unclaimed.AwaitRoom() || !unclaimed.Write(batch))
            {
                return;
            }

            try
            {
                await input.CopyTo(batch.Elements, check, batch.Size);
                position += batch.Size;
            }
            finally
            {
                batch.Elements.End();
            }
        }
    }

    // Batches start at one element, so that a short input is shared out too.
    private int SizeAt(long position) => (int)(cuts == Cuts.ByTime
        ? Math.Min(1 + (position / (2 * BatchesPerWorker * degree)), timelySize)
        : Math.Min(1 + (position / Ramp), LargestBatch));

    private async Task Work()
    {
        while ((await unclaimed.ReadInStrand()).TryGetValue(out var batch))
        {
            var started = Stopwatch.GetTimestamp();
            await batch.Results.Fill(() => Process(batch));
            var timely = batch.Size * BatchMilliseconds / Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            timelySize = (int)Math.Clamp(timely, 1, LargestBatch);
        }
    }

    private async Task Process(Batch batch)
    {
        var elements = new OpenerNode<T>(Extent.Finite, default, () => new BatchStepper(batch.Elements, batch.Results.Flush));
        using var results = Node.Of(work(elements, stop.Token)).Open();
        await results.CopyTo(batch.Results, new());
    }

    private sealed class Batch(int size)
    {
        public int Size => size;

        public Pipe<Thunk<T>> Elements { get; } = new(size, WorkersPatience);

        public Pipe<Thunk<TResult>> Results { get; } = new(ResultsPerBatch, ReadersPatience);

        public void Abandon()
        {
            Results.Abandon();
            Elements.Abandon();
        }
    }

    private sealed class BatchStepper(Pipe<Thunk<T>> elements, Action flushResults) : LookAheadStepper<T>
    {
        protected override bool Step(out Thunk<T> element) => elements.Read(out element, onStarving: flushResults);

        protected override void Close()
        {
        }
    }
}
