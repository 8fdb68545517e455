/// Each function that has a name from Seq or List agrees with its namesake.
module Tests.SeqOracle

open System
open FsCheck
open Streams
open Streams.FSharpInterop
open global.Xunit

[<Measure>]
type Metre

type Money =
    | Cents of int

    static member Zero = Cents 0
    static member (+)(Cents x, Cents y) = Cents(x + y)

[<Law>]
let ``sources`` (NonNegativeInt count) (f: int -> int) (x: int) (xs: int list) =
    Stream.empty<int> |> gives Seq.empty
    Stream.singleton xs |> gives (Seq.singleton xs)
    Stream.singleton [| x |] |> gives [ [| x |] ]
    Stream.init count f |> gives (Seq.init count f)
    Stream.initInfinite f |> Stream.take count |> gives (Seq.init count f)
    Stream.replicate count x |> gives (Seq.replicate count x)
    Stream.delay (fun () -> xs) |> gives xs
    Stream.ofList xs |> gives xs
    Stream.ofArray (Array.ofList xs) |> gives xs

    let countDown n =
        if n > 0 then Some(f n, n - 1) else None

    Stream.unfold countDown count |> gives (Seq.unfold countDown count)

[<Law>]
let ``mapping and filtering`` (f: int -> int) (p: int -> bool) (g: int -> int list) (xs: int list) =
    Stream.map f xs |> gives (Seq.map f xs)
    Stream.filter p xs |> gives (Seq.filter p xs)
    Stream.collect g xs |> gives (Seq.collect g xs)
    Stream.takeWhile p xs |> gives (Seq.takeWhile p xs)
    Stream.skipWhile p xs |> gives (Seq.skipWhile p xs)
    Stream.scan (-) 1 xs |> gives (Seq.scan (-) 1 xs)
    Stream.rev xs |> gives (Seq.rev xs)
    Stream.cache xs |> gives (Seq.cache xs)
    let matching, others = Stream.partition p xs
    (Stream.toList matching, Stream.toList others) |> is (List.partition p xs)
    Stream.partitionToLists p xs |> is (List.partition p xs)

[<Law>]
let ``two inputs`` (xs: int list) (ys: int list) =
    Stream.append xs ys |> gives (Seq.append xs ys)
    Stream.zip xs ys |> gives (Seq.zip xs ys)
    Stream.map2 (-) xs ys |> gives (Seq.map2 (-) xs ys)
    Stream.allPairs xs ys |> gives (Seq.allPairs xs ys)

[<Law>]
let ``nested inputs`` (rows: int list list) =
    Stream.concat rows |> gives (Seq.concat rows)
    Stream.transpose rows |> lists |> is (Seq.transpose rows |> lists)

[<Law>]
let ``positions, where a short input is no error`` (NonNegativeInt n) (index: int) (xs: int list) =
    let bounded = min n xs.Length
    Stream.take n xs |> gives (Seq.take bounded xs)
    Stream.skip n xs |> gives (Seq.skip bounded xs)
    Stream.truncate index xs |> gives (Seq.truncate index xs)
    Stream.insertAt n 7 xs |> gives (Seq.insertAt bounded 7 xs)
    Stream.removeAt n xs |> gives (if n < xs.Length then List.removeAt n xs else xs)

[<Law>]
let ``elements`` (index: int) (xs: int list) =
    (Stream.length xs, Stream.isEmpty xs) |> is (Seq.length xs, Seq.isEmpty xs)
    Stream.tryHead xs |> is (Seq.tryHead xs)
    Stream.tryLast xs |> is (Seq.tryLast xs)
    Stream.tryItem index xs |> is (Seq.tryItem index xs)
    attempt (fun () -> Stream.head xs) |> is (Seq.tryHead xs)
    attempt (fun () -> Stream.last xs) |> is (Seq.tryLast xs)
    attempt (fun () -> Stream.item index xs) |> is (Seq.tryItem index xs)
    attempt (fun () -> Stream.tail xs |> Stream.toList) |> is (attempt (fun () -> xs.Tail))
    Stream.toArray xs |> is (Seq.toArray xs)

[<Law>]
let ``searching`` (p: int -> bool) (x: int) (xs: int list) =
    Stream.tryFind p xs |> is (Seq.tryFind p xs)
    Stream.tryFindIndex p xs |> is (Seq.tryFindIndex p xs)
    attempt (fun () -> Stream.find p xs) |> is (Seq.tryFind p xs)
    attempt (fun () -> Stream.findIndex p xs) |> is (Seq.tryFindIndex p xs)
    Stream.exists p xs |> is (Seq.exists p xs)
    Stream.forall p xs |> is (Seq.forall p xs)
    Stream.contains x xs |> is (Seq.contains x xs)

[<Law>]
let ``folding`` (f: int -> int) (xs: int list) =
    Stream.fold (-) 1 xs |> is (Seq.fold (-) 1 xs)
    attempt (fun () -> Stream.reduce (-) xs) |> is (attempt (fun () -> Seq.reduce (-) xs))
    let seen = ResizeArray()
    Stream.iter seen.Add xs
    seen |> gives xs
    Stream.sum xs |> is (Seq.sum xs)
    Stream.sumBy (f >> int64) xs |> is (Seq.sumBy (f >> int64) xs)
    Stream.sumBy decimal xs |> is (Seq.sumBy decimal xs)
    attempt (fun () -> Stream.averageBy float xs) |> is (attempt (fun () -> Seq.averageBy float xs))
    attempt (fun () -> Stream.averageBy decimal xs) |> is (attempt (fun () -> Seq.averageBy decimal xs))

