/// The wider toolkit and cursors, against models written with lists.
module Tests.Toolkit

open System
open System.Threading
open FsCheck
open Streams
open Streams.FSharpInterop
open global.Xunit

[<Law>]
let ``selecting by value`` (f: int -> int) (xs: int list) (others: int list) =
    let isAmong x = List.contains x others
    Stream.reject isEven xs |> gives (List.filter (isEven >> not) xs)
    Stream.keepIn others xs |> gives (List.filter isAmong xs)
    Stream.dropIn others xs |> gives (List.filter (isAmong >> not) xs)
    Stream.keepInBy f others xs |> gives (List.filter (f >> isAmong) xs)
    Stream.dropInBy f others xs |> gives (List.filter (f >> isAmong >> not) xs)

    Stream.filterIndexed (fun index x -> int index < x) xs
    |> gives (List.indexed xs |> List.filter ((<||) (<)) |> List.map snd)

    Stream.takeUntil isEven xs |> gives xs[.. List.tryFindIndex isEven xs |> Option.defaultValue xs.Length]
    Stream.tryLastIndexOf 1 xs |> is (List.tryFindIndexBack ((=) 1) xs |> Option.map int64)
    Stream.startsWith xs (xs @ others) |> is true
    Stream.startsWith (xs @ others) xs |> is others.IsEmpty

[<Law>]
let ``selecting by position`` (PositiveInt n) (condition: bool) (xs: int list) =
    Stream.takeLast n xs |> gives xs[xs.Length - n ..]
    Stream.dropLast n xs |> gives xs[.. xs.Length - n - 1]
    Stream.dropSlice 1 n xs |> gives (xs[..0] @ xs[n..])
    Stream.takeEvery n xs |> gives (List.chunkBySize n xs |> List.map List.head)
    Stream.revChunks n xs |> gives (List.chunkBySize n xs |> List.collect List.rev)
    Stream.emptyIf condition xs |> gives (if condition then [] else xs)
    Stream.defaultIfEmpty n xs |> gives (if xs.IsEmpty then [ n ] else xs)
    Stream.defaultIfEmptyWith (fun () -> n) xs |> gives (if xs.IsEmpty then [ n ] else xs)

[<Law>]
let ``pairing`` (xs: int list) (ys: int list) =
    let at index = List.tryItem index xs

    let longest =
        [ for i in 0 .. max xs.Length ys.Length - 1 -> at i, List.tryItem i ys ]

    let padded = [ for x, y in longest -> defaultArg x 0, defaultArg y 1 ]
    Stream.zipLongest xs ys |> gives longest
    Stream.zipPadded 0 1 xs ys |> gives padded
    Stream.zipLongestWith (-) (fun x -> x - 1) (~-) xs ys |> gives [ for x, y in padded -> x - y ]
    Stream.zipNext xs |> gives (xs |> List.mapi (fun i x -> x, at (i + 1)))
    Stream.zipPrior xs |> gives (xs |> List.mapi (fun i x -> at (i - 1), x))
    Stream.zipWithIndex 5 xs |> gives (xs |> List.mapi (fun i x -> x, int64 i + 5L))
    Stream.zipScan (-) 1 xs |> gives (List.zip xs (List.scan (-) 1 xs).Tail)

[<Fact>]
let ``grouping`` () =
    let xs = [ 1; 1; 3; 2; 4; 1 ]
    Stream.distinctAdjacent xs |> gives [ 1; 3; 2; 4; 1 ]
    Stream.groupAdjacent xs |> Stream.show |> is "[[1, 1], [3], [2], [4], [1]]"
    Stream.groupAdjacentWith (<=) xs |> Stream.show |> is "[[1, 1, 3], [2, 4], [1]]"
    Stream.groupAdjacentBy (fun x -> x % 2) xs |> Stream.show |> is "[(1, [1, 1, 3]), (0, [2, 4]), (1, [1])]"
    Stream.split isEven xs |> Stream.show |> is "[[1, 1, 3], [], [1]]"
    Stream.classify [ isEven; (=) 1 ] xs |> Stream.show |> is "[[2, 4], [1, 1, 1], [3]]"
    Stream.sliding 3 2 xs |> Stream.show |> is "[[1, 1, 3], [3, 2, 4], [4, 1]]"

