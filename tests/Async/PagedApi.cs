using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Streams.Tests.Async;

/// <summary>A real server on the loopback address, with 1,000 ids in pages of 25 and a request for each item.</summary>
public sealed class PagedApi : IAsyncLifetime, IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Calls items = new();
    private WebApplication server;
    private int pages;

    private IAsyncStream<string> Urls => Source.UnfoldAsync<int?, int[]>(0, NextPageAsync).FlatMap(ids => ids).Map(id => $"/items/{id}");

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        server = builder.Build();
        server.MapGet("/ids", (int from) =>
        {
            Interlocked.Increment(ref pages);
            return new Page([.. Enumerable.Range(from, 25)], from + 25 < 1000 ? from + 25 : null);
        });
        server.MapGet("/items/{id}", items.FetchAsync);
        await server.StartAsync();
        http.BaseAddress = new(server.Urls.Single());
    }

    public async Task DisposeAsync() => await server.DisposeAsync();

    public void Dispose() => http.Dispose();

    [Fact]
    public async Task A_page_of_ten_makes_ten_requests_four_at_a_time()
    {
        var page = Urls.MapAsync(http.GetStringAsync).Drop(100).Take(10).Concurrent(4).ToListAsync().AsTask();
        for (var id = 100; id < 110; id++)
        {
            await items.Started([.. Enumerable.Range(id, Math.Min(4, 110 - id))]);
            items.Finish(id);
        }

        Assert.Equal(Enumerable.Range(100, 10).Select(id => $"{id}0"), await page.Soon());
        Assert.Equal(Enumerable.Range(100, 10), items.Made.Order());
        Assert.Equal((5, 4), (pages, items.MostAtOnce));
    }

    [Fact]
    public async Task Counting_requests_no_item() =>
        Assert.Equal((1000, 40, 0), (await Urls.MapAsync(http.GetStringAsync).SizeAsync(), pages, items.Made.Length));

    [Fact]
    public async Task An_early_stop_aborts_the_requests_that_are_under_way()
    {
        var head = Urls.MapAsync(http.GetStringAsync).Concurrent(3).HeadAsync().AsTask();
        await items.Started(0, 1, 2);
        items.Finish(0);
        Assert.Equal("0", await head.Soon());
        await items.SawCancellation.Task.Soon();
        Assert.Equal((1, 3), (pages, items.Made.Length));
    }

    [Fact]
    public async Task A_server_error_is_one_element()
    {
        items.Finish(0, 2);
        items.Fail(1);
        var results = Urls.MapAsync(http.GetStringAsync).Take(3).Concurrent(3).Recover(error => $"{((HttpRequestException)error).StatusCode}");
        Assert.Equal("[0, InternalServerError, 20]", await results.Show());
    }

    private async Task<Maybe<(int[], int?)>> NextPageAsync(int? from, CancellationToken token)
    {
        if (from is null)
        {
            return default;
        }

        var page = await http.GetFromJsonAsync<Page>($"/ids?from={from}", token);
        return Maybe.Some((page.Ids, page.Next));
    }

    private sealed record Page(int[] Ids, int? Next);
}
