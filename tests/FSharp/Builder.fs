module Tests.Builder

// Recursion here is not meant to be in tail position.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

open System
open System.IO
open FsCheck
open Streams
open Streams.FSharpInterop
open global.Xunit

/// A random program, to be run by both seq { } and stream { }.
type Code =
    | Yield of int
    | YieldAll of int list
    | Fail
    | Both of Code * Code
    | When of bool * Code
    | ForTwo of Code
    | WhileTwo of Code
    | Use of Code
    | Finally of Code
    | Catch of Code * handler: Code
    | CatchOther of Code

let private resource (log: string -> unit) =
    log "acquire"

    { new IDisposable with
        member _.Dispose() = log "dispose"
    }

let rec private asSeq (log: string -> unit) code : seq<int> =
    seq {
        log "enter"

        match code with
        | Yield x -> yield x
        | YieldAll xs -> yield! xs
        | Fail -> raise (IOException())
        | Both(first, second) ->
            yield! asSeq log first
            yield! asSeq log second
        | When(condition, body) ->
            if condition then
                yield! asSeq log body
        | ForTwo body ->
            for i in asSeq log (Use(YieldAll [ 1; 2 ])) do
                yield i
                yield! asSeq log body
        | WhileTwo body ->
            let round = ref 0

            while round.Value < 2 do
                round.Value <- round.Value + 1
                yield! asSeq log body
        | Use body ->
            use _ = resource log
            yield! asSeq log body
        | Finally body ->
            try
                yield! asSeq log body
            finally
                log "finally"
        | Catch(body, handler) ->
            try
                yield! asSeq log body
            with :? IOException ->
                yield! asSeq log handler
        | CatchOther body ->
            try
                yield! asSeq log body
            with :? FormatException ->
                yield -1
    }

let rec private asStream (log: string -> unit) code : IStream<int> =
    stream {
        log "enter"

        match code with
        | Yield x -> yield x
        | YieldAll xs -> yield! xs
        | Fail -> raise (IOException())
        | Both(first, second) ->
            yield! asStream log first
            yield! asStream log second
        | When(condition, body) ->
            if condition then
                yield! asStream log body
        | ForTwo body ->
            for i in asStream log (Use(YieldAll [ 1; 2 ])) do
                yield i
                yield! asStream log body
        | WhileTwo body ->
            let round = ref 0

            while round.Value < 2 do
                round.Value <- round.Value + 1
                yield! asStream log body
        | Use body ->
            use _ = resource log
            yield! asStream log body
        | Finally body ->
            try
                yield! asStream log body
            finally
                log "finally"
        | Catch(body, handler) ->
            try
                yield! asStream log body
            with :? IOException ->
                yield! asStream log handler
        | CatchOther body ->
            try
                yield! asStream log body
            with :? FormatException ->
                yield -1
    }

/// Everything that happens, in order, in two traversals that each stop after count elements.
let private trace count (build: (string -> unit) -> #seq<int>) =
    let log = ResizeArray()
    let source = build log.Add

    for _ in 1..2 do
        log.Add "traverse"

        try
            source |> Seq.truncate count |> Seq.iter (string >> log.Add)
        with :? IOException ->
            log.Add "failed"

    List.ofSeq log

[<Law>]
let ``a program has the same elements and effects as in a seq`` (NonNegativeInt count) (codes: Code list) =
    for code in codes do
        trace count (fun log -> asStream log code) |> is (trace count (fun log -> asSeq log code))

[<Law>]
let ``yield! keeps bottoms skippable through loops, use and finally`` (xs: int option list) =
    let log = ResizeArray()

    let source =
        stream {
            use _ = resource log.Add

            try
                for _ in 1..2 do
                    yield! withBottoms xs
            finally
                log.Add "finally"
        }

    bottomsOf source |> is (xs @ xs)
    log |> gives [ "acquire"; "finally"; "dispose" ]

[<Fact>]
let ``a handler sees failing elements and failing clean-up, but not the consumer's failures`` () =
    let guarded (body: IStream<int>) =
        stream {
            try
                yield! body
            with _ ->
                yield -1
        }

    guarded (withBottoms [ Some 1; None; Some 3 ]) |> gives [ 1; -1 ]

    guarded (
        stream {
            use _ =
                resource (fun step ->
                    if step = "dispose" then
                        failwith step) in

            yield 1
        }
    )
    |> gives [ 1; -1 ]

    throws<DivideByZeroException, _>(fun () -> guarded (Stream.singleton 0) |> Stream.sumBy (fun x -> 1 / x))

[<Fact>]
let ``use accepts null, and yield may be left implicit`` () =
    stream {
        use _ = (null: IDisposable)
        1

        for x in 2..3 do
            x
    }
    |> gives [ 1; 2; 3 ]

[<Literal>]
let private Depth = 200_000

/// Ways to give 1 to n, or n to 1, by calling oneself.
let private recursions: Map<string, (int -> IStream<int>) -> int -> IStream<int>> =
    Map
        [
            "last",
            fun self n ->
                stream {
                    yield n
                    yield! self (n - 1)
                }
            "first",
            fun self n ->
                stream {
                    yield! self (n - 1)
                    yield n
                }
            "in for",
            fun self n ->
                stream {
                    for child in [ n - 1 ] do
                        yield! self child
                        yield n
                }
            "in use and finally",
            fun self n ->
                stream {
                    use _ = resource ignore

                    try
                        yield n
                        yield! self (n - 1)
                    finally
                        ()
                }
        ]

let names = TheoryData<string> recursions.Keys

[<Theory; MemberData(nameof names)>]
let ``recursion runs in constant stack`` name =
    // An element that passed through each level of nesting, making the time quadratic, would be seen from a deep stack.
    let frames = ResizeArray()

    let rec count n =
        if n > 0 then
            recursions[name] count n
        else
            Stream.delay (fun () ->
                frames.Add(Diagnostics.StackTrace().FrameCount)
                [])

    count 1 |> gives [ 1 ]
    count Depth |> Stream.sumBy int64 |> is (int64 Depth * int64 (Depth + 1) / 2L)
    Assert.InRange(frames[1], frames[0] - 10, frames[0] + 10)

[<Fact>]
let ``retrying from a handler adds no depth`` () =
    let rec retry n =
        stream {
            try
                yield if n > 0 then raise (IOException()) else Diagnostics.StackTrace().FrameCount
            with :? IOException ->
                yield! retry (n - 1)
        }

    Assert.InRange(Stream.head (retry 2_000) - Stream.head (retry 0), -10, 10)

[<Fact>]
let ``stopping deep in a recursion closes every level`` () =
    let log = ResizeArray()

    let rec from n =
        stream {
            use _ = resource log.Add
            yield n
            yield! from (n + 1)
        }

    from 1 |> Stream.item (Depth - 1) |> is Depth
    Seq.countBy id log |> gives [ "acquire", Depth; "dispose", Depth ]
