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
let ``Recover takes an annotated lambda or a delegate`` () =
    let failing = numbers.Map(fun x -> if x = 2 then failwith "four" else x)
    failing.Recover(fun (error: exn) -> error.Message.Length) |> gives [ 1; 4; 3 ]
    failing.Recover(Func<exn, int>(fun _ -> 0)) |> gives [ 1; 0; 3 ]

[<Fact>]
let ``SortCodec is still a constructor`` () =
    let codec =
        SortCodec((fun writer (x: int) -> writer.Write x), (fun reader -> reader.ReadInt32()))

    numbers.Reverse().SortExternal codec |> gives [ 1; 2; 3 ]
