namespace Streams.Laws;

/// <summary>Makes a source or a function finish at once or later, by the seed of the case that is being tried.</summary>
public sealed class Pace
{
    private readonly Random random;
    private readonly double shareLater;

    internal Pace(int seed)
    {
        random = new(seed);
        shareLater = random.Next(3) / 2.0;
    }

    /// <summary>Completes at once, or after one or more trips through the thread pool. It waits for no timer.</summary>
    public async Task PauseAsync()
    {
        int trips;
        lock (random)
        {
            trips = random.NextDouble() < shareLater ? random.Next(1, 4) : 0;
        }

        while (trips-- > 0)
        {
            await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        }
    }
}
