using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

[RequiresDynamicCode("Emits IL.")]
internal sealed class MapStage(Planner planner, Sample sample, Demand demand, bool isIndexed) : Stage(sample)
{
    private readonly Stage source = planner.DescribeSource(sample, demand);
    private readonly Function function = planner.FunctionOf(sample);

    public override Skipping Skipping => source.Skipping;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, selector) = (source.BindSource(code, node, mismatch), function.BindOf(code, node, mismatch));
        var index = isIndexed ? code.State(-1L) : null;
        return input with { Find = Find, Skip = index is null ? input.Skip : input.Skip + (count => code.Set(index, index + count)) };

        Position Find(Label end)
        {
            var position = input.Find(end);
            if (index is not null)
            {
                code.Set(index, index + 1L);
            }

            return position with
            {
                Force = () => code.Temporary((index is null ? selector(position.Force()) : selector(position.Force(), function.AsIndex(index))).As(Element)),
            };
        }
    }
}

/// <summary>A stage that forces each element of its input, as a <see cref="StrictNode{TSource, T}"/> does.</summary>
[RequiresDynamicCode("Emits IL.")]
internal abstract class StrictStage(Planner planner, Sample sample) : Stage(sample)
{
    private readonly Stage source = planner.DescribeSource(sample, Demand.AtOnce);

    /// <summary>Takes an element of the input and gives one of its own; or jumps, to go on with the next or to end.</summary>
    protected delegate Value Step(Variable element, Label again, Label end);

    public sealed override Skipping Skipping => Skipping.Steps;

    protected abstract Step BindStep(Emitter code, Value node, Label mismatch);

    protected sealed override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, step) = (source.BindSource(code, node, mismatch), BindStep(code, node, mismatch));
        return input with { Find = Find, Skip = null };

        Position Find(Label end)
        {
            var again = code.Here();
            return Position.Of(code.Found(step(input.Pull(end), again, end)));
        }
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class FilterStage(Planner planner, Sample sample, bool isIndexed, bool endsAtFailure) : StrictStage(planner, sample)
{
    private readonly Function function = planner.FunctionOf(sample);

    protected override Step BindStep(Emitter code, Value node, Label mismatch)
    {
        var (predicate, index) = (function.BindOf(code, node, mismatch), isIndexed ? code.State(-1L) : null);
        return (element, again, end) =>
        {
            var passes = index is null ? predicate(element) : predicate(element, function.AsIndex(code.Set(index, index + 1L)));
            code.JumpUnless(passes, endsAtFailure ? end : again);
            return element;
        };
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class DistinctStage(Planner planner, Sample sample) : StrictStage(planner, sample)
{
    protected override Step BindStep(Emitter code, Value node, Label mismatch)
    {
        var seen = code.State(node.Call(nameof(DistinctNode<>.NewSet)));
        return (element, again, _) =>
        {
            code.JumpUnless(seen.Call(nameof(HashSet<>.Add), element), again);
            return element;
        };
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class ScanStage(Planner planner, Sample sample) : StrictStage(planner, sample)
{
    private readonly Function function = planner.FunctionOf(sample);

    protected override Step BindStep(Emitter code, Value node, Label mismatch)
    {
        var (step, state) = (function.BindOf(code, node, mismatch), code.State(node[nameof(ScanNode<,>.Seed)]));
        return (element, _, _) => code.Set(state, step(state, element));
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class ChunkStage(Planner planner, Sample sample) : Stage(sample)
{
    private readonly Stage source = planner.DescribeSource(sample, Demand.AtOnce);

    public override Skipping Skipping => Skipping.Steps;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var input = source.BindSource(code, node, mismatch);
        var (size, hasEnded) = (code.State(node[nameof(PlainChunksNode<>.GroupSize)]), code.State(false));
        return input with { Find = Find, Skip = null };

        Position Find(Label end)
        {
            var (ended, done, create) = (code.NewLabel(), code.NewLabel(), Value.Call(node.Type, nameof(PlainChunksNode<>.NewGroup), size));
            var (group, count) = (code.Temporary(create.Type), code.Temporary(0));
            code.JumpIf(hasEnded, end);
            var again = code.Here();
            var element = input.Pull(ended);
            code.If(count, null, () => code.Set(group, create));
            code.Do(group.Call(nameof(Pooled<>.Add), element));
            code.JumpIf(code.Set(count, count + 1).IsBelow(size), again);
            code.Jump(done);

            code.Mark(ended);
            code.Set(hasEnded, true);
            code.Close(input.Resources);
            code.JumpUnless(count, end);
            code.Mark(done);
            return Position.Of(code.Found(Value.Call(node.Type, nameof(PlainChunksNode<>.Finish), group)));
        }
    }
}
