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
            "readonly", sized Stream.readonly
            "mapi2", sized (Stream.mapi2 (fun _ -> (+)) [ 1..9 ])
            "updateAt", sized (Stream.updateAt 1 0)
            "removeManyAt", sized (Stream.removeManyAt 1 1)
            "scanBack", sized (fun source -> Stream.scanBack (+) source 0)
            "permute", sized (Stream.permute (fun index -> 2 - index))
            "splitInto", sized (Stream.splitInto 2 >> Stream.concat)
            "randomShuffleBy", sized (Stream.randomShuffleBy (fun () -> 0.5))
            "randomChoices", sized (Stream.randomChoices 5)
            "randomSample", sized (Stream.randomSample 2)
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

[<Fact>]
let ``an answer forces only the elements that it needs`` () =
    let source = withBottoms [ None; Some 2; Some 3 ]
    (Stream.findBack isEven source, Stream.findIndexBack isEven source) |> is (2, 1)
    Stream.scanBack (+) source 0 |> bottomsOf |> is [ None; Some 5; Some 3; Some 0 ]
    Stream.updateAt 0 1 source |> gives [ 1; 2; 3 ]
    Stream.randomChoiceBy (fun () -> 0.5) source |> is 2
    Stream.tryExactlyOne source |> is None
    Stream.compareWith compare [ 3; 2 ] (Stream.rev source) |> is -1
    Stream.tryTail source |> Option.map Stream.toList |> is (Some [ 2; 3 ])
    Stream.trySkip 2 source |> Option.map Stream.toList |> is (Some [ 3 ])
    Stream.tryTake 2 source |> Option.map bottomsOf |> is (Some [ None; Some 2 ])

[<Fact>]
let ``a rearranged element is computed while its source is open`` () =
    let rearrangements: (IStream<int> -> IStream<int>) list =
        [
            Stream.permute id
            Stream.splitInto 2 >> Stream.concat
            fun source -> Stream.scanBack (+) source 0
            Stream.findBack ((=) 0) >> Stream.singleton
        ]

    for rearrange in rearrangements do
        let source, probe = policed [ 1; 2; 3 ]
        source |> Stream.map (fun _ -> probe.Closed) |> rearrange |> Stream.sum |> is 0
        closedOnce probe

[<Fact>]
let ``a long scanBack is forced without recursion`` () =
    Stream.scanBack (+) (Stream.replicate 200_000 1) 0 |> Stream.head |> is 200_000

[<Fact>]
let ``the try forms open a source once`` () =
    for shorten in [ Stream.tryTail; Stream.trySkip 2; Stream.tryTake 2 ] do
        let source, probe = policed [ 1; 2; 3 ]
        shorten source |> Option.iter (Stream.iter ignore)
        closedOnce probe