[<Fact>]
let ``sums take what Seq.sum takes, and are checked`` () =
    Stream.sum [ 1<Metre>; 2<Metre> ] |> is 3<Metre>
    Stream.average [ 1.0<Metre>; 2.0<Metre> ] |> is 1.5<Metre>
    Stream.sum [ Cents 1; Cents 2 ] |> is (Cents 3)
    Stream.sum [| UInt32.MaxValue |] |> is UInt32.MaxValue
    throws<OverflowException, _>(fun () -> Stream.sum [ Int32.MaxValue; 1 ])
    throws<OverflowException, _>(fun () -> Stream.sum [ 255uy; 1uy ])
    throws<EmptySourceException, _>(fun () -> Stream.average List.empty<decimal>)

// Arrays, options and strings inside tuples are where .NET's default comparers differ from F#'s.
[<Law>]
let ``order is structural`` (key: int -> bool array option * string) (xs: int list) =
    let keys = List.map key xs
    Stream.sort keys |> gives (List.sort keys)
    Stream.sortDescending keys |> gives (List.sortDescending keys)
    Stream.sortBy key xs |> gives (List.sortBy key xs)
    Stream.sortByDescending key xs |> gives (List.sortByDescending key xs)
    Stream.sortWith (fun x y -> y - x) xs |> gives (List.sortDescending xs)
    xs |> Stream.sortBy isEven |> Stream.thenBy key |> gives (List.sortBy (fun x -> isEven x, key x) xs)
    xs |> Stream.sortBy isEven |> Stream.thenByDescending id |> gives (List.sortBy (fun x -> isEven x, -x) xs)

    if not xs.IsEmpty then
        (Stream.min keys, Stream.max keys) |> is (Seq.min keys, Seq.max keys)
        (Stream.minBy key xs, Stream.maxBy key xs) |> is (Seq.minBy key xs, Seq.maxBy key xs)

[<Law>]
let ``equality is structural`` (xs: int list) =
    let key x =
        if isEven x then None else Some [| x % 5 |]

    Stream.countBy key xs |> gives (Seq.countBy key xs)
    Stream.groupBy key xs |> Stream.map (fun (k, group) -> k, Stream.toList group) |> gives (List.groupBy key xs)
    xs |> Stream.map (fun x -> [| x |]) |> Stream.contains [| 1 |] |> is (List.contains 1 xs)

[<Fact>]
let ``NaN equals nothing, and strings order by code point`` () =
    Stream.contains nan [ nan ] |> is (Seq.contains nan [ nan ])
    Stream.sort [ "\U0001F600"; "b"; "\uFF21"; "_"; "A" ] |> gives [ "A"; "_"; "b"; "\uFF21"; "\U0001F600" ]

[<Fact>]
let ``int results are checked, and the int64 forms go further`` () =
    let many = Stream.range 1L 5_000_000_000L
    throws<OverflowException, _>(fun () -> Stream.length many)
    Stream.size many |> is 5_000_000_000L
    many |> Stream.drop 4_000_000_000L |> Stream.get 500_000_000L |> is 4_500_000_001L

[<Fact>]
let ``bad arguments fail at the call`` () =
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.take -1 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.skip -1 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.init -1 id)
    throws<ArgumentNullException, _>(fun () -> Stream.map id (null: int array))
    throws<ArgumentNullException, _>(fun () -> Stream.countBy id (null: int array))
    throws<ArgumentNullException, _>(fun () -> Stream.toLazyList (null: int array))
    throws<ArgumentNullException, _>(fun () -> Stream.ofLazy (null: Lazy<int>))
    throws<EndlessStreamException, _>(fun () -> Stream.toList (Stream.countFrom 1))

[<Law>]
let ``choosing and indexing`` (f: int -> int option) (g: int -> int -> int) (xs: int list) =
    Stream.choose f xs |> gives (Seq.choose f xs)
    Stream.mapi g xs |> gives (Seq.mapi g xs)
    Stream.indexed xs |> gives (Seq.indexed xs)
    Stream.cast<obj> xs |> gives (Seq.cast<obj> xs)
    Stream.distinct (List.map f xs) |> gives (Seq.distinct (List.map f xs))
    Stream.distinctBy (Array.singleton >> Array.map f) xs |> gives (Seq.distinctBy f xs)
    let seen = ResizeArray()
    Stream.iteri (fun index x -> seen.Add(index, x)) xs
    seen |> gives (Seq.indexed xs)

[<Law>]
let ``three inputs`` (f: int -> int -> int -> int) (xs: int list) (ys: int list) (zs: int list) =
    Stream.zip3 xs ys zs |> gives (Seq.zip3 xs ys zs)
    Stream.map3 f xs ys zs |> gives (Seq.map3 f xs ys zs)

[<Law>]
let ``neighbours and groups`` (PositiveInt size) (xs: int list) (pairs: (int * bool) list) =
    Stream.pairwise xs |> gives (Seq.pairwise xs)
    Stream.chunkBySize size xs |> lists |> is (List.chunkBySize size xs)
    Stream.windowed size xs |> lists |> is (List.windowed size xs)
    Stream.insertManyAt size [ 7; 8 ] xs |> gives (Seq.insertManyAt (min size xs.Length) [ 7; 8 ] xs)
    let firsts, seconds = Stream.unzip pairs
    (Stream.toList firsts, Stream.toList seconds) |> is (List.unzip pairs)
