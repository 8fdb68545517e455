using System.Linq.Expressions;

namespace Streams.Tests.Fusion;

/// <summary>Sources and every kind of delegate, all writing to one log. One chosen call throws.</summary>
internal sealed class Functions(int failingCall)
{
    private static readonly Func<Func<long, long>, Func<long, long>> WrapInDynamicMethod =
        ((Expression<Func<Func<long, long>, Func<long, long>>>)(f => x => f(x))).Compile();

    private int calls;

    private interface IFunction
    {
        long Apply(long x);
    }

    public List<string> Log { get; } = [];

    public IStream<long> Source(int choice)
    {
        long[] values = [.. Enumerable.Range(0, 4 + (Math.Abs(choice) % 11)).Select(i => (long)((i * 7) + Math.Abs(choice)) % 13)];
        return (Math.Abs(choice) % 9) switch
        {
            0 => values.AsStream(),
            1 => values.ToList().AsStream(),
            2 => Tracked(values).AsStream(),
            3 => Streams.Source.Enumerate(1L, values.Length),
            4 => Streams.Source.Iterate(1, Unary("iterate", 0)).Take(values.Length),
            5 => values.AsStream().Map(x => x == 12 ? throw new UndefinedElementException() : x),
            6 => values.AsStream().Reverse(),
            7 => values.AsStream().Opaque().Sliding(3).Second(),
            _ => Streams.Source.Defer(() => Tracked(values)).Map(Unary("lazy", choice)),
        };
    }

    /// <summary>Over reference types these share their machine code, and differ only in the closure's type.</summary>
    public static Func<long, long> Shared<T>() => new Generic<T>(x => x).Apply;

    public Func<long, bool> Test(string name) => x => Called(name, x) % 3 != 0;

    public Func<long, long, long> Binary(string name) => (a, b) => Called($"{name} {a}", b) + (a % 5);

    public Func<long, long> Unary(string name, int kind)
    {
        Func<long, long> plain = x => Called(name, x);
        return (Math.Abs(kind) % 14) switch
        {
            1 => plain + (x => Called("second of a multicast", x) + 1),
            2 => Math.Abs,
            3 => plain.ClosedStatic,
            4 => new Derived(plain).Apply,
            5 => new Derived(plain).BaseApply(),
            6 => new Counter(plain).Apply,
            7 => ((IFunction)new Counter(plain)).Apply,
            8 => WrapInDynamicMethod(plain),
            9 => new(plain),
            10 => Identity<long, string>,
            11 => new Generic<string>(plain).Apply,
            12 => typeof(Extensions).GetMethod(nameof(Extensions.ClosedStatic)).CreateDelegate<Func<long, long>>(null),
            _ => plain,
        };
    }

    private static T Identity<T, TOther>(T x) => typeof(TOther) == typeof(string) ? x : default;

    private long Called(string name, long x)
    {
        Log.Add($"{name} {x}");
        return calls++ == failingCall ? throw new IOException() : ((x % 1000 * 3) + 1) % 17;
    }

    private IEnumerable<long> Tracked(long[] values)
    {
        var id = Log.Count;
        Log.Add("open");
        try
        {
            foreach (var value in values)
            {
                yield return Called("read", value);
            }
        }
        finally
        {
            Log.Add($"close {id}");
        }
    }

    /// <summary>A delegate boxes this once, so its count carries on from call to call.</summary>
    private struct Counter(Func<long, long> f) : IFunction
    {
        private int count;

        public long Apply(long x) => f(x) + count++;
    }

    private class Base(Func<long, long> f)
    {
        public virtual long Apply(long x) => f(x);
    }

    private sealed class Derived(Func<long, long> f) : Base(f)
    {
        public override long Apply(long x) => base.Apply(x) + 2;

        public Func<long, long> BaseApply() => base.Apply;
    }

    private sealed class Generic<T>(Func<long, long> f)
    {
        public long Apply(long x) => f(x) + typeof(T).Name.Length;
    }
}

internal static class Extensions
{
    public static long ClosedStatic(this Func<long, long> f, long x) => f?.Invoke(x) ?? 5;
}
