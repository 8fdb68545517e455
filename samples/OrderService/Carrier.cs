namespace OrderService;

/// <summary>Asks a carrier's HTTP API where an order is.</summary>
public sealed partial class Carrier(HttpClient http, ILogger<Carrier> log)
{
    /// <summary>A failed call is a result too, since the response's status code may have been sent already.</summary>
    public async Task<Tracking> TrackAsync(Order order, CancellationToken token)
    {
        try
        {
            return new(order.Id, await http.GetStringAsync($"carrier/{order.Id}", token));
        }
        catch (Exception error) when (error is HttpRequestException or { InnerException: TimeoutException })
        {
            LogFailure(order.Id, error.Message);
            return new(order.Id, "unknown");
        }
    }

    [LoggerMessage(LogLevel.Warning, "Order {Id} could not be tracked: {Reason}")]
    private partial void LogFailure(long id, string reason);
}
