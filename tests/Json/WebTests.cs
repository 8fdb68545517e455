using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Streams.Tests.Json;

/// <summary>A real server on the loopback address, set up as docs/recipes.md says.</summary>
public sealed class Server : IAsyncLifetime
{
    private WebApplication app;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.AddStreams());
        builder.Services.AddControllers()
            .AddJsonOptions(json => json.JsonSerializerOptions.AddStreams())
            .AddApplicationPart(typeof(Server).Assembly);

        app = builder.Build();
        app.MapPost("/double", (IStream<int> numbers) => numbers.Map(x => x * 2));
        app.MapPost("/basket", (Basket basket) => basket);
        app.MapGet("/endless", (CancellationToken aborted) => Source.Repeat(1).WithCancellation(aborted));
        app.MapGet("/inside", (CancellationToken aborted) => new Basket(default, Source.Repeat(1).WithCancellation(aborted)));
        app.MapControllers();
        await app.StartAsync();
        Client.BaseAddress = new(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }
}

[ApiController]
public sealed class NumbersController : ControllerBase
{
    [HttpPost("/controller/double")]
    public IActionResult Twice(IStream<int> numbers) => Ok(numbers.Map(x => x * 2));

    [HttpPost("/controller/basket")]
    public IActionResult Echo(Basket basket) => Ok(basket);
}

public class WebTests(Server server) : IClassFixture<Server>
{
    private const string Some = """{"discount":{"hasValue":true,"value":5},"prices":[1]}""";
    private const string None = """{"discount":{"hasValue":false},"prices":[]}""";

    [Theory]
    [InlineData("/double", "[1,2,3]", "[2,4,6]")]
    [InlineData("/basket", Some, Some)]
    [InlineData("/basket", None, None)]
    [InlineData("/controller/double", "[1,2,3]", "[2,4,6]")]
    [InlineData("/controller/basket", Some, Some)]
    [InlineData("/controller/basket", None, None)]
    public async Task A_request_body_is_bound(string path, string body, string expected)
    {
        using var response = await Post(path, body);
        Assert.Equal((HttpStatusCode.OK, expected), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Theory]
    [InlineData("/double", """[1,"x"]""")]
    [InlineData("/basket", """{"discount":5,"prices":[]}""")]
    [InlineData("/controller/double", "{}")]
    public async Task A_bad_body_gets_a_400(string path, string body)
    {
        using var response = await Post(path, body);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Theory]
    [InlineData("/endless", "[1,1,1,")]
    [InlineData("/inside", """{"discount":{"hasValue":false},"prices":[1,1,1,""")]
    public async Task An_endless_response_starts_to_arrive(string path, string start)
    {
        var bytes = new byte[start.Length];
        await using var body = await server.Client.GetStreamAsync(path);
        await body.ReadExactlyAsync(bytes);
        Assert.Equal(start, Encoding.UTF8.GetString(bytes));
    }

    private Task<HttpResponseMessage> Post(string path, string body) =>
        server.Client.PostAsync(path, new StringContent(body, Encoding.UTF8, "application/json"));
}
