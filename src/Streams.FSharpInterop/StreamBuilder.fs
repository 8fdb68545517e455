namespace Streams.FSharpInterop

open System
open Streams

// Every member stands on Defer, Concat and Using, which the library unfolds on one flat stack.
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

    member _.TryWith(body: IStream<'T>, handler: exn -> IStream<'T>) =
        Stream.delay (fun () ->
            let failure = ref None

            let step reader =
                try
                    Enumerator.step reader
                with error ->
                    failure.Value <- Some error
                    None

            let recovery () =
                match failure.Value with
                | None -> Stream.empty
                // Running out of stack is no failure of the body, and a handler must not make it look like an end.
                | Some(:? InsufficientExecutionStackException as error) -> raise error
                | Some error -> handler error

            // The handler follows the body and is not inside it, so retrying from a handler adds no depth.
            let elements = Stream.using (fun () -> Enumerator.start body) (Stream.unfold step)
            Stream.append elements (Stream.delay recovery))

module StreamExpression =

    let stream = StreamBuilder()
