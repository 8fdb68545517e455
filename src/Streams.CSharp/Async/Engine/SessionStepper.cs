namespace Streams;

/// <summary>A session as an operator's input.</summary>
internal class SessionStepper<T>(Session<T> session, Traversal traversal) : AsyncStepper<T>(traversal)
{
    public override Loan? Loan => session.Stepper.Loan;

    protected Session<T> Session => session;

    /// <summary>Whether the reader keeps an unforced element. The session may have claims of its own, so each move tells it.</summary>
    protected virtual bool IsLooking => Traversal.Claims.IsLooking;

    public override ValueTask<bool> MoveAsync() => session.SendAsync(this, static self => self.Inform().MoveAsync());

    public override ValueTask<T> CurrentAsync() => session.SendAsync(session.Stepper, static input => input.CurrentAsync());

    public override ValueTask<AsyncThunk<T>> HoldAsync(Hold purpose) =>
        session.SendAsync((session.Stepper, purpose), static call => call.Stepper.HoldAsync(call.purpose));

    public override ValueTask<long> SkipAsync(long count) =>
        session.SendAsync((self: this, count), static call => call.self.Inform().SkipAsync(call.count));

    protected override ValueTask CloseAsync() => session.DisposeAsync();

    private AsyncStepper<T> Inform()
    {
        session.Stepper.Traversal.Claims.IsLooking = IsLooking;
        return session.Stepper;
    }
}
