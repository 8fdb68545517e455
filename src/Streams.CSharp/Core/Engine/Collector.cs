using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Gathers elements, so that the result is allocated once, at its size.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class Collector<T>(Pooled<T> room) : Terminal<T, Pooled<T>>(room)
{
    /// <summary>The number of elements to make room for when nothing is known but the <see cref="Node{T}.Reach"/>.</summary>
    public static long Guess(Node<T> source) => source.Extent.IsFinite ? source.Reach : 16;

    /// <summary>One traversal's elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pooled<T> Gather(Node<T> source)
    {
        if (!source.Extent.CanSeek || !source.TryGetSpan(out var span))
        {
            return Run(source, new(Guess(source)));
        }

        var copy = new Pooled<T>(span.Length);
        span.CopyTo(copy.Extend(span.Length));
        return copy;
    }

    /// <summary>The size of a seekable stream, as that of an array.</summary>
    public static int Length(Node<T> source) => source.Count is var size && size <= Array.MaxLength ? (int)size : throw Errors.TooMany(size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pooled<T> Run(Node<T> source, Pooled<T> elements) =>
        TryCompiled(source, typeof(Collector<T>), null, ref elements) ? elements : new Collector<T>(elements).Drain(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Step(ref Pooled<T> elements, T element)
    {
        elements.Add(element);
        return true;
    }

    public override bool Accept(T element) => Step(ref State, element);

    public override bool AcceptAll(Items<T> items)
    {
        var span = items.Span;
        span.CopyTo(State.Extend(span.Length));
        return true;
    }
}
