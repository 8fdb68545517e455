using MoreLinq;
using Streams;
using Streams.Linq;
using static Streams.Tests.Queries.Context;
#if ON_STREAMS
using Items = Streams.IStream<double?>;
#else
using Items = System.Collections.Generic.IEnumerable<double?>;
#endif

// Outside the namespace Streams, the libraries compete on equal terms, as in a user's code.
#if ON_STREAMS
namespace Consumer.OnStreams;
#else
namespace Consumer.OnLinq;
#endif

/// <summary>The parts of a query. The build compiles this file a second time, for streams, where each stage has to give a stream.</summary>
internal static class Catalogue
{
    public static Dictionary<string, Func<Items, Streams.Tests.Queries.Context, Items>> Stages { get; } = new()
    {
        ["Select"] = (s, c) => s.Select(x => c.A(x + 1)),
        ["Select/nulls"] = (s, c) => s.Select(x => c.A(x == 2 ? null : x)),
        ["Select/index"] = (s, c) => s.Select((x, i) => c.A(x * i)),
        ["Where"] = (s, c) => s.Where(x => c.A(x != 1)),
        ["Where/index"] = (s, c) => s.Where((x, i) => c.A(x != i)),
        ["SelectMany"] = (s, c) => s.SelectMany(x => c.A(c.Other.Take(2))),
        ["SelectMany/result"] = (s, c) => s.SelectMany(x => c.A(new[] { x, 1 }), (x, y) => c.B(x + y)),
        ["SelectMany/index"] = (s, c) => s.SelectMany((x, i) => c.A(new[] { x, i })),
        ["SelectMany/both"] = (s, c) => s.SelectMany((x, i) => c.A(new[] { i, 1 }), (x, y) => c.B(x + y)),
        ["Take"] = (s, c) => s.Take(c.Count),
        ["Take/range"] = (s, c) => s.Take(c.Start..c.End),
        ["TakeLast"] = (s, c) => s.TakeLast(c.Count),
        ["TakeWhile"] = (s, c) => s.TakeWhile(x => c.A(x != 3)),
        ["TakeWhile/index"] = (s, c) => s.TakeWhile((x, i) => c.A(!(x + i > 6))),
        ["Skip"] = (s, c) => s.Skip(c.Count),
        ["SkipLast"] = (s, c) => s.SkipLast(c.Count - 1),
        ["SkipWhile"] = (s, c) => s.SkipWhile(x => c.A(x != 2)),
        ["SkipWhile/index"] = (s, c) => s.SkipWhile((x, i) => c.A(!(x + i > 3))),
        ["Append"] = (s, c) => s.Append(4),
        ["Prepend"] = (s, c) => s.Prepend(null),
        ["Concat"] = (s, c) => s.Concat(c.Other),
        ["Reverse"] = (s, c) => s.Reverse(),
        ["Chunk"] = (s, c) => s.Chunk(2).Select(pair => c.A(pair.Last())),
        ["DefaultIfEmpty"] = (s, c) => s.DefaultIfEmpty(),
        ["DefaultIfEmpty/value"] = (s, c) => s.DefaultIfEmpty(5),
        ["Cast"] = (s, c) => s.Cast<object>().Cast<double?>(),
        ["OfType"] = (s, c) => s.OfType<double?>(),
        ["Index"] = (s, c) => Indexed(s).Select(pair => c.A(pair.Item + pair.Index)),
        ["Zip"] = (s, c) => s.Zip(c.Other).Select(pair => c.A(pair.First + pair.Second)),
        ["Zip/function"] = (s, c) => s.Zip(c.Other, (x, y) => c.A(x - y)),
        ["Zip/three"] = (s, c) => s.Zip(c.Other, c.Other).Select(all => c.A(all.First + all.Third)),
        ["Distinct"] = (s, c) => s.Distinct(c.Equality),
        ["DistinctBy"] = (s, c) => s.DistinctBy(x => c.A(Word(x)), c.Words),
        ["Union"] = (s, c) => s.Union(c.Other, c.Equality),
        ["UnionBy"] = (s, c) => s.UnionBy(c.Other, x => c.A(Word(x)), c.Words),
        ["Intersect"] = (s, c) => s.Intersect(c.Other, c.Equality),
        ["IntersectBy"] = (s, c) => s.IntersectBy(c.Other.Select(Word), x => c.A(Word(x)), c.Words),
        ["Except"] = (s, c) => s.Except(c.Other, c.Equality),
        ["ExceptBy"] = (s, c) => s.ExceptBy(c.Other.Select(Word), x => c.A(Word(x)), c.Words),
        ["Order"] = (s, c) => s.Order(c.Order),
        ["OrderDescending"] = (s, c) => s.OrderDescending(c.Order),
        ["OrderBy"] = (s, c) => s.OrderBy(x => c.A(Word(x))),
        ["OrderByDescending"] = (s, c) => s.OrderByDescending(x => c.A(x % 2), c.Order),
        ["ThenBy"] = (s, c) => s.OrderBy(x => c.A(x > 1)).ThenBy(x => c.B(Word(x)), StringComparer.OrdinalIgnoreCase),
        ["ThenByDescending"] = (s, c) => s.OrderByDescending(x => c.A(x is null)).ThenBy(x => c.B(x % 2)).ThenByDescending(x => c.C(x), c.Order),
        ["orderby"] = (s, c) => from x in s let word = c.A(Word(x)) orderby c.B(word?.Length), c.C(word) descending select x,
        ["GroupBy"] = (s, c) => s.GroupBy(x => c.A(x), c.Equality).Select(g => c.B(g.Key + g.Count())),
        ["GroupBy/element"] = (s, c) => s.GroupBy(x => c.A(Word(x)), x => c.B(x + 1), c.Words).SelectMany(g => c.C(g.Reverse().Concat(g))),
        ["GroupBy/result"] = (s, c) => s.GroupBy(x => c.A(x % 2), (key, xs) => c.B(key + xs.Last())),
        ["GroupBy/both"] = (s, c) => s.GroupBy(x => c.A(x > 1), x => c.B(-x), (key, xs) => c.C(key ? xs.Sum() : xs.First())),
        ["group"] = (s, c) => from x in s group c.A(x * 2) by c.B(Word(x)) into g where c.C(g.Count() < 3) select g.Max(),
        ["CountBy"] = (s, c) => s.CountBy(x => c.A(Word(x ?? 0)), c.Words).Select(pair => (double?)pair.Value + pair.Key.Length),
        ["AggregateBy"] = (s, c) => s.AggregateBy(x => c.A(x > 1), (double?)1, (sum, x) => c.B((2 * sum) + x)).Select(pair => pair.Value),
        ["AggregateBy/seeds"] = (s, c) => s.AggregateBy(x => c.A(x ?? 1), key => c.B((double?)key), (sum, x) => c.C(sum - x)).Select(pair => pair.Value),
        ["Join"] = (s, c) => s.Join(c.Other, x => c.A(x), y => c.B(y), (x, y) => c.C((2 * x) - y), c.Equality),
        ["join"] = (s, c) => from x in s join y in c.Other on c.A(Word(x)) equals c.B(Word(y)) select c.C(x + y),
        ["LeftJoin"] = (s, c) => s.LeftJoin(c.Other, x => c.A(Word(x)), y => c.B(Word(y)), (x, y) => c.C(x - (y ?? 7)), c.Words),
        ["RightJoin"] = (s, c) => s.RightJoin(inner: c.Other, x => c.A(x), y => c.B(y), (x, y) => c.C((x ?? 7) - y), c.Equality),
        ["GroupJoin"] = (s, c) => s.GroupJoin(c.Other, x => c.A(x), y => c.B(y), (x, ys) => c.C(x + ys.Count()), c.Equality),
        ["into"] = (s, c) => from x in s join y in c.Other on c.A(x % 2) equals c.B(y % 2) into ys from y in ys.DefaultIfEmpty() select c.C(x - y),
        ["EquiZip"] = (s, c) => s.EquiZip(c.Other, (x, y) => c.A(x - y)),
        ["EquiZip/four"] = (s, c) => s.Take(2).EquiZip(c.Other.Take(2), c.Other.Take(c.Count), c.Other.TakeLast(2), (w, x, y, z) => c.A(w + x - y - z)),
        ["Lag"] = (s, c) => s.Lag(c.Count + 1, (x, before) => c.A(x - before)),
        ["Lag/default"] = (s, c) => s.Lag(1, 7, (x, before) => c.A(x - before)),
        ["Lead"] = (s, c) => s.Lead(c.Count + 1, (x, after) => c.A(x - after)),
        ["Lead/default"] = (s, c) => s.Lead(2, 7, (x, after) => c.A(x - after)),
        ["Pad"] = (s, c) => s.Pad(2 * c.Count).Pad(4, 7).Pad(6, i => c.A(i)),
        ["PadStart"] = (s, c) => s.PadStart(c.Count).PadStart(4, 7).PadStart(6, i => c.A(i)),
        ["TagFirstLast"] = (s, c) => s.TagFirstLast((x, isFirst, isLast) => c.A(x + (isFirst ? 2 : 0) + (isLast ? 1 : 0))),
        ["FillForward"] = (s, c) => s.FillForward(),
        ["FillForward/test"] = (s, c) => s.FillForward(x => c.A(x == 1)).FillForward(x => c.B(x > 1), (x, known) => c.C(x - (known ?? 9))),
        ["FillBackward"] = (s, c) => s.FillBackward(),
        ["FillBackward/test"] = (s, c) => s.FillBackward(x => c.A(x == 1)).FillBackward(x => c.B(x > 1), (x, known) => c.C(x - (known ?? 9))),
        ["RunLengthEncode"] = (s, c) => s.RunLengthEncode(c.Equality).Select(run => run.Key * run.Value),
        ["ScanBy"] = (s, c) => s.ScanBy(x => c.A(Word(x)), key => c.B((double?)key?.Length), (sum, _, x) => c.C(sum + x), c.Words).Select(pair => pair.Value),
        ["Duplicates"] = (s, c) => s.Duplicates(c.Equality),
        ["Maxima"] = (s, c) => s.Maxima(x => c.A(x), c.Order),
        ["Minima"] = (s, c) => s.Minima(x => c.A(Word(x))),
        ["Rank"] = (s, c) => s.Rank(c.Order).Select(rank => (double?)rank),
    };

