namespace Streams;

/// <summary>Checks what the user's functions give.</summary>
internal static class Returned
{
    public static ValueTask<T> Task<T>(Task<T>? task, string operation) => new(task ?? throw NullTask(operation));

    public static InvalidOperationException NullTask(string operation) =>
        new($"The function given to {operation} returned null instead of a task. Make it async, or return Task.FromResult.");
}
