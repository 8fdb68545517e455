using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Streams;

/// <summary>A node of the traversal that made its shape hot, read by the members that compiled code will call.</summary>
[RequiresDynamicCode("Reads members by reflection.")]
internal sealed class Sample(object value, [DynamicallyAccessedMembers(Tiers.MembersThatCodeCalls)] Type type)
{
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Members.Trimming)]
    public Sample(object value)
        : this(value, value.GetType())
    {
    }

    public Type Type => type;

    /// <summary>The element type of a node.</summary>
    public Type Element => Base(typeof(Node<>))!.GenericTypeArguments[0];

    public Sample this[string property] => new(Get<object>(property));

    public TValue Get<TValue>(string property) => (TValue)Members.Find(type, property, 0).Invoke(value, null)!;

    /// <inheritdoc cref="Members.Base"/>
    public Type? Base(Type definition) => Members.Base(type, definition);
}

/// <summary>Turns nodes into stages, and notes the assemblies whose types and methods they name.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Planner
{
    private const int MostStages = 64;

    // Each gives null if it has no code for this node after all.
    private static readonly (Type Node, Func<Planner, Sample, Demand, Stage?> Describe)[] Kinds =
    [
        (typeof(ArrayNode<>), static (_, node, demand) => new ArrayStage(node.Type, node.Element, demand)),
        (typeof(ListNode<>), static (_, node, demand) => new ListStage(node.Type, node.Element, demand)),
        (typeof(SequenceNode<>), static (planner, node, demand) => new SequenceStage(planner, node, demand)),
        (typeof(IndexedNode<>), static (_, node, demand) => new IndexedStage(node, demand)),
        (typeof(MapNode<,>), static (planner, node, demand) => new MapStage(planner, node, demand, isIndexed: false)),
        (typeof(MapIndexedNode<,,>), static (planner, node, demand) => new MapStage(planner, node, demand, isIndexed: true)),
        (typeof(FilterNode<>), static (planner, node, _) => new FilterStage(planner, node, isIndexed: false, endsAtFailure: false)),
        (typeof(FilterIndexedNode<,>), static (planner, node, _) => new FilterStage(planner, node, isIndexed: true, endsAtFailure: false)),
        (typeof(TakeWhileNode<>), static (planner, node, _) => new FilterStage(planner, node, isIndexed: false, endsAtFailure: true)),
        (typeof(DistinctNode<>), static (planner, node, _) => new DistinctStage(planner, node)),
        (typeof(ScanNode<,>), static (planner, node, _) => new ScanStage(planner, node)),
        (typeof(PlainChunksNode<>), static (planner, node, _) => new ChunkStage(planner, node)),
        (typeof(TakeNode<>), static (planner, node, demand) => new TakeStage(planner, node, demand)),
        (typeof(DropNode<>), static (planner, node, demand) =>
            new DropStage(planner, node, demand) is { Skipping: not Skipping.Cannot } drop ? drop : null),
        (typeof(ConcatNode<>), static (planner, node, demand) => new ConcatStage(planner, node, demand)),
        (typeof(ZipNode<,,>), static (planner, node, demand) =>
            ZipArraysStage.Fits(node) ? new ZipArraysStage(planner, node, demand) : new ZipStage(planner, node)),
        (typeof(NestingNode<,,>), static (planner, node, demand) => new FlatMapStage(planner, node, demand)),

        // These take each element as they find it, which a stage that reads ahead could tell.
        (typeof(CrossNode<,>), static (planner, node, demand) => demand == Demand.AtOnce ? new CrossStage(planner, node) : null),
        (typeof(IntersperseNode<>), static (planner, node, demand) => demand == Demand.AtOnce ? new IntersperseStage(planner, node) : null),
    ];

    private int stages;

    public HashSet<Assembly> Assemblies { get; } = [typeof(Planner).Assembly];

    /// <summary>Whether a type could be unloaded, which compiled code would prevent.</summary>
    public bool NamesCollectible { get; private set; } = typeof(Planner).IsCollectible;

    /// <summary>Whether a node has been left to its stepper.</summary>
    public bool LeftOpaque { get; set; }

    public Stage Describe(Sample node, Demand demand)
    {
        Name(node.Type);
        if (++stages <= MostStages && node.Get<Shape>(nameof(Node<>.Shape)).IsFusible)
        {
            foreach (var kind in Kinds)
            {
                if (node.Base(kind.Node) is not null && kind.Describe(this, node, demand) is { } stage)
                {
                    return stage;
                }
            }
        }

        LeftOpaque = true;
        var gathers = node.Base(typeof(GatheringNode<,>)) is not null || (demand == Demand.AtOnce && node.Base(typeof(LazySortNode<>)) is not null);
        return gathers && node.Get<bool>(nameof(GatheringNode<,>.GathersValues)) ? new GatheredStage(node) : new OpaqueStage(node.Element, demand);
    }

    /// <summary>The input of a <see cref="StageNode{TSource, T}"/>.</summary>
    public Stage DescribeSource(Sample node, Demand demand) => Describe(node[nameof(StageNode<,>.Source)], demand);

    /// <summary>The function of a node that has one.</summary>
    public Function FunctionOf(Sample node, string property = nameof(MapNode<,>.Function)) => new(this, node.Get<Delegate>(property));

    public Type Name(Type type)
    {
        NamesCollectible |= type.IsCollectible;
        if (!type.IsCollectible)
        {
            Assemblies.Add(type.Assembly);
            Array.ForEach(type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments, part => Name(part));
        }

        return type;
    }
}
