/// F# code that calls the C# methods itself, as it could in 1.0, resolves beside their newer overloads.
module Tests.DirectCalls

open System
open Streams
open Xunit

let private numbers = Source.Of(1, 2, 3)

[<Fact>]
let ``Reduce takes a lambda, a function or a reduction`` () =
    let flow = numbers.Parallel 2
    (numbers.Reduce(fun a b -> b + a), numbers.Reduce max, numbers.Reduce(Reductions.Count())) |> is (6, 3, 3L)
    (flow.Reduce(fun a b -> b + a), flow.Reduce max, flow.Reduce(Reductions.Count())) |> is (6, 3, 3L)

[<Fact>]
let ``GroupOn takes a reduction, with or without a comparer`` () =
    let flow = numbers.Parallel 2
    numbers.GroupOn((fun x -> x % 2), Reductions.Sum()).[1] |> is 4
    numbers.GroupOn(isEven, Reductions.Count(), HashIdentity.Structural).[false] |> is 2L
    flow.GroupOn((fun x -> x % 2), Reductions.Sum()).[1] |> is 4
    flow.GroupOn(isEven, Reductions.Count(), HashIdentity.Structural).[false] |> is 2L

[<Fact>]
let ``GroupOn gives its types to the reduction`` () =
    let words = Source.Of("a", "bc", "de")

    let byLength reduction =
        words.GroupOn((fun word -> word.Length), reduction)

    (byLength (Reductions.Count())).[2] |> is 2L
    words.GroupOn((fun word -> word.Length), Reductions.SumOf(fun word -> word.Length)).[2] |> is 4

    words.Parallel(2).GroupOn((fun word -> word.Length), Reductions.SumOf(fun word -> word.Length), null).[2]
    |> is 4

[<Fact>]
let ``Recover takes a lambda or a delegate`` () =
    let failing = numbers.Map(fun x -> if x = 2 then failwith "four" else x)
    failing.Recover(fun _ -> 0) |> gives [ 1; 0; 3 ]
    failing.Recover(fun error -> error.Message.Length) |> gives [ 1; 4; 3 ]
    failing.Recover(fun (error: exn) -> error.Message.Length) |> gives [ 1; 4; 3 ]
    failing.Recover(Func<exn, int>(fun _ -> 0)) |> gives [ 1; 0; 3 ]

[<Fact>]
let ``the type of a path is inferred`` () =
    let save path = numbers.WriteLines path
    let load path encoding = Source.Lines(path, encoding)
    let path = IO.Path.GetTempFileName()

    try
        save path
        load path Text.Encoding.UTF8 |> gives [ "1"; "2"; "3" ]
    finally
        IO.File.Delete path

[<Fact>]
let ``SortCodec is still a constructor`` () =
    let codec =
        SortCodec((fun writer (x: int) -> writer.Write x), (fun reader -> reader.ReadInt32()))

    numbers.Reverse().SortExternal codec |> gives [ 1; 2; 3 ]
