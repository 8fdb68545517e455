using System.Diagnostics.CodeAnalysis;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Puts <paramref name="separator"/> between neighbours.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2, 3).Intersperse(0) // [1, 0, 2, 0, 3]</code></example>
    public static IStream<T> Intersperse<T>(this IStream<T> source, T separator) => new IntersperseNode<T>(Node.Of(source), separator);

    /// <summary>Puts <paramref name="element"/> after each element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).Incorporate(0) // [1, 0, 2, 0]</code></example>
    public static IStream<T> Incorporate<T>(this IStream<T> source, T element) => FollowEach(Node.Of(source), _ => Thunk.Of(element));

    /// <summary>Puts a function of each element after it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    /// <example><code>Source.Of(10, 9).Incorporate(x => -x) // [10, -10, 9, -9]</code></example>
    public static IStream<T> Incorporate<T>(this IStream<T> source, [AllowNull] Func<T, T> selector)
    {
        if (selector is null && Fallback.MeansValue<T, Func<T, T>>())
        {
            return source.Incorporate(element: default!);
        }

        ArgumentNullException.ThrowIfNull(selector);
        return FollowEach(Node.Of(source), element => element.Map(selector));
    }

    private static Node<T> FollowEach<T>(Node<T> source, Func<Thunk<T>, Thunk<T>> follower)
    {
        return Walk.Over(source, source.Extent.Unsized, input => Steps(input, follower));

        static IEnumerator<Thunk<T>> Steps(Stepper<T> input, Func<Thunk<T>, Thunk<T>> follower)
        {
            while (input.TryAdvance())
            {
                yield return input.DelayedCurrent;
                yield return follower(input.DelayedCurrent);
            }
        }
    }
}

internal sealed class IntersperseNode<T>(Node<T> source, T separator)
    : StageNode<T, T>(source, ExtentOf(source.Extent), source.Depth.Deeper, source.Traits, source.Shape.Then(Kind.Intersperse))
{
    public T Separator => separator;

    public override long Reach => 2 * Math.Min(Source.Reach, int.MaxValue);

    public override Stepper<T> Open() => new IntersperseStepper(Source.Open(), separator, Extent.CanSeek);

    public override T ValueAt(long index) => index % 2 == 0 ? Source.ValueAt(index / 2) : separator;

    public override Thunk<T> At(long index, Trail? trail) => index % 2 == 0 ? Source.At(index / 2, trail) : Thunk.Of(separator);

    protected override long CountNow() => SizeOf(Source.Length);

    private static long SizeOf(long elements) => elements == 0 ? 0 : Capped((2 * (Int128)elements) - 1);

    private static Extent ExtentOf(Extent input) => input.CanSeek && input.Size < long.MaxValue / 2 ? input.Resized(SizeOf) : input.Unsized;

    private sealed class IntersperseStepper(Stepper<T> input, T separator, bool canSeek) : Stepper<T>
    {
        private bool separatorIsNext;
        private bool isOnSeparator;

        public override T Current => isOnSeparator ? separator : input.Current;

        public override Thunk<T> DelayedCurrent => isOnSeparator ? Thunk.Of(separator) : input.DelayedCurrent;

        protected override IDisposable Input => input;

        // A separator is there just if an element follows it.
        public override bool HasNext() => input.HasNext();

        public override bool TryAdvance()
        {
            if (separatorIsNext && InputLoan is not null)
            {
                // The input would compute the element that it stands on before it looked ahead.
                input.Skip(0);
            }

            var found = separatorIsNext ? input.HasNext() : input.TryAdvance();
            (isOnSeparator, separatorIsNext) = (separatorIsNext && found, !separatorIsNext);
            return found;
        }

        public override T Pull(out bool found)
        {
            if (separatorIsNext = !separatorIsNext)
            {
                return input.Pull(out found);
            }

            return (found = input.HasNext()) ? separator : default!;
        }

        public override long Skip(long count)
        {
            if (!canSeek || count < 3)
            {
                return base.Skip(count);
            }

            // From an element on, each further one is two positions.
            var passed = separatorIsNext ? 0 : base.Skip(1);
            passed += 2 * input.Skip((count - passed) / 2);
            return passed + base.Skip(Math.Min(count - passed, 1));
        }

        public override void Dispose() => input.Dispose();
    }
}
