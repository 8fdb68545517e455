using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace OrderService.Tests;

/// <summary>The sample on Kestrel, with a free port of 127.0.0.1 and a database of its own.</summary>
internal sealed class Service : IAsyncDisposable, IShipping, IStartupFilter
{
    public const string Header = "id,customer,sku,quantity,price\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private readonly WebApplicationFactory<Program> factory;

    public Service(string? carrier = null)
    {
        factory = new Factory(builder => Configure(builder, carrier));
        factory.UseKestrel();
        factory.StartServer();
        Client = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 })
        {
            BaseAddress = factory.ClientOptions.BaseAddress,
        };
        Assert.Equal("127.0.0.1", Client.BaseAddress.Host);
    }

    public HttpClient Client { get; }

    /// <summary>The id of the order in each call of the costly map.</summary>
    public ConcurrentQueue<long> Quoted { get; } = [];

    /// <summary>The requests that have started, by path and query.</summary>
    public Events<string> Started { get; } = new();

    public Events<string> Ended { get; } = new();

    private string Database => Path.Combine(folder.FullName, "orders.db");

    /// <summary>A file of orders with ids from 1.</summary>
    public static string Orders(int count) =>
        Header + string.Concat(Enumerable.Range(1, count).Select(id => $"{id},Shop {id % 2},TEA,1,0.10\n"));

    public static async Task<string> RefusalAsync(Task<HttpResponseMessage> request)
    {
        using var response = await request;
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        return (await response.Content.ReadFromJsonAsync<ProblemDetails>())!.Detail!;
    }

    public Task<HttpResponseMessage> PostAsync(string csv) => Client.PostAsync("/orders", new StringContent(csv));

    public Task<HttpResponseMessage> PostAsync(byte[] csv) => Client.PostAsync("/orders", new ByteArrayContent(csv));

    public async Task ImportAsync(string csv)
    {
        using var response = await PostAsync(csv);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }

    public async Task<T> GetAsync<T>(string path) => (await Client.GetFromJsonAsync<T>(path))!;

    public async Task<long> TotalAsync() => (await GetAsync<OrderPage>("/orders")).Total;

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await factory.DisposeAsync();
        using var pooled = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Database }.ToString());
        SqliteConnection.ClearPool(pooled);
        folder.Delete(recursive: true);
    }

    decimal IShipping.Quote(Order order)
    {
        Quoted.Enqueue(order.Id);
        return new Shipping().Quote(order);
    }

    Action<IApplicationBuilder> IStartupFilter.Configure(Action<IApplicationBuilder> rest) => app =>
    {
        app.Use(async (context, next) =>
        {
            var target = $"{context.Request.Path}{context.Request.QueryString}";
            Started.Add(target);
            try
            {
                await next(context);
            }
            finally
            {
                Ended.Add(target);
            }
        });
        rest(app);
    };

    private void Configure(IWebHostBuilder builder, string? carrier) => builder
        .UseEnvironment("Production")
        .UseSetting("Urls", "http://127.0.0.1:0")
        .UseSetting("Database", Database)
        .UseSetting("hostBuilder:reloadConfigOnChange", "false")
        .ConfigureAppConfiguration(settings => settings.AddInMemoryCollection([new("Carrier", carrier)]))
        .ConfigureLogging(logging => logging.ClearProviders())
        .ConfigureTestServices(services => services.AddSingleton<IShipping>(this).AddSingleton<IStartupFilter>(this));

    private sealed class Factory(Action<IWebHostBuilder> configure) : WebApplicationFactory<Program>
    {
        protected override void ConfigureWebHost(IWebHostBuilder builder) => configure(builder);
    }
}
