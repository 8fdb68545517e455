/// Each function that has a name from Seq, List or LazyList agrees with its namesake.
module Tests.SeqOracle

open System
open FsCheck
open FSharpx.Collections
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

[<Law>]
let ``views and edits`` (NonNegativeInt index) (NonNegativeInt count) (p: int -> bool) (xs: int list) =
    let isInside = index < xs.Length
    Stream.readonly xs |> gives (Seq.readonly xs)
    Stream.where p xs |> gives (Seq.where p xs)
    Stream.updateAt index 7 xs |> gives (if isInside then Seq.updateAt index 7 xs else xs)
    Stream.removeManyAt index count xs |> gives (if isInside then Seq.removeManyAt index count xs else xs)
    Stream.splitInto (count + 1) xs |> lists |> is (Seq.splitInto (count + 1) xs |> lists)
    let rotate at = (at + index) % xs.Length
    Stream.permute rotate xs |> gives (Seq.permute rotate xs)
    let wrapped = List.map Array.singleton xs
    Stream.except [ [| index |]; [| 0 |] ] wrapped |> gives (Seq.except [ [| index |]; [| 0 |] ] wrapped)

[<Law>]
let ``picking, and searching from the end`` (f: int -> int option) (p: int -> bool) (xs: int list) =
    for source in [ Stream.ofList xs; Stream.force xs; Stream.take 1 xs ] do
        Stream.tryPick f source |> is (Seq.tryPick f source)
        Stream.tryFindBack p source |> is (Seq.tryFindBack p source)
        Stream.tryFindIndexBack p source |> is (Seq.tryFindIndexBack p source)
        Stream.tryExactlyOne source |> is (Seq.tryExactlyOne source)
        attempt (fun () -> Stream.pick f source) |> is (Seq.tryPick f source)
        attempt (fun () -> Stream.findBack p source) |> is (Seq.tryFindBack p source)
        attempt (fun () -> Stream.findIndexBack p source) |> is (Seq.tryFindIndexBack p source)
        attempt (fun () -> Stream.exactlyOne source) |> is (Seq.tryExactlyOne source)

