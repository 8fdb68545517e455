namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// Forces each element as its position is reached. After a <c>Map</c> that copies what it needs from a borrowed row, it also says
    /// that the copy is free of the row, so that later maps stay lazy.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    /// <example><code>
    /// var row = new int[1];
    /// Source.Of(1, 2).Map(x => { row[0] = x; return row; }).Map(r => r[0]).Strict().Reverse() // [2, 1]
    /// </code></example>
    public static IStream<T> Strict<T>(this IStream<T> source) => source.Filter(Anything<T>.Test);
}

/// <summary>The test of <c>Strict</c>.</summary>
internal static class Anything<T>
{
    public static readonly Func<T, bool> Test = static _ => true;
}
