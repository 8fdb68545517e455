namespace Streams.Laws;

/// <summary>Records what a stream does: the elements that it computes, and the resources that it opens and closes.</summary>
public sealed class Probe
{
    private readonly List<string> log = [];
    private readonly List<long> computed = [];
    private readonly List<string> misuses = [];

    /// <summary>Everything that happened, in order.</summary>
    public IReadOnlyList<string> Log => log;

    /// <summary>The positions whose elements were computed, in order.</summary>
    public IReadOnlyList<long> Computed => computed;

    /// <summary>What a consumer did wrong, such as closing twice or reading on after closing.</summary>
    public IReadOnlyList<string> Misuses => misuses;

    /// <summary>How many resources were opened.</summary>
    public int Opened { get; private set; }

    /// <summary>How many resources were closed.</summary>
    public int Closed { get; private set; }

    /// <summary>How many positions a generated source was asked about, its end included. Sources that can seek leave it at 0.</summary>
    public long Reached { get; private set; }

    /// <summary>Call this where the element at <paramref name="position"/> is computed.</summary>
    public void Compute(long position)
    {
        lock (log)
        {
            computed.Add(position);
            log.Add($"compute {position}");
        }
    }

    /// <summary>Call this where a resource is opened, and dispose the result where it is closed.</summary>
    public IDisposable Open()
    {
        lock (log)
        {
            Opened++;
            log.Add("open");
            return new Resource(this);
        }
    }

    internal void Reach(long position)
    {
        lock (log)
        {
            Reached = Math.Max(Reached, position + 1);
            log.Add($"reach {position}");
        }
    }

    internal void Misuse(string what)
    {
        lock (log)
        {
            misuses.Add(what);
        }
    }

    private sealed class Resource(Probe probe) : IDisposable
    {
        private bool closed;

        public void Dispose()
        {
            lock (probe.log)
            {
                if (closed)
                {
                    probe.Misuse("a resource was closed twice");
                    return;
                }

                closed = true;
                probe.Closed++;
                probe.log.Add("close");
            }
        }
    }
}
