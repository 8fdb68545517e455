using Streams;
using ZLinq;

namespace Everyday;

/// <summary>The queries. Each row is one query in Streams, then in LINQ, then in ZLinq.</summary>
internal sealed class Suite(Data d)
{
    private static readonly int[] Sizes = [10, 100, 1_000, 100_000];

    // A lambda that uses one of these captures, and so is a new delegate at each call.
    private readonly int least = 3;
    private readonly int last = d.Size - 1;
    private readonly int[] few = [2, 3, 5, 7];

    public static List<Row> Rows() =>
        [.. Sizes.SelectMany(size => new Suite(new(size)).All().Select(row => row with { Size = size }))];

    private Row[] All() => [.. Searches(), .. Totals(), .. Collections(), .. Combinations(), .. Sorts(), .. Loops(), .. new WholeQueries(d).All()];

    private Row[] Searches() =>
    [
        Row.Of("list: find",
            () => d.Orders.AsStream().Find(o => o.Id == last).Id,
            () => d.Orders.First(o => o.Id == last).Id,
            () => d.Orders.AsValueEnumerable().First(o => o.Id == last).Id),
        Row.Of("strings: any",
            () => d.Words.AsStream().Any(w => w.Length > 20),
            () => d.Words.Any(w => w.Length > 20),
            () => d.Words.AsValueEnumerable().Any(w => w.Length > 20)),
        Row.Of("iterator: map, find",
            () => d.OrderIterator().AsStream().Map(o => o.Id).Find(id => id == last),
            () => d.OrderIterator().Select(o => o.Id).First(id => id == last),
            () => d.OrderIterator().AsValueEnumerable().Select(o => o.Id).First(id => id == last)),
        Row.Of("list: maxOn",
            () => d.Orders.AsStream().MaxOn(o => o.Weight).Id,
            () => d.Orders.MaxBy(o => o.Weight)!.Id,
            () => d.Orders.AsValueEnumerable().MaxBy(o => o.Weight)!.Id),
        Row.Of("dictionary: filter, maxOn",
            () => d.ById.AsStream().Filter(p => p.Key != last).MaxOn(p => p.Value.Price).Key,
            () => d.ById.Where(p => p.Key != last).MaxBy(p => p.Value.Price).Key,
            () => d.ById.AsValueEnumerable().Where(p => p.Key != last).MaxBy(p => p.Value.Price).Key),
        Row.Of("list: flatMap, any",
            () => d.Orders.AsStream().FlatMap(o => o.Lines).Any(l => l.Count > 99),
            () => d.Orders.SelectMany(o => o.Lines).Any(l => l.Count > 99),
            () => d.Orders.AsValueEnumerable().SelectMany(o => o.Lines).Any(l => l.Count > 99)),
    ];

