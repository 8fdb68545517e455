namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open System.Threading
open System.Threading.Tasks
open Streams

// The suffix of mapAsync and the like names the function that they take, not their result.
// fsharplint:disable SynchronousFunctionNames

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module AsyncStream =

    // Sources

    let ofAsyncEnumerable (source: IAsyncEnumerable<'T>) = source.AsAsyncStream()

    let ofSeq (source: seq<'T>) = source.AsAsyncStream()

    let unfoldTask (generator: 'State -> CancellationToken -> Task<('T * 'State) option>) (state: 'State) =
        let step current (token: CancellationToken) =
            task {
                match! (generator current token).ConfigureAwait false with
                | Some(element, next) -> return Maybe.Some(struct (element, next))
                | None -> return Maybe.None()
            }

        Source.UnfoldAsync<'State, 'T>(state, Func<_, _, _> step)

    let unfoldAsync (generator: 'State -> Async<('T * 'State) option>) (state: 'State) =
        unfoldTask (generator >> Awaiting.start) state

    let lines (path: string) = Source.LinesAsync path

    let linesWithOptions (options: LineOptions) (path: string) = Source.LinesAsync(path, options)

    let linesOfBytes (stream: IO.Stream) = Source.LinesAsync stream

    let linesOfBytesWith (options: LineOptions) (stream: IO.Stream) = Source.LinesAsync(stream, options)

    let rows (command: Data.Common.DbCommand) = Source.RowsAsync command

    let borrowed (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Borrowed()

    // Mapping and filtering

    let map (mapping: 'T -> 'U) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Map<'T, 'U> mapping

    let mapTask (mapping: 'T -> CancellationToken -> Task<'U>) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).MapAsync<'T, 'U>(Func<_, _, _> mapping)

    let mapAsync (mapping: 'T -> Async<'U>) (source: IAsyncEnumerable<'T>) =
        mapTask (mapping >> Awaiting.start) source

    let filter (predicate: 'T -> bool) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Filter predicate

    let filterTask (predicate: 'T -> CancellationToken -> Task<bool>) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).FilterAsync(Func<_, _, _> predicate)

    let filterAsync (predicate: 'T -> Async<bool>) (source: IAsyncEnumerable<'T>) =
        filterTask (predicate >> Awaiting.start) source

    let collect (mapping: 'T -> #IAsyncEnumerable<'U>) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).FlatMap<'T, 'U>(fun x -> mapping x :> IAsyncEnumerable<'U>)

    let collectSeq (mapping: 'T -> #seq<'U>) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).FlatMap<'T, 'U>(fun x -> mapping x :> seq<'U>)

    let scan (folder: 'State -> 'T -> 'State) (state: 'State) (source: IAsyncEnumerable<'T>) =
        (ofSeq [ state ]).Concat((ofAsyncEnumerable source).Scan(state, folder))

    let scanReduce (reduction: 'T -> 'T -> 'T) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Scan(Func<_, _, _> reduction)

    let recover (handler: exn -> 'T) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Recover handler

    // Calls at once

    let concurrent (degree: int) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Concurrent degree

    let concurrentUnordered (degree: int) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).ConcurrentUnordered degree

    // Slicing and combining

    let take (count: int) (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Take count

    let skip (count: int) (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Drop count

    let drop (count: int64) (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Drop count

    let takeWhile (predicate: 'T -> bool) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).TakeWhile predicate

    let skipWhile (predicate: 'T -> bool) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).DropWhile predicate

    let append (source1: IAsyncEnumerable<'T>) (source2: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source1).Concat source2

    let intersperse (separator: 'T) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Intersperse separator

    let zip (source1: IAsyncEnumerable<'T1>) (source2: IAsyncEnumerable<'T2>) =
        (ofAsyncEnumerable source1).Zip source2 |> map Tuples.pair

    let map2 (mapping: 'T1 -> 'T2 -> 'U) (source1: IAsyncEnumerable<'T1>) (source2: IAsyncEnumerable<'T2>) =
        (ofAsyncEnumerable source1).ZipWith(source2, mapping)

    let allPairs (source1: IAsyncEnumerable<'T1>) (source2: IAsyncEnumerable<'T2>) =
        (ofAsyncEnumerable source1).Cross source2 |> map Tuples.pair

    let chunkBySize (chunkSize: int) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Chunk chunkSize

    let chunkByTimeWith (clock: TimeProvider) (chunkSize: int) (timeLimit: TimeSpan) (source: IAsyncEnumerable<'T>) =
        (ofAsyncEnumerable source).Chunk(chunkSize, timeLimit, clock)

    let chunkByTime (chunkSize: int) (timeLimit: TimeSpan) (source: IAsyncEnumerable<'T>) =
        chunkByTimeWith TimeProvider.System chunkSize timeLimit source

    // Observing and sharing

    let peek (action: 'T -> unit) (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Peek action

    let onEveryWith
        (clock: TimeProvider)
        (period: TimeSpan)
        (action: int64 -> TimeSpan -> unit)
        (source: IAsyncEnumerable<'T>)
        =
        (ofAsyncEnumerable source).OnEvery(period, action, clock)

    let onEvery (period: TimeSpan) (action: int64 -> TimeSpan -> unit) (source: IAsyncEnumerable<'T>) =
        onEveryWith TimeProvider.System period action source

    let strict (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Strict()

    let cache (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Memoize()

    let scoped (source: IAsyncEnumerable<'T>) = (ofAsyncEnumerable source).Scoped()

    // Terminals

    let private read (source: IAsyncEnumerable<'T>) (terminal: IAsyncStream<'T> -> CancellationToken -> ValueTask<'U>) =
        let stream = ofAsyncEnumerable source
        Awaiting.run (fun token -> (terminal stream token).AsTask())

    let private andThen (mapping: 'T -> 'U) (work: Async<'T>) =
        async {
            let! result = work
            return mapping result
        }

    let toArray (source: IAsyncEnumerable<'T>) =
        read source (fun stream token -> Linq.AsyncEnumerable.ToArrayAsync(stream, token))

    let toList (source: IAsyncEnumerable<'T>) = toArray source |> andThen List.ofArray

    let size (source: IAsyncEnumerable<'T>) =
        read source (fun stream token -> stream.SizeAsync token)

    let head (source: IAsyncEnumerable<'T>) =
        read source (fun stream token -> stream.HeadAsync token)

    let tryHead (source: IAsyncEnumerable<'T>) =
        take 1 source |> toArray |> andThen Array.tryHead

    let last (source: IAsyncEnumerable<'T>) =
        read source (fun stream token -> stream.LastAsync token)

    let get (index: int64) (source: IAsyncEnumerable<'T>) =
        ArgumentOutOfRangeException.ThrowIfNegative(index, nameof index)
        read source (fun stream token -> stream.GetAsync(index, token))

    let uncons (source: IAsyncEnumerable<'T>) =
        read source (fun stream token -> stream.DeconsAsync token) |> andThen Tuples.pair

    let unconsLazy (source: IAsyncEnumerable<'T>) =
        let lazyHead (struct (head: AsyncThunk<'T>, tail: IAsyncStream<'T>)) =
            Awaiting.run (fun token -> head.GetValueAsync(token).AsTask()), tail

        read source (fun stream token -> stream.DelayedDeconsAsync token) |> andThen lazyHead

    let aggregate (reduction: Reduction<'T, 'Result>) (source: IAsyncEnumerable<'T>) =
        ArgumentNullException.ThrowIfNull(reduction, nameof reduction)
        read source (fun stream token -> stream.ReduceAsync(reduction, token))

    let aggregateBy (projection: 'T -> 'Key) (reduction: Reduction<'T, 'Result>) (source: IAsyncEnumerable<'T>) =
        ArgumentNullException.ThrowIfNull(reduction, nameof reduction)

        read source (fun stream token -> stream.GroupOnAsync(projection, reduction, Identity.equality<'Key>, token))
        |> andThen (Seq.map (|KeyValue|) >> List.ofSeq)

    let iter (action: 'T -> unit) (source: IAsyncEnumerable<'T>) =
        let stream = ofAsyncEnumerable source
        Awaiting.runUnit (fun token -> stream.ForEachAsync(Action<'T> action, token))

    let iterTaskWith (degree: int) (action: 'T -> CancellationToken -> #Task) (source: IAsyncEnumerable<'T>) =
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(degree, nameof degree)
        let stream = ofAsyncEnumerable source
        let call = Func<'T, CancellationToken, Task>(fun x token -> action x token :> Task)
        Awaiting.runUnit (fun token -> stream.ForEachAsync(call, degree, token))

    let iterTask (action: 'T -> CancellationToken -> #Task) (source: IAsyncEnumerable<'T>) =
        iterTaskWith 1 action source

    let iterAsyncWith (degree: int) (action: 'T -> Async<unit>) (source: IAsyncEnumerable<'T>) =
        iterTaskWith degree (action >> Awaiting.start) source

    let iterAsync (action: 'T -> Async<unit>) (source: IAsyncEnumerable<'T>) = iterAsyncWith 1 action source

    let writeLines (path: string) (source: IAsyncEnumerable<'T>) =
        ArgumentException.ThrowIfNullOrEmpty(path, nameof path)
        let stream = ofAsyncEnumerable source
        Awaiting.runUnit (fun token -> stream.WriteLinesAsync(path, token))
