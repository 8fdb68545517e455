using Streams;

namespace ScaleOut;

/// <summary>The pipeline. It is the same for a whole file and for one partition, and knows nothing of Orleans.</summary>
internal static class WordCount
{
    public static IReadOnlyDictionary<string, long> Of(IStream<string> lines) =>
        lines.FlatMap(Tour.Words.Of).GroupOn(word => word, Reductions.Count<string>());

    public static IReadOnlyDictionary<string, long> Merge(IStream<IReadOnlyDictionary<string, long>> partials) =>
        partials.FlatMap(counts => counts).GroupOn(entry => entry.Key, Reductions.SumOf((KeyValuePair<string, long> entry) => entry.Value));
}