    private Row[] Totals() =>
    [
        Row.Of("list: filter, count",
            () => d.Orders.AsStream().Filter(o => o.Weight < 0.5).Count(),
            () => d.Orders.Where(o => o.Weight < 0.5).Count(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Weight < 0.5).Count()),
        Row.Of("set: count with a test",
            () => d.WordSet.AsStream().Count(w => w.Length > least),
            () => d.WordSet.Count(w => w.Length > least),
            () => d.WordSet.AsValueEnumerable().Count(w => w.Length > least)),
        Row.Of("list: map, sum decimals",
            () => d.Orders.AsStream().Map(o => o.Price).Sum(),
            () => d.Orders.Select(o => o.Price).Sum(),
            () => d.Orders.AsValueEnumerable().Select(o => o.Price).Sum()),
        Row.Of("doubles: filter, map, sum",
            () => d.Doubles.AsStream().Filter(x => x > least).Map(x => x * x).Sum(),
            () => d.Doubles.Where(x => x > least).Select(x => x * x).Sum(),
            () => d.Doubles.AsValueEnumerable().Where(x => x > least).Select(x => x * x).Sum()),
        Row.Of("iterator: filter, map, sum",
            () => d.OrderIterator().AsStream().Filter(o => o.Quantity > 2).Map(o => o.Quantity).Sum(),
            () => d.OrderIterator().Where(o => o.Quantity > 2).Select(o => o.Quantity).Sum(),
            () => d.OrderIterator().AsValueEnumerable().Where(o => o.Quantity > 2).Select(o => o.Quantity).Sum()),
        Row.Of("list: four stages, sum",
            () => d.Orders.AsStream().Filter(o => o.Quantity > 1).Map(o => o.Customer).Filter(c => c.Length > 8).Map(c => c.Length).Sum(),
            () => d.Orders.Where(o => o.Quantity > 1).Select(o => o.Customer).Where(c => c.Length > 8).Select(c => c.Length).Sum(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Quantity > 1).Select(o => o.Customer).Where(c => c.Length > 8)
                .Select(c => c.Length).Sum()),
        Row.Of("range: filter, map, sum",
            () => Source.Enumerate(1, d.Size).Filter(x => x % 3 != 0).Map(x => (long)x * least).Sum(),
            () => Enumerable.Range(1, d.Size).Where(x => x % 3 != 0).Select(x => (long)x * least).Sum(),
            () => ValueEnumerable.Range(1, d.Size).Where(x => x % 3 != 0).Select(x => (long)x * least).Sum()),
        Row.Of("ints: indexed map, sum",
            () => d.Ints.AsStream().MapIndexed((x, i) => x * i).Sum(),
            () => d.Ints.Select((x, i) => x * (long)i).Sum(),
            () => d.Ints.AsValueEnumerable().Select((x, i) => x * (long)i).Sum()),
        Row.Of("decimals: sum",
            () => d.Prices.AsStream().Sum(),
            () => d.Prices.Sum(),
            () => d.Prices.AsValueEnumerable().Sum()),
        Row.Of("list: groupOn, count",
            () => d.Orders.AsStream().GroupOn(o => o.Customer, Reductions.Count<Order>()),
            () => d.Orders.CountBy(o => o.Customer).ToList(),
            () => d.Orders.AsValueEnumerable().CountBy(o => o.Customer).ToList()),
        Row.Of("tuples: filter, groupOn, sum",
            () => d.Pairs.AsStream().Filter(p => p.Rank > least)
                .GroupOn(p => p.Rank, Reductions.SumOf(((int Rank, string Name) p) => p.Name.Length)),
            () => d.Pairs.Where(p => p.Rank > least).AggregateBy(p => p.Rank, 0, (sum, p) => sum + p.Name.Length).ToList(),
            () => d.Pairs.AsValueEnumerable().Where(p => p.Rank > least)
                .AggregateBy(p => p.Rank, 0, (sum, p) => sum + p.Name.Length).ToList()),
    ];

    private Row[] Collections() =>
    [
        Row.Of("list: map, toList",
            () => d.Orders.AsStream().Map(o => o.Customer).ToList(),
            () => d.Orders.Select(o => o.Customer).ToList(),
            () => d.Orders.AsValueEnumerable().Select(o => o.Customer).ToList()),
        Row.Of("list: filter, map, toList",
            () => d.Orders.AsStream().Filter(o => o.Quantity > least).Map(o => o.Customer).ToList(),
            () => d.Orders.Where(o => o.Quantity > least).Select(o => o.Customer).ToList(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Quantity > least).Select(o => o.Customer).ToList()),
        Row.Of("ints: filter, toArray",
            () => d.IntList.AsStream().Filter(x => x % 2 == 0).ToArray(),
            () => d.IntList.Where(x => x % 2 == 0).ToArray(),
            () => d.IntList.AsValueEnumerable().Where(x => x % 2 == 0).ToArray()),
        Row.Of("dictionary: map to tuples, toArray",
            () => d.ById.AsStream().Map(p => (p.Key, p.Value.Weight)).ToArray(),
            () => d.ById.Select(p => (p.Key, p.Value.Weight)).ToArray(),
            () => d.ById.AsValueEnumerable().Select(p => (p.Key, p.Value.Weight)).ToArray()),
        Row.Of("strings: indexed filter, toList",
            () => d.Words.AsStream().FilterIndexed((w, i) => (w.Length + i) % 2 == 0).ToList(),
            () => d.Words.Where((w, i) => (w.Length + i) % 2 == 0).ToList(),
            () => d.Words.AsValueEnumerable().Where((w, i) => (w.Length + i) % 2 == 0).ToList()),
        Row.Of("list: filter, page, map, toList",
            () => d.Orders.AsStream().Filter(o => o.Quantity > 1).Drop(d.Size / 2).Take(20).Map(o => o.Id).ToList(),
            () => d.Orders.Where(o => o.Quantity > 1).Skip(d.Size / 2).Take(20).Select(o => o.Id).ToList(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Quantity > 1).Skip(d.Size / 2).Take(20).Select(o => o.Id).ToList()),
        Row.Of("array: map, page, toArray",
            () => d.OrderArray.AsStream().Map(o => o.Customer).Drop(d.Size / 2).Take(20).ToArray(),
            () => d.OrderArray.Select(o => o.Customer).Skip(d.Size / 2).Take(20).ToArray(),
            () => d.OrderArray.AsValueEnumerable().Select(o => o.Customer).Skip(d.Size / 2).Take(20).ToArray()),
        Row.Of("list: map, distinct, toList",
            () => d.Orders.AsStream().Map(o => o.Customer).Distinct().ToList(),
            () => d.Orders.Select(o => o.Customer).Distinct().ToList(),
            () => d.Orders.AsValueEnumerable().Select(o => o.Customer).Distinct().ToList()),
        Row.Of("list: filter, reverse, toArray",
            () => d.Orders.AsStream().Filter(o => o.Quantity > least).Reverse().ToArray(),
            () => d.Orders.Where(o => o.Quantity > least).Reverse().ToArray(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Quantity > least).Reverse().ToArray()),
        Row.Of("list: filter, map, reverse, toList",
            () => d.Orders.AsStream().Filter(o => o.Weight < 0.7).Map(o => o.Id).Reverse().ToList(),
            () => d.Orders.Where(o => o.Weight < 0.7).Select(o => o.Id).Reverse().ToList(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Weight < 0.7).Select(o => o.Id).Reverse().ToList()),
        Row.Of("strings: filter, joinStrings",
            () => d.Words.AsStream().Filter(w => w.Length > least).JoinStrings(", "),
            () => string.Join(", ", d.Words.Where(w => w.Length > least)),
            () => d.Words.AsValueEnumerable().Where(w => w.Length > least).JoinToString(", ")),
        Row.Of("list: map, joinStrings",
            () => d.Orders.AsStream().Map(o => o.Id).JoinStrings(","),
            () => string.Join(",", d.Orders.Select(o => o.Id)),
            () => d.Orders.AsValueEnumerable().Select(o => o.Id).JoinToString(",")),
    ];

