/// Each function that Seq lacks agrees with a model written with lists.
module Tests.ListOracle

open System.IO
open FsCheck
open Streams.FSharpInterop
open global.Xunit

[<Law>]
let ``ranges`` (start: int) (NonZeroInt step) (stop: int) =
    Stream.range start stop |> gives [ start..stop ]
    Stream.rangeStep start step stop |> gives [ start..step..stop ]
    Stream.countFrom start |> Stream.take 3 |> gives [ start .. start + 2 ]
    Stream.progression start step |> Stream.take 3 |> gives [ start; start + step; start + 2 * step ]

[<Law>]
let ``endless sources`` (f: int -> int) (x: int) (y: int) =
    Stream.repeat x |> Stream.take 2 |> gives [ x; x ]
    Stream.iterate f x |> Stream.take 3 |> gives [ x; f x; f (f x) ]
    Stream.recursive (Stream.map f >> Stream.cons x) |> Stream.take 3 |> gives [ x; f x; f (f x) ]
    Stream.generate (System.Collections.Generic.Queue [ x; y ]).Dequeue |> Stream.take 2 |> gives [ x; y ]

    Stream.recurrence (fun last -> last[0] - last[1]) [ x; y ]
    |> Stream.take 4
    |> gives [ x; y; x - y; y - (x - y) ]

    [ x; y ] |> Stream.extend Seq.sum |> Stream.take 4 |> gives [ x; y; x + y; 2 * (x + y) ]
    Stream.cycle [ x; y ] |> Stream.take 5 |> gives [ x; y; x; y; x ]

[<Fact>]
let ``tree walks`` () =
    let children n =
        if n < 4 then [ 2 * n; 2 * n + 1 ] else []

    Stream.depthFirst children 1 |> gives [ 1; 2; 4; 5; 3; 6; 7 ]
    Stream.breadthFirst children 1 |> gives [ 1..7 ]

[<Law>]
let ``heads and tails`` (x: int) (xs: int list) =
    let whole = x :: xs
    Stream.cons x xs |> gives whole
    Stream.consDelayed x (fun () -> xs) |> gives whole
    Stream.consLazy (lazy x) (fun () -> xs) |> gives whole
    Stream.appendItem x xs |> gives (xs @ [ x ])
    Stream.allButLast whole |> gives (List.take xs.Length whole)
    Stream.tails xs |> lists |> is [ for n in 0 .. xs.Length -> List.skip n xs ]
    Stream.uncons whole |> fun (head, tail) -> head :: Stream.toList tail |> is whole
    Stream.unconsLazy whole |> fun (head, tail) -> head.Value :: Stream.toList tail |> is whole
    let rotated = if xs.IsEmpty then [ x ] else xs.Tail @ [ xs.Head ]
    xs |> Stream.transform Stream.appendItem (fun () -> [ x ]) |> gives rotated
    xs |> Stream.transformLazy (fun head -> Stream.appendItem head.Value) (fun () -> [ x ]) |> gives rotated

[<Law>]
let ``mapping`` (f: int -> int) (xs: int list) (ys: int list) =
    Stream.pairWith f xs |> gives [ for x in xs -> x, f x ]
    Stream.branch f isEven xs |> gives [ for x in xs -> f x, isEven x ]
    Stream.replace 1 2 xs |> gives [ for x in xs -> if x = 1 then 2 else x ]
    Stream.scanReduce (-) xs |> gives (if xs.IsEmpty then [] else List.scan (-) xs.Head xs.Tail)
    Stream.add xs ys |> gives (Seq.map2 (+) xs ys)
    Stream.scale 3 xs |> gives [ for x in xs -> 3 * x ]
    Stream.strict xs |> gives xs
    Stream.force xs |> gives xs

[<Law>]
let ``nulls`` (xs: string option list) =
    let texts = List.map Option.toObj xs
    Stream.withoutNull texts |> gives (List.filter (isNull >> not) texts)
    Stream.replaceNull "?" texts |> gives [ for text in texts -> if isNull text then "?" else text ]

[<Law>]
let ``selecting`` (NonNegativeInt start) (NonNegativeInt count) (xs: int list) =
    let indexed = List.indexed xs
    Stream.without 1 xs |> gives (List.filter ((<>) 1) xs)
    Stream.filterIndex (int >> isEven) xs |> gives (indexed |> List.filter (fst >> isEven) |> List.map snd)
    Stream.indices isEven xs |> gives (indexed |> List.filter (snd >> isEven) |> List.map (fst >> int64))
    Stream.slice start (int64 (start + count)) xs |> gives xs[start .. start + count - 1]

