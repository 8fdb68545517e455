using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>
/// Writes the class for a plan. Its code first unpacks the nodes and checks each against the plan, which runs nothing, and then
/// does what their steppers would. The same stages serve a terminal, with their state in locals, and <c>foreach</c>, with it in fields.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
internal static class LoopWriter
{
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(Loop))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(CompiledPull<>))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Stepper<>))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Replay<>))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Held<>))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Pooled<>))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Extent))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Depth))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Errors))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(Input))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(StackGuard))]
    [DynamicDependency(Tiers.MembersThatCodeCalls, typeof(MethodIdentity))]
    public static Loop Write(Plan plan, string name)
    {
        var module = Host.ModuleFor(plan.Planner.Assemblies);
        var code = new Emitter(module, name, typeof(Loop), plan, keepsStateInFields: false);
        if (plan.End is null)
        {
            WriteStart(code, WritePull(module, name, plan));
        }
        else
        {
            WriteRun(code, plan.Last, plan.End);
        }

        var loop = (Loop)Members.Create(code.Finish());
        (loop.Shape, loop.Consumer) = (plan.Shape, plan.End?.Type);
        return loop;
    }

    private static void WriteRun(Emitter code, Stage last, EndStage end)
    {
        code.Override(nameof(Loop.Run));
        var (mismatch, ended, stopped) = (code.NewLabel(), code.NewLabel(), code.NewLabel());
        var reader = last.Bind(code, Value.Argument(1, typeof(object)), mismatch);
        var writer = end.Bind(code, Value.Argument(2, typeof(object)), Value.Argument(3, typeof(byte).MakeByRefType()), mismatch);
        var outcome = code.Temporary((int)Outcome.Stopped);
        code.Closing(reader.Resources, () =>
        {
            reader.Open(leads: true);
            var again = code.Here();
            writer.Accept(reader.Pull(ended), stopped);
            code.Jump(again);
            code.Mark(ended);
            code.Set(outcome, (int)Outcome.Ended);
            code.Mark(stopped);
            writer.Finish?.Invoke();
        });
        code.Return(outcome);
        code.Mark(mismatch);
        code.Return((int)Outcome.Mismatch);
    }

    private static void WriteStart(Emitter code, Type pull)
    {
        code.Override(nameof(Loop.Start));
        code.Return(Value.New(pull).Call(nameof(CompiledPull<>.Begin), Value.Argument(1, typeof(object))));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Members.Trimming)]
    private static Type WritePull(ModuleBuilder module, string name, Plan plan)
    {
        var parent = typeof(CompiledPull<>).MakeGenericType(plan.Last.Element);
        var code = new Emitter(module, $"{name}Pull", parent, plan, keepsStateInFields: true);

        code.Override(nameof(CompiledPull<>.Begin));
        var mismatch = code.NewLabel();
        var reader = plan.Last.Bind(code, Value.Argument(1, typeof(object)), mismatch);
        reader.Open(leads: false);
        code.Return(Value.Argument(0, parent));
        code.Mark(mismatch);
        code.Return(Value.Null);

        code.Override(nameof(CompiledPull<>.Pull));
        var (ended, found) = (code.NewLabel(), Value.Argument(1, typeof(bool).MakeByRefType()));
        var element = reader.Pull(ended);
        code.Do(found.Write(true));
        code.Return(element);
        code.Mark(ended);
        code.Do(found.Write(false));
        code.Return(code.Temporary(plan.Last.Element));

        code.Override(nameof(CompiledPull<>.Close));
        code.Close(reader.Resources);
        code.Return(null);
        return code.Finish();
    }
}