[<Fact>]
let ``shuffling`` () =
    let shuffled seed =
        Stream.randomShuffleWith (Random seed) [ 1..50 ] |> Stream.toList

    shuffled 1 |> is (shuffled 1)
    Assert.NotEqual<int list>(shuffled 1, shuffled 2)
    Stream.randomShuffle [ 1..50 ] |> Stream.sort |> gives [ 1..50 ]

[<Fact>]
let ``types, failures and extents`` () =
    Stream.ofType<string> [ box 1; box "a"; null ] |> gives [ "a" ]
    [ 0; 5 ] |> Stream.map (fun x -> 10 / x) |> Stream.recover (fun _ -> -1) |> gives [ -1; 2 ]
    Stream.opaque [| 1 |] |> Stream.peekEmpty |> is None

    throws<OperationCanceledException, _>(fun () ->
        [ 1 ] |> Stream.withCancellation (CancellationToken true) |> Stream.head)

[<Fact>]
let ``observers run in order`` () =
    let log = ResizeArray()

    let observe (source: int list) =
        source
        |> Stream.onFirst (fun () -> log.Add "first")
        |> Stream.onEmpty (fun () -> log.Add "empty")
        |> Stream.peek (fun x -> log.Add $"peek {x}")
        |> Stream.peekIndexed (fun index x -> log.Add $"{x} at {index}")
        |> Stream.onEvery (TimeSpan.FromDays 1) (fun _ _ -> log.Add "a day")
        |> Stream.onLast (fun count _ -> log.Add $"{count} in all")
        |> Stream.onClose (fun () -> log.Add "close")
        |> Stream.length

    (observe [ 7 ], observe []) |> is (1, 0)
    log |> gives [ "first"; "peek 7"; "7 at 0"; "1 in all"; "close"; "empty"; "close" ]

[<Fact>]
let ``time comes from the given clock`` () =
    let seconds = ref 0L
    let log = ResizeArray()

    let clock =
        { new TimeProvider() with
            member _.TimestampFrequency = 1L
            member _.GetTimestamp() = seconds.Value
        }

    let report count (elapsed: TimeSpan) = log.Add(count, elapsed.Seconds)

    [ 1L .. 5L ]
    |> Stream.peek (fun now -> seconds.Value <- 10L * now)
    |> Stream.onEveryWith clock (TimeSpan.FromSeconds 20L) report
    |> Stream.onLastWith clock report
    |> Stream.iter ignore

    log |> gives [ 2L, 20; 4L, 40; 5L, 50 ]

[<Law>]
let ``processors compose from left to right`` (f: int -> int) (xs: int list) =
    let both =
        Processor.create "evens" (Stream.filter isEven) |> Processor.andThen (Processor.create "f" (Seq.map f))

    Stream.through both xs |> gives (xs |> List.filter isEven |> List.map f)

[<Law>]
let ``a cursor stands between two elements`` (NonNegativeInt n) (xs: int list) =
    use cursor = Stream.toCursor xs
    let place = n % (xs.Length + 1)
    let behind, ahead = List.splitAt place xs

    let moveFrom move =
        Cursor.setPosition place cursor
        attempt (fun () -> move cursor)

    moveFrom Cursor.position |> is (Some(int64 place))
    (Cursor.atBeginning cursor, Cursor.atEnd cursor) |> is (behind.IsEmpty, ahead.IsEmpty)
    Cursor.edge cursor |> is (List.tryLast behind, List.tryHead ahead)
    (Cursor.tryCurrent cursor, Cursor.tryPeek cursor) |> is (Cursor.edge cursor)
    Cursor.preview 2 cursor |> gives ahead[..1]
    moveFrom Cursor.forward |> is (List.tryHead ahead)
    moveFrom Cursor.backward |> is (List.tryLast behind)
    moveFrom (Cursor.tryForwardUntil isEven) |> is (Some(List.tryFind isEven ahead))
    moveFrom (Cursor.tryBackwardUntil isEven) |> is (Some(List.tryFindBack isEven behind))
    Cursor.setToEnd cursor
    Cursor.position cursor |> is xs.Length
    Cursor.setToBegin cursor
    Cursor.position cursor |> is 0L
