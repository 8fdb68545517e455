namespace Streams.Tests;

/// <summary>Small helpers that the examples share.</summary>
internal static class Check
{
    public static void Prints<T>(string expected, IStream<T> stream) => Assert.Equal(expected, stream.PrintString());

    public static IStream<T> Once<T>(params T[] elements) => elements.AsEnumerable().GetEnumerator().AsStream();

    public static IStream<T> Policed<T>(this IStream<T> source, out Probe probe) => new PolicedSource<T>(source, probe = new());

    /// <summary>The elements, and then a spine that throws IOException.</summary>
    public static IStream<T> ThenFails<T>(params T[] elements) => Source.Of(elements).Concat(Source.Defer<T>(() => throw new IOException("spine")));

    public static void ClosedOnce(Probe probe)
    {
        Assert.Equal((1, 1), (probe.Opened, probe.Closed));
        Assert.Empty(probe.Misuses);
    }

    public static bool IsCollected(WeakReference reference)
    {
        GC.Collect();
        return !reference.IsAlive;
    }
}
