namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open System.Threading
open System.Threading.Tasks
open Streams

/// <summary>
/// Asynchronous streams, whose elements can be stepped over without being computed. Every function accepts any
/// <c>IAsyncEnumerable</c>. A terminal gives an <c>Async</c>, whose token reaches the source and every function.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module AsyncStream =

    // Sources

    /// <summary>Views an asynchronous sequence as an async stream. An async stream returns itself.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofAsyncEnumerable: source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Views a sequence as an async stream. The elements of a stream stay unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofSeq: source: seq<'T> -> IAsyncStream<'T>

    /// <summary>
    /// Grows a stream from a state, such as the cursor of a paged API, until the generator gives <c>None</c>. It runs
    /// when a position is asked for, and never ahead.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    val unfoldTask:
        generator: ('State -> CancellationToken -> Task<('T * 'State) option>) -> state: 'State -> IAsyncStream<'T>

    /// <summary>Like <c>unfoldTask</c>, with an <c>Async</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    val unfoldAsync: generator: ('State -> Async<('T * 'State) option>) -> state: 'State -> IAsyncStream<'T>

    /// <summary>
    /// The lines of a file, decoded as by <c>Stream.lines</c>. Each traversal opens it at its first step.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val lines: path: string -> IAsyncStream<string>

    /// <summary>Like <c>lines</c>, with options for the encoding, the longest line and invalid bytes.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val linesWithOptions: options: LineOptions -> path: string -> IAsyncStream<string>

    /// <summary>The lines in a stream of bytes, as a one-shot stream. The bytes are left open.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    val linesOfBytes: stream: IO.Stream -> IAsyncStream<string>

    /// <summary>Like <c>linesOfBytes</c>, with options.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    val linesOfBytesWith: options: LineOptions -> stream: IO.Stream -> IAsyncStream<string>

    /// <summary>The rows of a command, which are borrowed. Each traversal runs it, and closes its reader.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val rows: command: System.Data.Common.DbCommand -> IAsyncStream<System.Data.Common.DbDataReader>

    /// <summary>Says that each element is valid only until the stream moves, as <c>Stream.borrowed</c> does.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val borrowed: source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    // Mapping and filtering

    /// <summary>Applies a function to each element, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val map: mapping: ('T -> 'U) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'U>

    /// <summary>
    /// Applies an asynchronous function to each element. The call starts when its element is forced, so an element that
    /// is stepped over makes none. <c>concurrent</c> lets calls overlap.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val mapTask: mapping: ('T -> CancellationToken -> Task<'U>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'U>

    /// <summary>Like <c>mapTask</c>, with an <c>Async</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val mapAsync: mapping: ('T -> Async<'U>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'U>

    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val filter: predicate: ('T -> bool) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Keeps the elements that pass an asynchronous test. One test runs at a time.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val filterTask:
        predicate: ('T -> CancellationToken -> Task<bool>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Like <c>filterTask</c>, with an <c>Async</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val filterAsync: predicate: ('T -> Async<bool>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Joins the asynchronous sequences that a function gives. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val collect: mapping: ('T -> #IAsyncEnumerable<'U>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'U>

    /// <summary>Like <c>collect</c>, for plain sequences such as the pages of an API.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val collectSeq: mapping: ('T -> #seq<'U>) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'U>

    /// <summary>The first state and then the running results of a fold, as in <c>Seq.scan</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val scan: folder: ('State -> 'T -> 'State) -> state: 'State -> source: IAsyncEnumerable<'T> -> IAsyncStream<'State>

    /// <summary>The running results of a fold that starts from the first element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val scanReduce: reduction: ('T -> 'T -> 'T) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>
    /// Replaces each element that throws. A failure of the spine passes through, and so does the reader's own
    /// cancellation.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val recover: handler: (exn -> 'T) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    // Calls at once

    /// <summary>
    /// Forces up to <c>degree</c> elements at once, and gives them in order. A failure comes at its position. An early
    /// stop cancels the rest and waits for them.
    /// </summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: works.</remarks>
    val concurrent: degree: int -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Like <c>concurrent</c>, but gives each element or its failure as soon as it is ready.</summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: works.</remarks>
    val concurrentUnordered: degree: int -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    // Slicing and combining

    /// <summary>The first positions, or all of them if there are fewer. It never asks for the one after.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val take: count: int -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Passes over the first positions, or all of them if there are fewer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val skip: count: int -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Like <c>skip</c>, with a count in <c>int64</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val drop: count: int64 -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>The elements before the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val takeWhile: predicate: ('T -> bool) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>The elements from the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val skipWhile: predicate: ('T -> bool) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>One stream and then another, which is opened when it is reached.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val append: source1: IAsyncEnumerable<'T> -> source2: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Puts a separator between neighbours.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val intersperse: separator: 'T -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Pairs elements by position, for as long as the shorter input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zip: source1: IAsyncEnumerable<'T1> -> source2: IAsyncEnumerable<'T2> -> IAsyncStream<'T1 * 'T2>

    /// <summary>Combines elements by position, for as long as the shorter input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val map2:
        mapping: ('T1 -> 'T2 -> 'U) ->
        source1: IAsyncEnumerable<'T1> ->
        source2: IAsyncEnumerable<'T2> ->
            IAsyncStream<'U>

    /// <summary>Every pair. The second input is read once, and varies fastest.</summary>
    /// <remarks>Forces nothing. Memory: the second input. Endless input: works.</remarks>
    val allPairs: source1: IAsyncEnumerable<'T1> -> source2: IAsyncEnumerable<'T2> -> IAsyncStream<'T1 * 'T2>

    /// <summary>Cuts the stream into groups, whose elements stay unforced. The last may be short.</summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    val chunkBySize: chunkSize: int -> source: IAsyncEnumerable<'T> -> IAsyncStream<IAsyncStream<'T>>

    /// <summary>Like <c>chunkByTime</c>, on another clock.</summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    val chunkByTimeWith:
        clock: TimeProvider ->
        chunkSize: int ->
        timeLimit: TimeSpan ->
        source: IAsyncEnumerable<'T> ->
            IAsyncStream<IAsyncStream<'T>>

    /// <summary>
    /// Like <c>chunkBySize</c>, but a group also ends when the time limit has gone by since its first position.
    /// </summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    val chunkByTime:
        chunkSize: int -> timeLimit: TimeSpan -> source: IAsyncEnumerable<'T> -> IAsyncStream<IAsyncStream<'T>>

    // Observing and sharing

    /// <summary>Runs an action on the element at every position that is reached.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val peek: action: ('T -> unit) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Like <c>onEvery</c>, on another clock.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onEveryWith:
        clock: TimeProvider ->
        period: TimeSpan ->
        action: (int64 -> TimeSpan -> unit) ->
        source: IAsyncEnumerable<'T> ->
            IAsyncStream<'T>

    /// <summary>
    /// Reports the number of positions and the time so far, when a position is found and the period has gone by.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onEvery:
        period: TimeSpan -> action: (int64 -> TimeSpan -> unit) -> source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>Forces each element as its position is reached.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val strict: source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>
    /// Reads each position and computes each element at most once, for any number of readers. A reader that cancels
    /// fails no other. A partly read source stays open; <c>scoped</c> before this closes it earlier.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val cache: source: IAsyncEnumerable<'T> -> IAsyncStream<'T>

    /// <summary>
    /// A stream whose disposal cancels, waits for and closes every traversal opened through it. Bind it with <c>use</c>
    /// in a <c>task</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val scoped: source: IAsyncEnumerable<'T> -> ScopedAsyncStream<'T>

    // Terminals

    /// <summary>All the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: runs until it is cancelled.</remarks>
    val toArray: source: IAsyncEnumerable<'T> -> Async<'T array>

    /// <summary>All the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: runs until it is cancelled.</remarks>
    val toList: source: IAsyncEnumerable<'T> -> Async<'T list>

    /// <summary>The number of positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val size: source: IAsyncEnumerable<'T> -> Async<int64>

    /// <summary>The first element. An empty stream throws <c>EmptySourceException</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val head: source: IAsyncEnumerable<'T> -> Async<'T>

    /// <summary>The first element, or <c>None</c>. Unlike <c>head</c>, it closes the traversal of a tail.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryHead: source: IAsyncEnumerable<'T> -> Async<'T option>

    /// <summary>The last element. An empty stream throws <c>EmptySourceException</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val last: source: IAsyncEnumerable<'T> -> Async<'T>

    /// <summary>The element at a position. One past the end throws <c>ArgumentOutOfRangeException</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val get: index: int64 -> source: IAsyncEnumerable<'T> -> Async<'T>

    /// <summary>
    /// The head, and a tail that continues the open traversal. An empty stream throws <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val uncons: source: IAsyncEnumerable<'T> -> Async<'T * IAsyncStream<'T>>

    /// <summary>Like <c>uncons</c>, with a head that is computed when it is first run, and kept.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val unconsLazy: source: IAsyncEnumerable<'T> -> Async<Async<'T> * IAsyncStream<'T>>

    /// <summary>Runs a reduction over the elements.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: runs until it is cancelled.</remarks>
    val aggregate: reduction: Reduction<'T, 'Result> -> source: IAsyncEnumerable<'T> -> Async<'Result>

    /// <summary>Runs a reduction for each key in one pass. Keys come in first-seen order.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: runs until it is cancelled.</remarks>
    val aggregateBy:
        projection: ('T -> 'Key) ->
        reduction: Reduction<'T, 'Result> ->
        source: IAsyncEnumerable<'T> ->
            Async<('Key * 'Result) list>
            when 'Key: equality

    /// <summary>Runs an action on each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val iter: action: ('T -> unit) -> source: IAsyncEnumerable<'T> -> Async<unit>

    /// <summary>
    /// Computes up to <c>degree</c> elements at once, and runs an asynchronous action on each. The first failure
    /// cancels the other calls, and is thrown when they have ended.
    /// </summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: runs until it is cancelled.</remarks>
    val iterTaskWith:
        degree: int -> action: ('T -> CancellationToken -> #Task) -> source: IAsyncEnumerable<'T> -> Async<unit>

    /// <summary>Runs an asynchronous action on each element, one at a time.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val iterTask: action: ('T -> CancellationToken -> #Task) -> source: IAsyncEnumerable<'T> -> Async<unit>

    /// <summary>Like <c>iterTaskWith</c>, with an <c>Async</c>.</summary>
    /// <remarks>Forces everything. Memory: the elements under way. Endless input: runs until it is cancelled.</remarks>
    val iterAsyncWith: degree: int -> action: ('T -> Async<unit>) -> source: IAsyncEnumerable<'T> -> Async<unit>

    /// <summary>Like <c>iterTask</c>, with an <c>Async</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val iterAsync: action: ('T -> Async<unit>) -> source: IAsyncEnumerable<'T> -> Async<unit>

    /// <summary>
    /// Writes each element and a line feed. The file is replaced whole, or after a failure or a cancellation left as it
    /// was.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs until it is cancelled.</remarks>
    val writeLines: path: string -> source: IAsyncEnumerable<'T> -> Async<unit>
