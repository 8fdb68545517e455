using System.Reflection;

namespace Streams;

internal enum StageKind
{
    /// <summary>Any other stepper. It is the source of the stages after it.</summary>
    Opaque,
    Array,
    ArrayPart,
    List,
    Indexed,
    Map,
    Filter,
    Take,
    TakeWhile,
    Zip,
    FlatMap,
}

/// <summary>A user's function. The delegate is in operand <paramref name="Slot"/>, and its target in the next.</summary>
/// <param name="Slot">Where the delegate is.</param>
/// <param name="Delegate">The delegate's type.</param>
/// <param name="Method">Its one method, or null if it has several or the method must not be kept.</param>
/// <param name="HasTarget">Whether it is bound to an object.</param>
internal sealed record Call(int Slot, Type Delegate, MethodInfo? Method, bool HasTarget);

/// <summary>One stepper of a pipeline, which is in operand <paramref name="Slot"/>.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Slot">Where the stepper is.</param>
/// <param name="Stepper">The stepper's type.</param>
/// <param name="Element">The type of its elements.</param>
internal sealed record Stage(StageKind Kind, int Slot, Type Stepper, Type Element)
{
    public Stage? Input { get; init; }

    public Stage? Other { get; init; }

    public Call? Function { get; init; }

    /// <summary>The type of the node that it reads by index.</summary>
    public Type? Node { get; init; }

    /// <summary>For a FlatMap, the inner stream that it is reading by index now.</summary>
    public InnerShape? Inner { get; init; }
}

/// <summary>A node that is read by index; with a function and a source, a Map.</summary>
internal sealed record InnerShape(Type Node, Type Element, Call? Function = null, InnerShape? Source = null);

/// <summary>All that compiled code depends on, and so the key under which it is kept.</summary>
internal sealed record Shape(Stage Last, Type Code, Call? SinkCall);

/// <summary>Splits a running pipeline into its shape and its operands: the steppers, delegates and closures of this run.</summary>
internal sealed class Plan
{
    private const int MostStages = 64;

    private readonly List<object?> operands = [];
    private int stages;

    /// <summary>Whether the shape names a type that could be unloaded, which the cache would prevent.</summary>
    public bool IsCollectible { get; private set; }

    public object?[] Operands() => [.. operands];

    public Stage Describe<T>(Stepper<T> stepper) => (++stages <= MostStages ? stepper.Describe(this) : null) ?? Stage(StageKind.Opaque, stepper);

    public Stage Stage<T>(StageKind kind, Stepper<T> stepper)
    {
        operands.Add(stepper);
        return new(kind, operands.Count - 1, Named(kind == StageKind.Opaque ? typeof(Stepper<T>) : stepper.GetType()), typeof(T));
    }

    public Call Call<TDelegate>(TDelegate function)
        where TDelegate : Delegate
    {
        var method = function.HasSingleTarget && function.Method is { DeclaringType: not null, IsCollectible: false } plain ? plain : null;
        operands.Add(function);
        operands.Add(function.Target);
        return new(operands.Count - 2, Named(function.GetType()), method, function.Target is not null);
    }

    public Type Named(Type type)
    {
        IsCollectible |= type.IsCollectible;
        return type;
    }
}
