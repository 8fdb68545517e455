using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Reflection.Emit.OpCodes;

namespace Streams;

/// <summary>
/// Writes the IL of one method whose second argument is the array of operands. Operands and the steppers' fields are
/// loaded into locals once, before the body. No casts are needed, because the shape fixes every type.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Emitter.Trimming)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Emitter.Trimming)]
internal sealed class Emitter
{
    public const string Trimming = "A member that was trimmed away fails the compilation, and the pipeline goes on being stepped.";

    private const BindingFlags AnyMember =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.FlattenHierarchy;

    private readonly List<Action> prologue = [];
    private readonly List<(LocalBuilder Owner, FieldInfo Field, LocalBuilder Copy)> state = [];
    private readonly Label start;
    private readonly Label body;

    public Emitter(ILGenerator il)
    {
        (IL, start, body) = (il, il.DefineLabel(), il.DefineLabel());
        il.Emit(Br, start);
        il.MarkLabel(body);
    }

    public ILGenerator IL { get; }

    public static FieldInfo Field(Type type, string name) => type.GetField(name, AnyMember) ?? throw new MissingFieldException(type.Name, name);

    public static MethodInfo Method(Type type, string name) =>
        type.GetMethod(name, AnyMember) ?? type.GetProperty(name, AnyMember)?.GetMethod ?? throw new MissingMethodException(type.Name, name);

    /// <summary>Whether the delegate is one plain method: not closed static, open instance, virtual or on a boxed struct.</summary>
    public static bool IsDirect(Call call, int arguments) =>
        call.Method is { IsVirtual: false, DeclaringType: { } owner } method
        && method.GetParameters().Length == arguments
        && (method.IsStatic ? !call.HasTarget : call.HasTarget && owner.IsClass);

    /// <summary>Writes the loads, which only now are all known, and jumps back to the body.</summary>
    public void Finish()
    {
        IL.MarkLabel(start);
        prologue.ForEach(static load => load());
        IL.Emit(Br, body);
    }

    /// <summary>A local that is set before the body.</summary>
    public LocalBuilder Initial(Type type, Action push)
    {
        var local = IL.DeclareLocal(type);
        prologue.Add(() =>
        {
            push();
            IL.Emit(Stloc, local);
        });
        return local;
    }

    public LocalBuilder Operand(int slot, Type type) => Initial(type, () =>
    {
        IL.Emit(Ldarg_1);
        IL.Emit(Ldc_I4, slot);
        IL.Emit(OpCodes.Call, ((Func<object?[], int, object?>)OperandAt).Method);
    });

    /// <summary>A copy of a field that does not change.</summary>
    public LocalBuilder Constant(LocalBuilder owner, string name) => Initial(Field(owner.LocalType, name).FieldType, () => LoadField(owner, name));

    /// <summary>A copy of a field, which <see cref="SaveState"/> writes back.</summary>
    public LocalBuilder State(LocalBuilder owner, string name)
    {
        var copy = Constant(owner, name);
        state.Add((owner, Field(owner.LocalType, name), copy));
        return copy;
    }

    public void SaveState()
    {
        foreach (var (owner, field, copy) in state)
        {
            Load(owner, copy);
            IL.Emit(Stfld, field);
        }
    }

    public void Load(params ReadOnlySpan<LocalBuilder> locals)
    {
        foreach (var local in locals)
        {
            IL.Emit(Ldloc, local);
        }
    }

    public void LoadField(LocalBuilder owner, string name)
    {
        Load(owner);
        IL.Emit(Ldfld, Field(owner.LocalType, name));
    }

    /// <summary>Moves the top of the stack into a new local.</summary>
    public LocalBuilder Store(Type type)
    {
        var local = IL.DeclareLocal(type);
        IL.Emit(Stloc, local);
        return local;
    }

    public void Add(LocalBuilder counter, int amount)
    {
        Load(counter);
        IL.Emit(Ldc_I4, amount);
        IL.Emit(counter.LocalType == typeof(long) ? Conv_I8 : Nop);
        IL.Emit(OpCodes.Add);
        IL.Emit(Stloc, counter);
    }

    /// <summary>Calls a method or a property's getter.</summary>
    public void Send(LocalBuilder target, string name, params ReadOnlySpan<LocalBuilder> arguments)
    {
        Load([target, .. arguments]);
        IL.Emit(Callvirt, Method(target.LocalType, name));
    }

    /// <summary>Calls a user's function: its method itself where that is the same thing, so that it can be inlined.</summary>
    public void Invoke(Call call, params ReadOnlySpan<LocalBuilder> arguments)
    {
        if (IsDirect(call, arguments.Length) && call.Method is { } method)
        {
            Load(method.IsStatic ? arguments : [Operand(call.Slot + 1, method.DeclaringType!), .. arguments]);
            IL.Emit(OpCodes.Call, method);
        }
        else
        {
            Send(Operand(call.Slot, call.Delegate), nameof(Action.Invoke), arguments);
        }
    }

    public Label Here()
    {
        var label = IL.DefineLabel();
        IL.MarkLabel(label);
        return label;
    }

    /// <summary>Branches on the top of the stack.</summary>
    public void If(Action then, Action? otherwise = null)
    {
        var (no, done) = (IL.DefineLabel(), IL.DefineLabel());
        IL.Emit(Brfalse, no);
        then();
        IL.Emit(Br, done);
        IL.MarkLabel(no);
        otherwise?.Invoke();
        IL.MarkLabel(done);
    }

    // The shape fixes the number of operands too. With no bounds check, one that is not used costs nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static object? OperandAt(object?[] operands, int slot) => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(operands), slot);
}
