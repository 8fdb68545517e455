using System.Reflection;
using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

namespace Streams;

// FlatMap. An inner stream of exact size is read by index, and any other through its stepper.
internal sealed partial class LoopCompiler
{
    // Delegate.Method takes too long to ask of every inner stream, and there is no other public way to compare the code
    // of two closures. On a runtime without these fields, inner streams are not inlined.
    private static readonly FieldInfo? EntryPoint = typeof(Delegate).GetField("_methodPtr", BindingFlags.Instance | BindingFlags.NonPublic);
    private static readonly FieldInfo? Closure = typeof(Delegate).GetField("_target", BindingFlags.Instance | BindingFlags.NonPublic);

    private Position FindNested(Stage stage, bool forcedAtOnce)
    {
        var stepper = Stepper(stage);
        var inner = code.State(stepper, nameof(SegmentStepper<>.indexed));
        var next = code.State(stepper, nameof(SegmentStepper<>.next));
        var count = code.State(stepper, nameof(SegmentStepper<>.count));
        var active = code.Constant(stepper, nameof(SegmentStepper<>.active));
        var (found, ended, open) = (il.DefineLabel(), il.DefineLabel(), il.DefineLabel());

        // Inner streams mostly have the shape of the one seen so far. Those that do are read by inlined code.
        var likely = loops && EntryPoint is not null && Closure is not null && stage.Inner is not null ? Specialise(stage.Inner) : null;
        var isLikely = code.Initial(typeof(bool), Recognise);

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
        ToNode(stage, inner.LocalType);
        il.Emit(Stloc, inner);
        Recognise();
        il.Emit(Stloc, isLikely);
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

        void Recognise()
        {
            var matches = il.DeclareLocal(typeof(bool));
            var done = il.DefineLabel();
            il.Emit(Ldc_I4_0);
            il.Emit(Stloc, matches);
            if (likely is not null)
            {
                code.Load(inner);
                likely.Match(done);
                code.Send(inner, nameof(Node<>.ExactSize));
                il.Emit(Ldc_I8, 0L);
                il.Emit(Cgt);
                il.Emit(Stloc, matches);
            }

            il.MarkLabel(done);
            code.Load(matches);
        }

        void Advance()
        {
            code.Load(active);
            code.If(stepped.Advance!);
        }

        LocalBuilder Force()
        {
            code.Load(isLikely);
            code.If(() => ByIndex(likely?.Read), () =>
            {
                code.Load(active);
                code.If(() => code.Load(stepped.Force()), () => ByIndex(null));
            });
            return code.Store(stage.Element);
        }

        void ByIndex(Action<LocalBuilder>? read)
        {
            (read ?? (index => code.Send(inner, nameof(Node<>.ValueAt), index)))(next);
            code.Add(next, 1);
        }
    }

    /// <summary>Replaces the sequence on the stack by its node. Testing for the likely type saves a general cast.</summary>
    private void ToNode(Stage stage, Type nodeType)
    {
        var sequence = code.Store(typeof(object));
        code.Load(sequence);
        il.Emit(Isinst, stage.Inner?.Node ?? nodeType);
        var node = code.Store(nodeType);
        code.Load(node);
        code.If(() => code.Load(node), () =>
        {
            code.Load(sequence);
            il.Emit(OpCodes.Call, Emitter.Method(stage.Stepper, nameof(FlatMapStepper<,>.Inner)));
        });
    }

    private InnerReader Specialise(InnerShape shape)
    {
        var node = il.DeclareLocal(shape.Node);
        if (shape is not { Source: { } sourceShape, Function: { HasTarget: true } function } || !Emitter.IsDirect(function, 1))
        {
            return new(MatchType, index => code.Send(node, nameof(Node<>.ValueAt), index));
        }

        var source = Specialise(sourceShape);
        var (sample, sampleTarget) = (code.Operand(function.Slot, function.Delegate), code.Operand(function.Slot + 1, typeof(object)));
        var target = il.DeclareLocal(function.Method!.DeclaringType!);
        return new(MatchMap, index =>
        {
            source.Read(index);
            code.Load(target, code.Store(sourceShape.Element));
            il.Emit(OpCodes.Call, function.Method);
        });

        void MatchType(Label otherwise)
        {
            il.Emit(Isinst, shape.Node);
            il.Emit(Stloc, node);
            code.Load(node);
            il.Emit(Brfalse, otherwise);
        }

        // The same entry point and the same type of closure make the same method, even where generic code is shared.
        void MatchMap(Label otherwise)
        {
            MatchType(otherwise);
            code.LoadField(node, nameof(MapNode<,>.selector));
            var selector = code.Store(function.Delegate);
            code.Load(selector);
            il.Emit(Ldfld, EntryPoint!);
            code.Load(sample);
            il.Emit(Ldfld, EntryPoint!);
            il.Emit(Bne_Un, otherwise);
            code.Load(selector);
            il.Emit(Ldfld, Closure!);
            il.Emit(Stloc, target);
            code.Load(target, sampleTarget);
            il.Emit(OpCodes.Call, ((Func<object?, object, bool>)HaveOneType).Method);
            il.Emit(Brfalse, otherwise);
            code.LoadField(node, nameof(MapNode<,>.source));
            source.Match(otherwise);
        }
    }

    private static bool HaveOneType(object? closure, object sample) => closure is not null && closure.GetType() == sample.GetType();

    /// <param name="Match">Takes a node from the stack and unpacks it into locals, or jumps if it has another shape.</param>
    /// <param name="Read">Pushes the element at an index.</param>
    private sealed record InnerReader(Action<Label> Match, Action<LocalBuilder> Read);
}
