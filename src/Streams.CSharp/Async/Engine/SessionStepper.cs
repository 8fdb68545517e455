namespace Streams;

/// <summary>A session as an operator's input.</summary>
internal class SessionStepper<T>(Session<T> session, Traversal traversal) : AsyncStepper<T>(traversal)
{
    public override bool IsBorrowed => session.Stepper.IsBorrowed;

    protected Session<T> Session => session;

    public override ValueTask<bool> MoveAsync() => session.SendAsync(session.Stepper, static input => input.MoveAsync());

    public override ValueTask<T> CurrentAsync() => session.SendAsync(session.Stepper, static input => input.CurrentAsync());

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) =>
        session.SendAsync((session.Stepper, purpose), static call => call.Stepper.HoldAsync(call.purpose));

    public override ValueTask<long> SkipAsync(long count) =>
        session.SendAsync((session.Stepper, count), static call => call.Stepper.SkipAsync(call.count));

    protected override ValueTask CloseAsync() => session.DisposeAsync();
}
