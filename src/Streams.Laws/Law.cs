namespace Streams.Laws;

/// <summary>The checks that the trials of synchronous and async streams share.</summary>
internal static class Law
{
    public static void Require(bool condition, string law, string detail)
    {
        if (!condition)
        {
            throw new LawViolationException(law, detail + ".");
        }
    }

    public static void RequireUntouched(Probe probe) =>
        Require(probe.Log.Count == 0, "laziness: building runs nothing", $"building did this: {string.Join(", ", probe.Log)}");

    public static void RequireClosed(Probe probe)
    {
        Require(probe.Misuses.Count == 0, "disposal: sources are used properly", string.Join("; ", probe.Misuses));
        Require(probe.Opened == probe.Closed, "disposal: what is opened is closed", $"{probe.Opened} opened and {probe.Closed} closed");
    }

    public static void RequireComputedOnce(Probe probe) =>
        Require(probe.Computed.Distinct().Count() == probe.Computed.Count, "laziness: an element is computed once", "one was computed again");

    /// <summary>An operator may return its input, which must not be blamed for the wrong messages that a trial sends on purpose.</summary>
    public static IStream<T> Shielded<T>(IStream<T> result, object input) =>
        ReferenceEquals(result, input) ? result.Map(static element => element) : result;

    /// <inheritdoc cref="Shielded{T}(IStream{T}, object)"/>
    public static IAsyncStream<T> Shielded<T>(IAsyncStream<T> result, object input) =>
        ReferenceEquals(result, input) ? result.Map(static element => element) : result;
}
