using System.Linq.Expressions;
using System.Reflection;
using MoreLinq;
using Streams;

// The point of each call is what it binds to, and not its result.
#pragma warning disable CA1806

// Inside the namespace Streams our operators would be found first. Here they compete on equal terms, as in a user's code.
// System.Linq is imported implicitly.
namespace Consumer;

/// <summary>Each name that Streams shares with LINQ or MoreLINQ, called on an array and on a stream.</summary>
public class SharedNames
{
    private static readonly Assembly Library = typeof(Source).Assembly;

    [Fact]
    public void The_call_on_a_stream_is_ours_and_the_call_on_an_array_is_not() => Assert.All(Calls(), call =>
    {
        Assert.Equal(Bound(call.OnArray).Name, Bound(call.OnStream).Name);
        Assert.NotEqual(Library, Bound(call.OnArray).DeclaringType.Assembly);
        Assert.Equal(Library, Bound(call.OnStream).DeclaringType.Assembly);
        call.OnStream.Compile()();
    });

    [Fact]
    public void Every_shared_name_is_called()
    {
        var shared = Extensions([.. Library.GetExportedTypes().Where(type => type.Namespace == "Streams")]).Intersect(Extensions([typeof(Enumerable), typeof(MoreEnumerable)]));
        Assert.Equal(shared.Order(), Calls().Select(call => Bound(call.OnStream).Name).Distinct().Order());
    }

    private static MethodInfo Bound(Expression<Action> call) => ((MethodCallExpression)call.Body).Method;

    private static IEnumerable<string> Extensions(Type[] types) =>
        from type in types
        from method in type.GetMethods()
        where method.IsDefined(typeof(System.Runtime.CompilerServices.ExtensionAttribute))
        select method.Name;

    private static (Expression<Action> OnArray, Expression<Action> OnStream)[] Calls()
    {
        int[] a = [1, 2, 3];
        var s = a.AsStream();
        var (arrays, streams, sorted) = (new[] { a }, Source.Of<IStream<int>>(s), s.AsSorted());
        return
        [
            (() => a.All(x => x > 0), () => s.All(x => x > 0)),
            (() => a.Any(x => x > 0), () => s.Any(x => x > 0)),
            (() => a.Append(4), () => s.Append(4)),
            (() => a.Average(), () => s.Average()),
            (() => a.Cast<object>(), () => s.Cast<object>()),
            (() => a.Choose(x => ValueTuple.Create(true, x)), () => s.Choose(x => Maybe.Some(x))),
            (() => a.Chunk(2), () => s.Chunk(2)),
            (() => a.Concat(a), () => s.Concat(a)),
            (() => a.Contains(2), () => s.Contains(2)),
            (() => a.Count(), () => s.Count()),
            (() => a.Count(x => x > 1), () => s.Count(x => x > 1)),
            (() => a.DefaultIfEmpty(0), () => s.DefaultIfEmpty(0)),
            (() => a.Distinct(), () => s.Distinct()),
            (() => a.Distinct(EqualityComparer<int>.Default), () => s.Distinct(EqualityComparer<int>.Default)),
            (() => a.ElementAt(1), () => s.ElementAt(1)),
            (() => a.First(), () => s.First()),
            (() => a.First(x => x > 1), () => s.First(x => x > 1)),
            (() => a.Fold((x, y, z) => x + y + z), () => s.Fold(0, (x, y) => x + y)),
            (() => a.ForEach(x => Assert.NotEqual(0, x)), () => s.ForEach(x => Assert.NotEqual(0, x))),
            (() => a.GroupAdjacent(x => x), () => s.GroupAdjacent((x, y) => x == y)),
            (() => a.Interleave(a), () => s.Interleave(a)),
            (() => a.Last(), () => s.Last()),
            (() => a.Max(), () => s.Max()),
            (() => a.Min(), () => s.Min()),
            (() => a.OfType<int>(), () => s.OfType<int>()),
            (() => a.Pairwise((x, y) => x + y), () => s.Pairwise()),
            (() => a.Partition(x => x > 1), () => s.Partition(x => x > 1)),
            (() => a.Prepend(0), () => s.Prepend(0)),
            (() => a.Reverse(), () => s.Reverse()),
            (() => a.Scan((x, y) => x + y), () => s.Scan((x, y) => x + y)),
            (() => a.Scan(0, (x, y) => x + y), () => s.Scan(0, (x, y) => x + y)),
            (() => a.Select(x => x), () => s.Select(x => x)),
            (() => a.SelectMany(x => a), () => s.SelectMany(x => a)),
            (() => a.SelectMany(x => a, (x, y) => x + y), () => s.SelectMany(x => a, (x, y) => x + y)),
            (() => a.Shuffle(new Random(1)), () => s.Shuffle(new Random(1))),
            (() => a.Skip(1), () => s.Skip(1)),
            (() => a.SkipWhile(x => x < 2), () => s.SkipWhile(x => x < 2)),
            (() => a.Slice(0, 1), () => s.Slice(0, 1)),
            (() => a.Split(x => x == 2), () => s.Split(x => x == 2)),
            (() => a.StartsWith(a), () => s.StartsWith(a)),
            (() => a.Sum(), () => s.Sum()),
            (() => a.Take(1), () => s.Take(1)),
            (() => a.TakeEvery(2), () => s.TakeEvery(2)),
            (() => a.TakeLast(1), () => s.TakeLast(1)),
            (() => a.TakeUntil(x => x > 1), () => s.TakeUntil(x => x > 1)),
            (() => a.TakeWhile(x => x < 2), () => s.TakeWhile(x => x < 2)),
            (() => a.ToArray(), () => s.ToArray()),
            (() => a.ToList(), () => s.ToList()),
            (() => a.Where(x => x > 1), () => s.Where(x => x > 1)),
            (() => a.Zip(a), () => s.Zip(a)),
            (() => a.Zip(a, a), () => s.Zip(a, a)),
            (() => a.ZipLongest(a, (x, y) => x + y), () => s.ZipLongest(a)),
            (() => arrays.Flatten(), () => streams.Flatten()),
            (() => arrays.Transpose(), () => streams.Transpose()),
            (() => a.Except(a), () => sorted.Except(sorted)),
            (() => a.Intersect(a), () => sorted.Intersect(sorted)),
            (() => a.Union(a), () => sorted.Union(sorted)),

            // LINQ and MoreLINQ both declare this one, so on an array it is ambiguous whether or not Streams is imported.
            (() => Enumerable.Shuffle(a), () => s.Shuffle()),
        ];
    }
}
