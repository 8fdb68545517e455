namespace Streams;

/// <summary>A stream that was declared to be sorted has an element that is less than the one before it.</summary>
public sealed class UnsortedInputException : InvalidOperationException
{
    internal const string AsSortedInput = "AsSorted: the input";

    private const int LongestShown = 200;

    internal UnsortedInputException(string subject, long position, object? previous, object? current, List<(string Path, long Line)> files)
        : base(Describe(subject, position, previous, current, files)) =>
        (Position, Previous, Current, FileName) = (position, previous, current, files is [var only] ? only.Path : null);

    /// <summary>The position of the element that is out of order, counted from 0.</summary>
    public long Position { get; }

    /// <summary>The element before it, or in a join that element's key.</summary>
    public object? Previous { get; }

    /// <summary>The element that is out of order, or in a join its key.</summary>
    public object? Current { get; }

    /// <summary>The full path of the file that the stream was reading through <c>Source.Lines</c>, if there was just one.</summary>
    public string? FileName { get; }

    private static string Describe(string subject, long position, object? previous, object? current, List<(string Path, long Line)> files)
    {
        var place = string.Concat(files.Select(file => $" The last line read from '{file.Path}' was line {file.Line}."));
        var hint = current is string ? " Strings order by code point unless a comparer is given, as under LC_ALL=C sort." : "";
        return $"{subject} is out of order at position {position}, where {Show(current)} follows {Show(previous)}.{place} "
            + $"Sort it first with Sort or SortExternal, or pass the comparer that it was sorted by.{hint}";
    }

    private static string Show(object? value)
    {
        var text = Display.Plain(value);
        text = text.Length > LongestShown ? $"{text[..LongestShown]}..." : text;
        return value is string ? $"\"{text}\"" : text;
    }
}
