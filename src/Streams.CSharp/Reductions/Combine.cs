using System.Runtime.CompilerServices;

namespace Streams;

public static partial class Reductions
{
    /// <summary>Runs two to six reductions in one pass, and combines their results. It can merge if they all can.</summary>
    /// <remarks>Forces everything. Memory: all their states. Endless input: refused.</remarks>
    /// <example><code>
    /// Source.Of(3, 1, 2).Reduce(Reductions.Combine(Reductions.Min&lt;int>(), Reductions.Max&lt;int>(), (least, most) => most - least)) // 2
    /// </code></example>
    public static Reduction<T, TResult> Combine<T, T1, T2, TResult>(
        Reduction<T, T1> first, Reduction<T, T2> second, Func<T1, T2, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Together<T, TResult>(
            [Part(first), Part(second)],
            all => combine(ResultOf<T, T1>(all[0]), ResultOf<T, T2>(all[1])));
    }

    /// <inheritdoc cref="Combine{T, T1, T2, TResult}(Reduction{T, T1}, Reduction{T, T2}, Func{T1, T2, TResult})"/>
    public static Reduction<T, TResult> Combine<T, T1, T2, T3, TResult>(
        Reduction<T, T1> first, Reduction<T, T2> second, Reduction<T, T3> third, Func<T1, T2, T3, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Together<T, TResult>(
            [Part(first), Part(second), Part(third)],
            all => combine(ResultOf<T, T1>(all[0]), ResultOf<T, T2>(all[1]), ResultOf<T, T3>(all[2])));
    }

    /// <inheritdoc cref="Combine{T, T1, T2, TResult}(Reduction{T, T1}, Reduction{T, T2}, Func{T1, T2, TResult})"/>
    public static Reduction<T, TResult> Combine<T, T1, T2, T3, T4, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Func<T1, T2, T3, T4, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Together<T, TResult>(
            [Part(first), Part(second), Part(third), Part(fourth)],
            all => combine(ResultOf<T, T1>(all[0]), ResultOf<T, T2>(all[1]), ResultOf<T, T3>(all[2]), ResultOf<T, T4>(all[3])));
    }

    /// <inheritdoc cref="Combine{T, T1, T2, TResult}(Reduction{T, T1}, Reduction{T, T2}, Func{T1, T2, TResult})"/>
    public static Reduction<T, TResult> Combine<T, T1, T2, T3, T4, T5, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Reduction<T, T5> fifth,
        Func<T1, T2, T3, T4, T5, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Together<T, TResult>(
            [Part(first), Part(second), Part(third), Part(fourth), Part(fifth)],
            all => combine(
                ResultOf<T, T1>(all[0]), ResultOf<T, T2>(all[1]), ResultOf<T, T3>(all[2]),
                ResultOf<T, T4>(all[3]), ResultOf<T, T5>(all[4])));
    }

    /// <inheritdoc cref="Combine{T, T1, T2, TResult}(Reduction{T, T1}, Reduction{T, T2}, Func{T1, T2, TResult})"/>
    public static Reduction<T, TResult> Combine<T, T1, T2, T3, T4, T5, T6, TResult>(
        Reduction<T, T1> first,
        Reduction<T, T2> second,
        Reduction<T, T3> third,
        Reduction<T, T4> fourth,
        Reduction<T, T5> fifth,
        Reduction<T, T6> sixth,
        Func<T1, T2, T3, T4, T5, T6, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Together<T, TResult>(
            [Part(first), Part(second), Part(third), Part(fourth), Part(fifth), Part(sixth)],
            all => combine(
                ResultOf<T, T1>(all[0]), ResultOf<T, T2>(all[1]), ResultOf<T, T3>(all[2]),
                ResultOf<T, T4>(all[3]), ResultOf<T, T5>(all[4]), ResultOf<T, T6>(all[5])));
    }

    private static (Func<Accumulator<T>> Start, bool CanMerge) Part<T, TResult>(
        Reduction<T, TResult> reduction, [CallerArgumentExpression(nameof(reduction))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(reduction, name);
        return (reduction.Start, reduction.CanMerge);
    }

    private static TResult ResultOf<T, TResult>(Accumulator<T> part) => Unsafe.As<Accumulator<T, TResult>>(part).Result();

    private static Reduction<T, TResult> Together<T, TResult>(
        (Func<Accumulator<T>> Start, bool CanMerge)[] parts, Func<Accumulator<T>[], TResult> result)
    {
        var canMerge = true;
        foreach (var part in parts)
        {
            canMerge &= part.CanMerge;
        }

        return new(Start, canMerge);

        Combined<T, TResult> Start()
        {
            // Through a span, a store needs no check of the accumulator's class.
            var states = new Accumulator<T>[parts.Length];
            var places = states.AsSpan();
            for (var i = 0; i < places.Length; i++)
            {
                places[i] = parts[i].Start();
            }

            return new(states, result);
        }
    }
}