    public static Dictionary<string, Func<Items, Streams.Tests.Queries.Context, object>> Terminals { get; } = new()
    {
        ["ToList"] = (s, c) => s.ToList(),
        ["ToArray"] = (s, c) => s.ToArray(),
        ["foreach"] = (s, c) => Visit(s, c.Count + 1),
        ["Any"] = (s, c) => s.Any(),
        ["Any/test"] = (s, c) => s.Any(x => c.A(x > 2)),
        ["All"] = (s, c) => s.All(x => c.A(x != 3)),
        ["Contains"] = (s, c) => s.Contains(2, c.Equality),
        ["Count"] = (s, c) => s.Count(),
        ["Count/test"] = (s, c) => s.Count(x => c.A(x > 1)),
        ["LongCount"] = (s, c) => s.LongCount(),
        ["LongCount/test"] = (s, c) => s.LongCount(x => c.A(x > 1)),
        ["TryGetNonEnumeratedCount"] = (s, c) => s.TryGetNonEnumeratedCount(out var count) ? count : s.LongCount(),
        ["First"] = (s, c) => s.First(),
        ["First/test"] = (s, c) => s.First(x => c.A(x > 1)),
        ["FirstOrDefault"] = (s, c) => s.FirstOrDefault(),
        ["FirstOrDefault/value"] = (s, c) => s.FirstOrDefault(9),
        ["FirstOrDefault/test"] = (s, c) => s.FirstOrDefault(x => c.A(x > 1)),
        ["FirstOrDefault/both"] = (s, c) => s.FirstOrDefault(x => c.A(x > 1), 9),
        ["Last"] = (s, c) => s.Last(),
        ["Last/test"] = (s, c) => s.Last(x => c.A(x > 1)),
        ["LastOrDefault"] = (s, c) => s.LastOrDefault(),
        ["LastOrDefault/value"] = (s, c) => s.LastOrDefault(9),
        ["LastOrDefault/test"] = (s, c) => s.LastOrDefault(x => c.A(x > 1)),
        ["LastOrDefault/both"] = (s, c) => s.LastOrDefault(x => c.A(x > 1), 9),
        ["Single"] = (s, c) => s.Single(),
        ["Single/test"] = (s, c) => s.Single(x => c.A(x > 2)),
        ["SingleOrDefault"] = (s, c) => s.SingleOrDefault(),
        ["SingleOrDefault/value"] = (s, c) => s.SingleOrDefault(9),
        ["SingleOrDefault/test"] = (s, c) => s.SingleOrDefault(x => c.A(x > 2)),
        ["SingleOrDefault/both"] = (s, c) => s.SingleOrDefault(x => c.A(x > 2), 9),
        ["ElementAt"] = (s, c) => s.ElementAt(c.Count),
        ["ElementAt/index"] = (s, c) => s.ElementAt(c.Start),
        ["ElementAtOrDefault"] = (s, c) => s.ElementAtOrDefault(c.Count - 1),
        ["ElementAtOrDefault/index"] = (s, c) => s.ElementAtOrDefault(c.Start),
        ["Aggregate"] = (s, c) => s.Aggregate((x, y) => c.A((2 * x) + y)),
        ["Aggregate/seed"] = (s, c) => s.Aggregate("", (text, x) => c.A(text + Word(x))),
        ["Aggregate/result"] = (s, c) => s.Aggregate(0, (n, x) => c.A(n + 1), n => c.B(-n)),
        ["Sum"] = (s, c) => s.Sum(),
        ["Sum/int"] = (s, c) => s.Sum(x => c.A(x > 2 ? int.MaxValue / 3 : 1)),
        ["Sum/long"] = (s, c) => s.Sum(x => c.A(x > 1 ? 1L : (long?)null)),
        ["Sum/float"] = (s, c) => s.Sum(x => c.A((float)(x ?? 0) / 10)),
        ["Sum/decimal"] = (s, c) => s.Sum(x => c.A(x > 1 ? 0.1m : (decimal?)null)),
        ["Average"] = (s, c) => s.Average(),
        ["Average/int"] = (s, c) => s.Average(x => c.A(x > 2 ? int.MaxValue : 1)),
        ["Average/long"] = (s, c) => s.Average(x => c.A(x > 2 ? long.MaxValue / 3 : x > 1 ? 1 : (long?)null)),
        ["Average/float"] = (s, c) => s.Average(x => c.A((float?)x / 10)),
        ["Average/double"] = (s, c) => s.Average(x => c.A(x ?? 1)),
        ["Average/decimal"] = (s, c) => s.Average(x => c.A(x > 1 ? 0.1m : 1)),
        ["Min"] = (s, c) => s.Min(),
        ["Max"] = (s, c) => s.Max(),
        ["Min/double"] = (s, c) => s.Min(x => c.A(x ?? 2)),
        ["Min/nullable"] = (s, c) => s.Min(x => c.A(x)),
        ["Min/text"] = (s, c) => s.Min(x => c.A(Word(x))),
        ["Max/float"] = (s, c) => s.Max(x => c.A((float)(x ?? 2))),
        ["Max/nullable"] = (s, c) => s.Max(x => c.A(x)),
        ["Max/text"] = (s, c) => s.Max(x => c.A(Word(x))),
        ["Max/flag"] = (s, c) => s.Max(x => c.A(x > 2)),
        ["MinBy"] = (s, c) => s.MinBy(x => c.A(x % 2), c.Order),
        ["MaxBy"] = (s, c) => s.MaxBy(x => c.A(Word(x))),
        ["MaxBy/struct"] = (s, c) => s.Select(x => x ?? 0).MaxBy(x => c.A(x > 1 ? x : (double?)null)),
        ["SequenceEqual"] = (s, c) => s.SequenceEqual(c.Other, c.Equality),
        ["ToHashSet"] = (s, c) => s.ToHashSet(c.Equality),
        ["ToDictionary"] = (s, c) => s.ToDictionary(x => c.A(Word(x)), c.Words),
        ["ToDictionary/value"] = (s, c) => s.ToDictionary(x => c.A(x ?? 9), x => c.B(Word(x))),
        ["ToDictionary/tuples"] = (s, c) => s.Select(x => (x ?? 9, x)).ToDictionary(),
        ["ToDictionary/pairs"] = (s, c) => s.Select(x => KeyValuePair.Create(Word(x), x)).ToDictionary(c.Words),
        ["ToLookup"] = (s, c) => Probe(s.ToLookup(x => c.A(x), c.Equality)),
        ["ToLookup/element"] = (s, c) => Probe(s.ToLookup(x => c.A(x % 2), x => c.B(x + 1))),
        ["AtLeast"] = (s, c) => s.AtLeast(c.Count),
        ["AtMost"] = (s, c) => s.AtMost(c.Count),
        ["Exactly"] = (s, c) => s.Exactly(c.Count - 1),

        // MoreLINQ 4.4 always says true if only the suffix is a collection, so this one is not.
        ["EndsWith"] = (s, c) => s.EndsWith(c.Other.Take(c.Count).Where(_ => true), c.Equality),
    };

    // On a plain sequence, LINQ's Index and MoreLINQ's are ambiguous.
#if ON_STREAMS
    private static IStream<(int Index, double? Item)> Indexed(Items s) => s.Index();
#else
    private static IEnumerable<(int Index, double? Item)> Indexed(Items s) => Enumerable.Index(s);
#endif
}
