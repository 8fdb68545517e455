namespace Streams;

/// <summary>Makes elements on another thread, ahead of their reader.</summary>
internal interface IProducer<T>
{
    /// <summary>Does all the work, in a <see cref="Strand"/>, until the end or soon after <see cref="Stop"/>.</summary>
    Task Run();

    /// <summary>Waits for the next element.</summary>
    bool Take(out Thunk<T> element);

    /// <summary>Asks <see cref="Run"/> to return, and does not wait for it.</summary>
    void Stop();
}

/// <summary>
/// Starts a producer at the first step, and waits for it to return on disposal. The thread that reads the input also closes it.
/// </summary>
internal sealed class BackgroundStepper<T>(IDisposable input, IProducer<T> producer, bool isInMemory) : LookAheadStepper<T>
{
    private readonly Strand strand = new(keepsThread: !isInMemory);
    private Task? running;

    // Memoize and Decons may drop a traversal half read, and its blocked threads would otherwise stay for ever.
    ~BackgroundStepper() => producer.Stop();

    protected override bool Step(out Thunk<T> element)
    {
        running ??= strand.Start(Producing(input, producer));
        if (strand.IsCurrent)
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
        else if (!strand.IsCurrent)
        {
            running.GetAwaiter().GetResult();
        }
    }

    // Static, so that a running producer does not keep the stepper from being finalized.
    private static Func<Task> Producing(IDisposable input, IProducer<T> producer) => async () =>
    {
        using (input)
        {
            await producer.Run();
        }
    };
}

/// <summary>A stream that computes the elements of <paramref name="plain"/> in another way, and so cannot seek.</summary>
/// <remarks>Inside a type initializer it is the plain stream, since another thread could not use the type.</remarks>
internal sealed class BackgroundNode<T>(Node<T> plain, Func<bool> usesThreads, Func<Stepper<T>> open)
    : Node<T>(plain.Extent.Unsized, plain.Depth.Deeper)
{
    public override bool IsEndless => plain.IsEndless;

    public override Stepper<T> Open() => usesThreads() && !TypeInitializer.IsRunning ? open() : plain.Open();
}
