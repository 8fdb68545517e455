using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Joins the sequences that a function gives for each element. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 3).FlatMap(x => new[] { x, x + 1 }) // [1, 2, 3, 4]</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<TResult> FlatMap<T, TResult>(this IStream<T> source, Func<T, IEnumerable<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return new FlatMapNode<T, TResult>(Node.Of(source), selector);
    }

    /// <summary>Joins a stream of streams. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(Source.Of(1, 2), Source.Of(3)).Flatten() // [1, 2, 3]</code></example>
    public static IStream<T> Flatten<T>(this IStream<IStream<T>> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<IEnumerable<T>> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<T[]> source) => source.FlatMap(static inner => inner);

    /// <inheritdoc cref="Flatten{T}(IStream{IStream{T}})"/>
    public static IStream<T> Flatten<T>(this IStream<List<T>> source) => source.FlatMap(static inner => inner);

    /// <summary>Joins a stream of streams with <paramref name="separator"/>, which is read once, between them.</summary>
    /// <remarks>Forces what it tests. Memory: the separator. Endless input: works.</remarks>
    /// <example><code>Source.Of(Source.Of(1), Source.Of(2)).Intercalate([0, 0]) // [1, 0, 0, 2]</code></example>
    public static IStream<T> Intercalate<T>(this IStream<IStream<T>> source, IEnumerable<T> separator)
    {
        var outer = Node.Of(source);
        return SharedPass<T>.Use(Input.Of(separator), outer.Extent.Extended, pass => outer.Intersperse(pass.Cached).Flatten());
    }
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal abstract class NestingNode<TSource, TInner, T>(Node<TSource> source, Func<TSource, IEnumerable<TInner>> selector, Shape shape)
    : StageNode<TSource, T>(source, source.Extent.Extended, source.Depth.Max(Depth.Dynamic).Deeper, Traits.None, shape)
{
    private const int TypicalInnerSize = 8;

    public Func<TSource, IEnumerable<TInner>> Function => selector;

    /// <summary>The name for an error message.</summary>
    public abstract string Operation { get; }

    public sealed override long Reach => Math.Min(Source.Reach, int.MaxValue) * TypicalInnerSize;

    public sealed override long Size()
    {
        using var input = Source.Open();
        var size = 0L;
        while (input.Next(out var element))
        {
            var inner = selector(element);
            var more = Input.IsList(inner) ? ((List<TInner>)inner).Count
                : Input.TryOpen(ref inner, Operation) is { } open ? open.CountAndClose()
                : SizeOf(Input.TakeNode(ref inner));
            size = AddSizes(size, more);
        }

        return size;

        static long SizeOf(Node<TInner> inner) => inner.Extent.IsExact ? inner.Count : new GuardedNode<TInner>(inner).Size();
    }

    protected FlatMapStepper OpenInners() => new(Source.Open(), selector, Operation);

    protected sealed class FlatMapStepper(Stepper<TSource> input, Func<TSource, IEnumerable<TInner>> selector, string operation)
        : SegmentStepper<TInner>
    {
        /// <summary>Whether to note <see cref="Outer"/>, which keeps it alive.</summary>
        public bool KeepsOuter { get; set; }

        /// <summary>The element that the segment being read came from.</summary>
        public TSource Outer { get; private set; } = default!;

        protected override IDisposable Input => input;

        protected override bool OpenSegment()
        {
            var found = input.Next(out var element);
            if (found)
            {
                Outer = KeepsOuter ? element : default!;
                var inner = selector(element);
                if (Streams.Input.IsList(inner))
                {
                    Enter(new ListStepper<TInner>(Unsafe.As<List<TInner>>(inner)));
                }
                else
                {
                    Enter(Streams.Input.Returned(inner, operation));
                }
            }

            return found;
        }
    }
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class FlatMapNode<TSource, T>(Node<TSource> source, Func<TSource, IEnumerable<T>> selector)
    : NestingNode<TSource, T, T>(source, selector, source.Shape.Then(Kind.FlatMap, selector))
{
    public override string Operation => nameof(StreamExtensions.FlatMap);

    public override Stepper<T> Open() => OpenInners();

    public override bool Push(Sink<T> sink, long skip) => skip == 0 ? Source.Push(new FlatMapSink(Function, sink), 0) : base.Push(sink, skip);

    private sealed class FlatMapSink(Func<TSource, IEnumerable<T>> selector, Sink<T> next) : Sink<TSource>
    {
        public override bool Accept(TSource element)
        {
            var inner = selector(element);
            return Input.Push(ref inner, next, nameof(StreamExtensions.FlatMap));
        }

        public override bool? TryAcceptRest(Node<TSource> rest) => next.TryAcceptRest(new FlatMapNode<TSource, T>(rest, selector));
    }
}

/// <summary>A <c>FlatMap</c> that combines each inner element with its outer one, when the result is forced.</summary>
internal sealed class FlatMapWithNode<TSource, TInner, T>(
    Node<TSource> source, Func<TSource, IEnumerable<TInner>> selector, Func<TSource, TInner, T> combine)
    : NestingNode<TSource, TInner, T>(source, selector, source.Shape.Then(Kind.FlatMap, selector).With(combine))
{
    public Func<TSource, TInner, T> Combine => combine;

    public override string Operation => nameof(StreamExtensions.SelectMany);

    public override Stepper<T> Open()
    {
        var inners = OpenInners();
        inners.KeepsOuter = true;
        return new CombineStepper(inners, combine);
    }

    public override bool Push(Sink<T> sink, long skip) =>
        skip == 0 ? Source.Push(new OuterSink(Function, new(combine, sink)), 0) : base.Push(sink, skip);

    private sealed class OuterSink(Func<TSource, IEnumerable<TInner>> selector, CombineSink next) : Sink<TSource>
    {
        public override bool Accept(TSource element)
        {
            var inner = selector(next.Outer = element);
            return Input.Push(ref inner, next, nameof(StreamExtensions.SelectMany));
        }
    }

    private sealed class CombineSink(Func<TSource, TInner, T> combine, Sink<T> next) : Sink<TInner>
    {
        public TSource Outer { get; set; } = default!;

        public override bool Accept(TInner element) => next.Accept(combine(Outer, element));
    }

    private sealed class CombineStepper(FlatMapStepper inners, Func<TSource, TInner, T> combine) : LazyStepper<T>
    {
        // HasNext may go on to a later outer element.
        private TSource outer = default!;

        protected override IDisposable Input => inners;

        protected override Loan? FoundLoan => inners.InputLoan;

        public override bool HasNext()
        {
            Looking();
            inners.IsCurrentNeeded = IsPending;
            return inners.HasNext();
        }

        public override bool TryAdvance()
        {
            Leaving();
            var found = inners.TryAdvance();
            outer = inners.Outer;
            return Moved(found);
        }

        public override T Pull(out bool found)
        {
            Leaving();
            var element = inners.Pull(out found);
            return found ? combine(inners.Outer, element) : default!;
        }

        public override long Skip(long count)
        {
            Leaving();
            Moved(false);
            return inners.Skip(count);
        }

        public override void Dispose() => inners.Dispose();

        protected override T Compute() => combine(outer, inners.Current);

        protected override Thunk<T> Suspend() => Thunk.Of(outer).Zip(inners.DelayedCurrent, combine);
    }
}
