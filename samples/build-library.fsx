// Builds the F# library and its dependencies into artifacts/fsharp, so that a script can run in a fresh clone.
open System
open System.Diagnostics
open System.IO

let private build () =
    let host =
        Environment.GetEnvironmentVariable "DOTNET_HOST_PATH" |> Option.ofObj |> Option.defaultValue "dotnet"

    let arguments =
        "publish src/Streams.FSharpInterop -c Debug -o artifacts/fsharp -v quiet --nologo"

    let root = Path.GetDirectoryName __SOURCE_DIRECTORY__

    use dotnet =
        Process.Start(ProcessStartInfo(host, arguments, WorkingDirectory = root))

    dotnet.WaitForExit()
    dotnet.ExitCode

if build () <> 0 then
    exit 1
