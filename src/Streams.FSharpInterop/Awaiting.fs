/// Between the tasks of the C# library and Async.
module internal Streams.FSharpInterop.Awaiting

open System
open System.Threading
open System.Threading.Tasks

/// Runs an Async under a token. The task ends when the work has, even if it is cancelled.
let start (work: Async<'T>) (token: CancellationToken) = Async.StartImmediateAsTask(work, token)

let private finish (task: Task<'T>) (token: CancellationToken) (succeed, fail, cancel) : unit =
    let outcome =
        try
            Ok(task.GetAwaiter().GetResult())
        with error ->
            Error error

    match outcome with
    | Ok value -> succeed value
    | Error(:? OperationCanceledException as error) when token.IsCancellationRequested -> cancel error
    | Error error -> fail error

/// Runs a task under the token of the Async, and waits for its end even if that is cancelled.
/// Async.AwaitTask would wrap a failure in an AggregateException.
let run (work: CancellationToken -> Task<'T>) =
    async {
        let! token = Async.CancellationToken

        // The work starts inside this step, so that no check for cancellation comes between its start and the wait.
        return!
            Async.FromContinuations(fun continuations ->
                let task = work token

                if task.IsCompleted then
                    finish task token continuations
                else
                    task.ConfigureAwait(false).GetAwaiter().OnCompleted(fun () -> finish task token continuations))
    }

/// The same for a task with no result.
let runUnit (work: CancellationToken -> Task) =
    run (fun token ->
        let ending (task: Task) = task.GetAwaiter().GetResult()
        (work token).ContinueWith(ending, TaskScheduler.Default))
