namespace Streams;

public static partial class Source
{
    /// <summary>
    /// Grows a stream from a state: <paramref name="step"/> gives an element and the next state, or nothing to end.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    /// <example><code>Source.Unfold(3, n => n > 0 ? Maybe.Some((n, n - 1)) : default) // [3, 2, 1]</code></example>
    public static IStream<T> Unfold<TState, T>(TState seed, Func<TState, Maybe<(T Element, TState State)>> step)
    {
        ArgumentNullException.ThrowIfNull(step);
        return Loan.IfPlain(Walk.Of(Extent.Unknown, Steps));

        IEnumerator<Thunk<T>> Steps()
        {
            for (var state = seed; step(state).TryGetValue(out var next); state = next.State)
            {
                yield return Thunk.Of(next.Element);
            }
        }
    }

    /// <summary>
    /// The <paramref name="initial"/> terms, then for ever <paramref name="next"/> of the last <c>initial.Length</c> terms,
    /// oldest first.
    /// </summary>
    /// <remarks>Forces everything. Memory: the last terms. Endless input: not applicable.</remarks>
    /// <example><code>Source.Recurrence([0, 1], t => t[0] + t[1]).Take(7) // [0, 1, 1, 2, 3, 5, 8]</code></example>
    public static IStream<T> Recurrence<T>(T[] initial, Func<IReadOnlyList<T>, T> next)
    {
        ArgumentNullException.ThrowIfNull(initial);
        ArgumentNullException.ThrowIfNull(next);
        T[] first = initial.Length > 0 ? [.. initial] : throw new ArgumentException("Recurrence needs at least one initial term.", nameof(initial));
        var windows = Iterate(first, terms => [.. terms.AsSpan(1), next(terms.AsReadOnly())]);
        return Of(first[..^1]).Concat(windows.Map(static terms => terms[^1]));
    }
}