    private Row[] Combinations() =>
    [
        Row.Of("list: flatMap, map, sum",
            () => d.Orders.AsStream().FlatMap(o => o.Lines).Map(l => l.Count).Sum(),
            () => d.Orders.SelectMany(o => o.Lines).Select(l => l.Count).Sum(),
            () => d.Orders.AsValueEnumerable().SelectMany(o => o.Lines).Select(l => l.Count).Sum()),
        Row.Of("list: two froms, toList",
            () => (from o in d.Orders.AsStream() from l in o.Lines select o.Id + l.Product).ToList(),
            () => (from o in d.Orders from l in o.Lines select o.Id + l.Product).ToList(),
            () => (from o in d.Orders.AsValueEnumerable() from l in o.Lines select o.Id + l.Product).ToList()),
        Row.Of("ints: concat, filter, count",
            () => d.Ints.AsStream().Concat(d.IntList).Filter(x => x > 500).Count(),
            () => d.Ints.Concat(d.IntList).Where(x => x > 500).Count(),
            () => d.Ints.AsValueEnumerable().Concat(d.IntList).Where(x => x > 500).Count()),
        Row.Of("iterator: filter, append, toArray",
            () => d.IntIterator().AsStream().Filter(x => x > 100).Append(last).ToArray(),
            () => d.IntIterator().Where(x => x > 100).Append(last).ToArray(),
            () => d.IntIterator().AsValueEnumerable().Where(x => x > 100).Append(last).ToArray()),
        Row.Of("list: zipWith, sum",
            () => d.Orders.AsStream().ZipWith(d.Doubles, (o, x) => o.Weight * x).Sum(),
            () => d.Orders.Zip(d.Doubles, (o, x) => o.Weight * x).Sum(),
            () => d.Orders.AsValueEnumerable().Zip(d.Doubles, (o, x) => o.Weight * x).Sum()),
        Row.Of("ints: cross, count with a test",
            () => d.Ints.AsStream().Cross(few).Count(p => p.First % p.Second == 0),
            () => d.Ints.SelectMany(_ => few, (a, b) => (a, b)).Count(p => p.a % p.b == 0),
            () => d.Ints.AsValueEnumerable().SelectMany(_ => few, (a, b) => (a, b)).Count(p => p.a % p.b == 0)),
        Row.Of("strings: intersperse, toList",
            () => d.Words.AsStream().Intersperse("-").ToList(),
            () => d.Words.SelectMany(w => new[] { "-", w }).Skip(1).ToList(),
            () => d.Words.AsValueEnumerable().SelectMany(w => new[] { "-", w }).Skip(1).ToList()),
        Row.Of("iterator: chunk, map, sum",
            () => d.IntIterator().AsStream().Chunk(8).Map(c => c.Max()).Sum(),
            () => d.IntIterator().Chunk(8).Select(c => c.Max()).Sum(),
            () => d.IntIterator().AsValueEnumerable().Chunk(8).Select(c => c.Max()).Sum()),
        Row.Of("list: map, chunk, map, toList",
            () => d.Orders.AsStream().Map(o => o.Quantity).Chunk(8).Map(c => c.Sum()).ToList(),
            () => d.Orders.Select(o => o.Quantity).Chunk(8).Select(c => c.Sum()).ToList(),
            () => d.Orders.AsValueEnumerable().Select(o => o.Quantity).Chunk(8).Select(c => c.Sum()).ToList()),
    ];