[<Law>]
let ``inserting`` (f: int -> int) (xs: int list) (rows: int list list) =
    let between separator parts =
        parts |> List.mapi (fun i part -> if i = 0 then part else separator @ part) |> List.concat

    Stream.intersperse 0 xs |> gives (between [ 0 ] (List.map List.singleton xs))
    Stream.intercalate xs rows |> gives (between xs rows)
    Stream.incorporate 0 xs |> gives (List.collect (fun x -> [ x; 0 ]) xs)
    Stream.incorporateWith f xs |> gives (List.collect (fun x -> [ x; f x ]) xs)
    let place = List.tryFindIndex ((=) 1) xs |> Option.defaultValue xs.Length
    Stream.insertBefore 1 2 xs |> gives (List.insertAt place 2 xs)

[<Fact>]
let ``combinations`` () =
    Stream.interleave [ 1; 2; 3 ] [ 0 ] |> gives [ 1; 0; 2; 3 ]
    Stream.allPairsDiagonal [ 1..3 ] "ab" |> Stream.take 4 |> gives [ 1, 'a'; 1, 'b'; 2, 'a'; 2, 'b' ]

    Stream.allRows [ 1; 2 ] [ [ 3; 4 ]; [ 5 ] ]
    |> Stream.show
    |> is "[[1, 3, 5], [1, 4, 5], [2, 3, 5], [2, 4, 5]]"

    Stream.subsequences [ 1; 2 ] |> lists |> is [ []; [ 1 ]; [ 2 ]; [ 1; 2 ] ]

[<Law>]
let ``first occurrences`` (xs: int list) =
    let place value =
        List.tryFindIndex ((=) value) xs |> Option.map int64

    Stream.tryIndexOf 1 xs |> is (place 1)
    attempt (fun () -> Stream.indexOf 1 xs) |> is (place 1)
    Stream.isBefore 1 2 xs |> is ((place 1).IsSome && place 1 < place 2)
    Stream.containsBefore 2 1 xs |> is (xs |> List.takeWhile ((<>) 2) |> List.contains 1)
    Stream.containsBeforeIndex 3 1 xs |> is (xs |> List.truncate 3 |> List.contains 1)

[<Law>]
let ``comparing`` (xs: bool list) (ys: bool list) =
    Stream.equal xs ys |> is (xs = ys)
    Stream.equal [ Array.ofList xs ] [ Array.ofList xs ] |> is true
    Stream.equalWith (<) [ xs ] [ ys ] |> is (xs < ys)
    Stream.equalBy ignore xs ys |> is (xs.Length = ys.Length)
    Stream.allEqual xs |> is ((List.distinct xs).Length < 2)

[<Law>]
let ``folding and collecting`` (xs: int list) =
    Stream.foldRight (fun x rest -> x - rest.Value) 1 xs |> is (List.foldBack (-) xs 1)
    Stream.countWhere isEven xs |> is (List.filter isEven xs).Length
    xs |> Stream.map bigint |> Stream.product |> is (xs |> List.map bigint |> List.fold (*) 1I)
    Stream.toResizeArray xs |> gives xs
    Stream.toHashSet xs |> Set.ofSeq |> is (Set.ofList xs)

[<Law>]
let ``reductions`` (NonEmptyArray(xs: int array)) =
    let run reduction = Stream.aggregate reduction xs
    run (Reduction.zip (Reduction.count ()) (Reduction.sum ())) |> is (xs.LongLength, Seq.sum xs)
    run (Reduction.zip (Reduction.min ()) (Reduction.max ())) |> is (Seq.min xs, Seq.max xs)
    run (Reduction.zip (Reduction.minBy abs) (Reduction.maxBy abs)) |> is (Seq.minBy abs xs, Seq.maxBy abs xs)
    run (Reduction.sumBy abs) |> is (Seq.sumBy abs xs)
    run (Reduction.average ()) |> is (Seq.averageBy float xs)
    run (Reduction.averageBy decimal) |> is (Seq.averageBy decimal xs)
    run (Reduction.fold (-) 1) |> is (Seq.fold (-) 1 xs)
    run (Reduction.create (fun () -> 1) (-) (+)) |> is (Seq.fold (-) 1 xs)

    run (Reduction.toList () |> Reduction.mapInput abs |> Reduction.map List.rev)
    |> is (xs |> Seq.map abs |> Seq.rev |> List.ofSeq)

    Stream.aggregateBy isEven (Reduction.toList ()) xs |> gives (List.groupBy isEven (List.ofArray xs))

[<Fact>]
let ``text`` () =
    Stream.joinStrings "; " [ 1.5; 2.0 ] |> is "1.5; 2"
    Stream.countFrom 1 |> Stream.showFirst 2 |> is "[1, 2, ...]"
    use writer = new StringWriter(NewLine = "!")
    Stream.print writer [ 1 ]
    Stream.printLine writer [ 2; 3 ]
    string writer |> is "[1][2, 3]!"
