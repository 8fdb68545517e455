using System.Diagnostics.CodeAnalysis;

namespace Streams;

/// <summary>All that one compiled loop depends on: types and methods, and no object of the user's.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Plan
{
    public Plan(Shape shape, Sample source, Consumer consumer)
    {
        Shape = shape;
        Last = Planner.Describe(source, Demand.AtOnce);
        End = consumer.Type is null ? null : new(Planner, consumer);
    }

    public Planner Planner { get; } = new();

    public Shape Shape { get; }

    public Stage Last { get; }

    /// <summary>Null for <c>foreach</c>.</summary>
    public EndStage? End { get; }

    public bool IsWorthCompiling => Last is not (OpaqueStage or GatheredStage) && !Planner.NamesCollectible;

    /// <summary>How many times it has been compiled.</summary>
    public int Version { get; set; }

    public Loop? Loop { get; set; }
}
