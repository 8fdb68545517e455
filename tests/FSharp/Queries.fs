/// Joins, sets, neighbours and ranks agree with list models, under F#'s equality and order.
module Tests.Queries

open System
open System.IO
open FsCheck
open Streams
open Streams.FSharpInterop
open global.Xunit

type Person = { Name: string; Age: int option }

/// None is null, and arrays are equal only structurally.
let private key x =
    if x % 3 = 0 then None else Some [| x % 4 |]

[<Law>]
let ``joins`` (xs: int list) (ys: int list) =
    let partners others x =
        List.filter (fun y -> key x = key y) others

    let orNone =
        function
        | [] -> [ None ]
        | found -> List.map Some found

    let left =
        [
            for x in xs do
                for y in orNone (partners ys x) -> x, y
        ]

    let alone =
        [
            for y in ys do
                if (partners xs y).IsEmpty then
                    None, Some y
        ]

    Stream.join key key xs ys
    |> gives
        [
            for x in xs do
                for y in partners ys x -> x, y
        ]

    Stream.leftJoin key key xs ys |> gives left

    Stream.rightJoin key key xs ys
    |> gives
        [
            for y in ys do
                for x in orNone (partners xs y) -> x, y
        ]

    Stream.fullJoin key key xs ys |> gives ([ for x, y in left -> Some x, y ] @ alone)

    Stream.groupJoin key key xs ys
    |> Stream.map (fun (x, all) -> x, List.ofSeq all)
    |> gives [ for x in xs -> x, partners ys x ]

[<Fact>]
let ``a null string is a key like any other`` () =
    Stream.join id id [ null; "a" ] [ "b"; null ] |> gives [ null, null ]

[<Law>]
let ``sets`` (xs: int list) (ys: int list) =
    let keys, others = List.map key xs, List.map key ys
    let isOther k = List.contains k others
    Stream.union keys others |> gives (List.distinct (keys @ others))
    Stream.unionBy key xs ys |> gives (List.distinctBy key (xs @ ys))
    Stream.intersect others keys |> gives (List.distinct keys |> List.filter isOther)
    Stream.intersectBy key others xs |> gives (List.distinctBy key xs |> List.filter (key >> isOther))
    Stream.exceptBy key others xs |> gives (List.distinctBy key xs |> List.filter (key >> isOther >> not))

    Stream.duplicates keys
    |> gives
        [
            for i, k in List.indexed keys do
                if (List.filter ((=) k) keys[..i]).Length = 2 then
                    k
        ]

    Stream.endsWith (List.map key ys) (keys @ others) |> is true
    Stream.endsWith others keys |> is (List.rev others = List.truncate ys.Length (List.rev keys))

[<Law>]
let ``neighbours and counts`` (PositiveInt n) (xs: int list) =
    let padding = List.replicate (max 0 (n - xs.Length)) 7
    Stream.lag n xs |> gives (xs |> List.mapi (fun i x -> List.tryItem (i - n) xs, x))
    Stream.lead n xs |> gives (xs |> List.mapi (fun i x -> x, List.tryItem (i + n) xs))
    Stream.tagFirstLast xs |> gives (xs |> List.mapi (fun i x -> x, i = 0, i = xs.Length - 1))
    Stream.pad n 7 xs |> gives (xs @ padding)
    Stream.padStart n 7 xs |> gives (padding @ xs)

    (Stream.atLeast n xs, Stream.atMost n xs, Stream.exactly n xs)
    |> is (xs.Length >= n, xs.Length <= n, xs.Length = n)

    (Stream.peekLength (Array.ofList xs), Stream.peekLength (Stream.filter isEven xs))
    |> is (Some xs.Length, None)

    attempt (fun () -> Stream.equiZip xs [ 1..n ] |> Stream.toList)
    |> is (attempt (fun () -> List.zip xs [ 1..n ]))

