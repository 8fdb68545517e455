using System.Text;
using Streams;

namespace ScaleOut;

/// <summary>The pipeline. It is the same for a whole file and for one partition, and knows nothing of Orleans.</summary>
internal static class WordCount
{
    public static IReadOnlyDictionary<string, long> Of(IStream<string> lines) =>
        lines.FlatMap(Words).GroupOn(word => word, Reductions.Count<string>());

    public static IReadOnlyDictionary<string, long> Merge(IStream<IReadOnlyDictionary<string, long>> partials) =>
        partials.FlatMap(counts => counts).GroupOn(entry => entry.Key, Reductions.SumOf((KeyValuePair<string, long> entry) => entry.Value));

    /// <summary>The runs of letters, in lower case.</summary>
    private static string[] Words(string line) =>
        string.Concat(line.EnumerateRunes().Select(rune => Rune.IsLetter(rune) ? rune : new Rune(' ')))
            .ToLowerInvariant()
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
