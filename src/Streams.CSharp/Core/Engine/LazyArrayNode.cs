namespace Streams;

/// <summary>A group whose elements are a function of plain inputs.</summary>
internal sealed class LazyArrayNode<TSource, T>(LazyArray<TSource, T> elements) : Node<T>(Extent.Exactly(elements.Count), default, Traits.InMemory)
{
    public override Stepper<T> Open() => new IndexStepper<T>(this, elements.Count, false);

    public override bool Push(Sink<T> sink, long skip)
    {
        if (elements.Values is { } values)
        {
            return sink.AcceptAll(new(values, skip));
        }

        var me = SpareThread.Evaluator;
        var leads = elements.IsLedBy(me) && StackGuard.HasRoom;
        for (var index = (int)Math.Min(skip, elements.Count); index < elements.Count; index++)
        {
            if (!sink.Accept(leads ? elements.Lead(index, me) : elements.At(index).Value))
            {
                return false;
            }
        }

        return true;
    }

    public override T ValueAt(long index) => elements.ValueAt((int)index);

    public override Thunk<T> At(long index, Trail? trail) => elements.At((int)index);
}
