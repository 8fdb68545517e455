using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace OrderService;

/// <summary>A slow carrier that the service hosts itself, so that it runs with nothing else.</summary>
public static class DemoCarrier
{
    private static readonly string[] Statuses = ["delivered", "packed", "in transit"];

    /// <summary>Points <see cref="Carrier"/> at the address in the setting of that name, or else at this server.</summary>
    public static void AddCarrier(this IServiceCollection services) => services
        .AddHttpClient<Carrier>((provider, http) =>
        {
            var address = provider.GetRequiredService<IConfiguration>()["Carrier"] ?? OwnAddress(provider);
            http.BaseAddress = new(address);
            http.Timeout = TimeSpan.FromSeconds(30);
        })
        .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { UseProxy = false });

    public static async Task<string> StatusAsync(ulong id, CancellationToken aborted)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(200), aborted);
        return Statuses[id % (ulong)Statuses.Length];
    }

    private static string OwnAddress(IServiceProvider provider) =>
        provider.GetRequiredService<IServer>().Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.First();
}
