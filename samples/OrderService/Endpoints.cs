using Streams;
using Streams.Linq;

namespace OrderService;

public static class Endpoints
{
    private const int LargestPage = 100;
    private const int FetchesAtOnce = 4;

    /// <summary>Imports every row of a CSV file, or none.</summary>
    public static async Task<Receipt> ImportAsync(Stream body, Store store, CancellationToken aborted)
    {
        // The upload ends before the transaction starts, so a slow client never holds the write lock.
        using var reader = new StreamReader(body);
        var csv = await reader.ReadToEndAsync(aborted);
        return new(store.AddAll(OrderCsv.Read(csv).WithCancellation(aborted)));
    }

    /// <summary>One page and the total. Only the orders on the page are quoted.</summary>
    public static OrderPage Page(
        Store store, IShipping shipping, string? customer, CancellationToken aborted, int page = 1, int size = 20)
    {
        Require(page >= 1, "page must be 1 or more.");
        Require(size is >= 1 and <= LargestPage, $"size must be from 1 to {LargestPage}.");

        using var snapshot = store.Snapshot();
        var quoted = store.Orders(customer)
            .WithCancellation(aborted)
            .Map(order => new QuotedOrder(order, shipping.Quote(order)));
        return new(quoted.Size(), quoted.Drop((page - 1L) * size).Take(size).ToList());
    }

    /// <summary>Four aggregates for each category, in one pass over the orders.</summary>
    public static List<Sales> Report(Store store, string? customer, CancellationToken aborted)
    {
        var byCategory = store.Orders(customer)
            .WithCancellation(aborted)
            .Join(store.Products(), o => o.Sku, p => p.Sku, (o, p) => (p.Category, o.Quantity, o.Amount))
            .GroupOn(sale => sale.Category, r => r.Combine(
                r.Count(),
                r.SumOf(sale => (long)sale.Quantity),
                r.SumOf(sale => sale.Amount),
                r.MaxOf(sale => sale.Amount),
                (orders, units, revenue, largest) => (orders, units, revenue, largest)));

        return byCategory.AsStream()
            .Map(c => new Sales(c.Key, c.Value.orders, c.Value.units, c.Value.revenue, c.Value.largest))
            .OrderByDescending(sales => sales.Revenue)
            .ToList();
    }

    /// <summary>Each order's status, sent as it arrives. ASP.NET Core cancels the stream when the client goes.</summary>
    public static IAsyncEnumerable<Tracking> Track(Store store, Carrier carrier, string? customer) =>
        store.Orders(customer)
            .AsAsyncStream()
            .MapAsync(carrier.TrackAsync)
            .Concurrent(FetchesAtOnce);

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new BadHttpRequestException(message);
        }
    }
}
