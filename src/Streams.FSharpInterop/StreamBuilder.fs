namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open Streams
open Streams.CompilerServices

/// The elements of a body, forced, and after a failure those of a handler.
[<Sealed>]
type internal Catching<'T>(body: IStream<'T>, handler: exn -> IStream<'T>) =
    inherit Routine<'T>()

    let mutable reader: IEnumerator<'T> = null

    /// The body is closed at its end and on a failure, so that the handler sees a failing clean-up too.
    member private this.Finish(failure: exn) =
        let mutable failure = failure

        try
            this.LeaveLoop()
        with error ->
            failure <- error

        match failure with
        | null -> ()
        // Running out of stack is no failure of the body, and a handler must not make it look like an end.
        | :? InsufficientExecutionStackException -> raise failure
        // This is a tail call, so retrying from a handler adds no depth.
        | _ -> this.YieldFrom(handler failure)

    override _.Copy() = Catching(body, handler)

    override this.Proceed() =
        let mutable failure: exn = null
        let mutable found = false

        if isNull reader then
            reader <- this.EnterLoop body

        try
            found <- reader.MoveNext()
        with error ->
            failure <- error

        if found then this.Yield reader.Current else this.Finish failure

// The members stand on Defer, Concat, Using and Routine, which the library unfolds on one flat stack.
[<Sealed>]
type StreamBuilder() =

    member _.Zero() : IStream<'T> = Stream.empty

    member _.Yield(value: 'T) = Stream.singleton value

    member _.YieldFrom(source: seq<'T>) = Stream.ofSeq source

    member _.Delay(body: unit -> IStream<'T>) = Stream.delay body

    member _.Combine(first: IStream<'T>, second: IStream<'T>) = Stream.append first second

    member _.While(guard: unit -> bool, body: IStream<'T>) =
        let rounds = ref body
        let loop = Stream.delay (fun () -> if guard () then rounds.Value else Stream.empty)
        rounds.Value <- Stream.append body loop
        loop

    // Not Stream.collect, which would add a level of nesting for each recursion through a loop.
    member this.For(source: seq<'T>, body: 'T -> IStream<'U>) =
        Stream.using (fun () -> Enumerator.start (Stream.ofSeq source)) (fun reader ->
            this.While(reader.MoveNext, Stream.delay (fun () -> body reader.Current)))

    member _.Using(resource: 'Resource :> IDisposable, body: 'Resource -> IStream<'T>) =
        Stream.using (fun () -> resource) body

    member this.TryFinally(body: IStream<'T>, compensation: unit -> unit) =
        let cleanUp =
            { new IDisposable with
                member _.Dispose() = compensation ()
            }

        this.Using(cleanUp, fun _ -> body)

    member _.TryWith(body: IStream<'T>, handler: exn -> IStream<'T>) = Catching(body, handler) :> IStream<'T>

module StreamExpression =

    let stream = StreamBuilder()
