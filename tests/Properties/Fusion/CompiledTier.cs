using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Fusion;

/// <summary>When compilation happens, and what its cache may and may not share or keep.</summary>
public class CompiledTier
{
    private const int Long = 1_000_000;

    [Fact]
    public void Only_hot_pipelines_are_compiled() => Isolated(ColdThenHot);

    [Fact]
    public void Pipelines_of_one_shape_share_code_and_nothing_else() => Isolated(SameShapeOnManyThreads);

    [Fact]
    public void The_cache_keeps_no_user_object_or_collectible_assembly_alive() => Isolated(NothingIsKept);

    [Fact]
    public void Delegates_over_reference_types_work_in_every_form() => Isolated(ReferenceDelegates);

    [Fact]
    public void Maps_and_filters_allocate_nothing_for_each_element()
    {
        var pipeline = Source.Enumerate(1L, 50_000).Filter(x => x % 2 == 0).Map(x => x * x).Map(x => x + 1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(pipeline.Sum(), Enumerable.Sum(pipeline));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
    }

    [Fact]
    public void A_long_window_ends_where_it_should_in_every_tier()
    {
        var windows = Source.Enumerate(0, 2_999).Opaque().Sliding(1_000).Force();
        Assert.All(windows.ZipWithIndex(), w => Assert.Equal((1_000 * w.Index) + 499_500, w.Value.Map(x => (long)x).Sum()));
    }

    [Law]
    public void A_vector_sum_overflows_exactly_when_a_plain_one_does(int[] small, byte shift, byte copies)
    {
        int[] values = [.. Enumerable.Repeat(small, copies).SelectMany(x => x).Select(x => x << (shift % 32))];
        SameOutcomes(values);
        SameOutcomes([.. values.Select(x => (long)x << 32)]);
        SameOutcomes([.. values.Select(x => (uint)x)]);
        SameOutcomes([.. values.Select(x => (sbyte)x)]);

        static void SameOutcomes<T>(T[] values)
            where T : System.Numerics.IBinaryInteger<T>
        {
            Func<IStream<T>, T>[] terminals = [s => s.Sum(), s => s.Min(), s => s.Max()];
            Assert.All(terminals, terminal =>
            {
                var expected = Outcome(values.AsStream().Strict());
                Assert.Equal((expected, expected), (Outcome(values.AsStream()), Outcome(values.ToList().AsStream())));

                string Outcome(IStream<T> stream)
                {
                    T result = default;
                    return Record.Exception(() => result = terminal(stream))?.GetType().Name ?? $"{result}";
                }
            });
        }
    }

    private static void ColdThenHot()
    {
        var total = Source.Enumerate(1, 10_000).Filter(x => x % 2 == 0).Map(x => x / 2).Sum() + Source.Enumerate(1).Find(x => x > 999);
        var loaded = AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name).ToArray();
        Assert.Equal((12_503_500, 0, 0), (total, Tiers.ShapeCount, Tiers.CompiledRuns));
        Assert.DoesNotContain(loaded, name => name == "System.Linq.Expressions" || name.StartsWith("System.Reflection.Emit", StringComparison.Ordinal));

        // One long search that finds nothing until its end, one long foreach, and many short traversals.
        Assert.Equal((Long, 1), (Source.Enumerate(1).Find(x => x == Long), Tiers.CompiledRuns));
        Assert.Equal((Long, 2), (Enumerable.Last(Source.Enumerate(1, Long).Strict()), Tiers.CompiledRuns));
        Assert.All(Enumerable.Range(0, 2_000), n => Assert.Equal(1_000 * n, Source.Enumerate(1, 1_000).Map(_ => n).Sum()));
        Assert.InRange(Tiers.CompiledRuns, 1_000, 2_000);

        // An exception from compiled code shows that code in its trace.
        Assert.Contains("CompiledPipeline", Assert.Throws<OverflowException>(() => Source.Enumerate(1, Long).Map(x => x / 200).Sum()).StackTrace);
    }

    private static void SameShapeOnManyThreads()
    {
        Parallel.For(1, 200, new() { MaxDegreeOfParallelism = 8 }, factor =>
            Assert.Equal(factor * 50_005_000L, Source.Enumerate(1L, 20_000).Take(10_000).Map(x => x * factor).Sum()));
        Assert.Equal((1, true), (Tiers.ShapeCount, Tiers.CompiledRuns > 0));
    }

    private static void ReferenceDelegates()
    {
        (Tiers.FirstRation, Tiers.Threshold) = (1, 1);
        var words = Source.Of(" a", " b", " c");
        Func<object, string> contravariant = x => $"{x}!";
        Prints("[a, b, c]", words.Map(typeof(string).GetMethod("Trim", []).CreateDelegate<Func<string, string>>()).Force());
        Prints("[ a!,  b!,  c!]", words.Map<string, object>(contravariant).Force());
        Prints("[False, True, False]", words.Map(" b".Equals).Force());
        Assert.Equal((0, 3), (Tiers.Failures, Tiers.CompiledRuns));
    }

    private static void NothingIsKept()
    {
        var references = UseAndDrop();
        Assert.Equal(2, Tiers.CompiledRuns);
        for (var attempt = 0; attempt < 20 && !references.All(IsCollected); attempt++)
        {
            GC.WaitForPendingFinalizers();
        }

        Assert.All(references, reference => Assert.True(IsCollected(reference)));

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference[] UseAndDrop()
        {
            var captured = new int[Long];
            Assert.Equal(Long, captured.AsStream().Map(x => captured[x] + 1).Sum());

            var builder = AssemblyBuilder.DefineDynamicAssembly(new("Plugin"), AssemblyBuilderAccess.RunAndCollect).DefineDynamicModule("Plugin").DefineType("Plugin");
            var il = builder.DefineMethod("One", MethodAttributes.Public | MethodAttributes.Static, typeof(int), [typeof(int)]).GetILGenerator();
            il.Emit(OpCodes.Ldc_I4_1);
            il.Emit(OpCodes.Ret);
            var plugin = builder.CreateType();
            Assert.Equal(Long, captured.AsStream().Map(plugin.GetMethod("One").CreateDelegate<Func<int, int>>()).Sum());
            Assert.Equal((long)Long, ((Func<long>)CountNulls<object>).Method.GetGenericMethodDefinition().MakeGenericMethod(plugin).Invoke(null, null));
            return [new(captured), new(plugin)];
        }

        static long CountNulls<T>() => Source.Enumerate(1, Long).Map(_ => default(T)).CountOf(x => x is null);
    }
}
