namespace Streams;

// The few steppers that compiled code can stand in for. An ordinary operator needs nothing here.

/// <summary>A source that has been made to end early, as a pause.</summary>
internal interface IRationed
{
    /// <summary>Lifts the limit, and says whether it had been reached.</summary>
    bool Lift();
}

internal abstract partial class Stepper<T>
{
    /// <summary>This stepper as a stage, or null if it is opaque. It is asked only between calls of Next.</summary>
    public virtual Stage? Describe(Plan plan) => null;

    /// <summary>
    /// Makes the source that drives this pipeline pause after <paramref name="count"/> elements, if it has more.
    /// A stepper passes this on only if its Next takes no note of its input's end.
    /// </summary>
    public virtual IRationed? Ration(int count) => null;
}

internal abstract partial class Node<T>
{
    public virtual InnerShape DescribeInner(Plan plan) => new(plan.Named(GetType()), typeof(T));
}

internal sealed partial class MapNode<TSource, T>
{
    public override InnerShape DescribeInner(Plan plan) =>
        base.DescribeInner(plan) with { Function = plan.Call(selector), Source = source.DescribeInner(plan) };
}

internal sealed partial class ArrayStepper<T> : IRationed
{
    public override Stage Describe(Plan plan) => plan.Stage(stop == items!.Length ? StageKind.Array : StageKind.ArrayPart, this);

    public override IRationed? Ration(int count)
    {
        if (end - index <= count)
        {
            return null;
        }

        end = index + count;
        return this;
    }

    public bool Lift()
    {
        var reached = index == end;
        end = stop;
        return reached;
    }
}

internal partial class IndexStepper<T> : IRationed
{
    // Compiled code neither watches for a change of size nor for the end of the range of indices.
    public override Stage? Describe(Plan plan) =>
        resizable || next > long.MaxValue / 2 ? null : plan.Stage(StageKind.Indexed, this) with { Node = plan.Named(node.GetType()) };

    public sealed override IRationed? Ration(int count)
    {
        if (size - next <= count)
        {
            return null;
        }

        limit = next + count;
        return this;
    }

    public bool Lift()
    {
        var reached = next == limit;
        limit = size;
        return reached;
    }
}

internal sealed partial class ListStepper<T>
{
    public override Stage Describe(Plan plan) => plan.Stage(StageKind.List, this);
}

internal sealed partial class MapStepper<TSource, T>
{
    public override Stage Describe(Plan plan) =>
        plan.Stage(StageKind.Map, this) with { Input = plan.Describe(input), Function = plan.Call(selector) };

    public override IRationed? Ration(int count) => input.Ration(count);
}

internal sealed partial class FilterStepper<T>
{
    public override Stage? Describe(Plan plan) =>
        IsIdle ? plan.Stage(StageKind.Filter, this) with { Input = plan.Describe(input), Function = plan.Call(predicate) } : null;

    public override IRationed? Ration(int count) => IsIdle ? input.Ration(count) : null;
}

internal sealed partial class TakeWhileStepper<T>
{
    public override Stage? Describe(Plan plan) =>
        IsIdle ? plan.Stage(StageKind.TakeWhile, this) with { Input = plan.Describe(input), Function = plan.Call(predicate) } : null;

    public override IRationed? Ration(int count) => IsIdle ? input.Ration(count) : null;
}

internal sealed partial class TakeStepper<T>
{
    public override Stage Describe(Plan plan) => plan.Stage(StageKind.Take, this) with { Input = plan.Describe(input) };

    public override IRationed? Ration(int count) => input.Ration(count);
}

internal sealed partial class ZipStepper<TLeft, TRight, T>
{
    public override Stage Describe(Plan plan) =>
        plan.Stage(StageKind.Zip, this) with { Input = plan.Describe(left), Other = plan.Describe(right), Function = plan.Call(combine) };
}

internal sealed partial class FlatMapStepper<TSource, T>
{
    public override Stage Describe(Plan plan) => plan.Stage(StageKind.FlatMap, this) with
    {
        Input = plan.Describe(input),
        Function = plan.Call(selector),
        Inner = indexed?.DescribeInner(plan),
    };

    public override IRationed? Ration(int count) => input.Ration(count);
}

/// <summary>On its last segment a chain adds nothing, so what follows a Drop, a Prepend or a Decons compiles whole.</summary>
internal sealed partial class ChainStepper<T>
{
    private Stepper<T>? Last => IsLastSegment && dropping is null ? active : null;

    public override Stage? Describe(Plan plan) => Last is { } last ? plan.Describe(last) : null;

    public override IRationed? Ration(int count) => Last?.Ration(count);
}

internal readonly partial struct ActionSink<T> : ICallingSink
{
    public Delegate Function => action;
}

internal partial struct FoldSink<T, TState> : ICallingSink
{
    public readonly Delegate Function => step;
}

internal readonly partial struct GroupSink<T, TKey, TResult> : ICallingSink
{
    public Delegate Function => groups.Key;

    public void Add(TKey key, T element) => groups.Add(key, element);
}
