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
    : StageNode<T, T>(source, source.Extent.Unsized, source.Depth.Deeper, source.Traits, source.Shape.Then(Kind.Intersperse))
{
    public T Separator => separator;

    public override long Reach => 2 * Math.Min(Source.Reach, int.MaxValue);

    public override Stepper<T> Open() => new IntersperseStepper(Source.Open(), separator);

    private sealed class IntersperseStepper(Stepper<T> input, T separator) : Stepper<T>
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

        public override void Dispose() => input.Dispose();
    }
}
