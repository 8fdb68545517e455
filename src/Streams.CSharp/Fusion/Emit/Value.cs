using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace Streams;

/// <summary>An expression of compiled code. Its IL is written anew wherever it is used, so one with effects is used once.</summary>
[RequiresDynamicCode("Emits IL.")]
internal class Value(Type type, Action<ILGenerator> push)
{
    public static Value Null { get; } = new(typeof(object), static il => il.Emit(OpCodes.Ldnull));

    public Type Type => type;

    /// <summary>The length of an array.</summary>
    public Value Length => Apply(typeof(int), OpCodes.Ldlen, this).ToInt32();

    /// <summary>A property.</summary>
    public Value this[string name] => Call(name);

    public static implicit operator Value(int constant) => new(typeof(int), il => il.Emit(OpCodes.Ldc_I4, constant));

    public static implicit operator Value(long constant) => new(typeof(long), il => il.Emit(OpCodes.Ldc_I8, constant));

    public static implicit operator Value(bool constant) => ((Value)(constant ? 1 : 0)).As(typeof(bool));

    public static implicit operator Value(string constant) => new(typeof(string), il => il.Emit(OpCodes.Ldstr, constant));

    public static Value operator +(Value left, Value right) => Apply(left.Type, OpCodes.Add, left, right);

    public static Value operator -(Value left, Value right) => Apply(left.Type, OpCodes.Sub, left, right);

    public static Value Argument(short index, Type type) => new(type, il => il.Emit(OpCodes.Ldarg, index));

    public static Value New(Type type) => new(type, il => il.Emit(OpCodes.Newobj, Members.Constructor(type)));

    public static Value Min(Value left, Value right) => Call(((Func<long, long, long>)Math.Min).Method, left, right);

    public static Value Pair(Type type, Value first, Value second) =>
        Then(type, il => il.Emit(OpCodes.Newobj, Members.Constructor(type, type.GenericTypeArguments)), first, second);

    /// <summary>Calls a static method.</summary>
    public static Value Call(Type owner, string name, params Value[] arguments) => Call(Members.Find(owner, name, arguments.Length), arguments);

    /// <summary>Calls exactly this method. The first argument of an instance method is its target.</summary>
    public static Value Call(MethodInfo method, params Value[] arguments) => Then(method.ReturnType, il => il.Emit(OpCodes.Call, method), arguments);

    public void Push(ILGenerator il) => push(il);

    /// <summary>Calls an instance method. A struct must be a variable.</summary>
    public Value Call(string name, params Value[] arguments)
    {
        var method = Members.Find(type, name, arguments.Length);
        return type.IsValueType
            ? Call(method, [((Variable)this).Address, .. arguments])
            : Then(method.ReturnType, il => il.Emit(OpCodes.Callvirt, method), [this, .. arguments]);
    }

    /// <summary>What a <c>ref</c> refers to.</summary>
    public Value Read() => Then(type.GetElementType()!, il => il.Emit(OpCodes.Ldobj, type.GetElementType()!), this);

    /// <summary>Stores through a <c>ref</c>.</summary>
    public Value Write(Value value) => Then(typeof(void), il => il.Emit(OpCodes.Stobj, type.GetElementType()!), this, value);

    public Value ElementAt(Value index) => Then(type.GetElementType()!, il => il.Emit(OpCodes.Ldelem, type.GetElementType()!), this, index);

    /// <summary>Compares without sign, which tells the JIT that an index needs no further check.</summary>
    public Value IsBelow(Value other) => Apply(typeof(bool), OpCodes.Clt_Un, this, other);

    public Value IsEqualTo(Value other) => Apply(typeof(bool), OpCodes.Ceq, this, other);

    public Value ToInt32() => Apply(typeof(int), OpCodes.Conv_I4, this);

    public Value ToInt64() => Apply(typeof(long), OpCodes.Conv_I8, this);

    /// <summary>The same value, which is known to have another type. Nothing is checked.</summary>
    public Value As(Type other) => new(other, push);

    /// <summary>The same reference if it is of a type, and otherwise null.</summary>
    public Value IfInstanceOf(Type other) => Then(other, il => il.Emit(OpCodes.Isinst, other), this);

    /// <summary>The JIT makes this one comparison.</summary>
    public Value IsExactly(Type other) => Call(
        typeof(Type),
        "op_Equality",
        As(typeof(object)).Call(nameof(GetType)),
        Call(typeof(Type), nameof(Type.GetTypeFromHandle), new Value(typeof(RuntimeTypeHandle), il => il.Emit(OpCodes.Ldtoken, other))));

    private static Value Apply(Type result, OpCode operation, params Value[] operands) => Then(result, il => il.Emit(operation), operands);

    private static Value Then(Type result, Action<ILGenerator> last, params Value[] operands) => new(result, il =>
    {
        Array.ForEach(operands, operand => operand.Push(il));
        last(il);
    });
}

/// <summary>A local, or a field of the compiled class.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Variable : Value
{
    private readonly Action<ILGenerator, Value> assign;

    public Variable(LocalBuilder local)
        : base(local.LocalType, il => il.Emit(OpCodes.Ldloc, local))
    {
        Address = new(Type, il => il.Emit(OpCodes.Ldloca, local));
        assign = (il, value) =>
        {
            value.Push(il);
            il.Emit(OpCodes.Stloc, local);
        };
    }

    public Variable(FieldInfo field)
        : base(field.FieldType, il => OnThis(il, null, OpCodes.Ldfld, field))
    {
        Address = new(Type, il => OnThis(il, null, OpCodes.Ldflda, field));
        assign = (il, value) => OnThis(il, value, OpCodes.Stfld, field);
    }

    public Value Address { get; }

    public void Store(ILGenerator il, Value value) => assign(il, value);

    private static void OnThis(ILGenerator il, Value? value, OpCode operation, FieldInfo field)
    {
        il.Emit(OpCodes.Ldarg_0);
        value?.Push(il);
        il.Emit(operation, field);
    }
}
