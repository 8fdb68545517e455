using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>The code for a consumer.</summary>
/// <param name="Accept">Takes an element, and jumps to the label if the consumer stops.</param>
/// <param name="Finish">Gives back what was kept in locals.</param>
internal sealed record Writer(Action<Value, Label> Accept, Action? Finish = null);

/// <summary>The end of a compiled loop: a <see cref="Terminal{T, TState}"/> in one of its forms, or any other sink.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class EndStage(Planner planner, Consumer consumer)
{
    private const string Step = nameof(CountSink<>.Step);

    private readonly Function? function = consumer.Function is null ? null : new(planner, consumer.Function);
    private readonly Type? declared = consumer.Function is null ? null : DeclaredType(consumer.Type);

    public Type Type { get; } = planner.Name(consumer.Type);

    public Writer Bind(Emitter code, Value operand, Value state, Label mismatch)
    {
        if (Members.Base(Type, typeof(Terminal<,>)) is not { } terminal)
        {
            var sink = code.Temporary(operand.As(Type));
            return new((element, stop) => code.JumpUnless(sink.Call(nameof(Sink<>.Accept), element), stop));
        }

        var call = function?.Bind(code, operand.As(declared!), mismatch);
        var home = state.As(terminal.GenericTypeArguments[1].MakeByRefType());
        var local = code.Temporary(home.Read());
        return new(Accept, () => code.Do(home.Write(local)));

        void Accept(Value element, Label stop)
        {
            if (call is null)
            {
                code.JumpUnless(Value.Call(Type, Step, local.Address, element), stop);
            }
            else if (declared!.GenericTypeArguments.Length == 2)
            {
                code.JumpUnless(Value.Call(Type, Step, local.Address, element, call(element)), stop);
            }
            else if (declared.GenericTypeArguments.Length == 3)
            {
                code.Set(local, call(local, element));
            }
            else
            {
                code.Do(call(element));
            }
        }
    }

    /// <summary>The type of a terminal's function, which its constructor takes first. The delegate may be of a variant type.</summary>
    private static Type DeclaredType(Type terminal) => Members.Constructors(terminal)[0].GetParameters()[0].ParameterType;
}
