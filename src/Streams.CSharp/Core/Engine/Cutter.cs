namespace Streams;

/// <summary>Cuts a mapped stream into groups that hold the map's plain inputs, instead of a thunk for each.</summary>
internal abstract class Cutter<T>
{
    /// <summary>Some positions of a stream that can seek.</summary>
    public abstract Node<T> Cut(long start, int count);

    /// <summary>A traversal of groups that follow one another.</summary>
    public abstract Stepper<IStream<T>> Open(int size);
}

internal sealed class Cutter<TSource, T>(Node<TSource> source, Func<TSource, T> function) : Cutter<T>
{
    public override Node<T> Cut(long start, int count)
    {
        if (source.TryGetSpan(out var span))
        {
            return Group(span.Slice((int)start, count).ToArray(), function);
        }

        var inputs = new TSource[count];
        for (var i = 0; i < inputs.Length; i++)
        {
            inputs[i] = source.ValueAt(start + i);
        }

        return Group(inputs, function);
    }

    public override Stepper<IStream<T>> Open(int size) => new GroupStepper(source.Open(), function, size);

    private static LazyArrayNode<TSource, T> Group(TSource[] inputs, Func<TSource, T> function) => new(new(inputs, function));

    private sealed class GroupStepper(Stepper<TSource> input, Func<TSource, T> function, int size) : StrictStepper<IStream<T>>(input)
    {
        private const int FirstRoom = 64;

        private int room = Math.Min(size, FirstRoom);
        private bool ended;

        protected override bool Produce(out IStream<T> value)
        {
            value = null!;
            if (ended || !input.Next(out var element))
            {
                return false;
            }

            // The function runs later, and may need what the input has open.
            Lend();
            var (inputs, count) = (new TSource[room], 0);
            do
            {
                if (count == inputs.Length)
                {
                    Array.Resize(ref inputs, room = (int)Math.Min(2L * count, size));
                }

                inputs[count++] = element;
            }
            while (count < size && input.Next(out element));

            ended = count < size;
            value = Group(count == inputs.Length ? inputs : inputs[..count], function);
            return true;
        }
    }
}