[<Law>]
let ``gaps, runs and running folds`` (xs: int list) =
    let keys = List.map key xs
    Stream.fillForward keys |> gives (keys |> List.scan Option.orElse None |> List.tail)
    Stream.fillBackward keys |> gives (List.rev keys |> List.scan Option.orElse None |> List.tail |> List.rev)
    Stream.runLengthEncode keys |> gives [ for run in Stream.groupAdjacent keys -> Seq.head run, Seq.length run ]

    Stream.scanBy key (-) 1 xs
    |> gives (xs |> List.mapi (fun i x -> key x, xs[..i] |> List.filter (key >> (=) (key x)) |> List.fold (-) 1))

[<Law>]
let ``ranks and extremes`` (xs: int list) =
    let keys = List.map key xs

    let count test =
        List.distinct keys |> List.filter test |> List.length

    Stream.rank keys |> gives [ for k in keys -> count (fun other -> other >= k) ]
    Stream.denseRank keys |> gives [ for k in List.sort keys -> k, count (fun other -> other <= k) ]
    Stream.minimaBy key xs |> gives (xs |> List.filter (fun x -> key x = List.min keys))
    Stream.maximaBy key xs |> gives (xs |> List.filter (fun x -> key x = List.max keys))

[<Fact>]
let ``ranks and extremes order strings by code point`` () =
    let words = [ "a"; "B"; "_" ]
    Stream.rank words |> gives [ 1; 3; 2 ]
    Stream.denseRank words |> gives [ "B", 1; "_", 2; "a", 3 ]
    Stream.maximaBy id words |> gives [ "a" ]
    Stream.minimaBy id words |> gives [ "B" ]

[<Law>]
let ``reductions`` (NonNegativeInt n) (first: int) (rest: int list) =
    let xs = first :: rest

    let all =
        Reduction.zip3 (Reduction.minOf key) (Reduction.maxOf key) (Reduction.averageOf abs)

    Stream.aggregate all xs
    |> is (List.min (List.map key xs), List.max (List.map key xs), List.averageBy (abs >> float) xs)

    Stream.aggregate (Reduction.topBy n key) xs |> is (List.sortByDescending key xs |> List.truncate n)

[<Fact>]
let ``arrangements seek`` () =
    Stream.range 0 9 |> Stream.permutations |> Stream.item 999_999 |> Stream.joinStrings "" |> is "2783915460"
    Stream.combinations 2 "abc" |> Stream.show |> is "[[a, b], [a, c], [b, c]]"

[<Fact>]
let ``failures are handled by their type`` () =
    let quotients = Stream.map (fun x -> 6 / x) [ 0; 3 ]
    quotients |> Stream.recoverOnly (fun (_: DivideByZeroException) -> -1) |> gives [ -1; 2 ]

    throws<DivideByZeroException, _>(fun () ->
        quotients |> Stream.recoverOnly (fun (_: IOException) -> -1) |> Stream.head)

    thenFails [ 1 ] |> Stream.catch (fun error -> [ (error: IOException).Message.Length ]) |> gives [ 1; 5 ]
    throws<IOException, _>(fun () -> thenFails [ 1 ] |> Stream.catch (fun (_: FormatException) -> []) |> Stream.size)
    thenFails [ 1 ] |> Stream.retry 3 |> Stream.catch (fun _ -> [ 0 ]) |> gives [ 1; 1; 1; 0 ]

[<Fact>]
let ``finite makes a merge join check to the end`` () =
    throws<UnsortedInputException, _>(fun () ->
        Stream.mergeJoin id id (Stream.finite [ 1; 4; 2 ]) [ 1; 2 ] |> Stream.size)

[<Fact>]
let ``records sort externally by a key, and the results combine`` () =
    let people =
        [
            { Name = "a"; Age = Some 9 }
            { Name = "b"; Age = None }
            { Name = "c"; Age = Some 7 }
        ]

    let age = List.head [ fun person -> person.Age ]

    let sorted codec =
        Stream.sortExternalBy age codec (SortOptions()) people

    SortedStream.merge (sorted (SortCodec.json ())) (sorted (SortCodec.jsonWith Text.Json.JsonSerializerOptions.Web))
    |> gives (List.sortBy age (people @ people))
