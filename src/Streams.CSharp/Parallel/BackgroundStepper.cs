namespace Streams;

/// <summary>Makes elements on another thread, ahead of their reader.</summary>
internal interface IProducer<T>
{
    /// <summary>Does all the work. It returns, with every thread that it started, at the end or soon after <see cref="Stop"/>.</summary>
    void Run();

    /// <summary>Waits for the next element.</summary>
    bool Take(out Thunk<T> element);

    /// <summary>Asks <see cref="Run"/> to return, and does not wait for it.</summary>
    void Stop();
}

/// <summary>
/// Starts a producer at the first step, and waits for it to return on disposal. The thread that reads the input also closes it.
/// </summary>
internal sealed class BackgroundStepper<T>(IDisposable input, IProducer<T> producer) : LookAheadStepper<T>
{
    private Task? running;

    // Memoize and Decons may drop a traversal half read, and its blocked threads would otherwise stay for ever.
    ~BackgroundStepper() => producer.Stop();

    private bool IsOnProducersThread => running is not null && Task.CurrentId == running.Id;

    protected override bool Step(out Thunk<T> element)
    {
        running ??= Start(input, producer);
        if (IsOnProducersThread)
        {
            throw new InvalidOperationException(
                "Prefetch and Parallel cannot read ahead in their own result. Apply them outside Source.Recursive.");
        }

        var found = producer.Take(out element);
        GC.KeepAlive(this);
        return found;
    }

    protected override void Close()
    {
        GC.SuppressFinalize(this);
        producer.Stop();
        if (running is null)
        {
            input.Dispose();
        }
        else if (!IsOnProducersThread)
        {
            running.GetAwaiter().GetResult();
        }
    }

    // Static, so that the thread does not keep the stepper from being finalized.
    private static Task Start(IDisposable input, IProducer<T> producer) => Blocking.Start(() =>
    {
        using (input)
        {
            producer.Run();
        }
    });
}

/// <summary>A stream that computes the elements of <paramref name="plain"/> in another way, and so cannot seek.</summary>
internal sealed class BackgroundNode<T>(Node<T> plain, Func<Stepper<T>> open) : Node<T>(plain.Extent.Unsized, plain.Depth.Deeper)
{
    public override bool IsEndless => plain.IsEndless;

    public override Stepper<T> Open() => open();
}
