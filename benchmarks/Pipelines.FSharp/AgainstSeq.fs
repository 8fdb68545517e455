/// stream { } against seq { }, and the Stream module against Seq over F#'s own collections. A script loads this file too.
module Streams.Benchmarks.AgainstSeq

// The linter does not see that a function calls itself inside a builder.
// fsharplint:disable UnneededRecKeyword EnsureTailCallDiagnosticsInRecursiveFunctions

open System
open System.Diagnostics
open System.IO
open Streams.FSharpInterop

type private Row =
    {
        Name: string
        Target: float
        Ours: unit -> int64
        Theirs: unit -> int64
    }

type private Order = { Id: int; Total: float }

[<Literal>]
let private Size = 100_000

let private row name target ours theirs =
    {
        Name = name
        Target = target
        Ours = ours
        Theirs = theirs
    }

let rec private streamDown n =
    stream {
        if n > 0L then
            yield n
            yield! streamDown (n - 1L)
    }

let rec private seqDown n =
    seq {
        if n > 0L then
            yield n
            yield! seqDown (n - 1L)
    }

let inline private enumerate (source: seq<int64>) =
    let mutable total = 0L

    for x in source do
        total <- total + x

    total

let private builderRows () =
    let numbers, few = Array.init Size int64, [ 1L .. 10L ]
    let tenth = numbers[.. Size / 10 - 1]

    let shapes: (string * float * seq<int64> * seq<int64>) list =
        [
            "`for` over a range", 1.5, stream { for i in 1..Size -> int64 i }, seq { for i in 1..Size -> int64 i }
            "`for` and `if`",
            1.5,
            stream {
                for x in numbers do
                    if x % 3L > 0L then
                        yield x * x
            },
            seq {
                for x in numbers do
                    if x % 3L > 0L then
                        yield x * x
            }
            "nested `for`",
            1.5,
            stream {
                for x in tenth do
                    for y in few -> x * y
            },
            seq {
                for x in tenth do
                    for y in few -> x * y
            }
            "`while`",
            1.5,
            stream {
                let mutable i = 0L

                while i < Size do
                    yield i
                    i <- i + 1L
            },
            seq {
                let mutable i = 0L

                while i < Size do
                    yield i
                    i <- i + 1L
            }
            "`for` inside `use`",
            1.5,
            stream {
                use _ = new MemoryStream()
                for x in numbers -> x + 1L
            },
            seq {
                use _ = new MemoryStream()
                for x in numbers -> x + 1L
            }
            "`use` inside `for`",
            1.5,
            stream {
                for x in tenth do
                    use _ = new MemoryStream()
                    yield x
            },
            seq {
                for x in tenth do
                    use _ = new MemoryStream()
                    yield x
            }
            "`for` inside `try ... with`",
            1.5,
            stream {
                try
                    for x in tenth -> x + 1L
                with :? IOException ->
                    yield 0L
            },
            seq {
                try
                    for x in tenth -> x + 1L
                with :? IOException ->
                    yield 0L
            }
            "`yield!` in a `for`",
            1.5,
            stream {
                for _ in tenth do
                    yield! few
            },
            seq {
                for _ in tenth do
                    yield! few
            }
            "tail `yield!`", 2.0, streamDown Size, seqDown Size
        ]

    [
        for name, target, ours, theirs in shapes do
            row $"{name}, summed" target (fun () -> Stream.sum ours) (fun () -> Seq.sum theirs)
            row $"{name}, enumerated" target (fun () -> enumerate ours) (fun () -> enumerate theirs)
    ]

let private moduleRows () =
    let random = Random 1

    [
        for size in [ 10; 1_000; Size ] do
            let orders = Array.init size (fun id -> { Id = id; Total = random.NextDouble() })
            let middle (sorted: Order array) = int64 sorted[size / 2].Id

            for kind, source in [ "list", List.ofArray orders :> seq<_>; "array", orders ] do
                let row name = row $"`{name}`, {kind} of {size}" 1.0

                row "sortBy" (fun () -> source |> Stream.sortBy _.Total |> Stream.toArray |> middle) (fun () ->
                    source |> Seq.sortBy _.Total |> Seq.toArray |> middle)

                row "maxBy" (fun () -> (Stream.maxBy _.Total source).Id) (fun () -> (Seq.maxBy _.Total source).Id)
                row "length" (fun () -> Stream.length source) (fun () -> Seq.length source)
                row "toArray" (fun () -> Stream.toArray source |> middle) (fun () -> Seq.toArray source |> middle)
    ]

/// Nanoseconds and bytes for one call, over about a millisecond.
let private sample (work: unit -> int64) =
    let bytes, start = GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp()
    let mutable calls = 0

    while Stopwatch.GetElapsedTime(start).TotalMilliseconds < 1.0 do
        let batch = calls + 1

        for _ in 1..batch do
            work () |> ignore

        calls <- calls + batch

    Stopwatch.GetElapsedTime(start).TotalNanoseconds / float calls,
    (GC.GetAllocatedBytesForCurrentThread() - bytes) / int64 calls

/// Fails unless both sides of every row give the same result.
let check () =
    for row in builderRows () @ moduleRows () do
        if row.Ours() <> row.Theirs() then
            failwith $"{row.Name}: Stream and Seq disagree."

/// Runs all rows mixed, and prints the median of 41 samples, taken after 70 more that let the runtime optimise.
let run () =
    check ()
    let rows = builderRows () @ moduleRows ()

    // The sides take turns to go first, since the first pays for the garbage of the row before.
    let samplePair round row =
        if round % 2 = 0 then
            sample row.Ours, sample row.Theirs
        else
            let theirs = sample row.Theirs
            sample row.Ours, theirs

    // In a fixed order, the same row would meet the collector's fresh pages in every round.
    let random = Random 2

    let sampleAll round =
        List.indexed rows
        |> List.randomShuffleWith random
        |> List.map (fun (index, row) -> index, samplePair round row)
        |> List.sortBy fst
        |> List.map snd

    let rounds = List.init 111 sampleAll
    let median samples = List.sort samples |> List.item 20
    printfn "| Row | Seq, ns | Stream / Seq | Target | Stream, bytes | Seq, bytes |\n|---|--:|--:|--:|--:|--:|"

    for row, samples in List.zip rows (List.transpose rounds[70..]) do
        let (ours, ourBytes), (theirs, theirBytes) =
            median (List.map fst samples), median (List.map snd samples)

        printfn $"| {row.Name} | %.0f{theirs} | %.2f{ours / theirs} | {row.Target} | {ourBytes} | {theirBytes} |"
