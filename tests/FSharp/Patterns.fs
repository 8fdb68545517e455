module Tests.Patterns

// Recursion here is not meant to be in tail position.
// fsharplint:disable UnneededRecKeyword EnsureTailCallDiagnosticsInRecursiveFunctions

open System
open Streams
open Streams.FSharpInterop
open Xunit

let rec private sumOnto total (numbers: seq<int64>) =
    match numbers with
    | Stream.Cons(head, tail) -> sumOnto (total + head) tail
    | Stream.Nil -> total

[<Law>]
let ``the patterns match as those of a list do`` (xs: int list) =
    let actual =
        match xs with
        | Stream.Nil -> []
        | Stream.Cons(only, Stream.Nil) -> [ [ only ] ]
        | Stream.Cons(first, Stream.Cons(second, rest)) -> [ [ first; second ]; Stream.toList rest ]

    actual |> is (if xs.Length < 2 then List.chunkBySize 1 xs else [ xs[..1]; xs[2..] ])

[<Fact>]
let ``recursive matching over a seq opens it once and reads each position once`` () =
    let source, probe = Stream.range 1L 100_000L |> policed
    Seq.readonly source |> sumOnto 0L |> is 5_000_050_000L
    closedOnce probe
    probe.Reached |> is 100_001L

[<Law>]
let ``several cases of one match share one opening`` (xs: int list) =
    let source, probe = policed xs

    let rec pairs numbers =
        match numbers with
        | Stream.Nil -> 0
        | Stream.Cons(_, Stream.Nil) -> 0
        | Stream.Cons(_, Stream.Cons(_, rest)) -> 1 + pairs rest

    pairs source |> is (xs.Length / 2)
    closedOnce probe

[<Law>]
let ``a lazy head is not forced`` (xs: int option list) =
    let rec heads source =
        match source with
        | Stream.LazyCons(head, tail) -> head :: heads tail
        | Stream.LazyNil -> []

    withBottoms xs |> heads |> Stream.undelayed |> bottomsOf |> is xs

[<Fact>]
let ``a plain head is forced`` () =
    throws<UndefinedElementException, _>(fun () -> sumOnto 0L Stream.undefined)

[<Fact>]
let ``scoped closes a walk that stops early`` () =
    let source, probe = Stream.countFrom 1 |> policed

    using (Stream.scoped source) (fun scope ->
        Stream.tryUncons scope |> Option.map fst |> is (Some 1)
        probe.Closed |> is 0)

    closedOnce probe

[<Fact>]
let ``a failed guard does not open the source again`` () =
    let rec countEven numbers =
        match numbers with
        | Stream.Cons(head, tail) when isEven head -> 1 + countEven tail
        | Stream.Cons(_, tail) -> countEven tail
        | Stream.Nil -> 0

    let source, probe = policed [ 1..9 ]
    countEven source |> is 4
    closedOnce probe

let rec private merge (first: IStream<int>) (second: IStream<int>) =
    stream {
        match first, second with
        | Stream.Cons(x, xs), Stream.Cons(y, _) when x <= y ->
            yield x
            yield! merge xs second
        | Stream.Cons _, Stream.Cons(y, ys) ->
            yield y
            yield! merge first ys
        | Stream.Nil, _ -> yield! second
        | _ -> yield! first
    }

let private mergeShared first second =
    first |> Stream.share (fun xs -> second |> Stream.share (merge xs))

[<Law>]
let ``the textbook merge reads one-shot sources`` (xs: int list) (ys: int list) =
    let once items =
        Stream.ofEnumerator ((Seq.sort items).GetEnumerator())

    merge (once xs) (once ys) |> gives (List.sort (xs @ ys))

[<Law>]
let ``with share, it opens each source once and closes it`` (count: int) (xs: int list) (ys: int list) =
    let (first, firstProbe), (second, secondProbe) =
        policed (List.sort xs), policed (List.sort ys)

    let wanted = abs count + 1
    mergeShared first second |> Stream.take wanted |> gives (List.sort (xs @ ys) |> List.truncate wanted)
    closedOnce firstProbe
    closedOnce secondProbe

[<Fact>]
let ``share starts anew for each traversal, and forces nothing`` () =
    let source, probe = withBottoms [ None; Some 2 ] |> policed
    let twice = source |> Stream.share (fun elements -> Stream.append elements elements)
    probe.Opened |> is 0
    bottomsOf twice |> is [ None; Some 2; None; Some 2 ]
    Stream.last twice |> is 2
    (probe.Opened, probe.Closed) |> is (2, 2)

[<Fact>]
let ``a shared merge keeps nothing that it has passed`` () =
    let first = WeakReference null

    let numbers =
        Stream.countFrom 0
        |> Stream.map box
        |> Stream.peek (fun boxed ->
            if unbox boxed = 0 then
                first.Target <- boxed)

    let merged =
        numbers |> Stream.share (fun boxes -> merge (Stream.map unbox boxes) (Stream.countFrom 0))

    let isCollected x =
        x = 50_000
        && (GC.Collect()
            not first.IsAlive)

    merged |> Stream.take 100_002 |> Stream.exists isCollected |> is true
