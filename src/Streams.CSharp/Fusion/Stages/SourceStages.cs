using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>Any node that has no stage. It is read through its stepper, and is the source of the stages after it.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class OpaqueStage(Type element, Demand demand, string opener = nameof(Node<>.Open)) : Stage(null, element)
{
    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var recipe = code.State(node);
        var stepper = code.State(recipe.Call(opener).Type);
        return new(Open, demand == Demand.AtOnce ? Next : HasNext) { Resources = [stepper] };

        void Open(bool leads)
        {
            code.Set(stepper, recipe.Call(opener));
            code.Set(recipe, Value.Null);
        }

        Position Next(Label end)
        {
            var found = code.Temporary(typeof(bool));
            var value = code.Found(stepper.Call(nameof(Stepper<>.Pull), found.Address));
            code.JumpUnless(found, end);
            return Position.Of(value);
        }

        Position HasNext(Label end)
        {
            code.JumpUnless(stepper.Call(nameof(Stepper<>.HasNext)), end);
            return new(() => code.Temporary(stepper[nameof(Stepper<>.Current)]), () => code.Temporary(stepper.Call(nameof(Stepper<>.TryAdvance))));
        }
    }
}

/// <summary>A sort, or another <see cref="GatheringNode{TSource, T}"/> whose elements are ready: an array that is made at the first step.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class GatheredStage(Sample sample) : Stage(sample)
{
    public override Skipping Skipping => Skipping.Defers;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        code.JumpUnless(node[nameof(GatheringNode<,>.GathersValues)], mismatch);
        var (recipe, skip, next, count) = (code.State(node), code.State(0L), code.State(0), code.State(0));
        var gather = recipe.Call(nameof(GatheringNode<,>.Gather), skip);
        var held = code.State(gather.Type);
        var values = code.State(held[nameof(Held<>.Values)].Type);
        return new(_ => { }, Find) { Skip = more => code.Set(skip, skip + Value.Min(more, long.MaxValue - skip)), Resources = [held] };

        Position Find(Label end)
        {
            var (again, found) = (code.Here(), code.NewLabel());
            code.JumpIf(next.IsBelow(count), found);
            code.JumpUnless(recipe, end);
            code.Set(held, gather);
            code.Set(recipe, Value.Null);
            code.Set(values, held[nameof(Held<>.Values)]);
            code.Set(count, held[nameof(Held<>.Count)]);
            code.Set(next, held.Call(nameof(Held<>.IndexAfter), skip));
            code.Jump(again);

            code.Mark(found);
            if (code.Resumes)
            {
                // A function may have disposed the enumerator, and the array has then gone back to the pool.
                code.JumpUnless(held, end);
            }

            var element = code.Found(values.ElementAt(next));
            code.Set(next, next + 1);
            return Position.Of(element);
        }
    }
}

/// <summary>A source whose positions are the numbers below a size.</summary>
[RequiresDynamicCode("Emits IL.")]
internal abstract class CountingStage(Type operand, Type element, Demand demand) : Stage(operand, element)
{
    public sealed override Skipping Skipping => Skipping.Seeks;

    /// <param name="code">Where to write.</param>
    /// <param name="open">Reads the size.</param>
    /// <param name="size">The size, an <c>int</c> or a <c>long</c>.</param>
    /// <param name="read">The element at an index.</param>
    /// <param name="check">Throws if a list has changed. It runs at each step.</param>
    /// <param name="atEnd">Runs when there are no more positions.</param>
    protected Reader Count(Emitter code, Action? open, Value size, Func<Value, Value> read, Action? check = null, Action? atEnd = null)
    {
        var next = code.State(size.Type);
        return new(Open, Find) { Skip = count => code.Set(next, next + Narrowed(Value.Min(count, (size - next).ToInt64()))) };

        Value Narrowed(Value number) => size.Type == typeof(int) ? number.ToInt32() : number;

        void Open(bool leads)
        {
            open?.Invoke();
            code.Set(next, Narrowed(0L));
        }

        Position Find(Label end)
        {
            check?.Invoke();
            if (atEnd is null)
            {
                code.JumpUnless(next.IsBelow(size), end);
            }
            else
            {
                code.If(next.IsBelow(size), null, atEnd + (() => code.Jump(end)));
            }

            var found = code.Found(demand == Demand.AtOnce ? read(next) : next);
            code.Set(next, next + Narrowed(1L));
            return demand == Demand.AtOnce ? Position.Of(found) : new(Force, check);

            Variable Force()
            {
                check?.Invoke();
                return code.Temporary(read(found));
            }
        }
    }

    protected static void ThrowIfResized(Emitter code, Value now, Value before) =>
        code.Do(Value.Call(typeof(Errors), nameof(Errors.ThrowIfResized), now.IsEqualTo(before).IsEqualTo(false)));
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class ArrayStage(Type operand, Type element, Demand demand) : CountingStage(operand, element, demand)
{
    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var array = code.State(node.Type.IsArray ? node : node[nameof(ArrayNode<>.Items)]);
        return Count(code, null, array.Length, array.ElementAt);
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class ListStage(Type operand, Type element, Demand demand) : CountingStage(operand, element, demand)
{
    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var list = code.State(node.Type.GetGenericTypeDefinition() == typeof(List<>) ? node : node[nameof(ListNode<>.Items)]);
        var (count, size) = (list[nameof(List<>.Count)], code.State(typeof(int)));
        return Count(code, () => code.Set(size, count), size, index => list.Call("get_Item", index), () => ThrowIfResized(code, count, size));
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class IndexedStage(Sample sample, Demand demand) : CountingStage(sample.Type, sample.Element, demand)
{
    private readonly bool isResizable = sample.Get<Extent>(nameof(Node<>.Extent)).IsResizable;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        code.JumpUnless(code.Temporary(node[nameof(Node<>.Extent)])[nameof(Extent.IsResizable)].IsEqualTo(isResizable), mismatch);
        code.JumpIf(code.Temporary(node[nameof(Node<>.Depth)])[nameof(Depth.Shares)], mismatch);
        var (source, length, sizes) = (code.State(node), code.State(typeof(long)), isResizable ? code.State(typeof(long)) : null);
        return Count(
            code,
            Open,
            length,
            index => source.Call(nameof(Node<>.ValueAt), index),
            sizes is null ? null : () => ThrowIfResized(code, source[nameof(Node<>.ListSizes)], sizes),
            () => code.Do(source.Call(nameof(Node<>.CheckEnd), length)));

        void Open()
        {
            code.Set(length, source[nameof(Node<>.Length)]);
            if (sizes is not null)
            {
                code.Set(sizes, source[nameof(Node<>.ListSizes)]);
            }
        }
    }
}
