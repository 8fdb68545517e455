using System.Buffers;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Gathers an unknown number of elements in pooled segments, so that the result is allocated once, at its size.</summary>
internal struct Collector<T>() : ISink<T>
{
    private T[] segment = [];
    private int used;
    private List<T[]>? full;
    private int inFull;

    public readonly int Count => checked(inFull + used);

    public bool Accept(T element)
    {
        if (used == segment.Length)
        {
            (full, inFull, used) = (segment.Length == 0 ? null : Keep(full, segment), Count, 0);
            segment = ArrayPool<T>.Shared.Rent(Math.Clamp(inFull, 32, 1 << 20));
        }

        segment[used++] = element;
        return true;
    }

    /// <summary>Copies the elements out and gives the segments back. After a failure they are simply collected.</summary>
    public readonly void MoveTo(Span<T> target)
    {
        foreach (var part in full ?? Enumerable.Empty<T[]>())
        {
            target = Move(part, part.Length, target);
        }

        Move(segment, used, target);
    }

    private static List<T[]> Keep(List<T[]>? full, T[] segment)
    {
        (full ??= []).Add(segment);
        return full;
    }

    private static Span<T> Move(T[] part, int count, Span<T> target)
    {
        part.AsSpan(0, count).CopyTo(target);
        ArrayPool<T>.Shared.Return(part, clearArray: RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        return target[count..];
    }
}
