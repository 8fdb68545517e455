using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

[RequiresDynamicCode("Emits IL.")]
internal sealed class TakeStage(Planner planner, Sample sample, Demand demand) : Stage(sample)
{
    private readonly Stage source = planner.DescribeSource(sample, demand);

    // Skipping all that it takes would leave no step for a deferred skip to happen at.
    public override Skipping Skipping => source.Skipping == Skipping.Defers ? Skipping.Cannot : source.Skipping;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, remaining) = (source.BindSource(code, node, mismatch), code.State(node[nameof(TakeNode<>.Taken)]));
        return input with { Find = Find, Skip = Skip };

        void Skip(Value count)
        {
            var passed = code.Temporary(Value.Min(count, remaining));
            code.Set(remaining, remaining - passed);
            input.Skip!(passed);
        }

        Position Find(Label end)
        {
            code.JumpUnless(remaining, end);
            code.Set(remaining, remaining - 1L);
            return input.Find(end);
        }
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class DropStage(Planner planner, Sample sample, Demand demand) : Stage(sample)
{
    private readonly Stage source = planner.Describe(sample[nameof(DropNode<>.Source)], demand);

    public override Skipping Skipping => source.Skipping;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        code.JumpIf(node[nameof(DropNode<>.Required)], mismatch);
        var (input, count) = (source.Bind(code, node[nameof(DropNode<>.Source)], mismatch), code.State(node[nameof(DropNode<>.Dropped)]));
        return Skipping != Skipping.Steps
            ? input with { Open = input.Open + (_ => input.Skip!(count)) }
            : (input with { Find = Find }).OpenedLate(code);

        Position Find(Label end)
        {
            var again = code.Here();
            var position = input.Find(end);
            code.If(count, () =>
            {
                code.Set(count, count - 1L);
                code.Jump(again);
            });
            return position;
        }
    }
}
