/// Results that are easy to get silently wrong.
module Tests.Faults

open System.IO
open Streams
open Streams.FSharpInterop
open Xunit

[<Measure>]
type private Metre

[<Fact>]
let ``narrow floats add up as doubles`` () =
    let ones = Stream.replicate 20_000_000 1f
    ones |> Stream.sum |> is 2e7f
    ones |> Stream.average |> is 1f
    ones |> Stream.sumBy (fun x -> x * 1f<Metre>) |> is 2e7f<Metre>

[<Fact>]
let ``a held value does not keep its writer open`` () =
    let path = Path.GetTempFileName()

    try
        stream {
            for i in 1..2 do
                use writer = File.AppendText path
                writer.WriteLine i
                yield i
        }
        |> Stream.last
        |> is 2

        File.ReadAllLines path |> gives [ "1"; "2" ]
    finally
        File.Delete path

[<Fact>]
let ``a seq that computes in Current is passed as Seq passes it`` () =
    let endless, three =
        Seq.initInfinite (fun i -> 100 / i), Seq.init 3 (fun i -> 100 / i)

    Stream.item 5 endless |> is (Seq.item 5 endless)
    endless |> Stream.skip 1 |> Stream.take 2 |> gives [ 100; 50 ]
    endless |> Stream.take 2 |> Stream.length |> is 2
    (Stream.length three, Stream.isEmpty three, Stream.last three) |> is (Seq.length three, Seq.isEmpty three, 50)
    Stream.tail three |> gives (Seq.tail three)

[<Law>]
let ``windows and chunks are equal where arrays are`` (xs: bool list) =
    Stream.windowed 2 xs |> Stream.distinct |> lists |> is (Seq.windowed 2 xs |> Seq.distinct |> lists)

    Stream.chunkBySize 2 xs
    |> Seq.countBy id
    |> Seq.map snd
    |> gives (Seq.chunkBySize 2 xs |> Seq.countBy id |> Seq.map snd)

    Stream.windowed 2 xs
    |> Stream.pairwise
    |> Stream.map (fun (first, second) -> Some first = Some second)
    |> gives (Seq.windowed 2 xs |> Seq.pairwise |> Seq.map (fun (first, second) -> first = second))

[<Fact>]
let ``every kind of group is equal by structure, and still knows its size`` () =
    let groupings: (int array list -> IStream<IStream<int array>>) list =
        [
            Stream.sliding 2 1
            Stream.splitInto 2
            Stream.groupAdjacent
            Stream.groupAdjacentBy id >> Stream.map snd
            Stream.groupBy id >> Stream.map snd
            Stream.split Array.isEmpty
            Stream.classify [ Array.isEmpty ]
            Stream.subsequences
            Stream.permutations
            Stream.combinations 2
            fun xs -> Stream.allRows xs [ xs ]
        ]

    for group in groupings do
        let groups () =
            group (List.init 3 (fun _ -> [| 1 |])) |> Stream.toList

        groups () |> is (groups ())
        hash (groups ()) |> is (hash (groups ()))

    Stream.windowed 1 [ nan; nan ] |> Stream.distinct |> Stream.length |> is 2
    Stream.chunkBySize 2 [ 1..3 ] |> Stream.head |> Stream.peekLength |> is (Some 2)

[<Fact>]
let ``a message names the F# function that accepts the input`` () =
    let none = List.empty<int>

    let failures: (string * System.Type * (unit -> unit)) list =
        [
            "tryFindIndex", typeof<NoSuchElementException>, (fun () -> Stream.findIndex ((=) 9) [ 1 ] |> ignore)
            "tryFindIndex", typeof<EmptySourceException>, (fun () -> Stream.findIndex isEven none |> ignore)
            "tryFind", typeof<NoSuchElementException>, (fun () -> Stream.find isEven [ 1 ] |> ignore)
            "tryFind", typeof<EmptySourceException>, (fun () -> Stream.find isEven none |> ignore)
            "tryIndexOf", typeof<NoSuchElementException>, (fun () -> Stream.indexOf 9 [ 1 ] |> ignore)
            "tryPick", typeof<EmptySourceException>, (fun () -> Stream.pick Some none |> ignore)
            "tryFindBack", typeof<NoSuchElementException>, (fun () -> Stream.findBack isEven [ 1 ] |> ignore)
            "tryHead", typeof<EmptySourceException>, (fun () -> Stream.head none |> ignore)
            "tryLast", typeof<EmptySourceException>, (fun () -> Stream.last none |> ignore)
            "tryUncons", typeof<EmptySourceException>, (fun () -> Stream.uncons none |> ignore)
            "tryUnconsLazy", typeof<EmptySourceException>, (fun () -> Stream.unconsLazy none |> ignore)
            "tryItem", typeof<System.ArgumentOutOfRangeException>, (fun () -> Stream.item 1 [ 1 ] |> ignore)
            "tryGet", typeof<System.ArgumentOutOfRangeException>, (fun () -> Stream.get 1 [ 1 ] |> ignore)
        ]

    for alternative, expected, work in failures do
        Assert.Contains($" {alternative} accepts", Assert.Throws(expected, System.Action work).Message)

[<Fact>]
let ``show prints F#'s own types as percent A does`` () =
    Stream.show [ Some 1; None ] |> is "[Some 1, None]"
    Stream.show [ [| 1; 2 |]; [||] ] |> is "[[|1; 2|], [||]]"
    Stream.show [ [ Some "a"; None; None; None ] ] |> is """[[Some "a"; None; None; None]]"""
    Stream.zipLongest [ 1.5 ] List.empty<int> |> Stream.chunkBySize 1 |> Stream.show |> is "[[(Some 1.5, None)]]"
    Stream.show [ struct ((), "a", (null: string)) ] |> is "[((), a, null)]"
    Stream.showFirst 1 [ Stream.repeat Option<int>.None ] |> is "[[None, ...]]"
    Stream.show [ [| 1..40 |] ] |> is $"""[[|{Stream.joinStrings "; " [ 1..40 ]}|]]"""
