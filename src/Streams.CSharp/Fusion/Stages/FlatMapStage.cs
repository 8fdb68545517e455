using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>
/// <c>FlatMap</c>, with code of its own for each kind of inner sequence that it knows: at first lists, arrays and plain
/// sequences, and later the streams that it has met. Any other is read through its stepper.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = Members.Trimming)]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = Members.Trimming)]
internal sealed class FlatMapStage : Stage
{
    private const int MostKinds = 7;

    private readonly Stage source;
    private readonly Function function;
    private readonly Function? combine;
    private readonly Demand demand;
    private readonly Type inner;
    private readonly string operation;
    private readonly List<Stage> kinds;

    public FlatMapStage(Planner planner, Sample sample, Demand demand)
        : base(sample)
    {
        (source, function, this.demand) = (planner.DescribeSource(sample, Demand.AtOnce), planner.FunctionOf(sample), demand);
        combine = sample.Base(typeof(FlatMapWithNode<,,>)) is null ? null : planner.FunctionOf(sample, nameof(FlatMapWithNode<,,>.Combine));
        (inner, operation) = (sample.Base(typeof(NestingNode<,,>))!.GenericTypeArguments[1], sample.Get<string>(nameof(NestingNode<,,>.Operation)));
        kinds =
        [
            new ListStage(typeof(List<>).MakeGenericType(inner), inner, demand),
            new ArrayStage(inner.MakeArrayType(), inner, demand),
            new SequenceStage(inner, demand),
        ];
    }

    /// <summary>Adds the kind of an inner stream that had to be stepped, if there can be code for all of it.</summary>
    public bool TryLearn(Planner planner, Sample node)
    {
        // A planner of its own, so that a kind which is turned down leaves no trace.
        var trial = new Planner();
        var kind = trial.Describe(node, demand);

        // A stepper in an inner stream would need a stack check, as the general code has.
        if (trial.LeftOpaque || trial.NamesCollectible || kinds.Count == MostKinds)
        {
            return false;
        }

        planner.Assemblies.UnionWith(trial.Assemblies);
        kinds.Insert(0, kind);
        return true;
    }

    protected override Reader Unpack(Emitter code, Value node, Label mismatch)
    {
        var (input, selector) = (source.BindSource(code, node, mismatch), function.BindOf(code, node, mismatch));
        var (combiner, outer) = combine is null ? (null, null)
            : (combine.Bind(code, node[nameof(FlatMapWithNode<,,>.Combine)], mismatch), code.State(source.Element));
        var segments = new Segments(code, inner, demand);
        var readers = new List<Reader>();
        return new(input.Open + (_ => code.Set(segments.Turn, -1)), Find)
        {
            Resources = readers.Append(input).SelectMany(static reader => reader.Resources),
        };

        Position Find(Label end)
        {
            var (again, inSegment) = (code.Here(), code.NewLabel());
            code.JumpUnless(segments.Turn.IsEqualTo(-1), inSegment);
            var element = input.Pull(end);
            var returned = selector(outer is null ? element : code.Set(outer, element));
            var sequence = code.Temporary(returned.As(typeof(IEnumerable<>).MakeGenericType(inner)));
            var general = code.NewLabel();
            code.JumpUnless(sequence, general);
            foreach (var kind in kinds)
            {
                var otherKind = code.NewLabel();
                Enter(kind.Bind(code, sequence, otherKind));
                code.Mark(otherKind);
            }

            code.Mark(general);
            var toNode = Members.Find(typeof(Input), nameof(Input.Returned)).MakeGenericMethod(inner);
            var asNode = code.Temporary(Value.Call(toNode, sequence, operation));
            code.Do(code.Constant(Compiler.Learner(code.Plan, this)).Call(nameof(Action.Invoke), sequence, asNode));
            Enter(new OpaqueStage(inner, demand, nameof(Node<>.OpenInner)).Bind(code, asNode, general));

            code.Mark(inSegment);
            var position = segments.Find(readers, turn =>
            {
                code.Close(readers[turn].Resources);
                code.Set(segments.Turn, -1);
                code.Jump(again);
            });
            return combiner is null ? position : position with { Force = () => code.Temporary(combiner(outer!, position.Force()).As(Element)) };

            void Enter(Reader reader)
            {
                reader.Open(leads: true);
                code.Set(segments.Turn, readers.Count);
                readers.Add(reader);
                code.Jump(inSegment);
            }
        }
    }
}
