using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

namespace Streams;

// FlatMap. An inner stream of exact size is read by index, and any other through its stepper.
internal sealed partial class LoopCompiler
{
    private Position FindNested(Stage stage, bool forcedAtOnce)
    {
        var stepper = Stepper(stage);
        var inner = code.State(stepper, nameof(SegmentStepper<>.indexed));
        var next = code.State(stepper, nameof(SegmentStepper<>.next));
        var count = code.State(stepper, nameof(SegmentStepper<>.count));
        var active = code.Constant(stepper, nameof(SegmentStepper<>.active));
        var (found, ended, open) = (il.DefineLabel(), il.DefineLabel(), il.DefineLabel());

        var search = code.Here();
        code.Load(next, count);
        il.Emit(Blt, found);
        code.Load(active);
        il.Emit(Brfalse, open);
        var stepped = FindByStepping(active, stage.Element, forcedAtOnce, ended);
        il.Emit(Br, found);

        il.MarkLabel(ended);
        code.Send(stepper, nameof(SegmentStepper<>.EndSegment));
        il.Emit(Ldnull);
        il.Emit(Stloc, active);

        il.MarkLabel(open);
        code.Invoke(stage.Function!, Pull(stage.Input!));
        il.Emit(OpCodes.Call, Emitter.Method(stage.Stepper, nameof(FlatMapStepper<,>.Inner)));
        il.Emit(Stloc, inner);
        il.Emit(Ldc_I8, 0L);
        il.Emit(Stloc, next);
        code.Send(inner, nameof(Node<>.ExactSize));
        il.Emit(Stloc, count);
        code.Load(count);
        il.Emit(Ldc_I8, 0L);
        il.Emit(Bge, search);
        code.Send(stepper, nameof(SegmentStepper<>.Enter), inner);
        code.LoadField(stepper, nameof(SegmentStepper<>.active));
        il.Emit(Stloc, active);
        il.Emit(Br, search);

        il.MarkLabel(found);
        return new(stepped.Advance is null ? null : Advance, Force);

        void Advance()
        {
            code.Load(active);
            code.If(stepped.Advance!);
        }

        LocalBuilder Force()
        {
            code.Load(active);
            code.If(() => code.Load(stepped.Force()), () =>
            {
                ReadInner(inner, next, stage.Node);
                code.Add(next, 1);
            });
            return code.Store(stage.Element);
        }
    }

    /// <summary>Inner streams are mostly of one type, so the call for the one seen so far is direct and can be inlined.</summary>
    private void ReadInner(LocalBuilder inner, LocalBuilder index, Type? likely)
    {
        if (likely is null)
        {
            code.Send(inner, nameof(Node<>.ValueAt), index);
            return;
        }

        code.Load(inner);
        il.Emit(Isinst, likely);
        var known = code.Store(likely);
        code.Load(known);
        code.If(() => code.Send(known, nameof(Node<>.ValueAt), index), () => code.Send(inner, nameof(Node<>.ValueAt), index));
    }
}
