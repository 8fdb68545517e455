using Orleans.Placement;
using Streams;

namespace ScaleOut;

public interface IPartitionGrain : IGrainWithIntegerKey
{
    /// <summary>Counts the words of one partition, and tells which silo did it.</summary>
    Task<(SiloAddress Silo, Dictionary<string, long> Counts)> Count(string[] lines);
}

// The default placement prefers the caller's silo while that has room.
[RandomPlacement]
public sealed class PartitionGrain(ILocalSiloDetails silo) : Grain, IPartitionGrain
{
    public Task<(SiloAddress Silo, Dictionary<string, long> Counts)> Count(string[] lines)
    {
        DeactivateOnIdle();
        return Task.FromResult((silo.SiloAddress, WordCount.Of(lines.AsStream()).ToDictionary()));
    }
}
