/// A state machine closes its scopes at the same moments as the builder that makes a stream of each.
module Tests.Scopes

open System
open Streams
open Streams.FSharpInterop

type Body =
    | Nothing
    | Plain
    | Unforced of isEmpty: bool
    | Nested
    | Guarded

type Message =
    | HasNext
    | Advance
    | Current
    | Hold
    | ForceHeld

let private resource (log: string -> unit) name =
    log $"open {name}"

    { new IDisposable with
        member _.Dispose() = log $"close {name}"
    }

let private unforced (log: string -> unit) isEmpty =
    Stream.init (if isEmpty then 0 else 2) (fun i ->
        log $"compute {i}"
        i)

let private machine log bodies endsInScope =
    stream {
        use _ = resource log "outer"

        for body in bodies do
            use _ = resource log "round"

            match body with
            | Nothing -> ()
            | Plain -> yield 7
            | Unforced isEmpty -> yield! unforced log isEmpty
            | Nested ->
                use _ = resource log "inner"
                yield! unforced log false
            | Guarded ->
                try
                    yield! unforced log false
                    yield 8
                finally
                    log "finally"

        if endsInScope then
            use _ = resource log "last"
            yield! unforced log false
    }

let private streams log bodies endsInScope =
    let build = StreamExpression.stream

    let scoped name (body: unit -> IStream<int>) =
        build.Delay(fun () -> build.Using(resource log name, fun _ -> body ()))

    let round body () =
        match body with
        | Nothing -> build.Zero()
        | Plain -> build.Yield 7
        | Unforced isEmpty -> unforced log isEmpty
        | Nested -> scoped "inner" (fun () -> unforced log false)
        | Guarded -> build.TryFinally(build.Combine(unforced log false, build.Yield 8), fun () -> log "finally")

    let last () =
        if endsInScope then scoped "last" (fun () -> unforced log false) else build.Zero()

    scoped "outer" (fun () -> build.Combine(build.For(bodies, round >> scoped "round"), build.Delay last))

let private trace messages (build: (string -> unit) -> IStream<int>) =
    let log, held = ResizeArray(), ResizeArray<Thunk<int>>()
    let reader = (build log.Add).GetThriter()
    let mutable hasCurrent = false

    for message in messages do
        log.Add(string message)

        match message with
        | HasNext -> log.Add(string (reader.HasNext()))
        | Advance when reader.HasNext() ->
            reader.AdvanceNext()
            hasCurrent <- true
        | Current when hasCurrent -> log.Add(string reader.Current)
        | Hold when hasCurrent -> held.Add reader.DelayedCurrent
        | ForceHeld -> held.ForEach(fun element -> log.Add(string element.Value))
        | _ -> ()

    reader.Dispose()
    List.ofSeq log

[<Law>]
let ``under any messages`` (bodies: Body list) endsInScope (messages: Message list) =
    for count in [ 0; 1; 2; 4 ] do
        let few = List.truncate count bodies

        trace messages (fun log -> machine log few endsInScope)
        |> is (trace messages (fun log -> streams log few endsInScope))

[<Law>]
let ``under readers that force, skip and hold`` (bodies: Body list) endsInScope =
    let readers: (IStream<int> -> int list) list =
        [
            List.ofSeq
            Stream.toList
            Seq.truncate 3 >> List.ofSeq
            Stream.skip 2 >> Stream.toList
            Stream.rev >> Stream.toList
            Stream.tryLast >> Option.toList
            Stream.chunkBySize 2 >> Stream.concat >> Stream.toList
        ]

    for read in readers do
        let actual, expected = ResizeArray(), ResizeArray()
        read (machine actual.Add bodies endsInScope) |> is (read (streams expected.Add bodies endsInScope))
        List.ofSeq actual |> is (List.ofSeq expected)

[<Xunit.Fact>]
let ``after a failing finally there is no clean end`` () =
    let source =
        stream {
            try
                yield 1
            finally
                raise (FormatException())
        }

    use reader = source.GetEnumerator()
    reader.MoveNext() |> is true
    throws<FormatException, _> reader.MoveNext
    throws<InvalidOperationException, _> reader.MoveNext

[<Xunit.Fact>]
let ``an inner stream that fails to close wins over the source of its loop`` () =
    let failing (error: exn) =
        seq {
            try
                yield! [ 1; 2 ]
            finally
                raise error
        }

    let source =
        stream {
            for _ in failing (ArgumentException()) do
                yield! failing (FormatException())
        }

    throws<FormatException, _>(fun () -> source |> Stream.take 1 |> Stream.toArray)
    throws<FormatException, _>(fun () -> Seq.head source)
