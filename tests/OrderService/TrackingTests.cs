using System.Text;

namespace OrderService.Tests;

public class TrackingTests
{
    [Fact]
    public async Task Four_fetches_overlap_and_the_results_keep_their_order()
    {
        await using var carrier = await HeldCarrier.StartAsync();
        await using var service = new Service(carrier.Address);
        await service.ImportAsync(Service.Orders(40));
        int[] ids = [.. Enumerable.Range(1, 40)];

        var results = service.GetAsync<Tracking[]>("/tracking");
        foreach (var four in ids.Chunk(4))
        {
            await carrier.Asked.WaitAsync(four);
            carrier.Release([.. four.OrderDescending()]);
        }

        Assert.Equal(ids.Select(id => new Tracking(id, $"at depot {id}")), await results);
        Assert.Equal(ids, carrier.Asked.Sorted);
        Assert.Equal(4, carrier.MostAtOnce);
    }

    [Fact]
    public async Task A_result_is_sent_at_once_and_fetching_stops_when_the_client_goes()
    {
        await using var carrier = await HeldCarrier.StartAsync();
        await using var service = new Service(carrier.Address);
        await service.ImportAsync(Service.Orders(1000));
        carrier.Release(1);

        await using (var body = await service.Client.GetStreamAsync("/tracking"))
        {
            const string First = """[{"id":1,"status":"at depot 1"}""";
            var bytes = new byte[First.Length];
            await body.ReadExactlyAsync(bytes);
            Assert.Equal(First, Encoding.UTF8.GetString(bytes));
            await carrier.Asked.WaitAsync(2, 3, 4, 5);
        }

        await carrier.Cancelled.WaitAsync(2, 3, 4, 5);
        await service.Ended.WaitAsync("/tracking");
        Assert.Equal([1, 2, 3, 4, 5], carrier.Asked.Sorted);
    }

    [Fact]
    public async Task A_failed_fetch_spoils_only_its_own_result()
    {
        await using var carrier = await HeldCarrier.StartAsync();
        await using var service = new Service(carrier.Address);
        await service.ImportAsync(Service.Orders(3));
        carrier.Failing = 2;
        carrier.Release(1, 2, 3);

        var results = await service.GetAsync<Tracking[]>("/tracking");
        Assert.Equal(["at depot 1", "unknown", "at depot 3"], results.Select(result => result.Status));
    }

    [Fact]
    public async Task An_open_response_neither_blocks_an_import_nor_sees_it()
    {
        await using var carrier = await HeldCarrier.StartAsync();
        await using var service = new Service(carrier.Address);
        await service.ImportAsync(Service.Orders(8));

        var results = service.GetAsync<Tracking[]>("/tracking");
        await carrier.Asked.WaitAsync(1);
        await service.ImportAsync(Service.Header + "9,Shop,TEA,1,1\n");
        carrier.Release([.. Enumerable.Range(1, 9)]);

        Assert.Equal((8, 9), ((await results).Length, await service.TotalAsync()));
    }

    [Fact]
    public async Task With_no_setting_the_service_is_its_own_carrier()
    {
        await using var service = new Service();
        await service.ImportAsync(Service.Orders(4));

        var results = await service.GetAsync<Tracking[]>("/tracking?customer=Shop 1");
        Assert.Equal([new(1, "packed"), new Tracking(3, "delivered")], results);
    }
}
