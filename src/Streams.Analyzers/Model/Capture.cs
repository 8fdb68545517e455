namespace Streams.Analyzers;

/// <summary>A variable that some work still needs, and the stream after which one call would get that work done in time.</summary>
internal sealed class Capture(ISymbol variable, IOperation? stream = null, string? cure = null)
{
    public ISymbol Variable => variable;

    public IEnumerable<Edit> Edits => stream is null || cure is null ? [] : Edit.Append(stream, cure);
}
