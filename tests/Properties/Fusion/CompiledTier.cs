using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using static Streams.Tests.Check;
using static Streams.Tests.Program;

namespace Streams.Tests.Fusion;

/// <summary>When compilation happens, and what its cache may and may not share or keep.</summary>
public class CompiledTier
{
    private const int Long = 4_000_000;

    [Fact]
    public void Only_hot_pipelines_are_compiled() => Isolated(ColdThenHot);

    [Fact]
    public void Pipelines_of_one_shape_share_code_and_nothing_else() => Isolated(SameShapeOnManyThreads);

    [Fact]
    public void The_cache_keeps_no_user_object_or_collectible_assembly_alive() => Isolated(NothingIsKept, heapMegabytes: 128);

    [Fact]
    public void Delegates_over_reference_types_work_in_every_form() => Isolated(ReferenceDelegates);

    [Fact]
    public void Code_that_the_runtime_refuses_leaves_the_pipeline_in_the_first_tier() => Isolated(RefusedCode);

    [Fact]
    public void Finding_compiled_code_allocates_nothing() => Isolated(HotAllocation);

    [Fact]
    public void The_number_of_compiled_classes_is_bounded() => Isolated(BoundedCode);

    [Fact]
    public void Types_of_one_name_in_two_load_contexts_are_kept_apart() => Isolated(TwoContexts);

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
        Assert.Equal((12_503_500, 0), (total, Compiler.Classes));
        Assert.DoesNotContain(loaded, name => name == "System.Linq.Expressions" || name.StartsWith("System.Reflection.Emit", StringComparison.Ordinal));

        // One long search of an endless source, one long iterator, a long foreach over each kind, and many short traversals.
        Assert.True(Source.Enumerate(1).Map(x => (x, x == Long && Tier.CallerIsCompiled)).Find(p => p.x == Long).Item2);
        Assert.True(Numbers().AsStream().Filter(x => x > 0).Any(x => x == Long && Tier.CallerIsCompiled));
        Assert.True(Source.Iterate(1, x => x + 1).Filter(x => x > 0).Map(x => (x, x == Long && Tier.CallerIsCompiled)).Find(p => p.x == Long).Item2);
        Tier.Watch();
        Assert.Equal((Long, true), (Enumerable.Last(Source.Enumerate(1, Long).Strict()), Tier.Entries > Long));
        Assert.Equal((Long, true), (Enumerable.Last(Numbers().AsStream().Strict()), Tier.Entries > 1.5 * Long));
        var before = Tier.Entries;
        Assert.All(Enumerable.Range(0, 20_000), n => Assert.Equal(3 * n, Source.Of(1, 2, 3).Map(_ => n).Sum()));
        Assert.InRange(Tier.Entries - before, 10_000, 15_000);

        // An exception from compiled code shows that code in its trace.
        Assert.Contains("CompiledPipeline", Assert.Throws<OverflowException>(() => Source.Enumerate(1, Long).Map(x => x / 200).Sum()).StackTrace);
        Tier.NothingFailed();

        static IEnumerable<int> Numbers()
        {
            for (var i = 1; i <= Long; i++)
            {
                yield return i;
            }
        }
    }

    private static void SameShapeOnManyThreads()
    {
        Tier.Watch();
        Tier.CompileAfter(50_000);
        Parallel.For(1, 2_000, new() { MaxDegreeOfParallelism = 8 }, factor =>
            Assert.Equal(factor * 50_005_000L, Source.Enumerate(1L, 20_000).Take(10_000).Map(x => x * factor).Sum()));
        Assert.Equal((1, true), (Compiler.Classes, Tier.Entries > 0));
    }

    private static void ReferenceDelegates()
    {
        Tier.CompileAfter(1);
        var words = Source.Of(" a", " b", " c");
        Func<object, string> contravariant = x => $"{x}!";
        var count = typeof(ICollection<string>).GetProperty("Count").GetMethod.CreateDelegate<Func<List<string>, int>>();
        Prints("[a, b, c]", words.Map(typeof(string).GetMethod("Trim", []).CreateDelegate<Func<string, string>>()).Force());
        Prints("[ a!,  b!,  c!]", words.Map<string, object>(contravariant).Force());
        Prints("[False, True, False]", words.Map(" b".Equals).Force());
        Prints("[3]", Source.Of([words.ToList()]).Map(count).Force());
        Assert.Equal(4, Compiler.Classes);
        Tier.NothingFailed();
    }

    private static void RefusedCode()
    {
        Tier.CompileAfter(1);
        Compiler.Prologue = code => code.Do(new(typeof(void), il => il.Emit(OpCodes.Pop)));
        var doubled = Source.Of(1, 2, 3).Map(x => 2 * x);
        Assert.All(Enumerable.Range(0, 50), _ => Assert.Equal((12, 12), (doubled.Sum(), Enumerable.Sum(doubled))));
        Assert.IsType<InvalidProgramException>(Compiler.LastFailure);
        Assert.InRange(Compiler.Classes, 2, 16);
    }

    private static void HotAllocation()
    {
        Tier.CompileAfter(1);
        var pipeline = new List<int> { 1, 2, 3 }.AsStream().Filter(x => x > 1).Map(x => x * x).Take(5);
        Assert.Equal(13, pipeline.Sum());
        var before = GC.GetAllocatedBytesForCurrentThread();
        var sum = pipeline.Sum();

        // The terminal's own sink is all that is left.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 24);
        Assert.Equal(13, sum);
    }

    private static void BoundedCode()
    {
        Tier.CompileAfter(1);
        Compiler.MostClasses = 5;
        var pipeline = Source.Of(0);
        Assert.All(Enumerable.Range(1, 20), n => Assert.Equal(n, (pipeline = pipeline.Map(x => x + 1)).Sum()));
        Assert.Equal(5, Compiler.Classes);
    }

    private static void TwoContexts()
    {
        Tier.CompileAfter(1);
        var copy = new AssemblyLoadContext("copy").LoadFromAssemblyPath(typeof(CompiledTier).Assembly.Location).GetType(typeof(CompiledTier).FullName);
        Assert.True(RunsCompiled());
        Assert.True((bool)copy.GetMethod(nameof(RunsCompiled), BindingFlags.Static | BindingFlags.NonPublic).Invoke(null, null));
        Tier.NothingFailed();
    }

    private static bool RunsCompiled() => Source.Of(new CompiledTier()).Any(x => x is not null && Tier.CallerIsCompiled);

    private static void NothingIsKept()
    {
        var references = UseAndDrop();
        Assert.Equal(2, Compiler.Classes);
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
