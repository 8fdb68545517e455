using System.Collections.ObjectModel;
using System.Linq.Expressions;

namespace Streams.Tests.Fusion;

/// <summary>Sources and every kind of delegate, all writing to one log. One chosen call throws, and one edits the sources.</summary>
/// <param name="salt">Makes the same functions give other results, as other closures would.</param>
internal sealed class Functions(int failingCall, int editingCall = -1, int salt = 0)
{
    private static readonly Func<Func<long, long>, Func<long, long>> WrapInDynamicMethod =
        ((Expression<Func<Func<long, long>, Func<long, long>>>)(f => x => f(x))).Compile();

    private readonly List<Action> edits = [];
    private int calls;

    private interface IFunction
    {
        long Apply(long x);
    }

    public List<string> Log { get; } = [];

    /// <summary>Whether compiled code made one of the calls that were looked at.</summary>
    public bool MetCompiledCode { get; private set; }

    public IStream<long> Source(int choice) => Sequence(choice).AsStream();

    public IEnumerable<long> Sequence(int choice)
    {
        choice = Math.Abs(choice);
        long[] values = [.. Enumerable.Range(0, (choice + salt) % 17).Select(i => (long)((i * 7) + choice) % 13)];
        return (choice % 15) switch
        {
            0 => Edited(values, () => Array.Fill(values, 5)),
            1 or 2 => values.ToList() is var list ? Edited(list, choice % 2 == 0 ? () => list.Add(1) : list.Clear) : null,
            3 => Tracked(values),
            4 => Streams.Source.Enumerate(1L, values.Length),
            5 => Streams.Source.Iterate(1, Unary("iterate", 0)).Take(values.Length),
            6 => values.AsStream().Map(x => x == 12 ? throw new UndefinedElementException() : x),
            7 => values.AsStream().Reverse(),
            8 => values.AsStream().Append(1).Append(2).Opaque().Sliding(2).Last(),
            9 => values.ToHashSet() is var set ? Edited(set, () => set.Add(99)) : null,
            10 => values.Index().ToDictionary().Values,
            11 => new Collection<long>([.. values]) is var other ? Edited(other, () => other.Add(1)) : null,
            12 => values.AsStream().Map(Unary("memoized", 0)).Memoize(),
            13 => Streams.Source.Using(() => new Resource(this), _ => values),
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
        MetCompiledCode = MetCompiledCode || (calls % 16 == 1 && Tier.CallerIsCompiled);
        if (calls == editingCall)
        {
            edits.ForEach(edit => edit());
        }

        return calls++ == failingCall ? throw new IOException() : ((x % 1000 * 3) + 1 + salt) % 17;
    }

    private T Edited<T>(T collection, Action edit)
    {
        edits.Add(edit);
        return collection;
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

    private sealed class Resource : IDisposable
    {
        private readonly List<string> log;

        public Resource(Functions owner) => (log = owner.Log).Add("acquire");

        public void Dispose() => log.Add("release");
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
