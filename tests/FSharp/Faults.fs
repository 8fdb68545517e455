/// Results that are easy to get silently wrong.
module Tests.Faults

open System.IO
open Streams.FSharpInterop
open Xunit

[<Measure>]
type private Metre

[<Fact>]
let ``narrow floats add up as doubles`` () =
    let ones = Stream.replicate 20_000_000 1f
    ones |> Stream.sum |> is 2e7f
    ones |> Stream.average |> is 1f
    ones |> Stream.sumBy (fun x -> x * 1f<Metre>) |> is 2e7f<Metre>

[<Fact>]
let ``a held value does not keep its writer open`` () =
    let path = Path.GetTempFileName()

    try
        stream {
            for i in 1..2 do
                use writer = File.AppendText path
                writer.WriteLine i
                yield i
        }
        |> Stream.last
        |> is 2

        File.ReadAllLines path |> gives [ "1"; "2" ]
    finally
        File.Delete path
