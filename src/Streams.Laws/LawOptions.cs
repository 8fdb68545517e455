namespace Streams.Laws;

/// <summary>How laws are checked.</summary>
public sealed record LawOptions
{
    /// <summary>The seed of the random cases. It is fixed, so a run gives the same verdict every time.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>How many random cases are tried.</summary>
    public int Runs { get; init; } = 200;

    /// <summary>Whether an operator is given endless sources too. Leave it off for one that needs the end.</summary>
    public bool Endless { get; init; }

    /// <summary>Whether the operator, like <c>Memoize</c>, may keep a partly read source open until <c>Scoped</c> closes it.</summary>
    public bool KeepsSourceOpen { get; init; }

    /// <summary>Whether an async operator, like <c>Concurrent</c>, may read and compute more than its twin, and sooner.</summary>
    public bool ReadsAhead { get; init; }
}
