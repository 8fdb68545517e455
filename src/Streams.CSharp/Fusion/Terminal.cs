using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>The code for a sink.</summary>
/// <param name="Accept">Takes an element, and jumps to the label if the sink stops.</param>
/// <param name="Finish">Gives the sink what was kept in locals.</param>
internal sealed record Consumer(Action<Value, Label> Accept, Action? Finish = null);

/// <summary>The sink at the end of a compiled loop. Any sink works; the forms in Sink.cs have their function inlined too.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Terminal(Planner planner, Sample sample)
{
    private readonly Type type = planner.Name(sample.Type);
    private readonly bool folds = sample.Base(typeof(FoldingSink<,>)) is not null;
    private readonly bool isKeyed = sample.Base(typeof(KeyedSink<,>)) is not null;
    private readonly Function? function = sample.Get<Delegate?>(nameof(Sink<>.Function)) is null ? null : new(planner, sample);

    public Consumer Bind(Emitter code, Value operand, Label mismatch)
    {
        var sink = code.Exactly(operand, type, mismatch);
        var call = function?.Bind(code, sink, mismatch);
        if (folds)
        {
            var home = sink[nameof(FoldingSink<,>.State)];
            var state = code.State(home.Read());
            var step = call ?? (arguments => Value.Call(type, nameof(CountSink<>.Step), arguments));
            return new((element, _) => code.Set(state, step(state, element)), () => code.Do(home.Write(state)));
        }

        if (call is null)
        {
            return new((element, stop) => code.JumpUnless(sink.Call(nameof(Sink<>.Accept), element), stop));
        }

        return isKeyed
            ? new((element, stop) => code.JumpUnless(sink.Call(nameof(KeyedSink<,>.AcceptKeyed), element, call(element)), stop))
            : new((element, _) => code.Do(call(element)));
    }
}
