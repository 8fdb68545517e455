module Tests.Builder

// Recursion here is not meant to be in tail position.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

// Some streams here are made without a state machine on purpose.
#nowarn "3501" "3511"

open System
open System.IO
open FsCheck
open Streams
open Streams.FSharpInterop
open Streams.FSharpInterop.CompilerServices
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

/// The same program as statements that the compiler cannot see into, which is how it leaves them without optimisation.
let rec private asStatements (log: string -> unit) code : StreamCode<int> =
    let inner = asStatements log

    let catching (isCaught: exn -> bool) body handler =
        stream.TryWith(inner body, fun error -> if isCaught error then handler else raise error)

    stream.Delay(fun () ->
        log "enter"

        match code with
        | Yield x -> stream.Yield x
        | YieldAll xs -> stream.YieldFrom xs
        | Fail -> raise (IOException())
        | Both(first, second) -> stream.Combine(inner first, inner second)
        | When(condition, body) -> if condition then inner body else stream.Zero()
        | ForTwo body ->
            stream.For(
                Routines.ofCode (inner (Use(YieldAll [ 1; 2 ]))),
                fun i -> stream.Combine(stream.Yield i, inner body)
            )
        | WhileTwo body -> stream.While((seq { 1..2 }).GetEnumerator().MoveNext, inner body)
        | Use body -> stream.Using(resource log, fun _ -> inner body)
        | Finally body -> stream.TryFinally(inner body, fun () -> log "finally")
        | Catch(body, handler) -> catching (fun error -> error :? IOException) body (inner handler)
        | CatchOther body -> catching (fun error -> error :? FormatException) body (stream.Yield -1))

/// Everything that happens, in order, in two traversals that each stop after count elements.
let private trace count (exists: (int -> bool) -> seq<int> -> bool) (build: (string -> unit) -> #seq<int>) =
    let log = ResizeArray()
    let source = build log.Add

    for _ in 1..2 do
        log.Add "traverse"
        let left = ref count

        let isLast x =
            log.Add(string x)
            left.Value <- left.Value - 1
            left.Value = 0

        try
            exists isLast source |> ignore
        with :? IOException ->
            log.Add "failed"

    List.ofSeq log

/// Seq steps a stream, and Stream has it pushed.
let private readers: ((int -> bool) -> seq<int> -> bool) list =
    [ Seq.exists; Stream.exists ]

[<Law>]
let ``a program has the same elements and effects as in a seq`` (PositiveInt count) (codes: Code list) =
    for code in codes do
        let expected = trace count Seq.exists (fun log -> asSeq log code)

        for reader in readers do
            trace count reader (fun log -> asStream log code) |> is expected
            trace count reader (fun log -> Routines.ofCode (asStatements log code)) |> is expected

[<Law>]
let ``the loops of one machine close innermost first`` (PositiveInt count) (rows: int list list) =
    let logged log name (items: 'T list) =
        seq {
            try
                yield! items
            finally
                log name
        }

    let build log =
        stream {
            let mutable total = 0

            for row in logged log "rows" rows do
                for x in logged log "row" row do
                    total <- total + 100 / (if x = 7 then raise (IOException()) else 1)
                    if isEven x then yield total else yield! logged log "inner" [ x ]

            yield total
        }

    let model log =
        let total = ref 0

        let step x =
            total.Value <- total.Value + (if x = 7 then raise (IOException()) else 100)
            if isEven x then Seq.singleton total.Value else logged log "inner" [ x ]

        Seq.append (logged log "rows" rows |> Seq.collect (logged log "row" >> Seq.collect step)) (seq { total.Value })

    for reader in readers do
        trace count reader build |> is (trace count Seq.exists (fun log -> Seq.delay (fun () -> model log)))

[<Fact>]
let ``a loop allocates nothing for a yield, inside use and finally too`` () =
    let numbers count =
        stream {
            use _ = resource ignore

            try
                for x in 1..count do
                    if isEven x then
                        yield 1
            finally
                ()
        }

    for (sum: seq<int> -> int) in [ Seq.sum; Stream.sum ] do
        sum (numbers 2) |> is 1
        let before = GC.GetAllocatedBytesForCurrentThread()
        let total = sum (numbers 200_000)
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0L, 20_000L)
        total |> is 100_000

[<Fact>]
let ``a tail call lets go of its caller`` () =
    let first = WeakReference null

    let rec from n (held: obj) =
        stream {
            if n = 0 then
                first.Target <- held

            if n < 3 then
                yield n
                yield! Stream.append [] (Stream.delay (fun () -> from (n + 1) (obj ())))
            else
                GC.Collect()
                yield if first.IsAlive then -1 else n
        }

    Stream.delay (fun () -> from 0 (obj ())) |> gives [ 0..3 ]

[<Fact>]
let ``a resource outlives the unforced elements that were yielded under it`` () =
    let log = ResizeArray()

    let source =
        stream {
            use _ = resource log.Add
            yield! Stream.init 2 (fun _ -> Seq.last log)
        }

    Stream.last source |> is "acquire"
    Stream.rev source |> gives [ "acquire"; "acquire" ]
    Seq.last log |> is "dispose"

[<Fact>]
let ``of two failing finally blocks the inner wins, when a traversal stops early`` () =
    let source =
        stream {
            try
                for _ in 1..2 do
                    try
                        yield 1
                    finally
                        raise (IOException())
            finally
                raise (FormatException())
        }

    for reader in readers do
        throws<IOException, _>(fun () -> reader ((=) 1) source)

[<Fact>]
let ``a local let rec, and the builder that compiled callers have, give the same stream`` () =
    let factorials =
        stream {
            let rec factorial n =
                if n = 0 then 1 else n * factorial (n - 1)

            for n in 1..4 -> factorial n
        }

    factorials |> gives [ 1; 2; 6; 24 ]
    let plain: StreamBuilder = StreamExpression.stream
    plain { for x in factorials -> x } |> gives factorials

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
