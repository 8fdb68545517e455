namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>Every pair, diagonal by diagonal, so that each pair of two endless streams is reached.</summary>
    /// <remarks>Forces nothing. Memory: both sides, as far as they are read. Endless input: works.</remarks>
    /// <example><code>Source.Enumerate(0).CrossDiagonal(Source.Enumerate(0)).Take(4) // [(0, 0), (0, 1), (1, 0), (0, 2)]</code></example>
    public static IStream<(T First, TOther Second)> CrossDiagonal<T, TOther>(this IStream<T> source, IEnumerable<TOther> other)
    {
        var (left, right) = (Node.Of(source), Input.Of(other));
        return Walk.Over(left, right, left.Extent.Times(right.Extent), static (first, second) => Steps(new(first), new(second)));

        static IEnumerator<Thunk<(T, TOther)>> Steps(Replay<T> left, Replay<TOther> right)
        {
            // Once the right side has ended, each diagonal starts one row further down.
            for (int sum = 0, firstRow = 0; left.Has(firstRow) && right.Has(0); sum++)
            {
                firstRow += right.Has(sum - firstRow) ? 0 : 1;
                for (var row = firstRow; row <= sum && left.Has(row); row++)
                {
                    yield return Pair(left[row], right[sum - row]);
                }
            }
        }
    }

    /// <summary>
    /// Every row of one element from this stream and one from each of <paramref name="others"/>. The last varies fastest.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the other streams. Endless input: works.</remarks>
    /// <example><code>Source.Of(1, 2).CrossStreams([[3], [4, 5]]) // [[1, 3, 4], [1, 3, 5], [2, 3, 4], [2, 3, 5]]</code></example>
    public static IStream<IStream<T>> CrossStreams<T>(this IStream<T> source, IEnumerable<IEnumerable<T>> others)
    {
        var (left, sides) = (Node.Of(source), Input.Of(others).Bounded());
        return Walk.Over(left, sides, Extent.Unknown, Steps);

        static IEnumerator<Thunk<IStream<T>>> Steps(Stepper<T> left, Stepper<IEnumerable<T>> sides)
        {
            var inputs = new List<Stepper<T>>();
            try
            {
                var wheels = new List<Replay<T>>();
                while (left.TryAdvance())
                {
                    while (sides.Next(out var side))
                    {
                        inputs.Add(new GuardedNode<T>(Input.Returned(side, nameof(CrossStreams))).Open());
                        wheels.Add(new(inputs[^1]));
                        if (!wheels[^1].Has(0))
                        {
                            yield break;
                        }
                    }

                    var at = new int[wheels.Count];
                    do
                    {
                        yield return Thunk.Of<IStream<T>>(new ThunksNode<T>([left.DelayedCurrent, .. wheels.Select((wheel, i) => wheel[at[i]])]));
                    }
                    while (Turn(wheels, at));
                }
            }
            finally
            {
                Failure.DisposeAll(inputs);
            }
        }

        static bool Turn(List<Replay<T>> wheels, int[] at)
        {
            var wheel = at.Length - 1;
            for (; wheel >= 0 && !wheels[wheel].Has(++at[wheel]); wheel--)
            {
                at[wheel] = 0;
            }

            return wheel >= 0;
        }
    }
}
