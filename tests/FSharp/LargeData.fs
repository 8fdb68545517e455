/// Sorted streams, files and parallel flows.
module Tests.LargeData

open System.Collections.Concurrent
open System.IO
open System.Text
open Streams
open Streams.FSharpInterop
open Xunit

// The elements are arrays, which have no order outside F#.
[<Law>]
let ``sorted streams agree with Set`` (xs: bool array list) (ys: bool array list) =
    let left, right = List.sort xs |> Stream.asSorted, List.sort ys |> Stream.asSorted
    SortedStream.intersect left right |> gives (Set.intersect (set xs) (set ys))
    SortedStream.union left right |> gives (set xs + set ys)
    left |> SortedStream.except right |> gives (set xs - set ys)
    SortedStream.symmetricExcept left right |> gives ((set xs - set ys) + (set ys - set xs))
    SortedStream.merge left right |> gives (List.sort (xs @ ys))
    SortedStream.mergeAll [ left; right; left ] |> gives (List.sort (xs @ ys @ xs))

[<Fact>]
let ``the declared order is checked`` () =
    let descending = ComparisonIdentity.FromFunction(fun x y -> compare y x)
    Stream.asSortedWith descending [ 2; 1 ] |> gives [ 2; 1 ]
    throws<UnsortedInputException, _>(fun () -> Stream.asSorted [ 2; 1 ] |> Stream.toList)

[<Fact>]
let ``joins`` () =
    let join kind =
        kind id String.length [ 1; 2 ] [ "ab"; "cd"; "efg" ]

    join Stream.mergeJoin |> gives [ 2, "ab"; 2, "cd" ]
    join Stream.mergeJoinLeft |> gives [ 1, None; 2, Some "ab"; 2, Some "cd" ]
    join Stream.mergeJoinFull |> gives [ Some 1, None; Some 2, Some "ab"; Some 2, Some "cd"; None, Some "efg" ]

[<Law>]
let ``an external sort agrees with List.sort`` (xs: int list) =
    let codec = SortCodec<int>((fun writer x -> writer.Write x), _.ReadInt32())
    let descending = ComparisonIdentity.FromFunction(fun x y -> compare y x)
    Stream.sortExternal (SortOptions()) (List.map string xs) |> gives (List.map string xs |> List.sort)
    Stream.sortExternalVia codec (SortOptions(MemoryBytes = 1_000_000)) xs |> gives (List.sort xs)
    Stream.sortExternalWith descending codec (SortOptions()) xs |> gives (List.sortDescending xs)

[<Fact>]
let ``lines`` () =
    let path = Path.GetTempFileName()

    try
        Stream.writeLines path [ "é"; "abc" ]
        Stream.lines path |> gives [ "é"; "abc" ]
        Stream.linesWith (Some Encoding.Latin1) None path |> gives [ "Ã©"; "abc" ]
        throws<InvalidDataException, _>(fun () -> Stream.linesWith None (Some 2) path |> Stream.toList)
        Stream.linesOfReader (new StringReader "a\nb") |> gives [ "a"; "b" ]
    finally
        File.Delete path

[<Law>]
let ``a flow gives what Seq gives`` (xs: int list) =
    let seen = ConcurrentBag()

    let expected =
        xs |> List.filter isEven |> List.map abs |> List.collect (fun x -> [ x; 1 ])

    let flow =
        xs
        |> Stream.inParallelWith 2
        |> ParallelFlow.filter isEven
        |> ParallelFlow.map abs
        |> ParallelFlow.collect (fun x -> [ x; 1 ])

    ParallelFlow.sequential flow |> gives expected
    ParallelFlow.aggregate (Reduction.toList ()) flow |> is expected

    ParallelFlow.aggregateBy (isEven >> Array.singleton) (Reduction.toList ()) flow
    |> gives (List.groupBy (isEven >> Array.singleton) expected)

    attempt (fun () -> ParallelFlow.reduce (-) flow) |> is (attempt (fun () -> List.reduce (-) expected))
    flow |> ParallelFlow.peek seen.Add |> ParallelFlow.iter seen.Add
    Seq.sort seen |> gives (List.sort (expected @ expected))
    Stream.prefetch 3 xs |> gives xs

[<Fact>]
let ``a flow uses threads as it is told`` () =
    let byDefault = System.Environment.ProcessorCount > 1

    [
        Stream.inParallel
        Stream.inParallelIf true
        Stream.inParallelIfOver 2
        Stream.inParallelIfOverWith 4 2
        Stream.inParallelWith 1
        Stream.inParallelIf false
        Stream.inParallelIfOver 3
        Stream.inParallelIfOverWith 4 3
    ]
    |> List.map (fun start -> start [| 1; 2; 3 |] |> ParallelFlow.isParallel)
    |> is [ byDefault; byDefault; byDefault; true; false; false; false; false ]
