namespace Streams.Laws;

/// <summary>Which elements an operator computes when nobody reads them.</summary>
public enum Laziness
{
    /// <summary>Walking the result computes no element.</summary>
    ForcesNothing,

    /// <summary>It computes the elements that decide its shape, each at most once.</summary>
    ForcesWhatItTests,

    /// <summary>It computes every element that it passes.</summary>
    ForcesEverything,
}
