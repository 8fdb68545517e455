/// A pipeline written with |> hands the library what a C# pipeline would.
module Tests.FastPaths

// Recursion here is not meant to be in tail position.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

open System
open System.Reflection
open Streams
open Streams.FSharpInterop
open Xunit

let private numbers = Array.init 100_000 int64

let private fieldsOf (value: obj) =
    let declared =
        BindingFlags.Instance ||| BindingFlags.Public ||| BindingFlags.NonPublic ||| BindingFlags.DeclaredOnly

    value.GetType()
    |> Array.unfold (fun owner -> if isNull owner then None else Some(owner.GetFields declared, owner.BaseType))
    |> Array.concat
    |> Array.map (fun field -> field.GetValue value)

/// The types of a pipeline's stages, and how many values each of its delegates captures.
let rec private shapeOf (value: obj) =
    match value with
    | :? Delegate as func ->
        [
            $"captures {if isNull func.Target then 0 else (fieldsOf func.Target).Length}"
        ]
    | :? IStream<int64> -> value.GetType().Name :: (fieldsOf value |> Seq.collect shapeOf |> List.ofSeq)
    | _ -> []

[<Fact>]
let ``a lambda becomes the delegate's own method, with no stage in between`` () =
    let piped =
        numbers
        |> Stream.filter (fun x -> x % 2L = 0L)
        |> Stream.map (fun x -> x * x)
        |> Stream.collect (fun x -> [| x |])
        |> Stream.takeWhile (fun x -> x < 99L)
        |> Stream.map2 (fun x y -> x - 2L * y) numbers

    let chained =
        numbers
            .AsStream()
            .Filter(fun x -> x % 2L = 0L)
            .Map(fun x -> x * x)
            .FlatMap(fun x -> [| x |] :> seq<_>)
            .TakeWhile(fun x -> x < 99L)

    shapeOf piped |> is (shapeOf (numbers.AsStream().ZipWith(chained, fun x y -> x - 2L * y)))
    shapeOf piped |> List.filter _.StartsWith("captures") |> is (List.replicate 5 "captures 0")

[<Fact>]
let ``terminals call a lambda with no F# function in between`` () =
    let closuresOnStack = ResizeArray()

    let look () =
        Diagnostics.StackTrace().GetFrames()
        |> Seq.map _.GetMethod().DeclaringType
        |> Seq.filter (fun owner -> not (isNull owner) && owner.Assembly = Assembly.GetExecutingAssembly())
        |> Seq.filter _.BaseType.Name.StartsWith("FSharpFunc")
        |> Seq.filter (fun owner -> not (owner.Name.StartsWith "look"))
        |> closuresOnStack.AddRange

        1

    [| 1 |] |> Stream.iter (fun _ -> look () |> ignore)
    [| 1 |] |> Stream.fold (fun total x -> total + x + look ()) 0 |> is 2
    [| 1 |] |> Stream.sumBy (fun x -> x + look ()) |> is 2
    closuresOnStack |> gives []

[<Fact>]
let ``an array can still seek`` () =
    numbers
    |> Stream.map string
    |> Stream.skip 10
    |> Stream.zip numbers
    |> Stream.rev
    |> string
    |> is "Stream<Tuple<Int64, String>> (size 99990)"

[<Law>]
let ``minBy and maxBy loop over a list or an array as they run any stream`` (keys: float list) =
    let items = List.indexed (keys @ keys)

    let extremes (source: seq<int * float>) =
        try
            Some(fst (Stream.minBy snd source), fst (Stream.maxBy snd source))
        with :? EmptySourceException ->
            None

    (extremes items, extremes (Array.ofList items))
    |> is (extremes (Stream.ofSeq items), extremes (Seq.readonly items))

[<Law>]
let ``dates, decimals and enums keep F#'s order and their ties, unboxed`` (seeds: byte list) =
    // Equal keys differ in their scale, kind or offset, which their text shows.
    let text (key: 'Key) =
        match box key with
        | :? DateTime as date -> date.ToString "O"
        | other -> string other

    let check (key: int -> int -> 'Key) =
        let keys = seeds |> List.mapi (fun place seed -> key (int seed % 7) (place % 2))
        let items = List.indexed keys
        Stream.sortBy snd items |> Stream.map fst |> gives (List.sortBy snd items |> List.map fst)
        Stream.sort keys |> Stream.map text |> gives (List.sortWith compare keys |> List.map text)

        if not keys.IsEmpty then
            fst (Stream.minBy snd items) |> is (fst (List.minBy snd items))
            fst (Stream.maxBy snd items) |> is (fst (List.maxBy snd items))

        Assert.Null CompilerServices.Inlined.order<'Key>

    check (fun n form -> if form = 0 then decimal (n - 3) else decimal (n - 3) * 1.00m)
    check (fun n form -> DateTime(int64 n, enum form))
    check (fun n form -> DateTimeOffset.UnixEpoch.AddDays(n).ToOffset(TimeSpan.FromHours form))
    check (fun n _ -> TimeSpan.FromDays(n - 3))
    check (fun n _ -> Guid((n - 3) * 500_000_000, 0s, 0s, Array.zeroCreate 8))
    check (fun n _ -> enum<DayOfWeek>(n - 3))
    check (fun n _ -> if n = 0 then Half.NaN else Half.CreateChecked(n - 3))
