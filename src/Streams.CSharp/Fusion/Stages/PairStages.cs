using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

[RequiresDynamicCode("Emits IL.")]
internal sealed class ConcatStage(Planner planner, Sample sample, Demand demand) : Stage(sample)
{
    private readonly Stage left = planner.Describe(sample[nameof(ConcatNode<>.Left)], demand);
    private readonly Stage right = planner.Describe(sample[nameof(ConcatNode<>.Right)], demand);

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var first = left.Bind(code, node[nameof(ConcatNode<>.Left)], mismatch);
        var second = right.Bind(code, node[nameof(ConcatNode<>.Right)], mismatch);
        var segments = new Segments(code, Element, demand);
        return new Reader(first.Open + (_ => code.Set(segments.Turn, 0)), Find)
        {
            Resources = first.Resources.Concat(second.Resources),
        }.OpenedLate(code);

        Position Find(Label end)
        {
            var again = code.Here();
            return segments.Find([first, second], turn =>
            {
                if (turn == 0)
                {
                    code.Close(first.Resources);
                    second.Open(leads: true);
                    code.Set(segments.Turn, 1);
                }

                code.Jump(turn == 0 ? again : end);
            });
        }
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class ZipStage(Planner planner, Sample sample) : Stage(sample)
{
    private readonly Stage left = planner.DescribeSource(sample, Demand.InSteps);
    private readonly Stage right = planner.Describe(sample[nameof(ZipNode<,,>.Right)], Demand.InSteps);
    private readonly Function function = planner.FunctionOf(sample);

    public override Skipping Skipping => left.Skipping == Skipping.Seeks && right.Skipping == Skipping.Seeks ? Skipping.Seeks : Skipping.Cannot;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (first, second) = (left.BindSource(code, node, mismatch), right.Bind(code, node[nameof(ZipNode<,,>.Right)], mismatch));
        var combine = function.BindOf(code, node, mismatch);
        return new(Open, Find) { Skip = first.Skip + second.Skip, Resources = first.Resources.Concat(second.Resources) };

        // The left may take its first step here, which must come last.
        void Open(bool leads)
        {
            second.Open(leads: false);
            first.Open(leads);
        }

        Position Find(Label end)
        {
            var (rightEnded, found) = (code.NewLabel(), code.NewLabel());
            var (a, b) = (first.Find(end), second.Find(rightEnded));
            code.Jump(found);

            // The side that has ended closes first, as its stepper would.
            code.Mark(rightEnded);
            code.Close(second.Resources);
            code.Jump(end);

            code.Mark(found);
            return new(() => code.Temporary(combine(a.Force(), b.Force()).As(Element)), a.Advance + b.Advance);
        }
    }
}

/// <summary>A zip of two arrays, whose sizes cannot change, and which can therefore share one index.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class ZipArraysStage(Planner planner, Sample sample, Demand demand) : CountingStage(sample.Type, sample.Element, demand)
{
    private static readonly string[] Sides = [nameof(ZipNode<,,>.Source), nameof(ZipNode<,,>.Right)];

    private readonly Type[] inputs = Array.ConvertAll(Sides, side => sample[side].Type);
    private readonly Function function = planner.FunctionOf(sample);

    public static bool Fits(Sample zip) => Sides.All(side => zip[side].Base(typeof(ArrayNode<>)) is not null);

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (left, right) = (ArrayOf(0), ArrayOf(1));
        var (combine, size) = (function.BindOf(code, node, mismatch), code.State(Value.Min(left.Length.ToInt64(), right.Length.ToInt64()).ToInt32()));
        return Count(code, null, size, index => combine(left.ElementAt(index), right.ElementAt(index)).As(Element));

        Variable ArrayOf(int side) => code.State(code.Exactly(node[Sides[side]], inputs[side], mismatch)[nameof(ArrayNode<>.Items)]);
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class CrossStage : Stage
{
    private readonly Stage left;

    public CrossStage(Planner planner, Sample sample)
        : base(sample) => (left, planner.LeftOpaque) = (planner.DescribeSource(sample, Demand.InSteps), true);

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, recipe) = (left.BindSource(code, node, mismatch), code.State(node));
        var (right, first, paired) = (code.State(recipe.Call(nameof(CrossNode<,>.OpenRight)).Type), code.State(left.Element), code.State(0));
        return new(Open, Find) { Resources = input.Resources.Append(right) };

        void Open(bool leads)
        {
            code.Set(right, recipe.Call(nameof(CrossNode<,>.OpenRight)));
            code.Set(recipe, Value.Null);
            input.Open(leads);
        }

        Position Find(Label end)
        {
            var found = code.NewLabel();
            code.If(paired, () => code.JumpIf(right.Call(nameof(Replay<>.Has), paired), found));
            var position = input.Find(end);
            position.Advance?.Invoke();
            code.JumpUnless(right.Call(nameof(Replay<>.Has), 0), end);
            code.Set(first, position.Force());
            code.Set(paired, 0);
            code.Mark(found);
            var pair = code.Found(Value.Pair(Element, first, right.Call(nameof(Replay<>.ValueAt), paired)));
            code.Set(paired, paired + 1);
            return Position.Of(pair);
        }
    }
}

[RequiresDynamicCode("Emits IL.")]
internal sealed class IntersperseStage(Planner planner, Sample sample) : Stage(sample)
{
    private readonly Stage source = planner.DescribeSource(sample, Demand.InSteps);

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, separator) = (source.BindSource(code, node, mismatch), code.State(node[nameof(IntersperseNode<>.Separator)]));
        var (hasStarted, isWaiting) = (code.State(false), code.State(false));
        return input with { Find = Find, Skip = null };

        Position Find(Label end)
        {
            var (take, found, element) = (code.NewLabel(), code.NewLabel(), code.Found(Element));
            code.JumpIf(isWaiting, take);

            // The position that is found here waits for the separator before it to be read.
            (var carried, code.CarriesOver) = (code.CarriesOver, true);
            var position = input.Find(end);
            code.CarriesOver = carried;
            code.JumpUnless(hasStarted, take);
            code.Set(isWaiting, true);
            code.Set(element, separator);
            code.Jump(found);

            code.Mark(take);
            code.Set(hasStarted, true);
            code.Set(isWaiting, false);
            code.Set(element, position.Take());
            code.Mark(found);
            return Position.Of(element);
        }
    }
}
