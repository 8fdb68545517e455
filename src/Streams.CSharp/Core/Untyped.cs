namespace Streams;

/// <summary>A stream whose element type is not known: how printing and comparing see a nested stream.</summary>
internal interface IUntypedStream
{
    bool IsEndless { get; }

    UntypedThriter Open();
}

/// <summary>A <see cref="Maybe{T}"/> whose value type is not known.</summary>
internal interface IUntypedMaybe
{
    bool HasValue { get; }

    object? Value { get; }
}

/// <summary>A traversal that boxes its elements.</summary>
internal sealed class UntypedThriter(Func<bool> hasNext, Func<object?> next, IDisposable traversal) : IDisposable
{
    public static UntypedThriter Over<T>(Stepper<T> input) =>
        new(input.HasNext, () => input.Next(out var value) ? value : throw Errors.PastTheEnd(), input);

    public bool HasNext() => hasNext();

    public object? Next() => next();

    public void Dispose() => traversal.Dispose();
}
