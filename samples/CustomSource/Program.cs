using CustomSource;
using Streams;
using Streams.Laws;

StreamLaws.CheckStream(probe => new Archive(() => new FakeConnection(probe)));
Console.WriteLine("Archive obeys the protocol, laziness and disposal laws.");

try
{
    StreamLaws.CheckStream(probe => new Archive(() => new FakeConnection(probe)).Strict());
    Console.Error.WriteLine("A stream that fetches every document passed as lazy.");
    return 1;
}
catch (LawViolationException violation)
{
    Console.WriteLine($"A version that fetches every document does not:{Environment.NewLine}{violation.Message}");
    return 0;
}

/// <summary>Tells the probe what the stream asks of it.</summary>
internal sealed class FakeConnection(Probe probe) : IConnection
{
    private readonly IDisposable open = probe.Open();

    public int Count => 4;

    public string Fetch(int index)
    {
        probe.Compute(index);
        return index == 2 ? throw new IOException("This document is damaged.") : $"document {index}";
    }

    public void Dispose() => open.Dispose();
}
