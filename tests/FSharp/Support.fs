[<AutoOpen>]
module Tests.Support

open System
open System.IO
open FsCheck.Xunit
open Streams
open Streams.FSharpInterop
open Streams.Laws
open Xunit

let private setting name =
    Environment.GetEnvironmentVariable name |> Option.ofObj |> Option.defaultValue "1"

/// A seeded property. STREAMS_SEED chooses another seed, and STREAMS_EFFORT multiplies the runs.
[<AttributeUsage(AttributeTargets.Method); Sealed>]
type LawAttribute() =
    inherit
        PropertyAttribute(
            Replay = setting "STREAMS_SEED" + ",11400714819323198485",
            MaxTest = 100 * int (setting "STREAMS_EFFORT"),
            QuietOnSuccess = true
        )

/// Asserts F# equality.
let is (expected: 'T) (actual: 'T) =
    if expected <> actual then
        Assert.Fail $"Expected %A{expected}, but got %A{actual}."

/// Asserts that a stream has the elements of a model.
let gives (expected: seq<'T>) (actual: seq<'T>) =
    Stream.toList actual |> is (List.ofSeq expected)

/// Asserts that the work throws exactly this type.
let throws<'Error, 'T when 'Error :> exn> (work: unit -> 'T) =
    Assert.Throws<'Error>(Action(work >> ignore)) |> ignore

/// The result, or None for a failure, so that partial functions can be compared.
let attempt work =
    try
        Some(work ())
    with
    | :? ArgumentException
    | :? InvalidOperationException
    | :? Collections.Generic.KeyNotFoundException -> None

let lists (rows: seq<#seq<'T>>) =
    rows |> Seq.map List.ofSeq |> List.ofSeq

let isEven x = x % 2 = 0

/// A source that reports to a probe.
let policed (source: seq<'T>) =
    let probe = Probe()
    PolicedSource(Stream.ofSeq source, probe) :> IStream<'T>, probe

let closedOnce (probe: Probe) =
    (probe.Opened, probe.Closed, List.ofSeq probe.Misuses) |> is (1, 1, [])

/// The elements, and then a spine that throws IOException.
let thenFails (elements: seq<'T>) =
    Stream.append elements (Stream.delay (fun () -> raise (IOException "spine"): seq<'T>))

/// A stream with a bottom for each None.
let withBottoms (elements: 'T option list) =
    elements |> Stream.collect (Option.map Stream.singleton >> Option.defaultValue Stream.undefined)

/// Undoes withBottoms.
let bottomsOf (source: seq<'T>) =
    [
        for element in Stream.delayed source do
            try
                Some element.Value
            with :? UndefinedElementException ->
                None
    ]
