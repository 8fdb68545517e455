using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ScaleOut;

/// <summary>Two silos in this process, which talk over TCP on 127.0.0.1. A real cluster replaces only this class.</summary>
internal sealed class LocalCluster : IAsyncDisposable
{
    private readonly IHost[] silos;

    public LocalCluster()
    {
        var (primary, secondary) = FreeEndpoints();
        silos = [Silo(primary, primary), Silo(secondary, primary)];
    }

    public IGrainFactory Grains => silos[0].Services.GetRequiredService<IGrainFactory>();

    public async Task StartAsync()
    {
        foreach (var silo in silos)
        {
            await silo.StartAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        // The primary holds the membership table, so it leaves last.
        foreach (var silo in silos.Reverse())
        {
            await silo.StopAsync();
            silo.Dispose();
        }
    }

    // Gateway port 0 means no gateway, since the only client is inside the first silo.
    private static IHost Silo(IPEndPoint endpoint, IPEndPoint primary) => new HostBuilder()
        .UseOrleans(silo => silo.UseLocalhostClustering(endpoint.Port, gatewayPort: 0, primary))
        .ConfigureServices(services => services.AddSingleton<IHostLifetime, PlainLifetime>())
        .Build();

    private static (IPEndPoint, IPEndPoint) FreeEndpoints()
    {
        using TcpListener first = new(IPAddress.Loopback, 0), second = new(IPAddress.Loopback, 0);
        first.Start();
        second.Start();
        return ((IPEndPoint)first.LocalEndpoint, (IPEndPoint)second.LocalEndpoint);
    }

    /// <summary>Lets Ctrl+C end the program. The default lifetime would catch it, and the count would go on.</summary>
    private sealed class PlainLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
