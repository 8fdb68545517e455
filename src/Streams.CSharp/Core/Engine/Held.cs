namespace Streams;

/// <summary>The positions that an operator has gathered. They are plain values, with a place for thunks only once there is one.</summary>
internal sealed class Held<T>(Pooled<T> values) : IDisposable
{
    private Pooled<T> values = values;
    private Suspension<T>?[]? cells;

    // The traversal that they came from, if an element may still need it.
    private IDisposable? open;

    public int Count => values.Count;

    public bool IsNeeded => open is not null;

    /// <summary>The array that has the elements, if they are all plain.</summary>
    public T[] Values => values.Room;

    /// <summary>The positions before the first that were left out, because the reader passes over them.</summary>
    public int Omitted { get; init; }

    public Thunk<T> this[int index] => CellAt(index) is { } cell ? new(cell) : Thunk.Of(values.Span[index]);

    /// <summary>Reads a stream to its end and keeps the last positions, unforced. It closes the stream unless something may need it.</summary>
    public static Held<T> Read(Node<T> source, bool staysOpen, long last = long.MaxValue)
    {
        staysOpen &= !source.IsInMemory;
        if (source.IsReady && !staysOpen && last == long.MaxValue)
        {
            return Drain(source, 0, static (all, _) => new(Collector<T>.Gather(all)));
        }

        return Step(source, staysOpen, (source.IsReady, Room: Math.Min(last, Collector<T>.Guess(source)), last), static (input, wanted) =>
        {
            var held = new Held<T>(new(wanted.Room));
            held.Fill(input, wanted.IsReady, wanted.last);
            return held;
        });
    }

    /// <summary>For an operator that forces all its input. A forced element, such as a chunk, may still hold others that are not.</summary>
    public static Held<T> Drain<TSource, TState>(
        Node<TSource> source, TState state, Func<Node<TSource>, TState, Held<T>> gather, bool staysOpen = false)
    {
        return source.IsInMemory || (!staysOpen && (!Unforced<TSource>.ArePossible || source is SequenceNode<TSource>))
            ? gather(source, state)
            : Step(source, staysOpen, (state, gather), static (input, call) =>
                call.gather(new SequenceNode<TSource>(Elements(input), Extent.Finite), call.state));

        static IEnumerable<TSource> Elements(Stepper<TSource> input)
        {
            while (input.Next(out var element))
            {
                yield return element;
            }
        }
    }

    public void Add(Thunk<T> element)
    {
        values.Add(default!);
        Set(Count - 1, element);
    }

    public void Swap(int first, int second)
    {
        var (a, b) = (this[first], this[second]);
        Set(first, b);
        Set(second, a);
    }

    public void Reverse(int start, int count)
    {
        values.Span.Slice(start, count).Reverse();
        if (cells is not null)
        {
            Array.Resize(ref cells, Count);
            Array.Reverse(cells, start, count);
        }
    }

    /// <summary>Where a reader starts that passes over the first positions.</summary>
    public int IndexAfter(long skip) => (int)Math.Min(skip - Omitted, Count);

    public bool Push(Sink<T> sink, long skip)
    {
        var start = IndexAfter(skip);
        if (cells is null)
        {
            return sink.AcceptAll(values.From(start));
        }

        while (start < Count && sink.Accept(this[start].Value))
        {
            start++;
        }

        return start == Count;
    }

    public T[] ToArray()
    {
        for (var i = 0; cells is not null && i < Count; i++)
        {
            values.Span[i] = this[i].Value;
        }

        return values.ToArray();
    }

    public void Dispose()
    {
        values.Release();
        StackGuard.Dispose(open);
    }

    private static Held<T> Step<TSource, TState>(Node<TSource> source, bool staysOpen, TState state, Func<Stepper<TSource>, TState, Held<T>> gather)
    {
        var input = source.Open();
        var unneeded = input;
        try
        {
            if (staysOpen)
            {
                input.Pin();
            }

            var held = gather(input, state);
            if (staysOpen || input.IsNeeded || held.cells?.Any(static cell => cell is { IsSettled: false }) == true)
            {
                (held.open, unneeded) = (input, null);
            }

            return held;
        }
        finally
        {
            unneeded?.Dispose();
        }
    }

    private Suspension<T>? CellAt(int index) => cells is not null && index < cells.Length ? cells[index] : null;

    private void Set(int index, Thunk<T> element)
    {
        var cell = element.Cell is { HasValue: false } unforced ? unforced : null;
        values.Span[index] = cell is null ? element.Value : default!;
        if (cell != CellAt(index))
        {
            if (cells is null || index >= cells.Length)
            {
                Array.Resize(ref cells, (int)Math.Min(2L * Count, Array.MaxLength));
            }

            cells[index] = cell;
        }
    }

    /// <summary>Once there are as many positions as are wanted, each new one takes the place of the oldest.</summary>
    private void Fill(Stepper<T> input, bool isReady, long last)
    {
        var oldest = 0;
        while (input.NextUnforced(isReady, out var element))
        {
            if (Count == last)
            {
                Set(oldest, element);
                oldest = oldest + 1 == last ? 0 : oldest + 1;
            }
            else if (element.Cell is null)
            {
                values.Add(element.Value);
            }
            else
            {
                Add(element);
            }
        }

        if (oldest > 0)
        {
            Reverse(0, oldest);
            Reverse(oldest, Count - oldest);
            Reverse(0, Count);
        }
    }
}
