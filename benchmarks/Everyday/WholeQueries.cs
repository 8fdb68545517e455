using Streams;
using Streams.Linq;
using ZLinq;

namespace Everyday;

/// <summary>Queries in LINQ's own words, with AsStream in front.</summary>
internal sealed class WholeQueries(Data d)
{
    private readonly int least = 3;

    public Row[] All() => [.. Joins(), .. Groups(), .. Orders(), .. Totals()];

    private Row[] Joins() =>
    [
        Row.Of("linq: join, toList",
            () => d.Orders.AsStream().Join(d.Customers, o => o.Customer, c => c.Name, (o, c) => o.Quantity * c.Discount).ToList(),
            () => d.Orders.Join(d.Customers, o => o.Customer, c => c.Name, (o, c) => o.Quantity * c.Discount).ToList(),
            () => d.Orders.AsValueEnumerable().Join(d.Customers, o => o.Customer, c => c.Name, (o, c) => o.Quantity * c.Discount).ToList()),
        Row.Of("linq: where, join by id, sum",
            () => d.Ints.AsStream().Where(n => n > least).Join(d.OrderArray, n => n, o => o.Id, (_, o) => o.Weight).Sum(),
            () => d.Ints.Where(n => n > least).Join(d.OrderArray, n => n, o => o.Id, (_, o) => o.Weight).Sum(),
            () => d.Ints.AsValueEnumerable().Where(n => n > least).Join(d.OrderArray, n => n, o => o.Id, (_, o) => o.Weight).Sum()),
        Row.Of("linq: groupJoin, toArray",
            () => d.Customers.AsStream().GroupJoin(d.Orders, c => c.Name, o => o.Customer, (c, all) => c.Discount + all.Count()).ToArray(),
            () => d.Customers.GroupJoin(d.Orders, c => c.Name, o => o.Customer, (c, all) => c.Discount + all.Count()).ToArray(),
            () => d.Customers.AsValueEnumerable().GroupJoin(d.Orders, c => c.Name, o => o.Customer, (c, all) => c.Discount + all.Count()).ToArray()),
    ];

    private Row[] Groups() =>
    [
        Row.Of("linq: groupBy, select, toList",
            () => d.Orders.AsStream().GroupBy(o => o.Customer).Select(g => (g.Key, g.Sum(o => o.Quantity))).ToList(),
            () => d.Orders.GroupBy(o => o.Customer).Select(g => (g.Key, g.Sum(o => o.Quantity))).ToList(),
            () => d.Orders.AsValueEnumerable().GroupBy(o => o.Customer).Select(g => (g.Key, g.Sum(o => o.Quantity))).ToList()),
        Row.Of("linq: groupBy with elements, toArray",
            () => d.OrderArray.AsStream().GroupBy(o => o.Quantity, o => o.Weight, (_, all) => all.Max()).ToArray(),
            () => d.OrderArray.GroupBy(o => o.Quantity, o => o.Weight, (_, all) => all.Max()).ToArray(),
            () => d.OrderArray.AsValueEnumerable().GroupBy(o => o.Quantity, o => o.Weight, (_, all) => all.Max()).ToArray()),
        Row.Of("linq: toDictionary",
            () => d.Orders.AsStream().ToDictionary(o => o.Id),
            () => d.Orders.ToDictionary(o => o.Id),
            () => d.Orders.AsValueEnumerable().ToDictionary(o => o.Id)),
        Row.Of("linq: where, toDictionary of values",
            () => d.OrderIterator().AsStream().Where(o => o.Quantity > least).ToDictionary(o => o.Id, o => o.Price),
            () => d.OrderIterator().Where(o => o.Quantity > least).ToDictionary(o => o.Id, o => o.Price),
            () => d.OrderIterator().AsValueEnumerable().Where(o => o.Quantity > least).ToDictionary(o => o.Id, o => o.Price)),
        Row.Of("list: groupOn, combine four",
            () => d.Orders.AsStream().GroupOn(o => o.Customer, r => r.Combine(
                r.Count(), r.SumOf(o => o.Price), r.AverageOf(o => o.Quantity), r.MaxOf(o => o.Weight), ValueTuple.Create)),
            () => d.Orders.GroupBy(o => o.Customer).Select(Summary).ToList(),
            () => d.Orders.AsValueEnumerable().GroupBy(o => o.Customer).Select(Summary).ToList()),
    ];

    private Row[] Orders() =>
    [
        Row.Of("linq: orderBy, toList",
            () => d.Orders.AsStream().OrderBy(o => o.Price).ToList(),
            () => d.Orders.OrderBy(o => o.Price).ToList(),
            () => d.Orders.AsValueEnumerable().OrderBy(o => o.Price).ToList()) with { IsFullSort = true },
        Row.Of("linq: orderBy by culture, thenBy",
            () => d.OrderArray.AsStream().OrderBy(o => o.Customer).ThenByDescending(o => o.Weight).ToArray(),
            () => d.OrderArray.OrderBy(o => o.Customer).ThenByDescending(o => o.Weight).ToArray(),
            () => d.OrderArray.AsValueEnumerable().OrderBy(o => o.Customer).ThenByDescending(o => o.Weight).ToArray()) with { IsFullSort = true },
        Row.Of("linq: where, orderBy, page",
            () => d.Orders.AsStream().Where(o => o.Quantity > least).OrderByDescending(o => o.Weight).Skip(2).Take(5).ToList(),
            () => d.Orders.Where(o => o.Quantity > least).OrderByDescending(o => o.Weight).Skip(2).Take(5).ToList(),
            () => d.Orders.AsValueEnumerable().Where(o => o.Quantity > least).OrderByDescending(o => o.Weight).Skip(2).Take(5).ToList()),
    ];

    private Row[] Totals() =>
    [
        Row.Of("linq: sum of a selector",
            () => d.Orders.AsStream().Sum(o => o.Quantity * least),
            () => d.Orders.Sum(o => o.Quantity * least),
            () => d.Orders.AsValueEnumerable().Sum(o => o.Quantity * least)),
        Row.Of("linq: indexed select, max",
            () => d.Words.AsStream().Select((w, i) => w.Length + i).Max(n => n % 7),
            () => d.Words.Select((w, i) => w.Length + i).Max(n => n % 7),
            () => d.Words.AsValueEnumerable().Select((w, i) => w.Length + i).Max(n => n % 7)),
    ];

    private static KeyValuePair<string, (long, decimal, double, double)> Summary(IGrouping<string, Order> group) =>
        new(group.Key, (group.Count(), group.Sum(o => o.Price), group.Average(o => o.Quantity), group.Max(o => o.Weight)));
}
