using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace OrderService.Tests;

/// <summary>A carrier on 127.0.0.1 that answers each call only when the test says so.</summary>
internal sealed class HeldCarrier : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Events<int> released = new();
    private readonly Lock gate = new();
    private int open;

    private HeldCarrier()
    {
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.MapGet("/carrier/{id}", AnswerAsync);
    }

    public string Address => app.Urls.Single();

    public Events<int> Asked { get; } = new();

    public Events<int> Cancelled { get; } = new();

    public int MostAtOnce { get; private set; }

    /// <summary>The order whose call gets a 500.</summary>
    public int Failing { get; set; }

    public static async Task<HeldCarrier> StartAsync()
    {
        var carrier = new HeldCarrier();
        await carrier.app.StartAsync();
        return carrier;
    }

    public void Release(params int[] ids) => Array.ForEach(ids, released.Add);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task<IResult> AnswerAsync(int id, CancellationToken aborted)
    {
        CountOpen(+1);
        Asked.Add(id);
        try
        {
            await released.WaitAsync(id).WaitAsync(aborted);
            return id == Failing ? Results.InternalServerError() : Results.Text($"at depot {id}");
        }
        catch (OperationCanceledException)
        {
            Cancelled.Add(id);
            return Results.Empty;
        }
        finally
        {
            CountOpen(-1);
        }
    }

    private void CountOpen(int change)
    {
        lock (gate)
        {
            open += change;
            MostAtOnce = Math.Max(MostAtOnce, open);
        }
    }
}
