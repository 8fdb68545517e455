// The rows of AgainstSeq.fs as dotnet fsi compiles them. Run it with: dotnet fsi benchmarks/Pipelines.FSharp/against-seq.fsx
#load "../../samples/build-library.fsx"
#r "../../artifacts/fsharp/FSharpx.Collections.dll"
#r "../../artifacts/fsharp/Streams.CSharp.dll"
#r "../../artifacts/fsharp/Streams.FSharpInterop.dll"
#load "AgainstSeq.fs"

Streams.Benchmarks.AgainstSeq.run ()
