/// The rows of the suite that F# code would write, with the Stream module, with Seq and with LazyList.
module Streams.Benchmarks.FSharpRows

// The rows keep map and sum apart on purpose, as the C# rows do.
// fsharplint:disable Hints

open System
open FSharpx.Collections
open Streams.FSharpInterop

type Contestants =
    {
        Row: string
        WithStream: Func<int64>
        WithSeq: Func<int64>
        WithLazyList: Func<int64>
    }

let private row name (withStream: unit -> int64) (withSeq: unit -> int64) (withLazyList: unit -> int64) =
    {
        Row = name
        WithStream = Func<int64> withStream
        WithSeq = Func<int64> withSeq
        WithLazyList = Func<int64> withLazyList
    }

/// A row on which LazyList would take seconds.
let private withoutLazyList name withStream withSeq =
    { row name withStream withSeq withSeq with
        WithLazyList = null
    }

let private total (list: LazyList<int64>) = LazyList.fold (+) 0L list

let create (v: int64 array) (hi: int64 array) (lo: int64 array) =
    [|
        row
            "sumOfSquares"
            (fun () -> v |> Stream.map (fun x -> x * x) |> Stream.sum)
            (fun () -> v |> Seq.map (fun x -> x * x) |> Seq.sum)
            (fun () -> LazyList.ofArray v |> LazyList.map (fun x -> x * x) |> total)
        row
            "sumOfSquaresEven"
            (fun () -> v |> Stream.filter (fun x -> x % 2L = 0L) |> Stream.map (fun x -> x * x) |> Stream.sum)
            (fun () -> v |> Seq.filter (fun x -> x % 2L = 0L) |> Seq.map (fun x -> x * x) |> Seq.sum)
            (fun () ->
                LazyList.ofArray v |> LazyList.filter (fun x -> x % 2L = 0L) |> LazyList.map (fun x -> x * x) |> total)
        row
            "dotProduct"
            (fun () -> Stream.map2 (*) hi hi |> Stream.sum)
            (fun () -> Seq.map2 (*) hi hi |> Seq.sum)
            (fun () -> LazyList.map2 (*) (LazyList.ofArray hi) (LazyList.ofArray hi) |> total)
        row
            "cart"
            (fun () -> hi |> Stream.collect (fun x -> lo |> Stream.map (fun y -> x * y)) |> Stream.sum)
            (fun () -> hi |> Seq.collect (fun x -> lo |> Seq.map (fun y -> x * y)) |> Seq.sum)
            (fun () ->
                LazyList.ofArray hi
                |> LazyList.map (fun x -> LazyList.ofArray lo |> LazyList.map (fun y -> x * y))
                |> LazyList.concat
                |> total)
        row
            "memoize"
            (fun () -> let cached = Stream.cache v in Stream.sum cached + Stream.sum cached)
            (fun () -> let cached = Seq.cache v in Seq.sum cached + Seq.sum cached)
            (fun () -> let cached = LazyList.ofArray v in total cached + total cached)
        withoutLazyList "sum" (fun () -> v |> Stream.sum) (fun () -> v |> Seq.sum)
        withoutLazyList
            "maps"
            (fun () ->
                v
                |> Stream.map (fun x -> x * 1L)
                |> Stream.map (fun x -> x * 2L)
                |> Stream.map (fun x -> x * 3L)
                |> Stream.map (fun x -> x * 4L)
                |> Stream.map (fun x -> x * 5L)
                |> Stream.map (fun x -> x * 6L)
                |> Stream.map (fun x -> x * 7L)
                |> Stream.sum)
            (fun () ->
                v
                |> Seq.map (fun x -> x * 1L)
                |> Seq.map (fun x -> x * 2L)
                |> Seq.map (fun x -> x * 3L)
                |> Seq.map (fun x -> x * 4L)
                |> Seq.map (fun x -> x * 5L)
                |> Seq.map (fun x -> x * 6L)
                |> Seq.map (fun x -> x * 7L)
                |> Seq.sum)
        withoutLazyList
            "filters"
            (fun () ->
                v
                |> Stream.filter (fun x -> x > 1L)
                |> Stream.filter (fun x -> x > 2L)
                |> Stream.filter (fun x -> x > 3L)
                |> Stream.filter (fun x -> x > 4L)
                |> Stream.filter (fun x -> x > 5L)
                |> Stream.filter (fun x -> x > 6L)
                |> Stream.filter (fun x -> x > 7L)
                |> Stream.sum)
            (fun () ->
                v
                |> Seq.filter (fun x -> x > 1L)
                |> Seq.filter (fun x -> x > 2L)
                |> Seq.filter (fun x -> x > 3L)
                |> Seq.filter (fun x -> x > 4L)
                |> Seq.filter (fun x -> x > 5L)
                |> Seq.filter (fun x -> x > 6L)
                |> Seq.filter (fun x -> x > 7L)
                |> Seq.sum)
        withoutLazyList
            "flatMapTake"
            (fun () ->
                hi |> Stream.collect (fun x -> lo |> Stream.map (fun y -> x * y)) |> Stream.take 200_000 |> Stream.sum)
            (fun () -> hi |> Seq.collect (fun x -> lo |> Seq.map (fun y -> x * y)) |> Seq.take 200_000 |> Seq.sum)
        withoutLazyList
            "zipFilterFilter"
            (fun () ->
                Stream.map2 (+) (v |> Stream.filter (fun x -> x > 7L)) (hi |> Stream.filter (fun x -> x > 5L))
                |> Stream.sum)
            (fun () -> Seq.map2 (+) (v |> Seq.filter (fun x -> x > 7L)) (hi |> Seq.filter (fun x -> x > 5L)) |> Seq.sum)
    |]
