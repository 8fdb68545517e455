/// What happens in dotnet fsi, and with %A.
module Tests.Scripts

open System
open System.Diagnostics
open System.IO
open System.Text.RegularExpressions
open Streams.FSharpInterop
open Xunit

let private beside name =
    Path.Combine(AppContext.BaseDirectory, name)

/// Types the input into dotnet fsi, in a scratch folder, and gives what it printed. Any error or warning fails.
let private fsi (input: string) =
    let host =
        Environment.GetEnvironmentVariable "DOTNET_HOST_PATH" |> Option.ofObj |> Option.defaultValue "dotnet"

    let folder = Directory.CreateTempSubdirectory()

    let arguments =
        [
            "fsi"
            "--nologo"
            "--readline-"
            for library in [ "FSharpx.Collections"; "Streams.CSharp"; "Streams.FSharpInterop" ] do
                $"--reference:{beside library}.dll"
            $"""--load:{beside "Streams.FSharpInterop.fsx"}"""
        ]

    try
        use session =
            ProcessStartInfo(
                host,
                arguments,
                WorkingDirectory = folder.FullName,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true
            )
            |> Process.Start

        let output, errors =
            session.StandardOutput.ReadToEndAsync(), session.StandardError.ReadToEndAsync()

        session.StandardInput.WriteLine $"{input}\n;;\n#quit;;"
        session.StandardInput.Close()

        if not (session.WaitForExit(TimeSpan.FromMinutes 3.0)) then
            session.Kill true
            Assert.Fail "dotnet fsi hangs."

        (session.ExitCode, errors.Result.Trim()) |> is (0, "")
        output.Result
    finally
        folder.Delete true

let private results output =
    [
        for found in Regex.Matches(output, @"result: ([^\r\n]*)") -> found.Groups[1].Value
    ]

[<Fact>]
let ``the examples in the guide give their stated results`` () =
    let code =
        Regex.Matches(
            File.ReadAllText(beside "fsharp.md"),
            @"^```fsharp\r?\n(.*?)^```",
            RegexOptions.Multiline ||| RegexOptions.Singleline
        )
        |> Seq.map _.Groups[1].Value
        |> String.concat "\n"

    let result = Regex @" // => ([^\r\n]*)"
    let stated = [ for found in result.Matches code -> found.Groups[1].Value ]

    let output =
        result.Replace(Regex.Replace(code, "(?m)^#r .*", ""), """ |> printfn "result: %0A" """) |> fsi

    Assert.NotEmpty stated

    Assert.Equal<string>(stated, results output)

[<Fact>]
let ``fsi describes a stream and runs nothing`` () =
    let output =
        fsi
            """open Streams.FSharpInterop;;
Stream.countFrom 1;;
Stream.undefined<int>;;
Stream.repeat 1 |> Stream.filter (fun x -> x > 1);;
Some [ Stream.init 2 (fun _ -> while true do ()) ];;
let once = Stream.ofEnumerator ((seq [ 1; 2 ]).GetEnumerator());;
once;;
Stream.toList once;;
seq { 3..4 }"""

    [
        for found in Regex.Matches(output, @"val it:[^=]*=\s*([^\r\n]*)") -> found.Groups[1].Value
    ]
    |> is
        [
            "Stream<Int32> (endless)"
            "Stream<Int32> (size 1)"
            "Stream<Int32> (endless)"
            "Some [Stream<Unit> (size 2)]"
            "Stream<Int32> (size unknown)"
            "[1; 2]"
            "seq [3; 4]"
        ]

// In another process, since the fault would be a stack overflow.
[<Fact>]
let ``recursion that has to nest works to 10,000 levels, and never kills the process`` () =
    let output =
        fsi
            """open Streams.FSharpInterop
let rec inTry n = stream { try yield! (if n = 0 then Stream.range 1 3 else inTry (n - 1)) with _ -> yield -1 }
let rec inFor n = if n = 0 then Stream.range 1 3 else stream { for x in inFor (n - 1) -> x }
let inLoop n = Seq.fold (fun inner _ -> stream { for x in inner -> x }) (Stream.range 1 3) (seq { 1..n })

for nested in [ inTry 10_000; inFor 10_000; inTry 1_000_000; inLoop 1_000_000 ] do
    let sum = System.Threading.Tasks.Task.Run(fun () -> try string (Stream.sum nested) with e -> e.GetType().Name)
    printfn "result: %s" sum.Result"""

    results output
    |> is
        [
            "6"
            "6"
            "InsufficientExecutionStackException"
            "InsufficientExecutionStackException"
        ]

[<Fact>]
let ``percent A shows the start of an endless stream, survives a failure and closes the source`` () =
    let source, probe = Stream.countFrom 1 |> policed
    $"%A{source}" |> is "seq [1; 2; 3; 4; ...]"
    closedOnce probe
    $"%A{thenFails [ 1 ]}" |> is "Error: spine"
    Assert.StartsWith("Error: An undefined element was forced.", $"%A{withBottoms [ Some 1; None ]}")
