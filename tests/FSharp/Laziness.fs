/// The conversions inside the wrappers keep the laziness of the operators under them.
module Tests.Laziness

open Streams
open Streams.FSharpInterop
open Xunit

let private sized transform (source: IStream<int>) =
    let result: #seq<_> = transform source
    fun () -> Stream.size result

/// Wrappers that convert elements or inputs on the way, and promise to force nothing.
let private forcingNothing =
    Map
        [
            "map", sized (Stream.map string)
            "map2", sized (Stream.map2 (+) [ 1..9 ])
            "zip", sized (Stream.zip [ 1..9 ])
            "pairWith", sized (Stream.pairWith string)
            "branch", sized (Stream.branch id id)
            "allPairs", sized (Stream.allPairs [ 1; 2 ])
            "allPairsDiagonal", sized (Stream.allPairsDiagonal [ 1; 2 ])
            "allRows", sized (fun source -> Stream.allRows [ 1 ] [ source ] |> Stream.concat)
            "concat", sized (fun source -> Stream.concat [ source ])
            "intercalate", sized (fun source -> Stream.intercalate [ 0 ] [ source ])
            "transpose", sized (fun source -> Stream.transpose [ source ] |> Stream.concat)
            "delayed", sized (Stream.delayed >> Stream.strict >> Stream.undelayed)
            "indexed", sized (Stream.indexed)
            "zipWithIndex", sized (Stream.zipWithIndex 1)
            "zip3", sized (Stream.zip3 [ 1..9 ] [ 1..9 ])
            "zipLongest", sized (Stream.zipLongest [ 1 ])
            "zipPadded", sized (Stream.zipPadded 0 0 [ 1 ])
            "pairwise", sized (Stream.pairwise)
            "zipNext", sized (Stream.zipNext)
            "zipPrior", sized (Stream.zipPrior)
            "unzip", sized (Stream.pairWith id >> Stream.unzip >> snd)
            "windowed", sized (Stream.windowed 2 >> Stream.concat)
            "cast", sized (Stream.cast<obj>)
            "transformLazy", sized (Stream.transformLazy (fun _ tail -> tail) (fun () -> []))
            "equiZip", sized (Stream.equiZip [ 1..3 ])
            "lag", sized (Stream.lag 2)
            "lead", sized (Stream.lead 2)
            "tagFirstLast", sized Stream.tagFirstLast
            "pad", sized (Stream.pad 5 0 >> Stream.padStart 7 0)
            "catch", sized (Stream.catch (fun _ -> [ 0 ]) >> Stream.retry 2)
            "permutations", sized Stream.permutations
            "combinations", sized (Stream.combinations 2 >> Stream.concat)
            "groupJoin", sized (fun source -> Stream.groupJoin id id source [ 1 ])
            "yield!", sized (fun source -> stream { yield! source })
        ]

let names = TheoryData<string> forcingNothing.Keys

[<Theory; MemberData(nameof names)>]
let ``building opens nothing, and counting forces nothing`` name =
    let source, probe = withBottoms [ None; None; None ] |> policed
    let size = forcingNothing[name] source
    probe.Opened |> is 0
    Assert.InRange(size (), 2L, 9L)
    closedOnce probe

[<Fact>]
let ``grouping waits for a traversal`` () =
    let source, probe = policed [ 1; 2; 1 ]
    let counts = Stream.countBy id source
    probe.Opened |> is 0
    counts |> gives [ 1, 2; 2, 1 ]
    closedOnce probe

[<Fact>]
let ``a Lazy is forced only with its element`` () =
    let bottom: Lazy<int> = lazy (failwith "forced")
    Stream.ofLazy bottom |> Stream.size |> is 1L
    Stream.consLazy bottom (fun () -> [ 2 ]) |> Stream.last |> is 2
    Stream.init 3 (fun i -> 6 / i) |> Stream.last |> is 3
    Stream.countFrom 1 |> Stream.foldRight (fun x rest -> x > 3 || rest.Value) false |> is true

[<Fact>]
let ``each runs for forced elements only`` () =
    let seen = ResizeArray()
    [ 1; 2; 3 ] |> Stream.each seen.Add |> Stream.last |> is 3
    seen |> gives [ 3 ]

[<Fact>]
let ``peekEmpty runs nothing`` () =
    Stream.peekEmpty [| 1 |] |> is (Some false)
    Stream.peekEmpty (thenFails List.empty<int>) |> is None
