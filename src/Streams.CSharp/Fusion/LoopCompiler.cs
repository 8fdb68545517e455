using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;
using static System.Reflection.Emit.OpCodes;

namespace Streams;

/// <summary>
/// Compiles a shape into one method that takes over from its steppers wherever they stand. Each stage is written in the
/// same three phases as stepping has, so the same things happen in the same order: find a position, advance, force.
/// The steppers still own what is open, and close it.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed partial class LoopCompiler(Emitter code, bool loops)
{
    private readonly ILGenerator il = code.IL;
    private readonly Label end = code.IL.DefineLabel();

    /// <summary>A loop that feeds <paramref name="sink"/> to the end; or, with no sink, a <see cref="Resume{T}"/>.</summary>
    public static Delegate Compile(Shape shape, Type? sink)
    {
        // The first argument is unused. A delegate that is bound to one is called without shuffling the others.
        Type[] parameters = [typeof(object), typeof(object[]), sink ?? shape.Last.Element.MakeByRefType()];
        var method = new DynamicMethod("CompiledPipeline", sink ?? typeof(bool), parameters, typeof(LoopCompiler).Module, skipVisibility: true);
        var code = new Emitter(method.GetILGenerator());
        if (sink is null)
        {
            new LoopCompiler(code, loops: false).WriteStep(shape.Last);
        }
        else
        {
            new LoopCompiler(code, loops: true).WriteLoop(shape, sink);
        }

        code.Finish();
        return method.CreateDelegate(shape.Code, shape);
    }

    private void WriteLoop(Shape shape, Type sinkType)
    {
        var sink = code.Initial(sinkType, () => il.Emit(Ldarg_2));
        var again = code.Here();
        var element = Pull(shape.Last);
        if (shape.SinkCall is null)
        {
            il.Emit(Ldloca, sink);
            code.Load(element);
            il.Emit(OpCodes.Call, Emitter.Method(sinkType, nameof(ISink<>.Accept)));
            il.Emit(Brfalse, end);
        }
        else if (sinkType.GetGenericTypeDefinition() == typeof(FoldSink<,>))
        {
            var field = Emitter.Field(sinkType, nameof(FoldSink<,>.State));
            code.LoadField(sink, field.Name);
            var state = code.Store(field.FieldType);
            il.Emit(Ldloca, sink);
            code.Invoke(shape.SinkCall, state, element);
            il.Emit(Stfld, field);
        }
        else if (sinkType.GetGenericTypeDefinition() == typeof(GroupSink<,,>))
        {
            il.Emit(Ldloca, sink);
            code.Invoke(shape.SinkCall, element);
            code.Load(element);
            il.Emit(OpCodes.Call, Emitter.Method(sinkType, nameof(GroupSink<,,>.Add)));
        }
        else
        {
            code.Invoke(shape.SinkCall, element);
        }

        il.Emit(Br, again);
        il.MarkLabel(end);
        code.Load(sink);
        il.Emit(Ret);
    }

    private void WriteStep(Stage last)
    {
        var element = Pull(last);
        code.SaveState();
        il.Emit(Ldarg_2);
        code.Load(element);
        il.Emit(Stobj, last.Element);
        il.Emit(Ldc_I4_1);
        il.Emit(Ret);
        il.MarkLabel(end);
        il.Emit(Ldc_I4_0);
        il.Emit(Ret);
    }

    /// <summary>Writes all three phases, and gives the local that holds the element.</summary>
    private LocalBuilder Pull(Stage stage)
    {
        var position = Find(stage, forcedAtOnce: true);
        position.Advance?.Invoke();
        return position.Force();
    }

    /// <summary>Writes the search for the next position, which jumps to the end if there is none.</summary>
    private Position Find(Stage stage, bool forcedAtOnce) => stage.Kind switch
    {
        StageKind.Array or StageKind.ArrayPart => FindInArray(stage),
        StageKind.List or StageKind.Indexed => FindByIndex(stage),
        StageKind.Map => FindMapped(stage, forcedAtOnce),
        StageKind.Filter => FindPassing(stage, onFailure: code.Here()),
        StageKind.TakeWhile => FindPassing(stage, onFailure: end),
        StageKind.Take => FindTaken(stage, forcedAtOnce),
        StageKind.Zip => FindZipped(stage),
        StageKind.FlatMap => FindNested(stage, forcedAtOnce),
        _ => FindByStepping(Stepper(stage), stage.Element, forcedAtOnce, end),
    };

    private LocalBuilder Stepper(Stage stage) => code.Operand(stage.Slot, stage.Stepper);

    private LocalBuilder Apply(Stage stage, params ReadOnlySpan<LocalBuilder> arguments)
    {
        code.Invoke(stage.Function!, arguments);
        return code.Store(stage.Element);
    }

    private Position FindInArray(Stage stage)
    {
        var stepper = Stepper(stage);
        var (items, index) = (code.Constant(stepper, nameof(Stepper<>.items)), code.State(stepper, nameof(Stepper<>.index)));
        if (stage.Kind == StageKind.ArrayPart)
        {
            code.Load(index, code.Constant(stepper, nameof(Stepper<>.end)));
        }
        else
        {
            // Compared with the length and without sign, which tells the JIT that no bounds check is needed.
            code.Load(index, items);
            il.Emit(Ldlen);
            il.Emit(Conv_I4);
        }

        il.Emit(Bge_Un, end);
        code.Load(items, index);
        il.Emit(Ldelem, stage.Element);
        var element = code.Store(stage.Element);
        code.Add(index, 1);
        return new(null, () => element);
    }

    private Position FindByIndex(Stage stage)
    {
        var stepper = Stepper(stage);
        var (size, next) = (code.Constant(stepper, nameof(IndexStepper<>.size)), code.State(stepper, nameof(IndexStepper<>.next)));
        var list = stage.Kind == StageKind.List ? code.Constant(stepper, nameof(ListStepper<>.list)) : null;
        if (list is not null)
        {
            code.Load(list, size);
            il.Emit(OpCodes.Call, Emitter.Method(stage.Stepper, nameof(ListStepper<>.CheckSize)));
        }

        code.Load(next, size);
        il.Emit(Bge, end);
        code.Load(next);
        var index = code.Store(typeof(long));
        code.Add(next, 1);
        return new(null, () =>
        {
            if (list is null)
            {
                code.Send(code.Initial(stage.Node!, () => code.LoadField(stepper, nameof(IndexStepper<>.node))), nameof(Node<>.ValueAt), index);
            }
            else
            {
                code.Load(index);
                il.Emit(Conv_I4);
                code.Send(list, "get_Item", code.Store(typeof(int)));
            }

            return code.Store(stage.Element);
        });
    }

    private Position FindMapped(Stage stage, bool forcedAtOnce)
    {
        var input = Find(stage.Input!, forcedAtOnce);
        return input with { Force = () => Apply(stage, input.Force()) };
    }

    private Position FindPassing(Stage stage, Label onFailure)
    {
        var element = Pull(stage.Input!);
        code.Invoke(stage.Function!, element);
        il.Emit(Brfalse, onFailure);
        return new(null, () => element);
    }

    private Position FindTaken(Stage stage, bool forcedAtOnce)
    {
        var remaining = code.State(Stepper(stage), nameof(TakeStepper<>.remaining));
        code.Load(remaining);
        il.Emit(Brfalse, end);
        code.Add(remaining, -1);
        return Find(stage.Input!, forcedAtOnce);
    }

    private Position FindZipped(Stage stage)
    {
        var (left, right) = (Find(stage.Input!, forcedAtOnce: false), Find(stage.Other!, forcedAtOnce: false));
        return new(left.Advance + right.Advance, () => Apply(stage, left.Force(), right.Force()));
    }

    private Position FindByStepping(LocalBuilder stepper, Type elementType, bool forcedAtOnce, Label onEnd)
    {
        if (forcedAtOnce)
        {
            var element = il.DeclareLocal(elementType);
            code.Load(stepper);
            il.Emit(Ldloca, element);
            il.Emit(Callvirt, Emitter.Method(stepper.LocalType, nameof(Stepper<>.Next)));
            il.Emit(Brfalse, onEnd);
            return new(null, () => element);
        }

        code.Send(stepper, nameof(Stepper<>.HasNext));
        il.Emit(Brfalse, onEnd);
        return new(
            () =>
            {
                code.Send(stepper, nameof(Stepper<>.TryAdvance));
                il.Emit(Pop);
            },
            () =>
            {
                code.Send(stepper, nameof(Stepper<>.Current));
                return code.Store(elementType);
            });
    }

    /// <summary>The two phases that remain once a position is found. Each writes its code when it is called.</summary>
    private readonly record struct Position(Action? Advance, Func<LocalBuilder> Force);
}
