using System.Runtime.CompilerServices;

namespace Streams;

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal sealed class ArrayNode<T>(T[] items) : Node<T>(Extent.Exactly(items.Length), default, Traits.Plain, Shape.Of(Kind.Array))
{
    public static ArrayNode<T> Empty => None.Node;

    public T[] Items => items;

    public override Stepper<T> Open() => new ArrayStepper<T>(items, 0, items.Length);

    public override bool Push(Sink<T> sink, long skip) => sink.AcceptAll(new(items, skip));

    public override T ValueAt(long index) => items[index];

    // Apart, so that making an ArrayNode runs no type initializer.
    private static class None
    {
        public static readonly ArrayNode<T> Node = new([]);
    }
}

internal sealed class ArrayStepper<T>(T[] items, int index, int end) : Stepper<T>
{
    private bool hasCurrent;

    public override T Current => hasCurrent ? items[index - 1] : throw Errors.NoCurrent();

    public override Thunk<T> DelayedCurrent => Thunk.Of(Current);

    public override bool HasNext() => index < end;

    public override bool TryAdvance()
    {
        hasCurrent = index < end;
        index += hasCurrent ? 1 : 0;
        return hasCurrent;
    }

    public override long Skip(long count)
    {
        var passed = (int)Math.Min(count, end - index);
        (index, hasCurrent) = (index + passed, false);
        return passed;
    }

    public override T Pull(out bool found) => (found = index < end) ? items[index++] : default!;
}
