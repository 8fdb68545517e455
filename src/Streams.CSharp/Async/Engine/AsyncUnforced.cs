namespace Streams;

/// <summary><see cref="Unforced{T}"/> for the elements of an async stream, which may be async streams or thunks too.</summary>
internal static class AsyncUnforced<T>
{
    /// <summary>Whether the type is made to hold unforced elements, as a chunk is.</summary>
    public static readonly bool AreLikely = Unforced<T>.AreLikely || IsLazy(typeof(T));

    private static bool IsLazy(Type type)
    {
        var open = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        return open == typeof(IAsyncStream<>) || open == typeof(IAsyncEnumerable<>) || open == typeof(AsyncThunk<>)
            || (type.HasElementType && IsLazy(type.GetElementType()!))
            || Array.Exists(type.GenericTypeArguments, IsLazy);
    }
}
