using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace Streams.Tests;

/// <summary>Every property runs from one seed. STREAMS_SEED chooses another, and STREAMS_EFFORT multiplies the runs.</summary>
internal static class Seeded
{
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    public static ulong Seed { get; } = Setting("STREAMS_SEED");

    public static int Effort { get; } = (int)Setting("STREAMS_EFFORT");

    public static void ForAll<T>(Arbitrary<T> cases, Action<T> law, int runs = 100) =>
        Prop.ForAll(cases, law).Label($"replay with STREAMS_SEED={Seed} STREAMS_EFFORT={Effort}")
            .Check(Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(runs * Effort).WithReplay(Seed, Gamma));

    public static Gen<(T1, T2, T3)> Triples<T1, T2, T3>(Gen<T1> first, Gen<T2> second, Gen<T3> third) =>
        from a in first from b in second from c in third select (a, b, c);

    private static ulong Setting(string name) => ulong.Parse(Environment.GetEnvironmentVariable(name) ?? "1", CultureInfo.InvariantCulture);
}

/// <summary>A seeded FsCheck property.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LawAttribute : PropertyAttribute
{
    public LawAttribute() => (Replay, MaxTest, QuietOnSuccess) = ($"{Seeded.Seed},{Seeded.Gamma}", 100 * Seeded.Effort, true);
}
