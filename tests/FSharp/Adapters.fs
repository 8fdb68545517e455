/// The round-trip, laziness and disposal laws of the seq and LazyList adapters.
module Tests.Adapters

open System
open System.IO
open FsCheck
open FSharpx.Collections
open Streams
open Streams.FSharpInterop
open global.Xunit

/// An endless seq, and the log of what was done to it.
let private loggedSeq () =
    let log = ResizeArray()

    let numbers =
        seq {
            try
                for n in Seq.initInfinite id do
                    log.Add $"read {n}"
                    yield n
            finally
                log.Add "close"
        }

    numbers, log

[<Law>]
let ``seq round trips`` (xs: string list) =
    xs |> Seq.readonly |> Stream.ofSeq |> Stream.toSeq |> List.ofSeq |> is xs
    xs |> Stream.ofList |> Stream.toSeq |> Seq.readonly |> Stream.ofSeq |> gives xs

[<Law>]
let ``LazyList round trips`` (xs: string list) =
    xs |> LazyList.ofList |> Stream.ofLazyList |> Stream.toLazyList |> LazyList.toList |> is xs
    xs |> Stream.toLazyList |> LazyList.map id |> Stream.ofLazyList |> gives xs

[<Law>]
let ``the Lazy forms keep bottoms skippable`` (xs: int option list) =
    let source = withBottoms xs
    source |> Stream.delayed |> Seq.rev |> Stream.undelayed |> bottomsOf |> is (List.rev xs)

    source
    |> Stream.toLazyListDelayed
    |> LazyList.rev
    |> Stream.ofLazyListDelayed
    |> bottomsOf
    |> is (List.rev xs)

[<Fact>]
let ``the plain forms compute a head in order to reach it`` () =
    let source = withBottoms [ None; Some 1 ]
    throws<UndefinedElementException, _>(fun () -> source |> Stream.toSeq |> Seq.last)
    throws<UndefinedElementException, _>(fun () -> source |> Stream.toLazyList |> LazyList.tail)

[<Law>]
let ``a delayed element is computed once, and only if it is read`` (NonNegativeInt index) =
    let computed = ResizeArray()

    let list =
        Stream.countFrom 0 |> Stream.each computed.Add |> Stream.toLazyListDelayed

    let back = Stream.ofLazyListDelayed list
    (Stream.item index back, Stream.item index back) |> is (index, index)
    computed |> gives [ index ]

[<Fact>]
let ``converting opens nothing`` () =
    let source, probe = policed [ 1 ]
    source |> Stream.toSeq |> Seq.readonly |> Stream.ofSeq |> ignore
    source |> Stream.toLazyList |> Stream.ofLazyList |> ignore
    source |> Stream.toLazyListDelayed |> Stream.ofLazyListDelayed |> ignore
    probe.Log |> gives []

[<Law>]
let ``an endless seq is read as far as needed, and closed`` (PositiveInt count) =
    let numbers, log = loggedSeq ()
    numbers |> Stream.ofSeq |> Stream.take count |> Stream.toSeq |> List.ofSeq |> is [ 0 .. count - 1 ]
    log |> gives ([ for n in 0 .. count - 1 -> $"read {n}" ] @ [ "close" ])

[<Law>]
let ``an endless LazyList is evaluated as far as needed`` (NonNegativeInt count) =
    let numbers, log = loggedSeq ()
    LazyList.ofSeq numbers |> Stream.ofLazyList |> Stream.take count |> Stream.size |> is count
    log.Count |> is count

[<Law>]
let ``a LazyList reads its source once, as far as needed`` (NonNegativeInt index) =
    let source, probe = Stream.countFrom 0 |> policed
    let list = Stream.toLazyList source
    (Seq.item index list, Seq.item index list) |> is (index, index)
    (probe.Opened, probe.Reached, probe.Closed) |> is (1, int64 index + 1L, 0)

[<Law>]
let ``a LazyList closes its source at the end`` (xs: int list) (delayed: bool) =
    let source, probe = policed xs

    let length =
        if delayed then
            Stream.toLazyListDelayed >> LazyList.length
        else
            Stream.toLazyList >> LazyList.length

    length source |> is xs.Length
    closedOnce probe

[<Law>]
let ``a LazyList closes its source on a failure, and replays it`` (xs: int list) =
    let source, probe = thenFails xs |> policed
    let list = Stream.toLazyList source
    throws<IOException, _>(fun () -> LazyList.length list)
    throws<IOException, _>(fun () -> LazyList.length list)
    Seq.take xs.Length list |> gives xs
    closedOnce probe

[<Fact>]
let ``a LazyList closes its source on a bottom`` () =
    let source, probe = withBottoms [ Some 1; None; Some 3 ] |> policed
    throws<UndefinedElementException, _>(fun () -> source |> Stream.toLazyList |> LazyList.length)
    closedOnce probe

[<Fact>]
let ``scoped closes the source of a partly read LazyList`` () =
    let source, probe = Stream.countFrom 0 |> policed

    let list =
        use scope = Stream.scoped source
        let list = Stream.toLazyList scope
        Seq.item 1 list |> is 1
        list

    closedOnce probe
    Seq.take 2 list |> gives [ 0; 1 ]
    throws<ObjectDisposedException, _>(fun () -> Seq.item 2 list)

[<Fact>]
let ``a long LazyList needs no stack`` () =
    Stream.range 1 300_000 |> Stream.toLazyList |> Stream.ofLazyList |> Stream.last |> is 300_000

[<Fact>]
let ``an enumerator is a one-shot stream`` () =
    let once = Stream.ofEnumerator ((seq [ 1; 2 ]).GetEnumerator())
    once |> gives [ 1; 2 ]
    throws<InvalidOperationException, _>(fun () -> Stream.toList once)

[<Fact>]
let ``what is mapped from a borrowed row can be held`` () =
    use connection = new Microsoft.Data.Sqlite.SqliteConnection "Data Source=:memory:"
    connection.Open()
    use command = connection.CreateCommand(CommandText = "values (1), (2), (3)")

    let yielded =
        stream {
            use reader = command.ExecuteReader()

            while reader.Read() do
                yield reader :> Data.Common.DbDataReader
        }

    for rows in [ Stream.rows command; yielded ] do
        rows |> Stream.map _.GetInt32(0) |> Stream.chunkBySize 2 |> lists |> is [ [ 1; 2 ]; [ 3 ] ]
        rows |> Stream.map _.GetInt32(0) |> Stream.permute (fun index -> 2 - index) |> gives [ 3; 2; 1 ]

    let cell = ref 0

    let cells =
        Seq.map
            (fun x ->
                cell.Value <- x
                cell)
            [ 1..3 ]

    cells |> Stream.borrowed |> Stream.map _.Value |> Stream.rev |> gives [ 3; 2; 1 ]
