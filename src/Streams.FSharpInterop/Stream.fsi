namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open System.IO
open System.Numerics
open System.Text
open System.Threading
open FSharpx.Collections
open Streams

/// <summary>
/// Lazy streams in the manner of <c>Seq</c>. Every function accepts any sequence, and a stream stays lazy per element.
/// A function that has a name from <c>Seq</c> counts in <c>int</c>, as <c>Seq</c> does; the others count positions in
/// <c>int64</c>.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Stream =

    // Sources

    /// <summary>The stream with no positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    [<GeneralizableValue>]
    val empty<'T> : IStream<'T>

    /// <summary>One position, whose element throws <c>UndefinedElementException</c> when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    [<GeneralizableValue>]
    val undefined<'T> : IStream<'T>

    /// <summary>The stream of one element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val singleton: value: 'T -> IStream<'T>

    /// <summary>One position, whose element forces <c>value</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val ofLazy: value: Lazy<'T> -> IStream<'T>

    /// <summary>A stream that <c>generator</c> makes anew each time a traversal reaches it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val delay: generator: (unit -> #seq<'T>) -> IStream<'T>

    /// <summary><c>head</c> followed by <c>tail</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val cons: head: 'T -> tail: seq<'T> -> IStream<'T>

    /// <summary>
    /// <c>head</c> followed by a tail that is made when it is reached. A stream may call itself here.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val consDelayed: head: 'T -> tail: (unit -> #seq<'T>) -> IStream<'T>

    /// <summary>Like <c>consDelayed</c>, with a head that is computed only when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val consLazy: head: Lazy<'T> -> tail: (unit -> #seq<'T>) -> IStream<'T>

    /// <summary>A stream defined in terms of itself. It is cached, so the definition costs linear time.</summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val recursive: define: (IStream<'T> -> #seq<'T>) -> IStream<'T>

    /// <summary>
    /// A stream over a resource that each traversal acquires, and disposes when it ends, stops or fails.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val using:
        acquire: (unit -> 'Resource) -> body: ('Resource -> #seq<'T>) -> IStream<'T> when 'Resource :> IDisposable

    /// <summary>Counts up from <c>start</c> for ever. An element that does not fit the type throws.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val countFrom: start: 'T -> IStream<'T> when 'T :> INumber<'T>

    /// <summary>The elements of <c>[ start .. stop ]</c>, as a stream that can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val range: start: 'T -> stop: 'T -> IStream<'T> when 'T :> INumber<'T>

    /// <summary>The elements of <c>[ start .. step .. stop ]</c>, as a stream that can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val rangeStep: start: 'T -> step: 'T -> stop: 'T -> IStream<'T> when 'T :> INumber<'T>

    /// <summary>The endless stream whose element i is <c>start + i * step</c>. It seeks in O(1).</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val progression: start: 'T -> step: 'T -> IStream<'T> when 'T :> INumber<'T>

    /// <summary><c>count</c> positions, whose elements are computed from their indices when they are forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val inline init: count: int -> [<InlineIfLambda>] initializer: (int -> 'T) -> IStream<'T>

    /// <summary>An endless stream whose elements are computed from their indices when they are forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val inline initInfinite: [<InlineIfLambda>] initializer: (int -> 'T) -> IStream<'T>

    /// <summary>The same value for ever.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val repeat: value: 'T -> IStream<'T>

    /// <summary>The same value <c>count</c> times.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val replicate: count: int -> value: 'T -> IStream<'T>

    /// <summary><c>seed</c>, then <c>next</c> of it, and so on for ever. <c>next</c> never runs ahead.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    val inline iterate: [<InlineIfLambda>] next: ('T -> 'T) -> seed: 'T -> IStream<'T>

    /// <summary>Calls <c>supplier</c> for ever: once for each position passed, and in order.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    val generate: supplier: (unit -> 'T) -> IStream<'T>

    /// <summary>
    /// Grows a stream from a state: <c>generator</c> gives an element and the next state, or <c>None</c> to end.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: not applicable.</remarks>
    val inline unfold: [<InlineIfLambda>] generator: ('State -> ('T * 'State) option) -> state: 'State -> IStream<'T>

    /// <summary>
    /// The initial terms, which are read now, and then for ever <c>next</c> of that many last terms, oldest first.
    /// </summary>
    /// <remarks>Forces everything. Memory: the last terms. Endless input: not applicable.</remarks>
    val recurrence: next: (IReadOnlyList<'T> -> 'T) -> initial: seq<'T> -> IStream<'T>

    /// <summary>Walks a tree, each node before its children.</summary>
    /// <remarks>Forces what it tests. Memory: the path from the root. Endless input: works.</remarks>
    val depthFirst: children: ('T -> #seq<'T>) -> root: 'T -> IStream<'T>

    /// <summary>Walks a tree level by level.</summary>
    /// <remarks>Forces what it tests. Memory: one level. Endless input: works.</remarks>
    val breadthFirst: children: ('T -> #seq<'T>) -> root: 'T -> IStream<'T>

    /// <summary>
    /// The lines of a file, which each traversal opens: UTF-8, or what a byte-order mark says. Invalid bytes throw.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val lines: path: string -> IStream<string>

    /// <summary>
    /// Like <c>lines</c>, with an encoding for a file that has no mark, or a limit on a line other than 64 Mi
    /// characters.
    /// </summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val linesWith: encoding: Encoding option -> maxLineLength: int option -> path: string -> IStream<string>

    /// <summary>Like <c>lines</c>, with options that can also let invalid bytes pass.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val linesWithOptions: options: LineOptions -> path: string -> IStream<string>

    /// <summary>The lines in a stream of bytes, plain or gzip, as a one-shot stream. The bytes are left open.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    val linesOfBytes: stream: Stream -> IStream<string>

    /// <summary>Like <c>linesOfBytes</c>, with options.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: works.</remarks>
    val linesOfBytesWith: options: LineOptions -> stream: Stream -> IStream<string>

    /// <summary>The lines that a reader gives, as a one-shot stream. The reader is left open.</summary>
    /// <remarks>Forces everything. Memory: the longest line. Endless input: not applicable.</remarks>
    val linesOfReader: reader: TextReader -> IStream<string>

    /// <summary>
    /// The rows of a command, which are borrowed, so <c>map</c> each to what you need. Each traversal runs it, and
    /// closes its reader.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
    val rows: command: Data.Common.DbCommand -> IStream<Data.Common.DbDataReader>

    // Adapters

    /// <summary>
    /// Views a sequence as a stream. A stream returns itself; strings, arrays and <c>ResizeArray</c> can seek.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofSeq: source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Views a stream as a sequence. Enumerating it computes each element; <c>delayed</c> gives one that does not.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val toSeq: source: IStream<'T> -> seq<'T>

    /// <summary>Views a list as a stream.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofList: source: 'T list -> IStream<'T>

    /// <summary>Views an array as a stream that can seek. The array is not copied.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofArray: source: 'T array -> IStream<'T>

    /// <summary>Views an enumerator as a one-shot stream, which disposes it after its one traversal.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofEnumerator: source: IEnumerator<'T> -> IStream<'T>

    /// <summary>
    /// Gives each element unforced, so that code which forces what it reads, as <c>Seq</c> does, can pass it on.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val delayed: source: seq<'T> -> IStream<Lazy<'T>>

    /// <summary>The stream of the values, each forced only when its element is. It undoes <c>delayed</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val undelayed: source: seq<Lazy<'T>> -> IStream<'T>

    /// <summary>Views a lazy list as a stream. A cell is evaluated when its position is reached.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofLazyList: source: LazyList<'T> -> IStream<'T>

    /// <summary>
    /// A lazy list that opens the source at its first cell and reads it once. It closes the source at the end or on a
    /// failure; <c>scoped</c> closes it earlier.
    /// </summary>
    /// <remarks>
    /// Forces each element that is reached. Memory: the cells that can be reached. Endless input: works.
    /// </remarks>
    val toLazyList: source: seq<'T> -> LazyList<'T>

    /// <summary>Like <c>ofLazyList</c>, but a position can be passed without computing its element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val ofLazyListDelayed: source: LazyList<Lazy<'T>> -> IStream<'T>

    /// <summary>Like <c>toLazyList</c>, but a cell can be reached without computing its element.</summary>
    /// <remarks>Forces nothing. Memory: the cells that can be reached. Endless input: works.</remarks>
    val toLazyListDelayed: source: seq<'T> -> LazyList<Lazy<'T>>

    /// <summary>A view that cannot be cast back to the collection behind it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val readonly: source: seq<'T> -> IStream<'T>

    // Heads and tails

    /// <summary>
    /// Splits off the head, opening the source once; the tail continues that traversal. An empty stream throws.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val uncons: source: seq<'T> -> 'T * IStream<'T>

    /// <summary>Like <c>uncons</c>, but gives <c>None</c> for an empty stream.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val tryUncons: source: seq<'T> -> ('T * IStream<'T>) option

    /// <summary>Like <c>uncons</c>, with the head left unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val unconsLazy: source: seq<'T> -> Lazy<'T> * IStream<'T>

    /// <summary>Like <c>unconsLazy</c>, but gives <c>None</c> for an empty stream.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryUnconsLazy: source: seq<'T> -> (Lazy<'T> * IStream<'T>) option

    /// <summary>
    /// The head and tail, or the end. Matching on down the tails opens the source once and costs O(1) a step.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val (|Cons|Nil|): source: seq<'T> -> Choice<'T * IStream<'T>, unit>

    /// <summary>Like <c>Cons</c> and <c>Nil</c>, with the head left unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val (|LazyCons|LazyNil|): source: seq<'T> -> Choice<Lazy<'T> * IStream<'T>, unit>

    /// <summary>
    /// A match on the head and tail that waits until a traversal reaches it. Recursion on the tail uses constant stack,
    /// and the source is closed with the traversal.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val transform:
        onCons: ('T -> IStream<'T> -> #seq<'U>) -> onEmpty: (unit -> #seq<'U>) -> source: seq<'T> -> IStream<'U>

    /// <summary>Like <c>transform</c>, with the head left unforced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val transformLazy:
        onCons: (Lazy<'T> -> IStream<'T> -> #seq<'U>) -> onEmpty: (unit -> #seq<'U>) -> source: seq<'T> -> IStream<'U>

    /// <summary>
    /// All but the first position. An empty stream throws: at the call if that is known, otherwise when traversed.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tail: source: seq<'T> -> IStream<'T>

    /// <summary>All but the last position. An empty stream throws, as for <c>tail</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val allButLast: source: seq<'T> -> IStream<'T>

    /// <summary>
    /// The stream, its tail, the tail of that, and so on down to the empty stream. They share one pass.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: works.</remarks>
    val tails: source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// All but the first position, or <c>None</c> for an empty stream. If it has to open the source, the tail continues
    /// that traversal.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryTail: source: seq<'T> -> IStream<'T> option

    /// <summary>
    /// What follows <c>count</c> positions, or <c>None</c> if there are fewer or the count is negative. It reads them
    /// as <c>tryTail</c> does.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val trySkip: count: int -> source: seq<'T> -> IStream<'T> option

    /// <summary>
    /// Up to <c>count</c> positions. As for a <c>LazyList</c>, it gives <c>None</c> only for a negative count, or if
    /// some are wanted of an empty stream. It reads the first as <c>tryTail</c> does.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryTake: count: int -> source: seq<'T> -> IStream<'T> option

    // Mapping

    /// <summary>Applies a function to each element, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val inline map: [<InlineIfLambda>] mapping: ('T -> 'U) -> source: seq<'T> -> IStream<'U>

    /// <summary>Combines elements by position, for as long as the shorter input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val inline map2:
        [<InlineIfLambda>] mapping: ('T1 -> 'T2 -> 'U) -> source1: seq<'T1> -> source2: seq<'T2> -> IStream<'U>

    /// <summary>Combines three inputs by position, for as long as the shortest.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val inline map3:
        [<InlineIfLambda>] mapping: ('T1 -> 'T2 -> 'T3 -> 'U) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
        source3: seq<'T3> ->
            IStream<'U>

    /// <summary>Applies a function to each index and its element, when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val inline mapi: [<InlineIfLambda>] mapping: (int -> 'T -> 'U) -> source: seq<'T> -> IStream<'U>

    /// <summary>Pairs each index with its element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val indexed: source: seq<'T> -> IStream<int * 'T>

    /// <summary>Pairs each element with its index, counted from <c>start</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipWithIndex: start: int64 -> source: seq<'T> -> IStream<'T * int64>

    /// <summary>
    /// Casts each element, when that element is forced. It unboxes and converts references, but not numbers.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val cast<'T> : source: Collections.IEnumerable -> IStream<'T>

    /// <summary>
    /// Replaces each element that throws by <c>handler</c> of its exception, and goes on. A failure of the spine passes
    /// through, so put this before a <c>filter</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val recover: handler: (exn -> 'T) -> source: seq<'T> -> IStream<'T>

    /// <summary>Runs an action on each element when that element is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val each: action: ('T -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Pairs each element with a function of it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val pairWith: mapping: ('T -> 'U) -> source: seq<'T> -> IStream<'T * 'U>

    /// <summary>Pairs two functions of each element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val branch: mapping1: ('T -> 'U1) -> mapping2: ('T -> 'U2) -> source: seq<'T> -> IStream<'U1 * 'U2>

    /// <summary>Replaces each element that equals <c>oldValue</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val replace: oldValue: 'T -> newValue: 'T -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Replaces each null.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val replaceNull: value: 'T -> source: seq<'T> -> IStream<'T> when 'T: not struct

    /// <summary><c>state</c>, and then the running results of a fold, as <c>Seq.scan</c> gives them.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val inline scan:
        [<InlineIfLambda>] folder: ('State -> 'T -> 'State) -> state: 'State -> source: seq<'T> -> IStream<'State>

    /// <summary>The running results of a fold that starts from the first element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val inline scanReduce: [<InlineIfLambda>] reduction: ('T -> 'T -> 'T) -> source: seq<'T> -> IStream<'T>

    /// <summary>Adds two streams by position, for as long as the shorter. Integer overflow throws.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val add: source1: seq<'T> -> source2: seq<'T> -> IStream<'T> when 'T :> IAdditionOperators<'T, 'T, 'T>

    /// <summary>Multiplies each element by <c>factor</c>. Integer overflow throws.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val scale: factor: 'T -> source: seq<'T> -> IStream<'T> when 'T :> IMultiplyOperators<'T, 'T, 'T>

    /// <summary>Like <c>recover</c>, for the one type of exception that <c>handler</c> takes.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val recoverOnly: handler: ('Error -> 'T) -> source: seq<'T> -> IStream<'T> when 'Error :> exn

    /// <summary>
    /// Goes on with <c>handler</c> of the exception if the spine throws one of that type. It catches neither a
    /// cancellation nor an element that fails when it is forced.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val catch: handler: ('Error -> #seq<'T>) -> source: seq<'T> -> IStream<'T> when 'Error :> exn

    /// <summary>
    /// Starts the stream again when its spine fails, for up to <c>count</c> attempts in all. What an attempt gave
    /// before it failed stays.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val retry: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>Replaces each <c>None</c> by the last <c>Some</c> before it, if there is one.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val fillForward: source: seq<'T option> -> IStream<'T option>

    /// <summary>Replaces each <c>None</c> by the next <c>Some</c> after it, if there is one.</summary>
    /// <remarks>Forces what it tests. Memory: one run of missing elements. Endless input: works.</remarks>
    val fillBackward: source: seq<'T option> -> IStream<'T option>

    /// <summary>For each element, its key and the running result of a fold over the elements with that key.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: works.</remarks>
    val scanBy:
        projection: ('T -> 'Key) ->
        folder: ('State -> 'T -> 'State) ->
        state: 'State ->
        source: seq<'T> ->
            IStream<'Key * 'State>
            when 'Key: equality

    /// <summary>Like <c>map2</c>, for a function that takes the index too.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val inline mapi2:
        [<InlineIfLambda>] mapping: (int -> 'T1 -> 'T2 -> 'U) -> source1: seq<'T1> -> source2: seq<'T2> -> IStream<'U>

    /// <summary>
    /// Replaces the element at <c>index</c>, which is never computed. Unlike <c>Seq.updateAt</c>, it leaves a shorter
    /// input as it is.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val updateAt: index: int -> value: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// The results of <c>foldBack</c> from each position on, and then <c>state</c>. A result forces only the elements
    /// from its position on.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val scanBack: folder: ('T -> 'State -> 'State) -> source: seq<'T> -> state: 'State -> IStream<'State>

    // Filtering and slicing

    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline filter: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>Leaves out the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline reject: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>Maps and filters at once: keeps the value of each <c>Some</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline choose: [<InlineIfLambda>] chooser: ('T -> 'U option) -> source: seq<'T> -> IStream<'U>

    /// <summary>Keeps the elements that are of the given type, which a null never is.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val ofType<'T> : source: Collections.IEnumerable -> IStream<'T>

    /// <summary>Keeps the elements that pass a test of the index and the element.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline filterIndexed: [<InlineIfLambda>] predicate: (int64 -> 'T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>Keeps the positions whose index passes a test.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val filterIndex: predicate: (int64 -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>Leaves out each element that equals <c>value</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val without: value: 'T -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Leaves out each null.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val withoutNull: source: seq<'T> -> IStream<'T> when 'T: not struct

    /// <summary>Keeps the first of each set of equal elements.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    val distinct: source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Keeps the first element with each key.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys. Endless input: works.</remarks>
    val distinctBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>Keeps the first of each run of equal neighbours.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val distinctAdjacent: source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Keeps the elements that are among <c>others</c>, which must end. Duplicates stay.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    val keepIn: others: seq<'T> -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Keeps the elements whose key is among <c>keys</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    val keepInBy: projection: ('T -> 'Key) -> keys: seq<'Key> -> source: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>
    /// Leaves out the elements that are among <c>others</c>, which must end. Unlike <c>Seq.except</c>, it keeps
    /// duplicates.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    val dropIn: others: seq<'T> -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Leaves out the elements whose key is among <c>keys</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    val dropInBy: projection: ('T -> 'Key) -> keys: seq<'Key> -> source: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>The indices of the elements that pass a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val indices: predicate: ('T -> bool) -> source: seq<'T> -> IStream<int64>

    /// <summary>
    /// The first <c>count</c> positions. Unlike <c>Seq.take</c>, it gives all of a shorter input and does not throw.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val take: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>take</c>, but a negative count gives no positions, as in <c>Seq.truncate</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val truncate: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Passes over <c>count</c> positions. Unlike <c>Seq.skip</c>, it accepts a shorter input and refuses a negative
    /// count.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val skip: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary><c>skip</c> for a 64-bit count.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val drop: count: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// The positions from <c>start</c> up to <c>stop</c>, which is excluded. A short input is no error.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val slice: start: int64 -> stop: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>The elements before the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline takeWhile: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>The elements from the first one that fails a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline skipWhile: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>The elements up to the first one that passes a test, which is included.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val takeUntil: predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>The first position, and one in every <c>step</c> after it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val takeEvery: step: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>The last <c>count</c> positions, or all of them if there are fewer.</summary>
    /// <remarks>Forces nothing. Memory: the positions kept. Endless input: refused.</remarks>
    val takeLast: count: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>All but the last <c>count</c> positions.</summary>
    /// <remarks>Forces nothing. Memory: the positions read ahead. Endless input: works.</remarks>
    val dropLast: count: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Leaves out the positions from <c>start</c> up to <c>stop</c>, which is excluded. A short input is no error.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val dropSlice: start: int64 -> stop: int64 -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// The empty stream if <c>condition</c> holds, in which case the source is never opened; otherwise the stream.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val emptyIf: condition: bool -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Leaves out the position at <c>index</c>. Unlike <c>Seq.removeAt</c>, it leaves a shorter input as it is.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val removeAt: index: int -> source: seq<'T> -> IStream<'T>

    /// <summary>Each element that occurs more than once, at its second occurrence.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    val duplicates: source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>The distinct elements of one stream and then another.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements. Endless input: works.</remarks>
    val union: source1: seq<'T> -> source2: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>The first element with each key, from one stream and then another.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys. Endless input: works.</remarks>
    val unionBy: projection: ('T -> 'Key) -> source1: seq<'T> -> source2: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>The distinct elements that are among <c>others</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the others. Endless input: works.</remarks>
    val intersect: others: seq<'T> -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>The first element with each key that is among <c>keys</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the keys. Endless input: works.</remarks>
    val intersectBy: projection: ('T -> 'Key) -> keys: seq<'Key> -> source: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>The first element with each key that is not among <c>keys</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct keys of both. Endless input: works.</remarks>
    val exceptBy: projection: ('T -> 'Key) -> keys: seq<'Key> -> source: seq<'T> -> IStream<'T> when 'Key: equality

    /// <summary>Another name for <c>filter</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline where: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T>

    /// <summary>The distinct elements that are not among <c>itemsToExclude</c>, which must end.</summary>
    /// <remarks>Forces what it tests. Memory: the distinct elements of both. Endless input: works.</remarks>
    val except: itemsToExclude: seq<'T> -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>
    /// Leaves out <c>count</c> positions from <c>index</c>. Unlike <c>Seq.removeManyAt</c>, it accepts a shorter input
    /// and refuses a negative count.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val removeManyAt: index: int -> count: int -> source: seq<'T> -> IStream<'T>

    // Joining and inserting

    /// <summary>One stream and then another, which is opened when it is reached.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val append: source1: seq<'T> -> source2: seq<'T> -> IStream<'T>

    /// <summary>Adds an element at the end.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val appendItem: value: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Joins the sequences that a function gives for each element. Only the outer elements are forced.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val inline collect: [<InlineIfLambda>] mapping: ('T -> #seq<'U>) -> source: seq<'T> -> IStream<'U>

    /// <summary>Joins a stream of sequences. Only the outer elements are forced.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val concat: sources: seq<#seq<'T>> -> IStream<'T>

    /// <summary>Joins a stream of sequences with <c>separator</c>, which is read once, between them.</summary>
    /// <remarks>Forces what it tests. Memory: the separator. Endless input: works.</remarks>
    val intercalate: separator: seq<'T> -> sources: seq<#seq<'T>> -> IStream<'T>

    /// <summary>Puts <c>separator</c> between neighbours.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val intersperse: separator: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>Puts <c>value</c> after each element.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val incorporate: value: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>Puts a function of each element after it.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val incorporateWith: mapping: ('T -> 'T) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Inserts <c>value</c> at <c>index</c>. Unlike <c>Seq.insertAt</c>, it inserts at the end of a shorter input.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val insertAt: index: int -> value: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Inserts <c>values</c> at <c>index</c>. Unlike <c>Seq.insertManyAt</c>, it inserts at the end of a shorter input.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val insertManyAt: index: int -> values: seq<'T> -> source: seq<'T> -> IStream<'T>

    /// <summary>The stream, or <c>value</c> alone if it is empty.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val defaultIfEmpty: value: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>The stream, or if it is empty one position, whose element is computed when it is forced.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val defaultIfEmptyWith: compute: (unit -> 'T) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Inserts <c>value</c> before the first element that equals <c>reference</c>, or at the end if none does.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val insertBefore: reference: 'T -> value: 'T -> source: seq<'T> -> IStream<'T> when 'T: equality

    /// <summary>Repeats the stream for ever, reading it once. The cycle of an empty stream is empty.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: works.</remarks>
    val cycle: source: seq<'T> -> IStream<'T>

    /// <summary>The stream, and then for ever <c>next</c> of all the elements so far.</summary>
    /// <remarks>Forces everything. Memory: everything so far. Endless input: works.</remarks>
    val extend: next: (IReadOnlyList<'T> -> 'T) -> source: seq<'T> -> IStream<'T>

    /// <summary>Takes turns between two streams, and then gives the rest of the longer.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val interleave: source1: seq<'T> -> source2: seq<'T> -> IStream<'T>

    /// <summary>Adds <c>padding</c> at the end until there are <c>width</c> positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val pad: width: int -> padding: 'T -> source: seq<'T> -> IStream<'T>

    /// <summary>Adds <c>padding</c> at the start until there are <c>width</c> positions.</summary>
    /// <remarks>Forces nothing. Memory: the positions read ahead. Endless input: works.</remarks>
    val padStart: width: int -> padding: 'T -> source: seq<'T> -> IStream<'T>

    // Pairing

    /// <summary>Pairs elements by position, for as long as the shorter input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zip: source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>

    /// <summary>Makes triples by position, for as long as the shortest input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zip3: source1: seq<'T1> -> source2: seq<'T2> -> source3: seq<'T3> -> IStream<'T1 * 'T2 * 'T3>

    /// <summary>The two sides of a stream of pairs, which share one pass.</summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val unzip: source: seq<'T1 * 'T2> -> IStream<'T1> * IStream<'T2>

    /// <summary>
    /// Pairs elements by position, for as long as the longer input. The side that has ended gives <c>None</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipLongest: source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 option * 'T2 option>

    /// <summary>Like <c>zipLongest</c>, but the side that has ended gives its padding.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipPadded: padding1: 'T1 -> padding2: 'T2 -> source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>

    /// <summary>Combines elements by position with <c>both</c>, and then maps the rest of the longer input.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipLongestWith:
        both: ('T1 -> 'T2 -> 'U) ->
        only1: ('T1 -> 'U) ->
        only2: ('T2 -> 'U) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'U>

    /// <summary>Each pair of neighbours: one fewer than there are elements.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val pairwise: source: seq<'T> -> IStream<'T * 'T>

    /// <summary>Pairs each element with the one after it, which the last lacks.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipNext: source: seq<'T> -> IStream<'T * 'T option>

    /// <summary>Pairs each element with the one before it, which the first lacks.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val zipPrior: source: seq<'T> -> IStream<'T option * 'T>

    /// <summary>Pairs each element with the running result of a fold that includes it.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val zipScan: folder: ('State -> 'T -> 'State) -> state: 'State -> source: seq<'T> -> IStream<'T * 'State>

    /// <summary>Every pair. The first input varies slowest, and the second is read once and lazily.</summary>
    /// <remarks>Forces nothing. Memory: the second input. Endless input: works.</remarks>
    val allPairs: source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>

    /// <summary>Every pair, diagonal by diagonal, so that each pair of two endless streams is reached.</summary>
    /// <remarks>Forces nothing. Memory: both sides, as far as they are read. Endless input: works.</remarks>
    val allPairsDiagonal: source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>

    /// <summary>
    /// Every row of one element from <c>first</c> and one from each of <c>others</c>. The last varies fastest.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the other streams. Endless input: works.</remarks>
    val allRows: first: seq<'T> -> others: seq<#seq<'T>> -> IStream<IStream<'T>>

    /// <summary>
    /// Every selection of elements, in order. All selections of the first n come before any that needs one more.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the elements read. Endless input: works.</remarks>
    val subsequences: source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>Turns rows into columns, skipping the gaps of ragged rows. It is lazy both ways.</summary>
    /// <remarks>Forces what it tests. Memory: what has been read. Endless input: works.</remarks>
    val transpose: source: seq<#seq<'T>> -> IStream<IStream<'T>>

    /// <summary>
    /// Like <c>zip</c>, but where one input ends before the other it throws <c>InvalidOperationException</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val equiZip: source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>

    /// <summary>Like <c>zipPrior</c>, with the element <c>offset</c> positions before.</summary>
    /// <remarks>Forces nothing. Memory: `offset` positions. Endless input: works.</remarks>
    val lag: offset: int -> source: seq<'T> -> IStream<'T option * 'T>

    /// <summary>Like <c>zipNext</c>, with the element <c>offset</c> positions after.</summary>
    /// <remarks>Forces nothing. Memory: `offset` positions. Endless input: works.</remarks>
    val lead: offset: int -> source: seq<'T> -> IStream<'T * 'T option>

    /// <summary>
    /// Each element, whether it is the first, and whether it is the last. It reads one position ahead.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tagFirstLast: source: seq<'T> -> IStream<'T * bool * bool>

    /// <summary>
    /// Every order of the elements, lexicographic by position. One row is found without making the others.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val permutations: source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// Every choice of <c>size</c> elements, lexicographic by position. One row is found without making the others.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val combinations: size: int -> source: seq<'T> -> IStream<IStream<'T>>

    // Joining by key

    /// <summary>
    /// Pairs the elements with equal keys, in the order of the first input, by hashing the second, which must end.
    /// <c>None</c> is a key like any other.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the second input. Endless input: works.</remarks>
    val join:
        key1: ('T1 -> 'Key) -> key2: ('T2 -> 'Key) -> source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>
            when 'Key: equality

    /// <summary>Like <c>join</c>, and keeps the elements of the first input that have no partner.</summary>
    /// <remarks>Forces what it tests. Memory: the second input. Endless input: works.</remarks>
    val leftJoin:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 * 'T2 option>
            when 'Key: equality

    /// <summary>
    /// <c>leftJoin</c> with the sides changed: all of the second input, in its order. The first must end.
    /// </summary>
    /// <remarks>Forces everything. Memory: the first input. Endless input: refused.</remarks>
    val rightJoin:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 option * 'T2>
            when 'Key: equality

    /// <summary>The pairs of <c>leftJoin</c>, and then each element of the second input that had no partner.</summary>
    /// <remarks>Forces what it tests. Memory: the second input. Endless input: refused.</remarks>
    val fullJoin:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 option * 'T2 option>
            when 'Key: equality

    /// <summary>Pairs each element of the first input with all its partners in the second, which must end.</summary>
    /// <remarks>Forces nothing. Memory: the second input. Endless input: works.</remarks>
    val groupJoin:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 * IStream<'T2>>
            when 'Key: equality

    // Grouping

    /// <summary>
    /// Groups of <c>chunkSize</c>; the last may be short. They are streams, not arrays, so that their elements stay
    /// unforced.
    /// </summary>
    /// <remarks>Forces nothing. Memory: one group. Endless input: works.</remarks>
    val chunkBySize: chunkSize: int -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// Windows that start every <c>step</c> positions. The last may be short, and is given only if it holds a new
    /// element.
    /// </summary>
    /// <remarks>Forces nothing. Memory: two windows. Endless input: works.</remarks>
    val sliding: windowSize: int -> step: int -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// Every full window of <c>windowSize</c>. They are streams, not arrays, so that their elements stay unforced.
    /// </summary>
    /// <remarks>Forces nothing. Memory: two windows. Endless input: works.</remarks>
    val windowed: windowSize: int -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// Groups runs of neighbours: an element joins the one before it if the two, in that order, pass a test.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    val groupAdjacentWith: test: ('T -> 'T -> bool) -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>Groups runs of equal neighbours.</summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    val groupAdjacent: source: seq<'T> -> IStream<IStream<'T>> when 'T: equality

    /// <summary>Groups runs of neighbours that have equal keys, each beside its key.</summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    val groupAdjacentBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'Key * IStream<'T>> when 'Key: equality

    /// <summary>
    /// The groups between separators. Each separator ends a group, even an empty one; what follows the last is a group
    /// unless it is empty.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: one group. Endless input: works.</remarks>
    val split: isSeparator: ('T -> bool) -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>
    /// One group for each test, of the elements that pass that test first, and a further group for any that pass none.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val classify: predicates: seq<'T -> bool> -> source: seq<'T> -> IStream<IStream<'T>>

    /// <summary>The first element of each run of equal neighbours, with the length of the run.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val runLengthEncode: source: seq<'T> -> IStream<'T * int> when 'T: equality

    /// <summary>
    /// At most <c>count</c> groups of nearly equal size, the larger first. They are streams, not arrays, so that their
    /// elements stay unforced.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val splitInto: count: int -> source: seq<'T> -> IStream<IStream<'T>>

    // Ordering

    /// <summary>The positions from last to first. A stream that can seek is not copied.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val rev: source: seq<'T> -> IStream<'T>

    /// <summary>Reverses each run of <c>chunkSize</c> positions; the last run may be short.</summary>
    /// <remarks>Forces nothing. Memory: one run. Endless input: works.</remarks>
    val revChunks: chunkSize: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// The positions in a random order. Unlike <c>Seq.randomShuffle</c>, each traversal draws anew; <c>cache</c> keeps
    /// one order.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomShuffle: source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>randomShuffle</c>, drawing from <c>random</c>.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomShuffleWith: random: Random -> source: seq<'T> -> IStream<'T>

    /// <summary>Sorts stably. A following <c>take k</c> holds only k elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val sort: source: seq<'T> -> OrderedStream<'T> when 'T: comparison

    /// <summary>Sorts stably, greatest first.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val sortDescending: source: seq<'T> -> OrderedStream<'T> when 'T: comparison

    /// <summary>Sorts stably by a comparison function.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val sortWith: comparer: ('T -> 'T -> int) -> source: seq<'T> -> OrderedStream<'T>

    /// <summary>Sorts stably by a key, which is computed once for each element.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val inline sortBy:
        [<InlineIfLambda>] projection: ('T -> 'Key) -> source: seq<'T> -> OrderedStream<'T> when 'Key: comparison

    /// <summary>Sorts stably by a key, greatest first.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val inline sortByDescending:
        [<InlineIfLambda>] projection: ('T -> 'Key) -> source: seq<'T> -> OrderedStream<'T> when 'Key: comparison

    /// <summary>Breaks the ties of a sort by a further key.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val thenBy: projection: ('T -> 'Key) -> source: OrderedStream<'T> -> OrderedStream<'T> when 'Key: comparison

    /// <summary>Breaks the ties of a sort by a further key, greatest first.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val thenByDescending:
        projection: ('T -> 'Key) -> source: OrderedStream<'T> -> OrderedStream<'T> when 'Key: comparison

    /// <summary>For each element in turn, its rank among the distinct elements, where the greatest is 1.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val rank: source: seq<'T> -> IStream<int> when 'T: comparison

    /// <summary>
    /// The elements in ascending order, each with its rank from 1. Ties share a rank, and none is left out.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val denseRank: source: seq<'T> -> IStream<'T * int> when 'T: comparison

    /// <summary>
    /// Moves the position at each index to <c>indexMap</c> of that index. A traversal throws <c>ArgumentException</c>
    /// if that is no permutation.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val permute: indexMap: (int -> int) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Like <c>randomShuffle</c>, drawing from <c>randomizer</c>, which must give at least 0 and less than 1.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomShuffleBy: randomizer: (unit -> float) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// A random element, which alone is computed. An empty stream throws <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoice: source: seq<'T> -> 'T

    /// <summary>Like <c>randomChoice</c>, drawing from <c>random</c>.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoiceWith: random: Random -> source: seq<'T> -> 'T

    /// <summary>
    /// Like <c>randomChoice</c>, drawing from <c>randomizer</c>, which must give at least 0 and less than 1.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoiceBy: randomizer: (unit -> float) -> source: seq<'T> -> 'T

    /// <summary>
    /// <c>count</c> random positions, which may repeat. Each traversal draws anew, and throws if there is nothing to
    /// draw.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoices: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>randomChoices</c>, drawing from <c>random</c>.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoicesWith: random: Random -> count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Like <c>randomChoices</c>, drawing from <c>randomizer</c>, which must give at least 0 and less than 1.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomChoicesBy: randomizer: (unit -> float) -> count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// <c>count</c> different random positions. Each traversal draws anew, and throws if there are too few.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomSample: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>randomSample</c>, drawing from <c>random</c>.</summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomSampleWith: random: Random -> count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Like <c>randomSample</c>, drawing from <c>randomizer</c>, which must give at least 0 and less than 1.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the whole input. Endless input: refused.</remarks>
    val randomSampleBy: randomizer: (unit -> float) -> count: int -> source: seq<'T> -> IStream<'T>

    // Sorted input

    /// <summary>
    /// Declares ascending order, for the <c>SortedStream</c> module. Disorder throws <c>UnsortedInputException</c> when
    /// it is read.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val asSorted: source: seq<'T> -> SortedStream<'T> when 'T: comparison

    /// <summary>
    /// Like <c>asSorted</c>, in the order of <c>comparer</c>. Streams that are to be combined must share it.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val asSortedWith: comparer: IComparer<'T> -> source: seq<'T> -> SortedStream<'T>

    /// <summary>Sorts strings by code point within a memory budget, spilling the rest to a temporary file.</summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    val sortExternal: options: SortOptions -> source: seq<string> -> SortedStream<string>

    /// <summary>Like <c>sortExternalVia</c>, in the order of <c>comparer</c>.</summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    val sortExternalWith:
        comparer: IComparer<'T> -> codec: SortCodec<'T> -> options: SortOptions -> source: seq<'T> -> SortedStream<'T>

    /// <summary>Sorts any elements stably within a memory budget. The codec turns them into bytes and back.</summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    val sortExternalVia:
        codec: SortCodec<'T> -> options: SortOptions -> source: seq<'T> -> SortedStream<'T> when 'T: comparison

    /// <summary>Pairs the elements with equal keys, in one pass over two inputs that ascend by those keys.</summary>
    /// <remarks>Forces everything. Memory: the right elements of one key. Endless input: works.</remarks>
    val mergeJoin:
        key1: ('T1 -> 'Key) -> key2: ('T2 -> 'Key) -> source1: seq<'T1> -> source2: seq<'T2> -> IStream<'T1 * 'T2>
            when 'Key: comparison

    /// <summary>Like <c>mergeJoin</c>, and keeps the elements of the first input that have no partner.</summary>
    /// <remarks>Forces everything. Memory: the right elements of one key. Endless input: works.</remarks>
    val mergeJoinLeft:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 * 'T2 option>
            when 'Key: comparison

    /// <summary>Like <c>mergeJoin</c>, and keeps the elements of either input that have no partner.</summary>
    /// <remarks>Forces everything. Memory: the right elements of one key. Endless input: works.</remarks>
    val mergeJoinFull:
        key1: ('T1 -> 'Key) ->
        key2: ('T2 -> 'Key) ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            IStream<'T1 option * 'T2 option>
            when 'Key: comparison

    /// <summary>
    /// Like <c>sortExternalVia</c>, by a key, which is computed a few times for each element. Two results combine as
    /// sorted streams if they were given the same function value.
    /// </summary>
    /// <remarks>Forces everything. Memory: `SortOptions.MemoryBytes`. Endless input: refused.</remarks>
    val sortExternalBy:
        projection: ('T -> 'Key) -> codec: SortCodec<'T> -> options: SortOptions -> source: seq<'T> -> SortedStream<'T>
            when 'Key: comparison

    /// <summary>Declares that the stream ends, so that operators on sorted input check its order to the end.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    val finite: source: seq<'T> -> IStream<'T>

    // Threads

    /// <summary>
    /// Starts a flow, for the <c>ParallelFlow</c> module, whose stages run on one thread for each processor.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val inParallel: source: seq<'T> -> ParallelFlow<'T>

    /// <summary>
    /// Like <c>inParallel</c>, on up to <c>degree</c> threads. With a degree of 1 the flow runs on its caller's thread.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val inParallelWith: degree: int -> source: seq<'T> -> ParallelFlow<'T>

    /// <summary>
    /// Like <c>inParallel</c> if <c>condition</c> holds. Otherwise the flow runs on its caller's thread.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val inParallelIf: condition: bool -> source: seq<'T> -> ParallelFlow<'T>

    /// <summary>Like <c>inParallel</c>, unless the stream is known to have at most <c>size</c> positions.</summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val inParallelIfOver: size: int64 -> source: seq<'T> -> ParallelFlow<'T>

    /// <summary>Like <c>inParallelIfOver</c>, on up to <c>degree</c> threads.</summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val inParallelIfOverWith: degree: int -> size: int64 -> source: seq<'T> -> ParallelFlow<'T>

    /// <summary>Reads and computes up to <c>count</c> elements ahead, on another thread.</summary>
    /// <remarks>Forces everything. Memory: count elements. Endless input: works.</remarks>
    val prefetch: count: int -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Throws instead of asking for another position once <c>token</c> is cancelled. Put it before a <c>filter</c> or a
    /// <c>sort</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val withCancellation: token: CancellationToken -> source: seq<'T> -> IStream<'T>

    // Observing

    /// <summary>
    /// Runs an action at every position that is reached, even by <c>size</c>. <c>each</c> runs only for forced
    /// elements.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val peek: action: ('T -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>peek</c>, for an action that takes the index too.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val peekIndexed: action: (int64 -> 'T -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Runs an action when a traversal finds its first position.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onFirst: action: (unit -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Runs an action when a traversal finds that the stream is empty.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onEmpty: action: (unit -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>onLast</c>, with time taken from <c>clock</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onLastWith: clock: TimeProvider -> action: (int64 -> TimeSpan -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Gives an action the count and the elapsed time, when a traversal finds the end of a stream that is not empty.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onLast: action: (int64 -> TimeSpan -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Like <c>onEvery</c>, with time taken from <c>clock</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onEveryWith:
        clock: TimeProvider -> period: TimeSpan -> action: (int64 -> TimeSpan -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>
    /// Reports progress: gives an action the count and the elapsed time, at the first position found after each
    /// <c>period</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onEvery: period: TimeSpan -> action: (int64 -> TimeSpan -> unit) -> source: seq<'T> -> IStream<'T>

    /// <summary>Runs an action once for each traversal that has started, when it ends, stops early or fails.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val onClose: action: (unit -> unit) -> source: seq<'T> -> IStream<'T>

    // Sharing and evaluation

    /// <summary>
    /// Reads each position and computes each element at most once, for any number of readers and threads.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val cache: source: seq<'T> -> IStream<'T>

    /// <summary>Evaluates the whole stream now, and gives a stream of the results that can seek.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val force: source: seq<'T> -> IStream<'T>

    /// <summary>Forces each element as its position is reached, as a <c>seq</c> does.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val strict: source: seq<'T> -> IStream<'T>

    /// <summary>
    /// A stream for <c>use</c>, whose disposal closes every traversal opened through it. Put it before <c>cache</c>,
    /// <c>toLazyList</c> or a match, which keep a partly read source open.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val scoped: source: seq<'T> -> ScopedStream<'T>

    /// <summary>Two lazy streams that share one pass: the elements that pass a test, and the rest.</summary>
    /// <remarks>Forces what it tests. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val partition: predicate: ('T -> bool) -> source: seq<'T> -> IStream<'T> * IStream<'T>

    /// <summary>The same elements, with the size and the ability to seek hidden.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val opaque: source: seq<'T> -> IStream<'T>

    /// <summary>Sends the stream through a processor, whose function runs anew for each traversal.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val through: processor: Processor<'T, 'U> -> source: seq<'T> -> IStream<'U>

    /// <summary>A disposable cursor before the first element, for the <c>Cursor</c> module.</summary>
    /// <remarks>
    /// Forces nothing. Memory: constant if the stream can seek, and otherwise the positions read. Endless input: works.
    /// </remarks>
    val toCursor: source: seq<'T> -> Cursor<'T>

    /// <summary>
    /// Gives <c>body</c> a view of the source that it may match and traverse any number of times. Each traversal of the
    /// result opens the source once, and closes it when it ends, stops or fails.
    /// </summary>
    /// <remarks>Forces nothing. Memory: the positions that can still be reached. Endless input: works.</remarks>
    val share: body: (IStream<'T> -> #seq<'U>) -> source: seq<'T> -> IStream<'U>

    /// <summary>
    /// Says that each element is valid only until the stream moves. What is computed from one is then computed before
    /// that, if anything holds it.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val borrowed: source: seq<'T> -> IStream<'T>

    // Positions

    /// <summary>Whether the stream has no positions.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val isEmpty: source: seq<'T> -> bool

    /// <summary>Whether the stream is empty, if that is known without running anything.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val peekEmpty: source: seq<'T> -> bool option

    /// <summary>The number of positions; O(1) if the stream can seek.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    val size: source: seq<'T> -> int64

    /// <summary><c>size</c> as an <c>int</c>. It throws if that does not fit.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    val inline length: source: seq<'T> -> int

    /// <summary>The first element. An empty stream throws <c>EmptySourceException</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val head: source: seq<'T> -> 'T

    /// <summary>The first element, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryHead: source: seq<'T> -> 'T option

    /// <summary>
    /// The last element; O(1) if the stream can seek. An empty stream throws <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    val last: source: seq<'T> -> 'T

    /// <summary>The last element, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: refused.</remarks>
    val tryLast: source: seq<'T> -> 'T option

    /// <summary>
    /// The element at <c>index</c>; O(1) if the stream can seek. It throws if there is no such position.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val get: index: int64 -> source: seq<'T> -> 'T

    /// <summary>The element at <c>index</c>, if there is one.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryGet: index: int64 -> source: seq<'T> -> 'T option

    /// <summary><c>get</c> for an <c>int</c> index.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val item: index: int -> source: seq<'T> -> 'T

    /// <summary><c>tryGet</c> for an <c>int</c> index.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryItem: index: int -> source: seq<'T> -> 'T option

    /// <summary>The number of positions, if that is known without a traversal and fits an <c>int</c>.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val peekLength: source: seq<'T> -> int option

    /// <summary>Whether there are <c>count</c> positions or more. It reads no further than it must.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val atLeast: count: int -> source: seq<'T> -> bool

    /// <summary>Whether there are no more than <c>count</c> positions. It reads no further than it must.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val atMost: count: int -> source: seq<'T> -> bool

    /// <summary>Whether there are just <c>count</c> positions. It reads no further than it must.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val exactly: count: int -> source: seq<'T> -> bool

    /// <summary>
    /// The only element. An empty stream throws <c>EmptySourceException</c>, and a longer one
    /// <c>InvalidOperationException</c>.
    /// </summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val exactlyOne: source: seq<'T> -> 'T

    /// <summary>The only element, or <c>None</c> if there are more or none.</summary>
    /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
    val tryExactlyOne: source: seq<'T> -> 'T option

    // Searching

    /// <summary>The first element that passes a test. If none does, it throws <c>NoSuchElementException</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline find: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> 'T

    /// <summary>The first element that passes a test, if any does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline tryFind: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> 'T option

    /// <summary>
    /// The index of the first element that passes a test. If none does, it throws <c>NoSuchElementException</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val findIndex: predicate: ('T -> bool) -> source: seq<'T> -> int

    /// <summary>The index of the first element that passes a test, if any does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val tryFindIndex: predicate: ('T -> bool) -> source: seq<'T> -> int option

    /// <summary>
    /// The index of the first element that equals <c>value</c>. If none does, it throws <c>NoSuchElementException</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val indexOf: value: 'T -> source: seq<'T> -> int64 when 'T: equality

    /// <summary>The index of the first element that equals <c>value</c>, if any does.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val tryIndexOf: value: 'T -> source: seq<'T> -> int64 option when 'T: equality

    /// <summary>The index of the last element that equals <c>value</c>, if any does.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val tryLastIndexOf: value: 'T -> source: seq<'T> -> int64 option when 'T: equality

    /// <summary>
    /// Whether the stream begins with <c>prefix</c>. It reads no further than the prefix, or the first difference.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val startsWith: prefix: seq<'T> -> source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether some element passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline exists: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> bool

    /// <summary>Whether every element passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline forall: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> bool

    /// <summary>Whether some element equals <c>value</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val contains: value: 'T -> source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether <c>value</c> occurs no later than the first <c>reference</c>, which need not occur.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val containsBefore: reference: 'T -> value: 'T -> source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether <c>value</c> occurs before <c>index</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: works.</remarks>
    val containsBeforeIndex: index: int64 -> value: 'T -> source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether both values occur, and the first <c>earlier</c> comes before the first <c>later</c>.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val isBefore: earlier: 'T -> later: 'T -> source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether two streams have the same length, and each pair of elements passes a test.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val equalWith: test: ('T -> 'T -> bool) -> source1: seq<'T> -> source2: seq<'T> -> bool

    /// <summary>
    /// Whether two streams have the same length and elements that are equal by <c>=</c>. Windows, chunks and groups are
    /// equal by content; for other nested streams, use <c>equalWith equal</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val equal: source1: seq<'T> -> source2: seq<'T> -> bool when 'T: equality

    /// <summary>Whether two streams have the same length and elements with equal keys.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val equalBy: projection: ('T -> 'Key) -> source1: seq<'T> -> source2: seq<'T> -> bool when 'Key: equality

    /// <summary>Whether each element equals the first.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val allEqual: source: seq<'T> -> bool when 'T: equality

    /// <summary>Whether the stream ends with <c>suffix</c>.</summary>
    /// <remarks>Forces what it tests. Memory: as many positions as the suffix has. Endless input: refused.</remarks>
    val endsWith: suffix: seq<'T> -> source: seq<'T> -> bool when 'T: equality

    /// <summary>The first <c>Some</c> that a function gives, if there is one.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline tryPick: [<InlineIfLambda>] chooser: ('T -> 'U option) -> source: seq<'T> -> 'U option

    /// <summary>
    /// The value of the first <c>Some</c> that a function gives. If there is none, it throws
    /// <c>NoSuchElementException</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val pick: chooser: ('T -> 'U option) -> source: seq<'T> -> 'U

    /// <summary>The last element that passes a test, if any does. It tests from the end.</summary>
    /// <remarks>Forces what it tests. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val tryFindBack: predicate: ('T -> bool) -> source: seq<'T> -> 'T option

    /// <summary>The last element that passes a test. If none does, it throws <c>NoSuchElementException</c>.</summary>
    /// <remarks>Forces what it tests. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val findBack: predicate: ('T -> bool) -> source: seq<'T> -> 'T

    /// <summary>The index of the last element that passes a test, if any does. It tests from the end.</summary>
    /// <remarks>Forces what it tests. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val tryFindIndexBack: predicate: ('T -> bool) -> source: seq<'T> -> int option

    /// <summary>
    /// The index of the last element that passes a test. If none does, it throws <c>NoSuchElementException</c>.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val findIndexBack: predicate: ('T -> bool) -> source: seq<'T> -> int

    /// <summary>Whether some pair of elements passes a test, for as long as the shorter input.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline exists2:
        [<InlineIfLambda>] predicate: ('T1 -> 'T2 -> bool) -> source1: seq<'T1> -> source2: seq<'T2> -> bool

    /// <summary>Whether every pair of elements passes a test, for as long as the shorter input.</summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val inline forall2:
        [<InlineIfLambda>] predicate: ('T1 -> 'T2 -> bool) -> source1: seq<'T1> -> source2: seq<'T2> -> bool

    /// <summary>
    /// The first result of <c>comparer</c> that is not zero, by position. If there is none, the shorter input is the
    /// lesser.
    /// </summary>
    /// <remarks>Forces what it tests. Memory: constant. Endless input: ends once the answer is known.</remarks>
    val compareWith: comparer: ('T -> 'T -> int) -> source1: seq<'T> -> source2: seq<'T> -> int

    // Folding

    /// <summary>Runs an action on each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs for ever.</remarks>
    val inline iter: [<InlineIfLambda>] action: ('T -> unit) -> source: seq<'T> -> unit

    /// <summary>Runs an action on each index and its element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs for ever.</remarks>
    val inline iteri: [<InlineIfLambda>] action: (int -> 'T -> unit) -> source: seq<'T> -> unit

    /// <summary>Combines the elements from the left, starting with <c>state</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline fold: [<InlineIfLambda>] folder: ('State -> 'T -> 'State) -> state: 'State -> source: seq<'T> -> 'State

    /// <summary>Combines the elements from the right. <c>folder</c> stops the fold by not forcing the rest.</summary>
    /// <remarks>
    /// Forces what it tests. Memory: one level for each element used. Endless input: ends once the answer is known.
    /// </remarks>
    val foldRight: folder: ('T -> Lazy<'State> -> 'State) -> state: 'State -> source: seq<'T> -> 'State

    /// <summary>
    /// Combines the elements from the left, starting with the first. An empty stream throws
    /// <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline reduce: [<InlineIfLambda>] reduction: ('T -> 'T -> 'T) -> source: seq<'T> -> 'T

    /// <summary>The number of elements that pass a test.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline countWhere: [<InlineIfLambda>] predicate: ('T -> bool) -> source: seq<'T> -> int64

    /// <summary>The sum, of any type that <c>Seq.sum</c> accepts. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline sum: source: seq< ^T > -> ^T when ^T: (static member (+): ^T * ^T -> ^T) and ^T: (static member Zero: ^T)

    /// <summary>The sum of a function of each element. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline sumBy:
        [<InlineIfLambda>] projection: ('T -> ^U) -> source: seq<'T> -> ^U
            when ^U: (static member (+): ^U * ^U -> ^U) and ^U: (static member Zero: ^U)

    /// <summary>The product, which is one for an empty stream. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val product:
        source: seq<'T> -> 'T when 'T :> IMultiplyOperators<'T, 'T, 'T> and 'T :> IMultiplicativeIdentity<'T, 'T>

    /// <summary>
    /// The mean, of any type that <c>Seq.average</c> accepts. An empty stream throws <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline average:
        source: seq< ^T > -> ^T
            when ^T: (static member (+): ^T * ^T -> ^T)
            and ^T: (static member DivideByInt: ^T * int -> ^T)
            and ^T: (static member Zero: ^T)

    /// <summary>The mean of a function of each element. An empty stream throws <c>EmptySourceException</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline averageBy:
        [<InlineIfLambda>] projection: ('T -> ^U) -> source: seq<'T> -> ^U
            when ^U: (static member (+): ^U * ^U -> ^U)
            and ^U: (static member DivideByInt: ^U * int -> ^U)
            and ^U: (static member Zero: ^U)

    /// <summary>The least element; the first of equals. NaN is the least of all. An empty stream throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val min: source: seq<'T> -> 'T when 'T: comparison

    /// <summary>The greatest element; the first of equals. NaN is the least of all. An empty stream throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val max: source: seq<'T> -> 'T when 'T: comparison

    /// <summary>The first element with the least key. An empty stream throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline minBy: [<InlineIfLambda>] projection: ('T -> 'Key) -> source: seq<'T> -> 'T when 'Key: comparison

    /// <summary>The first element with the greatest key. An empty stream throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline maxBy: [<InlineIfLambda>] projection: ('T -> 'Key) -> source: seq<'T> -> 'T when 'Key: comparison

    /// <summary>Runs a reduction from the <c>Reduction</c> module over the elements.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    val aggregate: reduction: Reduction<'T, 'Result> -> source: seq<'T> -> 'Result

    /// <summary>
    /// Runs a reduction for each key in one pass, when the result is traversed. Keys come in first-seen order.
    /// </summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: refused.</remarks>
    val aggregateBy:
        projection: ('T -> 'Key) -> reduction: Reduction<'T, 'Result> -> source: seq<'T> -> IStream<'Key * 'Result>
            when 'Key: equality

    /// <summary>Each key and the number of elements that have it, in first-seen order.</summary>
    /// <remarks>Forces everything. Memory: one state for each key. Endless input: refused.</remarks>
    val countBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'Key * int> when 'Key: equality

    /// <summary>Each key and the elements that have it, in first-seen order.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val groupBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'Key * IStream<'T>> when 'Key: equality

    /// <summary>All the elements with the least key, in order.</summary>
    /// <remarks>Forces everything. Memory: those elements. Endless input: refused.</remarks>
    val minimaBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'T> when 'Key: comparison

    /// <summary>All the elements with the greatest key, in order.</summary>
    /// <remarks>Forces everything. Memory: those elements. Endless input: refused.</remarks>
    val maximaBy: projection: ('T -> 'Key) -> source: seq<'T> -> IStream<'T> when 'Key: comparison

    /// <summary>Runs an action on each pair of elements, for as long as the shorter input.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs for ever.</remarks>
    val inline iter2: [<InlineIfLambda>] action: ('T1 -> 'T2 -> unit) -> source1: seq<'T1> -> source2: seq<'T2> -> unit

    /// <summary>Like <c>iter2</c>, for an action that takes the index too.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: runs for ever.</remarks>
    val inline iteri2:
        [<InlineIfLambda>] action: (int -> 'T1 -> 'T2 -> unit) -> source1: seq<'T1> -> source2: seq<'T2> -> unit

    /// <summary>Combines pairs of elements from the left, for as long as the shorter input.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline fold2:
        [<InlineIfLambda>] folder: ('State -> 'T1 -> 'T2 -> 'State) ->
        state: 'State ->
        source1: seq<'T1> ->
        source2: seq<'T2> ->
            'State

    /// <summary>
    /// Combines the elements from the right, starting with <c>state</c>. <c>foldRight</c> can stop early.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val foldBack: folder: ('T -> 'State -> 'State) -> source: seq<'T> -> state: 'State -> 'State

    /// <summary>Combines pairs of elements from the right, starting at the end of the shorter input.</summary>
    /// <remarks>Forces everything. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val foldBack2:
        folder: ('T1 -> 'T2 -> 'State -> 'State) -> source1: seq<'T1> -> source2: seq<'T2> -> state: 'State -> 'State

    /// <summary>
    /// Combines the elements from the right, starting with the last. An empty stream throws
    /// <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: the whole input, unless it can seek. Endless input: refused.</remarks>
    val reduceBack: reduction: ('T -> 'T -> 'T) -> source: seq<'T> -> 'T

    /// <summary>
    /// Maps and folds at once. It runs at the call, since it gives the final state; <c>scan</c> and <c>zipScan</c> are
    /// lazy.
    /// </summary>
    /// <remarks>Forces everything. Memory: the results. Endless input: refused.</remarks>
    val mapFold:
        mapping: ('State -> 'T -> 'Result * 'State) -> state: 'State -> source: seq<'T> -> IStream<'Result> * 'State

    /// <summary>Like <c>mapFold</c>, from the right. The results are in the order of the input.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val mapFoldBack:
        mapping: ('T -> 'State -> 'Result * 'State) -> source: seq<'T> -> state: 'State -> IStream<'Result> * 'State

    /// <summary><c>mapFold</c> with the state first in each pair, as <c>LazyList.mapAccum</c> has it.</summary>
    /// <remarks>Forces everything. Memory: the results. Endless input: refused.</remarks>
    val mapAccum:
        mapping: ('State -> 'T -> 'State * 'Result) -> state: 'State -> source: seq<'T> -> 'State * IStream<'Result>

    // Collecting and printing

    /// <summary>A list of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val toList: source: seq<'T> -> 'T list

    /// <summary>A new array of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val toArray: source: seq<'T> -> 'T array

    /// <summary>A new <c>ResizeArray</c> of the elements.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val toResizeArray: source: seq<'T> -> ResizeArray<'T>

    /// <summary>A new <c>HashSet</c> of the elements.</summary>
    /// <remarks>Forces everything. Memory: the distinct elements. Endless input: refused.</remarks>
    val toHashSet: source: seq<'T> -> HashSet<'T> when 'T: equality

    /// <summary>Two lists: the elements that pass a test, and the rest.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val partitionToLists: predicate: ('T -> bool) -> source: seq<'T> -> 'T list * 'T list

    /// <summary>Joins the elements as text, in the invariant culture.</summary>
    /// <remarks>Forces everything. Memory: the text. Endless input: refused.</remarks>
    val joinStrings: separator: string -> source: seq<'T> -> string

    /// <summary>
    /// The elements as <c>[1, 2, 3]</c>, and nested streams likewise. A stream known to be endless is cut after 20.
    /// Arrays, lists, options and F#'s other own types appear as with <c>%A</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: the text. Endless input: works.</remarks>
    val show: source: seq<'T> -> string

    /// <summary>Like <c>show</c>, with each stream cut after <c>limit</c> elements, as in <c>[1, 2, ...]</c>.</summary>
    /// <remarks>Forces everything. Memory: the text. Endless input: works.</remarks>
    val showFirst: limit: int64 -> source: seq<'T> -> string

    /// <summary>Writes what <c>show</c> gives, an element at a time.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val print: writer: TextWriter -> source: seq<'T> -> unit

    /// <summary>Like <c>print</c>, and then ends the line.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val printLine: writer: TextWriter -> source: seq<'T> -> unit

    /// <summary>Writes each element and a line feed, as UTF-8. The file is replaced whole or left as it was.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val writeLines: path: string -> source: seq<'T> -> unit

    /// <summary>Writes each element as a line, and then flushes the writer and leaves it open.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val writeLinesTo: writer: TextWriter -> source: seq<'T> -> unit
