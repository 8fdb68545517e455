namespace Streams;

/// <summary>A stepper that has a thunk for its element as soon as it has moved.</summary>
internal abstract class ThunkStepper<T>(Traversal traversal) : AsyncStepper<T>(traversal)
{
    protected AsyncThunk<T> Element { get; set; }

    public sealed override ValueTask<T> CurrentAsync() => Element.GetValueAsync(Token);

    public sealed override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) => new(Element);
}

/// <summary>Elements that are held already.</summary>
internal sealed class HeldStepper<T>(AsyncThunk<T>[] elements, Traversal traversal) : ThunkStepper<T>(traversal)
{
    private int passed;

    public override ValueTask<bool> MoveAsync()
    {
        Token.ThrowIfCancellationRequested();
        if (passed == elements.Length)
        {
            return new(false);
        }

        Element = elements[passed++];
        return new(true);
    }

    protected override ValueTask CloseAsync() => default;
}