[<Law>]
let ``folding from the right, and with results`` (f: int -> int -> int * int) (xs: int list) =
    let listed (results: #seq<int>, state: int) = List.ofSeq results, state
    Stream.foldBack (-) xs 1 |> is (Seq.foldBack (-) xs 1)
    Stream.scanBack (-) xs 1 |> gives (Seq.scanBack (-) xs 1)
    attempt (fun () -> Stream.reduceBack (-) xs) |> is (attempt (fun () -> Seq.reduceBack (-) xs))
    Stream.mapFold f 1 xs |> listed |> is (Seq.mapFold f 1 xs |> listed)
    Stream.mapFoldBack f xs 1 |> listed |> is (Seq.mapFoldBack f xs 1 |> listed)

[<Law>]
let ``pairs of elements`` (f: int -> int -> int -> int) (p: int -> int -> bool) (xs: int list) (ys: int list) =
    let calls run =
        let seen = ResizeArray()
        run seen.Add
        List.ofSeq seen

    Stream.mapi2 f xs ys |> gives (Seq.mapi2 f xs ys)
    Stream.fold2 f 1 xs ys |> is (Seq.fold2 f 1 xs ys)
    Stream.foldBack2 f xs ys 1 |> is (Seq.foldBack2 f xs ys 1)
    (Stream.exists2 p xs ys, Stream.forall2 p xs ys) |> is (Seq.exists2 p xs ys, Seq.forall2 p xs ys)
    calls (fun see -> Stream.iter2 (fun x y -> see (x - y)) xs ys) |> is (Seq.map2 (-) xs ys |> List.ofSeq)
    calls (fun see -> Stream.iteri2 (fun i x y -> see (f i x y)) xs ys) |> is (Seq.mapi2 f xs ys |> List.ofSeq)

    for first, second in [ xs, ys; xs, xs @ ys; xs @ ys, xs ] do
        Stream.compareWith (-) first second |> is (Seq.compareWith (-) first second)

[<Law>]
let ``random choices make the draws that Seq makes`` (seed: int) (NonNegativeInt count) (PositiveInt length) =
    let xs = [ 1..length ]
    let by () = Random(seed).NextDouble
    Stream.randomChoiceWith (Random seed) xs |> is (Seq.randomChoiceWith (Random seed) xs)
    Stream.randomChoiceBy (by ()) xs |> is (Seq.randomChoiceBy (by ()) xs)
    Stream.randomChoicesWith (Random seed) count xs |> gives (Seq.randomChoicesWith (Random seed) count xs)
    Stream.randomChoicesBy (by ()) count xs |> gives (Seq.randomChoicesBy (by ()) count xs)
    Stream.randomChoice [ seed ] |> is (Seq.randomChoice [ seed ])
    Stream.randomChoices count [ seed ] |> gives (Seq.randomChoices count [ seed ])

[<Law>]
let ``samples and shuffles repeat no position`` (seed: int) (NonNegativeInt count) (NonNegativeInt extra) =
    let xs, random = [ 1 .. count + extra ], Random seed

    for sample in
        [
            Stream.randomSample
            Stream.randomSampleWith random
            Stream.randomSampleBy random.NextDouble
        ] do
        sample count xs |> Stream.intersect xs |> Stream.length |> is (Seq.length (Seq.randomSample count xs))
        sample count xs |> Stream.length |> is count

    for shuffle in
        [
            Stream.randomShuffle
            Stream.randomShuffleWith random
            Stream.randomShuffleBy random.NextDouble
        ] do
        shuffle xs |> Stream.sort |> gives xs

[<Fact>]
let ``every sample is equally likely`` () =
    let sample = Stream.randomSampleWith (Random 1) 2 [ 1..4 ]
    let counts = List.init 6000 (fun _ -> Stream.toList sample) |> List.countBy id
    counts.Length |> is 12
    Assert.All(counts, fun (_, count) -> Assert.InRange(count, 420, 580))

[<Law>]
let ``the try forms of LazyList`` (count: int) (f: int -> int -> int * int) (xs: int list) =
    let listed (result: #seq<int> option) = Option.map List.ofSeq result
    let model = LazyList.ofList xs

    for source in [ Stream.ofList xs; Stream.force xs ] do
        Stream.tryTail source |> listed |> is (LazyList.tryTail model |> listed)
        Stream.tryTake count source |> listed |> is (LazyList.tryTake count model |> listed)
        Stream.trySkip count source |> listed |> is (LazyList.trySkip count model |> listed)

    let (state, results), (expectedState, expected) =
        Stream.mapAccum f 1 xs, LazyList.mapAccum f 1 model

    (state, Stream.toList results) |> is (expectedState, LazyList.toList expected)

[<Fact>]
let ``bad edits and draws are refused`` () =
    let endless = Stream.countFrom 1
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.updateAt -1 0 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.removeManyAt 0 -1 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.splitInto 0 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.randomSample -1 [ 1 ])
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.randomSample 2 [ 1 ] |> Stream.size)
    throws<ArgumentOutOfRangeException, _>(fun () -> Stream.randomChoiceBy (fun () -> nan) [ 1 ])
    throws<ArgumentNullException, _>(fun () -> Stream.randomChoicesWith null 1 [ 1 ])
    throws<ArgumentException, _>(fun () -> Stream.permute (fun _ -> 0) [ 1; 2 ] |> Stream.size)
    throws<EmptySourceException, _>(fun () -> Stream.randomChoice List.empty<int>)
    throws<EndlessStreamException, _>(fun () -> Stream.permute id endless)
    throws<EndlessStreamException, _>(fun () -> Stream.scanBack (+) endless 0)
    throws<EndlessStreamException, _>(fun () -> Stream.findBack isEven endless)
