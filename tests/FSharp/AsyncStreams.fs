/// The AsyncStream module, against the Stream module and the rules of Async.
module Tests.AsyncStreams

open System
open System.IO
open System.Threading
open System.Threading.Tasks
open Streams
open Streams.FSharpInterop
open Streams.Laws
open Xunit

/// The limit only turns a hang into a failure.
let private soon (task: Task<'T>) =
    task.WaitAsync(TimeSpan.FromSeconds 60.0)

let private wait (work: Async<'T>) =
    (Async.StartImmediateAsTask work |> soon).GetAwaiter().GetResult()

let private yields (expected: 'T list) source =
    AsyncStream.toList source |> wait |> is expected

let private later value =
    async {
        do! Async.SwitchToThreadPool()
        return value
    }

let private numbers count = AsyncStream.ofSeq [ 0 .. count - 1 ]

let private gate () =
    TaskCompletionSource<unit> TaskCreationOptions.RunContinuationsAsynchronously

let private divide x = 60 / (x - 7)

let private digest (x, y) = 100 * x + y

let private other = [ 4; 7; 1 ] |> Stream.map divide

let private day = TimeSpan.FromDays 1.0

let private halve n =
    if n > 0 then Some(divide n, n / 2) else None

let private twins: (string * (IAsyncStream<int> -> IAsyncStream<int>) * (IStream<int> -> IStream<int>)) list =
    let others = AsyncStream.ofSeq other
    let asTask mapping x (_: CancellationToken) = Task.Run<'T>(fun () -> mapping x: 'T)

    [
        "map", AsyncStream.map divide, Stream.map divide
        "mapTask", AsyncStream.mapTask (asTask divide), Stream.map divide
        "mapAsync", AsyncStream.mapAsync (fun x -> async { return! later (divide x) }), Stream.map divide
        "filter", AsyncStream.filter isEven, Stream.filter isEven
        "filterTask", AsyncStream.filterTask (asTask isEven), Stream.filter isEven
        "filterAsync", AsyncStream.filterAsync (isEven >> later), Stream.filter isEven
        "collect", AsyncStream.collect (fun _ -> others), Stream.collect (fun _ -> other)
        "collectSeq", AsyncStream.collectSeq (fun x -> [ x; -x ]), Stream.collect (fun x -> [ x; -x ])
        "unfoldAsync",
        AsyncStream.collect (AsyncStream.unfoldAsync (halve >> later)),
        Stream.collect (Stream.unfold halve)
        "scan", AsyncStream.scan (-) 1, Stream.scan (-) 1
        "scanReduce", AsyncStream.scanReduce (-), Stream.scanReduce (-)
        "recover", AsyncStream.recover (fun _ -> -1), Stream.recover (fun _ -> -1)
        "take", AsyncStream.take 2, Stream.take 2
        "skip", AsyncStream.skip 2, Stream.skip 2
        "drop", AsyncStream.drop 3L, Stream.drop 3L
        "takeWhile", AsyncStream.takeWhile isEven, Stream.takeWhile isEven
        "skipWhile", AsyncStream.skipWhile isEven, Stream.skipWhile isEven
        "append", AsyncStream.append others, Stream.append other
        "intersperse", AsyncStream.intersperse -1, Stream.intersperse -1
        "zip", AsyncStream.zip others >> AsyncStream.map digest, Stream.zip other >> Stream.map digest
        "map2", AsyncStream.map2 (-) others, Stream.map2 (-) other
        "allPairs", AsyncStream.allPairs others >> AsyncStream.map digest, Stream.allPairs other >> Stream.map digest
        "chunkBySize",
        AsyncStream.chunkBySize 2 >> AsyncStream.mapAsync AsyncStream.last,
        Stream.chunkBySize 2 >> Stream.map Stream.last
        "chunkByTime",
        AsyncStream.chunkByTime 2 day >> AsyncStream.mapAsync AsyncStream.head,
        Stream.chunkBySize 2 >> Stream.map Stream.head
        "peek", AsyncStream.peek (divide >> ignore), Stream.peek (divide >> ignore)
        "strict", AsyncStream.strict, Stream.strict
    ]

[<Fact>]
let ``each function equals the one of the Stream module in values, forcing and closing`` () =
    task {
        for name, apply, twin in twins do
            let check () =
                AsyncStreamLaws.CheckOperatorAsync<int>((fun source _ -> apply source), twin, LawOptions(Runs = 40))

            let! error = Record.ExceptionAsync check
            Assert.True(isNull error, $"{name}: {error}")
    }

[<Fact>]
let ``a page makes only its own calls, and they overlap up to the degree`` () =
    for overlap in [ AsyncStream.concurrent 4; AsyncStream.concurrentUnordered 4 ] do
        let calls, running, most, fourth = ref 0, ref 0, ref 0, gate ()

        let fetch id =
            async {
                lock calls (fun () ->
                    calls.Value <- calls.Value + 1
                    running.Value <- running.Value + 1
                    most.Value <- max most.Value running.Value)

                if id = 103 then
                    fourth.SetResult()

                do! Async.AwaitTask fourth.Task
                lock calls (fun () -> running.Value <- running.Value - 1)
                return -id
            }

        let page =
            numbers 1000 |> AsyncStream.mapAsync fetch |> AsyncStream.skip 100 |> AsyncStream.take 10 |> overlap

        AsyncStream.toArray page |> wait |> Array.sort |> is [| -109 .. -100 |]
        (calls.Value, most.Value) |> is (10, 4)

[<Fact>]
let ``terminals compute only the element that they give`` () =
    let source = withBottoms [ None; Some 1; None; Some 3 ] |> AsyncStream.ofSeq
    AsyncStream.size source |> wait |> is 4L
    AsyncStream.last source |> wait |> is 3
    AsyncStream.get 1L source |> wait |> is 1
    AsyncStream.skip 1 source |> AsyncStream.tryHead |> wait |> is (Some 1)
    AsyncStream.skip 4 source |> AsyncStream.tryHead |> wait |> is None
    let bottom, tail = AsyncStream.unconsLazy source |> wait
    let second, rest = AsyncStream.uncons tail |> wait
    (second, AsyncStream.size rest |> wait) |> is (1, 2L)
    throws<UndefinedElementException, _>(fun () -> wait bottom)

[<Fact>]
let ``aggregates use the reductions and the equality of F#`` () =
    numbers 5 |> AsyncStream.aggregate (Reduction.sum ()) |> wait |> is 10

    numbers 5
    |> AsyncStream.aggregateBy (fun x -> [| x % 2 |]) (Reduction.count ())
    |> wait
    |> is [ [| 0 |], 3L; [| 1 |], 2L ]

[<Fact>]
let ``a terminal does nothing until it is run, and runs again each time`` () =
    let seen = ResizeArray()

    let works =
        [
            numbers 2 |> AsyncStream.iter seen.Add
            numbers 2 |> AsyncStream.iterTask (fun x _ -> Task.Run(fun () -> seen.Add x))
            numbers 2 |> AsyncStream.iterAsync (fun x -> async { seen.Add x })
        ]

    seen |> gives []
    works @ works |> List.iter wait
    seen |> gives (List.replicate 6 [ 0; 1 ] |> List.concat)

[<Fact>]
let ``actions overlap up to the degree`` () =
    let third = gate ()

    let meet x =
        if x = 2 then
            third.SetResult()

        Async.AwaitTask third.Task

    numbers 3 |> AsyncStream.iterAsyncWith 3 meet |> wait
    third.Task.IsCompleted |> is true

[<Fact>]
let ``a failure reaches the Async unwrapped, and so does a call that timed out by itself`` () =
    for error in [ IOException() :> exn; TaskCanceledException() ] do
        let failing =
            numbers 1
            |> AsyncStream.mapAsync (fun _ ->
                async {
                    do! later ()
                    return raise error: int
                })

        for work in [ AsyncStream.iter ignore failing; AsyncStream.head failing |> Async.Ignore ] do
            match Async.Catch work |> wait with
            | Choice2Of2 caught -> Assert.Same(error, caught)
            | Choice1Of2() -> Assert.Fail "It did not fail."

[<Fact>]
let ``cancelling the Async cancels the calls, and waits for them`` () =
    task {
        for finish in [ AsyncStream.iter ignore; AsyncStream.toList >> Async.Ignore ] do
            use cancellation = new CancellationTokenSource()
            let started, cancelled, cleanup = gate (), gate (), gate ()

            let call _ =
                async {
                    use! _handler = Async.OnCancel cancelled.SetResult
                    started.SetResult()
                    // This wait ignores the token, as a slow clean-up would.
                    do! Async.FromContinuations(fun (succeed, _, _) -> cleanup.Task.GetAwaiter().OnCompleted succeed)
                }

            let work =
                numbers 1 |> AsyncStream.mapAsync call |> AsyncStream.concurrent 2 |> finish

            let running = Async.StartImmediateAsTask(work, cancellation.Token)
            do! soon started.Task
            cancellation.Cancel()
            do! soon cancelled.Task
            running.IsCompleted |> is false
            cleanup.SetResult()
            let! _ = Assert.ThrowsAnyAsync<OperationCanceledException>(fun () -> soon running)
            running.IsCanceled |> is true
    }

[<Fact>]
let ``a cache reads once, and a scope closes what it left open`` () =
    task {
        let source, probe = policed [ 1; 2; 3 ]

        do!
            task {
                use scope = AsyncStream.ofSeq source |> AsyncStream.scoped
                let firstTwo = AsyncStream.cache scope |> AsyncStream.take 2
                AsyncStream.append firstTwo firstTwo |> yields [ 1; 2; 1; 2 ]
                probe.Closed |> is 0
            }

        closedOnce probe
    }

[<Fact>]
let ``progress is reported on the clock that is given`` () =
    let hours, reports = ref 0L, ResizeArray()

    let clock =
        { new TimeProvider() with
            member _.TimestampFrequency = 1L
            member _.GetTimestamp() = 3600L * hours.Value
        }

    let source =
        numbers 50 |> AsyncStream.peek (fun _ -> hours.Value <- hours.Value + 1L)

    let report count (elapsed: TimeSpan) = reports.Add(count, elapsed.Days)
    source |> AsyncStream.onEvery day report |> AsyncStream.onEveryWith clock day report |> yields [ 0..49 ]
    reports |> gives [ 24L, 1; 48L, 2 ]

[<Fact>]
let ``lines are written and read`` () =
    let path = Path.GetTempFileName()

    try
        numbers 2 |> AsyncStream.writeLines path |> wait
        AsyncStream.lines path |> yields [ "0"; "1" ]
        AsyncStream.linesOfBytes (new MemoryStream(File.ReadAllBytes path)) |> yields [ "0"; "1" ]
    finally
        File.Delete path

[<Fact>]
let ``both modules read a path and bytes with options, and a writer takes the lines`` () =
    let path, bytes = Path.GetTempFileName(), [| 0x61uy; 0xFFuy |]
    let options, expected = LineOptions(ReplaceInvalidBytes = true), [ "a\uFFFD" ]

    try
        File.WriteAllBytes(path, bytes)
        Stream.linesWithOptions options path |> gives expected
        Stream.linesOfBytesWith options (new MemoryStream(bytes)) |> gives expected
        AsyncStream.linesWithOptions options path |> yields expected
        AsyncStream.linesOfBytesWith options (new MemoryStream(bytes)) |> yields expected
    finally
        File.Delete path

    use writer = new StringWriter(NewLine = ";")
    Stream.linesOfBytes (new MemoryStream("a\nb"B)) |> Stream.writeLinesTo writer
    string writer |> is "a;b;"

[<Fact>]
let ``bad arguments fail at the call, before the Async is run`` () =
    throws<ArgumentOutOfRangeException, _>(fun () -> numbers 1 |> AsyncStream.get -1L)
    throws<ArgumentOutOfRangeException, _>(fun () -> numbers 1 |> AsyncStream.iterAsyncWith 0 (ignore >> later))
    throws<ArgumentException, _>(fun () -> numbers 1 |> AsyncStream.writeLines "")
    throws<ArgumentNullException, _>(fun () -> numbers 1 |> AsyncStream.aggregate null)
    throws<ArgumentNullException, _>(fun () -> AsyncStream.size null)
