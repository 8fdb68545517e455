using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace Streams;

/// <summary>Calls a function from compiled code.</summary>
internal delegate Value Invoker(params Value[] arguments);

/// <summary>A user's function. Where its delegate is one plain method, code calls that method itself, so that the JIT can inline it.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Function
{
    private readonly MethodInfo? method;
    private readonly long entry;
    private readonly long staticEntry;
    private readonly bool hasNarrowIndex;

    public Function(Planner planner, Delegate sample)
    {
        hasNarrowIndex = sample.GetType().GenericTypeArguments is [_, var index, _] && index == typeof(int);
        method = CanIdentify ? PlainMethod(sample) : null;
        if (method is not null)
        {
            (entry, staticEntry) = (MethodIdentity.Entry(sample), MethodIdentity.StaticEntry(sample));
            Array.ForEach([method.DeclaringType!, .. method.GetGenericArguments()], type => planner.Name(type));
        }
    }

    /// <summary>Whether <see cref="MethodIdentity"/> still means what it did. If not, every function is called as a delegate.</summary>
    public static bool CanIdentify { get; set; } = MethodIdentity.IsReadable && TellsMethodsApart();

    /// <summary>A position, in the type that an indexed function takes.</summary>
    public Value AsIndex(Value position) => hasNarrowIndex ? Value.Call(((Func<long, int>)Indexing.Narrowed).Method, position) : position;

    /// <summary>Binds the function of a node that has one.</summary>
    public Invoker BindOf(Emitter code, Value node, Label mismatch) => Bind(code, node[nameof(MapNode<,>.Function)], mismatch);

    /// <summary>Writes the check that a delegate has this very method, with any closure.</summary>
    public Invoker Bind(Emitter code, Value given, Label mismatch)
    {
        if (method is null)
        {
            var kept = code.State(given);
            return arguments => kept.Call(nameof(Action.Invoke), arguments);
        }

        var function = code.Temporary(given);
        code.JumpUnless(Value.Call(typeof(MethodIdentity), nameof(MethodIdentity.Entry), function).IsEqualTo(entry), mismatch);
        if (method.IsStatic)
        {
            code.JumpUnless(Value.Call(typeof(MethodIdentity), nameof(MethodIdentity.StaticEntry), function).IsEqualTo(staticEntry), mismatch);
            return arguments => Value.Call(method, arguments);
        }

        // The same entry point and the same class of closure make the same method, even where generic code is shared.
        var target = code.State(function.As(typeof(Delegate))[nameof(Delegate.Target)].IfInstanceOf(method.DeclaringType!));
        code.JumpUnless(target, mismatch);
        return arguments => Value.Call(method, [target, .. arguments]);
    }

    /// <summary>Null for a delegate that is multicast, closed static, open instance, virtual, dynamic, collectible or on a boxed struct.</summary>
    private static MethodInfo? PlainMethod(Delegate function)
    {
        try
        {
            return function.HasSingleTarget
                && function.Method is { IsVirtual: false, IsCollectible: false, DeclaringType: { } owner } method
                && method.GetParameters().Length == Members.Find(function.GetType(), nameof(Action.Invoke)).GetParameters().Length
                && (method.IsStatic ? function.Target is null : function.Target is not null && owner.IsClass)
                    ? method
                    : null;
        }
        catch (ArgumentException)
        {
            // The runtime cannot name the method of some open delegates over generic interfaces.
            return null;
        }
    }

    private static bool TellsMethodsApart()
    {
        Delegate[] methods = [Adding(1), Negating(1), new Func<int, int>(Math.Abs), new Func<int, int>(Math.Sign), Adding(1) + Adding(2)];
        return Of(Adding(2)) == Of(methods[0]) && methods.Select(Of).Distinct().Count() == methods.Length
            && methods.Take(2).All(static function => MethodIdentity.Entry(function) == function.Method.MethodHandle.GetFunctionPointer());

        static Func<int, int> Adding(int captured) => x => x + captured;
        static Func<int, int> Negating(int captured) => x => captured - x;
        static (long, long) Of(Delegate function) => (MethodIdentity.Entry(function), MethodIdentity.StaticEntry(function));
    }
}
