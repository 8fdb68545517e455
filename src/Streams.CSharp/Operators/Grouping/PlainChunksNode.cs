using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Small groups of ready elements that do not overlap. They need no queue: each is an array.</summary>
internal sealed class PlainChunksNode<T>(Node<T> source, int size)
    : StrictNode<T, IStream<T>>(source, source.Extent.Unsized, source.Shape.Then(Kind.Chunk))
{
    /// <summary>A larger group has to grow as its elements arrive, since the stream may be far shorter.</summary>
    public const int Largest = 1_024;

    public int GroupSize => size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pooled<T> NewGroup(int size) => new(new T[size]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IStream<T> Finish(Pooled<T> group) => new ArrayNode<T>(group.Count == group.Room.Length ? group.Room : group.Span.ToArray());

    public override Stepper<IStream<T>> Open() => new ChunkStepper(Source.Open(), size);

    private sealed class ChunkStepper(Stepper<T> input, int size) : StrictStepper<IStream<T>>(input)
    {
        private bool ended;

        protected override bool Produce(out IStream<T> value)
        {
            value = null!;
            if (ended || !input.Next(out var element))
            {
                return false;
            }

            var group = NewGroup(size);
            do
            {
                group.Add(element);
            }
            while (group.Count < size && input.Next(out element));
            (value, ended) = (Finish(group), group.Count < size);
            return true;
        }
    }
}
