namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Gives each element as a thunk, so that code which forces what it reads can pass elements on unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Undefined&lt;int>().Delayed().ToList().Count // 1</code></example>
    public static IStream<Thunk<T>> Delayed<T>(this IStream<T> source) => new DelayedNode<T>(Node.Of(source));

    /// <summary>Turns a stream of thunks into the stream of their values.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(Thunk.Delay(() => 1)).Undelayed() // [1]</code></example>
    public static IStream<T> Undelayed<T>(this IStream<Thunk<T>> source) => source.Map(static thunk => thunk.Value);

    private sealed class DelayedNode<T>(Node<T> source) : Node<Thunk<T>>(source.Extent, source.Depth.Deeper)
    {
        public override long ListSizes => source.ListSizes;

        public override Stepper<Thunk<T>> Open() => new DelayedStepper<T>(source.Open());

        public override Thunk<T> ValueAt(long index) => source.At(index, null);

        public override Thunk<Thunk<T>> At(long index, Trail? trail) => Thunk.Of(source.At(index, trail));

        public override bool IsEmpty() => source.IsEmpty();

        protected override long CountNow() => source.Length;
    }

    private sealed class DelayedStepper<T>(Stepper<T> input) : Stepper<Thunk<T>>
    {
        public override Thunk<T> Current => input.DelayedCurrent;

        public override Thunk<Thunk<T>> DelayedCurrent => Thunk.Of(Current);

        protected override IDisposable Input => input;

        public override bool HasNext() => input.HasNext();

        public override bool TryAdvance() => input.TryAdvance();

        public override long Skip(long count) => input.Skip(count);

        public override void Dispose() => input.Dispose();
    }
}
