namespace Streams;

/// <summary>Passes a traversal on, and throws where it descends.</summary>
/// <param name="input">The traversal.</param>
/// <param name="isFinite">Whether it is safe to read it to its end.</param>
/// <param name="comparer">The order.</param>
/// <param name="subject">How the error begins.</param>
/// <param name="shown">What the error shows of an element.</param>
internal class OrderCheck<T>(Stepper<T> input, bool isFinite, IComparer<T> comparer, string subject, Func<T, object?> shown)
    : SortedStepper<T>
{
    private T previous = default!;
    private long position;
    private bool ended;

    public sealed override bool Read(out T value)
    {
        if (!input.Next(out value))
        {
            ended = true;
            return false;
        }

        if (position > 0 && comparer.Compare(previous, value) > 0)
        {
            throw Disorder(value);
        }

        previous = value;
        position++;
        return true;
    }

    public sealed override void CheckRest()
    {
        while (isFinite && !ended)
        {
            Read(out _);
        }
    }

    protected override void Close() => input.Dispose();

    private UnsortedInputException Disorder(T value) => new(subject, position, shown(previous), shown(value), PartlyRead.FilesOf(input));
}
