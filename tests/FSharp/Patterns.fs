module Tests.Patterns

// Recursion here is not meant to be in tail position.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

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
