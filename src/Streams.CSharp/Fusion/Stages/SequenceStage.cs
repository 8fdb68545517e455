using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>A sequence that is enumerated: by its own struct if it is one of the framework's collections, and otherwise by interface.</summary>
[RequiresDynamicCode("Emits IL.")]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Members.Trimming)]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = Members.Trimming)]
internal sealed class SequenceStage : Stage
{
    // The public enumerator of each is the one behind its interface, and has nothing to dispose.
    private static readonly Type[] Collections =
    [
        typeof(Dictionary<,>), typeof(Dictionary<,>.KeyCollection), typeof(Dictionary<,>.ValueCollection), typeof(HashSet<>), typeof(Queue<>),
    ];

    private readonly Demand demand;
    private readonly bool hasNode;
    private readonly Type? collection;

    /// <summary>For any inner sequence that would become a <see cref="SequenceNode{T}"/>.</summary>
    public SequenceStage(Type element, Demand demand)
        : base(null, element) => this.demand = demand;

    public SequenceStage(Planner planner, Sample node, Demand demand)
        : base(node)
    {
        var sequence = node[nameof(SequenceNode<>.Sequence)].Type;
        (this.demand, hasNode, collection) = (demand, true, IsCollection(sequence, Element) ? planner.Name(sequence) : null);
    }

    // A skipped position's Current is not read. Where other code may run before it is forced, it is read at once, as the stepper does.
    public override Skipping Skipping => demand == Demand.AtOnce || collection is not null ? Skipping.Steps : Skipping.Cannot;

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        if (!hasNode)
        {
            code.JumpUnless(Value.Call(Members.Find(typeof(Input), nameof(Input.IsOnlyEnumerable)).MakeGenericMethod(Element), node), mismatch);
        }

        var any = (hasNode ? node[nameof(SequenceNode<>.Sequence)] : node).As(typeof(IEnumerable<>).MakeGenericType(Element));

        // The sequence is let go once it is opened, which matters when it is the head of a lazy list.
        var unopened = code.State(collection is null ? any : code.Exactly(any, collection, mismatch));
        var enumerator = code.State(unopened.Call(nameof(IEnumerable.GetEnumerator)).Type);
        return new Reader(Open, Find) { Resources = collection is null ? [enumerator] : [] }.OpenedLate(code);

        void Open(bool leads)
        {
            code.Set(enumerator, unopened.Call(nameof(IEnumerable.GetEnumerator)));
            code.Set(unopened, Value.Null);
        }

        Position Find(Label end)
        {
            var moved = (collection is null ? enumerator.As(typeof(IEnumerator)) : enumerator).Call(nameof(IEnumerator.MoveNext));
            if (collection is null && code.Resumes)
            {
                // It may be an iterator over another stream, nested to a depth that cannot be counted.
                code.If(
                    Value.Call(typeof(StackGuard), nameof(StackGuard.HasRoom)),
                    () => code.JumpUnless(moved, end),
                    () => code.JumpUnless(Value.Call(typeof(StackGuard), nameof(StackGuard.MoveNext), enumerator), end));
            }
            else
            {
                code.JumpUnless(moved, end);
            }

            var current = enumerator[nameof(IEnumerator.Current)];
            if (demand == Demand.AtOnce)
            {
                return new(() => code.Temporary(current));
            }

            if (collection is not null)
            {
                return Position.Of(code.Found(current));
            }

            var read = code.Found(Value.Call(typeof(EnumeratorStepper<>).MakeGenericType(Element), nameof(EnumeratorStepper<>.ReadCurrent), enumerator));
            return new(() => code.Temporary(read[nameof(Thunk<>.Value)]));
        }
    }

    private static bool IsCollection(Type type, Type element) =>
        type.IsGenericType && Collections.Contains(type.GetGenericTypeDefinition())
        && Members.Find(Members.Find(type, nameof(IEnumerable.GetEnumerator)).ReturnType, nameof(IEnumerator.Current)).ReturnType == element;
}
