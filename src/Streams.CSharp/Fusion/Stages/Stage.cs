using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>How a stage's reader treats each position.</summary>
internal enum Demand
{
    /// <summary>Nothing runs between finding it and forcing it, as in <see cref="Stepper{T}.Next"/>.</summary>
    AtOnce,

    /// <summary>Other code may run between asking for it, advancing to it and forcing it.</summary>
    InSteps,
}

/// <summary>How a stage passes over positions without forcing them.</summary>
internal enum Skipping
{
    /// <summary>Only its stepper knows how.</summary>
    Cannot,

    /// <summary>By finding each one, as its stepper does.</summary>
    Steps,

    /// <summary>By <see cref="Reader.Skip"/>, in constant time.</summary>
    Seeks,

    /// <summary>By <see cref="Reader.Skip"/>, which takes effect at the first step.</summary>
    Defers,
}

/// <summary>One node of a pipeline, as the compiler sees it.</summary>
/// <param name="operand">The exact type of what it stands in for: a node, or an inner sequence itself. Null leaves the test to the stage.</param>
/// <param name="element">The type of its elements.</param>
[RequiresDynamicCode("Emits IL.")]
internal abstract class Stage(Type? operand, Type element)
{
    protected Stage(Sample node)
        : this(node.Type, node.Element)
    {
    }

    public Type Element => element;

    public virtual Skipping Skipping => Skipping.Cannot;

    /// <summary>Writes code that takes what it needs from a node and its inputs, or jumps if they are not as planned.</summary>
    public Reader Bind(Emitter code, Value node, Label mismatch) =>
        Unpack(code, operand is null ? node : code.Exactly(node, operand, mismatch), mismatch);

    /// <summary>Binds this stage to the input of a <see cref="StageNode{TSource, T}"/>.</summary>
    public Reader BindSource(Emitter code, Value node, Label mismatch) => Bind(code, node[nameof(StageNode<,>.Source)], mismatch);

    protected abstract Reader Unpack(Emitter code, Value node, Label mismatch);
}

/// <summary>Writes what <see cref="Node{T}.Open"/> does.</summary>
/// <param name="leads">Whether the first step follows at once, so that a source may be opened here and need not check at each.</param>
internal delegate void Opener(bool leads);

/// <summary>
/// The code of a stage, in the phases that stepping has, so that the same things happen in the same order. Each member writes its
/// code when it is called, and a position is forced, if at all, before the next is looked for.
/// </summary>
/// <param name="Open">Starts a traversal. It is written once, before <paramref name="Find"/>.</param>
/// <param name="Find">Looks for the next position, and jumps to the label if there is none. It is written once.</param>
[RequiresDynamicCode("Emits IL.")]
internal sealed record Reader(Opener Open, Func<Label, Position> Find)
{
    /// <summary>Passes over a number of positions, just after <see cref="Open"/>.</summary>
    public Action<Value>? Skip { get; init; }

    /// <summary>What may be open, in the order of closing. It is complete only once <see cref="Find"/> has been written.</summary>
    public IEnumerable<Variable> Resources { get; init; } = [];

    /// <summary>This reader, opened only at its first step, as a chain opens its parts. That is when a list's size is read.</summary>
    public Reader OpenedLate(Emitter code)
    {
        Variable? isUnopened = null;
        return this with { Open = Prepare, Find = OpenAndFind };

        void Prepare(bool leads)
        {
            if (leads)
            {
                Open(leads: true);
            }
            else
            {
                isUnopened = code.State(true);
            }
        }

        Position OpenAndFind(Label end)
        {
            if (isUnopened is not null)
            {
                code.If(isUnopened, () =>
                {
                    code.Set(isUnopened, false);
                    Open(leads: true);
                });
            }

            return Find(end);
        }
    }

    /// <summary>Writes all three phases, and gives the element.</summary>
    public Variable Pull(Label end) => Find(end).Take();
}

/// <summary>The two phases that remain once a position is found.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed record Position(Func<Variable> Force, Action? Advance = null)
{
    /// <summary>A position whose element is known.</summary>
    public static Position Of(Variable element) => new(() => element);

    public Variable Take()
    {
        Advance?.Invoke();
        return Force();
    }
}
