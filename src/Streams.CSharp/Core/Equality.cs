namespace Streams;

internal static class Equality
{
    /// <summary>The test "equals <paramref name="value"/>".</summary>
    public static Func<T, bool> To<T>(T value, IEqualityComparer<T>? comparer) =>
        comparer is null ? x => EqualityComparer<T>.Default.Equals(x, value) : x => comparer.Equals(x, value);
}
