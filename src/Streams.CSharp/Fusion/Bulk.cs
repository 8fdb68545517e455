namespace Streams;

/// <summary>What a terminal does with each element. It is a struct, so that the loop is specialised for it.</summary>
internal interface ISink<in T>
{
    /// <summary>Takes an element, and says whether to go on.</summary>
    bool Accept(T element);
}

/// <summary>The loop behind every terminal that forces all that it passes.</summary>
internal static class Bulk
{
    /// <summary>Feeds one traversal to <paramref name="sink"/>, closes it, and gives the sink as it ended.</summary>
    public static TSink Drain<T, TSink>(this Node<T> source, TSink sink)
        where TSink : struct, ISink<T>
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Call((source, sink), static call => call.source.Drain(call.sink));
        }

        using var input = source.Open();
        while (input.Next(out var element) && sink.Accept(element))
        {
        }

        return sink;
    }
}
