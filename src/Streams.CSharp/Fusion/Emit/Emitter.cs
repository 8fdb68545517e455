using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>Writes the statements of one class, a method at a time.</summary>
[RequiresDynamicCode("Emits IL.")]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Members.Trimming)]
internal sealed class Emitter(ModuleBuilder module, string name, Type parent, Plan plan, bool keepsStateInFields)
{
    private readonly TypeBuilder type = Define(module, name, parent);
    private readonly List<(string Field, object Value)> constants = [];
    private ILGenerator il = null!;
    private int fields;

    public Plan Plan => plan;

    /// <summary>Whether the code returns between elements, and may be called again from deeper in the stack.</summary>
    public bool Resumes => keepsStateInFields;

    /// <summary>Whether the position being found may be forced only after another element has been given.</summary>
    public bool CarriesOver { get; set; }

    /// <summary>Starts a method.</summary>
    public void Override(string method)
    {
        var original = Members.Find(parent, method);
        var parameters = Array.ConvertAll(original.GetParameters(), static parameter => parameter.ParameterType);
        var attributes = MethodAttributes.Public | MethodAttributes.Virtual | MethodAttributes.HideBySig | MethodAttributes.Final;
        il = type.DefineMethod(method, attributes, original.ReturnType, parameters).GetILGenerator();
        Compiler.Prologue?.Invoke(this);
    }

    /// <summary>Gives the class. Its methods go through the JIT now, so that IL which is refused fails here and not in a traversal.</summary>
    public Type Finish()
    {
        var created = type.CreateType();
        constants.ForEach(constant => Members.Field(created, constant.Field).SetValue(null, constant.Value));
        Array.ForEach(Members.Declared(created), static method => RuntimeHelpers.PrepareMethod(method.MethodHandle));
        return created;
    }

    /// <summary>An object of ours for the code to use.</summary>
    public Value Constant(object value)
    {
        var field = type.DefineField($"constant{constants.Count}", value.GetType(), FieldAttributes.Public | FieldAttributes.Static);
        constants.Add((field.Name, value));
        return new(field.FieldType, il => il.Emit(OpCodes.Ldsfld, field));
    }

    /// <summary>A variable that lasts from one element to the next.</summary>
    public Variable State(Type of) => keepsStateInFields ? new(type.DefineField($"state{fields++}", of, FieldAttributes.Private)) : Temporary(of);

    public Variable State(Value first) => Set(State(first.Type), first);

    /// <summary>A variable that lasts from finding a position to forcing it.</summary>
    public Variable Found(Type of) => CarriesOver ? State(of) : Temporary(of);

    public Variable Found(Value first) => Set(Found(first.Type), first);

    public Variable Temporary(Type of) => new(il.DeclareLocal(of));

    public Variable Temporary(Value first) => Set(Temporary(first.Type), first);

    /// <summary>The operand as exactly the given type; if it has another, the code jumps.</summary>
    public Variable Exactly(Value operand, Type exact, Label otherwise)
    {
        var any = Temporary(operand);
        JumpUnless(any.IsExactly(exact), otherwise);
        return Temporary(any.As(exact));
    }

    public Variable Set(Variable variable, Value value)
    {
        variable.Store(il, value);
        return variable;
    }

    /// <summary>Runs a call that gives nothing.</summary>
    public void Do(Value call) => call.Push(il);

    public void Return(Value? result)
    {
        result?.Push(il);
        il.Emit(OpCodes.Ret);
    }

    public Label NewLabel() => il.DefineLabel();

    public void Mark(Label label) => il.MarkLabel(label);

    public Label Here()
    {
        var label = NewLabel();
        Mark(label);
        return label;
    }

    public void Jump(Label label) => il.Emit(OpCodes.Br, label);

    /// <summary>A number holds if it is not zero, and a reference if it is not null.</summary>
    public void JumpIf(Value condition, Label label)
    {
        condition.Push(il);
        il.Emit(OpCodes.Brtrue, label);
    }

    public void JumpUnless(Value condition, Label label)
    {
        condition.Push(il);
        il.Emit(OpCodes.Brfalse, label);
    }

    public void If(Value condition, Action? then, Action? otherwise = null)
    {
        var (no, done) = (NewLabel(), NewLabel());
        JumpUnless(condition, no);
        then?.Invoke();
        Jump(done);
        Mark(no);
        otherwise?.Invoke();
        Mark(done);
    }

    /// <summary>Runs a body, which no jump may leave, and then closes the resources however it ends.</summary>
    public void Closing(IEnumerable<Variable> resources, Action body)
    {
        // The JIT drops a finally block that turns out empty.
        il.BeginExceptionBlock();
        body();
        il.BeginFinallyBlock();
        Close(resources);
        il.EndExceptionBlock();
    }

    /// <summary>Disposes and forgets those of the resources that are open, in order, even if some throw.</summary>
    public void Close(IEnumerable<Variable> resources)
    {
        switch (resources.ToArray())
        {
            case [var only]:
                If(only, () =>
                {
                    var open = Temporary(only).As(typeof(IDisposable));
                    Set(only, Value.Null);
                    Do(Resumes ? Value.Call(typeof(StackGuard), nameof(StackGuard.Dispose), open) : open.Call(nameof(IDisposable.Dispose)));
                });
                break;
            case [var first, .. var later]:
                Closing(later, () => Close([first]));
                break;
        }
    }

    private static TypeBuilder Define(ModuleBuilder module, string name, Type parent) => module.DefineType(name, TypeAttributes.Sealed, parent);
}
