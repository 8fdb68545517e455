namespace Streams;

internal sealed class ArrayNode<T>(T[] items) : Node<T>(Extent.Exactly(items.Length), default)
{
    public static readonly ArrayNode<T> Empty = new([]);

    public T[] Items => items;

    public override Stepper<T> Open() => new ArrayStepper<T>(items, 0, items.Length);

    public override T ValueAt(long index) => items[index];
}

/// <summary>Offers a stretch of an array as its window.</summary>
internal sealed partial class ArrayStepper<T> : Stepper<T>
{
    private readonly int stop;
    private bool hasCurrent;

    public ArrayStepper(T[] array, int start, int count) => (items, index, end, stop) = (array, start, start + count, start + count);

    public override T Current => hasCurrent ? items![index - 1] : throw Errors.NoCurrent();

    public override Thunk<T> DelayedCurrent => Thunk.Of(Current);

    public override bool HasNext() => InWindow;

    public override bool TryAdvance() => hasCurrent = Next(out _);

    public override long Skip(long count)
    {
        var passed = (int)Math.Min(count, end - index);
        (index, hasCurrent) = (index + passed, false);
        return passed;
    }

    protected override bool Pull(out T value)
    {
        value = default!;
        return false;
    }
}