    private Row[] Sorts() =>
    [
        Row.Of("list: sort by a double, toList",
            () => d.Orders.AsStream().SortOn(o => o.Weight).ToList(),
            () => d.Orders.OrderBy(o => o.Weight).ToList(),
            () => d.Orders.AsValueEnumerable().OrderBy(o => o.Weight).ToList()) with { IsFullSort = true },
        Row.Of("ints: sort, toArray",
            () => d.Ints.AsStream().Sort().ToArray(),
            () => d.Ints.Order().ToArray(),
            () => d.Ints.AsValueEnumerable().Order().ToArray()) with { IsFullSort = true },
        Row.Of("strings: sort, toList",
            () => d.Words.AsStream().Sort().ToList(),
            () => d.Words.Order(StringComparer.Ordinal).ToList(),
            () => d.Words.AsValueEnumerable().Order(StringComparer.Ordinal).ToList()) with { IsFullSort = true },
        Row.Of("list: sort by a string and a decimal, map, toArray",
            () => d.Orders.AsStream().SortOn(o => o.Customer).ThenOn(o => o.Price, descending: true).Map(o => o.Id).ToArray(),
            () => d.Orders.OrderBy(o => o.Customer, StringComparer.Ordinal).ThenByDescending(o => o.Price).Select(o => o.Id).ToArray(),
            () => d.Orders.AsValueEnumerable().OrderBy(o => o.Customer, StringComparer.Ordinal)
                .ThenByDescending(o => o.Price).Select(o => o.Id).ToArray()) with { IsFullSort = true },
        Row.Of("list: top five, toList",
            () => d.Orders.AsStream().SortOn(o => o.Price, descending: true).Take(5).ToList(),
            () => d.Orders.OrderByDescending(o => o.Price).Take(5).ToList(),
            () => d.Orders.AsValueEnumerable().OrderByDescending(o => o.Price).Take(5).ToList()),
        Row.Of("tuples: sort, page, toList",
            () => d.Pairs.AsStream().SortOn(p => p.Rank).Drop(d.Size / 2).Take(20).ToList(),
            () => d.Pairs.OrderBy(p => p.Rank).Skip(d.Size / 2).Take(20).ToList(),
            () => d.Pairs.AsValueEnumerable().OrderBy(p => p.Rank).Skip(d.Size / 2).Take(20).ToList()),
    ];

    private Row[] Loops() =>
    [
        Row.Of("list: filter, map, foreach",
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.AsStream().Filter(o => o.Quantity > least).Map(o => o.Customer))
                {
                    sum += x.Length;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.Where(o => o.Quantity > least).Select(o => o.Customer))
                {
                    sum += x.Length;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.AsValueEnumerable().Where(o => o.Quantity > least).Select(o => o.Customer))
                {
                    sum += x.Length;
                }

                return sum;
            }),
        Row.Of("dictionary: filter, foreach",
            () =>
            {
                var sum = 0L;
                foreach (var x in d.ById.AsStream().Filter(p => p.Value.Weight < 0.5))
                {
                    sum += x.Key;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.ById.Where(p => p.Value.Weight < 0.5))
                {
                    sum += x.Key;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.ById.AsValueEnumerable().Where(p => p.Value.Weight < 0.5))
                {
                    sum += x.Key;
                }

                return sum;
            }),
        Row.Of("list: flatMap, foreach",
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.AsStream().FlatMap(o => o.Lines))
                {
                    sum += x.Count;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.SelectMany(o => o.Lines))
                {
                    sum += x.Count;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Orders.AsValueEnumerable().SelectMany(o => o.Lines))
                {
                    sum += x.Count;
                }

                return sum;
            }),
        Row.Of("ints: map, foreach",
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Ints.AsStream().Map(x => x + least))
                {
                    sum += x;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Ints.Select(x => x + least))
                {
                    sum += x;
                }

                return sum;
            },
            () =>
            {
                var sum = 0L;
                foreach (var x in d.Ints.AsValueEnumerable().Select(x => x + least))
                {
                    sum += x;
                }

                return sum;
            }),
    ];
}
