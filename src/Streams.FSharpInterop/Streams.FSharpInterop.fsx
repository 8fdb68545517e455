// dotnet fsi loads this with the package. Left alone, fsi shows a stream by running its first five positions, which
// may never return and uses up a one-shot source. This printer describes the stream and runs nothing.
fsi.AddPrinter(fun (value: System.Collections.IEnumerable) ->
    match value.GetType().GetInterface "Streams.IStream`1" with
    | null -> null
    | _ -> value.ToString())
