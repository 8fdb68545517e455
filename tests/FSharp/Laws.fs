/// Streams.Laws, as an F# user writes it.
module Tests.Laws

open Xunit
open FsCheck
open Streams.FSharpInterop
open Streams.Laws

let private check (property: Property) =
    Check.One(Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(1UL, 3UL), property)

let private differences source =
    source |> Stream.pairwise |> Stream.map (fun (a, b) -> b - a)

let private broken (run: unit -> unit) =
    Assert.Throws<LawViolationException>(run).Law

[<Fact>]
let ``an operator is checked at its level`` () =
    differences |> Law.checkOperator Laziness.ForcesNothing
    Stream.sort |> Law.checkOperator Laziness.ForcesEverything
    Assert.StartsWith("laziness", broken (fun () -> Stream.filter ((<) 0) |> Law.checkOperator Laziness.ForcesNothing))

[<Fact>]
let ``options and other elements reach the laws`` () =
    let cached options =
        Stream.cache |> Law.checkOperatorWith options (fun i -> [| string<int> i |]) Laziness.ForcesNothing

    cached (LawOptions(KeepsSourceOpen = true))
    Assert.StartsWith("disposal", broken (fun () -> cached (LawOptions())))

[<Fact>]
let ``a stream is checked through its probe`` () =
    let counted (probe: Probe) =
        Stream.range 0L 3L
        |> Stream.map (fun i ->
            probe.Compute i
            i)

    counted |> Law.checkStream Laziness.ForcesNothing
    let eager = counted >> Stream.strict

    Assert.StartsWith(
        "laziness",
        broken (fun () -> Law.checkStreamWith (LawOptions(Runs = 50)) Laziness.ForcesNothing eager)
    )

[<Fact>]
let ``a property gets a list and a stream of the same elements`` () =
    Law.forAll (fun values source -> Stream.toList source = values) |> check

    let error =
        Assert.ThrowsAny(fun () -> Law.forAll (fun _ source -> Stream.length source < 2) |> check)

    Assert.Contains("[0, 0]", error.Message)

[<Fact>]
let ``an operator is compared with its model`` () =
    differences |> Law.agrees (List.pairwise >> List.map (fun (a, b) -> b - a)) |> check
    let error = Assert.ThrowsAny(fun () -> Stream.rev |> Law.agrees id |> check)
    Assert.Contains("The model gives [", error.Message)
