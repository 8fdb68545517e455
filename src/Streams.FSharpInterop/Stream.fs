namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open System.IO
open System.Text
open System.Threading
open FSharpx.Collections
open Streams
open Streams.FSharpInterop.CompilerServices

// The namespace is not opened, so that its overloads stay out of the way of the native ones.
type private Query = Streams.Linq.StreamLinq

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Stream =

    // Sources

    [<GeneralizableValue>]
    let empty<'T> = Source.Empty<'T>()

    [<GeneralizableValue>]
    let undefined<'T> = Source.Undefined<'T>()

    let singleton (value: 'T) = Source.Of<'T> [| value |]

    let ofLazy (value: Lazy<'T>) =
        ArgumentNullException.ThrowIfNull(value, nameof value)
        Source.Delay(fun () -> value.Value)

    let delay (generator: unit -> #seq<'T>) =
        Source.Defer(fun () -> generator () :> seq<'T>)

    let cons (head: 'T) (tail: seq<'T>) = Source.Cons(head, tail)

    let consDelayed (head: 'T) (tail: unit -> #seq<'T>) =
        Source.Cons(head, Func<_>(fun () -> tail () :> seq<'T>))

    let consLazy (head: Lazy<'T>) (tail: unit -> #seq<'T>) =
        ArgumentNullException.ThrowIfNull(head, nameof head)
        Source.DelayedCons((fun () -> head.Value), (fun () -> tail () :> seq<'T>))

    let recursive (define: IStream<'T> -> #seq<'T>) =
        Source.Recursive(fun self -> define self :> seq<'T>)

    let using (acquire: unit -> 'Resource) (body: 'Resource -> #seq<'T>) =
        Source.Using(acquire, (fun resource -> body resource :> seq<'T>))

    let countFrom (start: 'T) = Source.Enumerate start

    let range (start: 'T) (stop: 'T) = Source.Enumerate(start, stop)

    let rangeStep (start: 'T) (step: 'T) (stop: 'T) = Source.Enumerate(start, stop, step)

    let progression (start: 'T) (step: 'T) = Source.Progression(start, step)

    let inline init (count: int) ([<InlineIfLambda>] initializer: int -> 'T) =
        Source.Enumerate(0).Take(count).Map initializer

    let inline initInfinite ([<InlineIfLambda>] initializer: int -> 'T) = Source.Enumerate(0).Map initializer

    let repeat (value: 'T) = Source.Repeat value

    let replicate (count: int) (value: 'T) = Source.Repeat(value).Take count

    let inline iterate ([<InlineIfLambda>] next: 'T -> 'T) (seed: 'T) = Source.Iterate(seed, next)

    let generate (supplier: unit -> 'T) = Source.Generate supplier

    let inline unfold ([<InlineIfLambda>] generator: 'State -> ('T * 'State) option) (state: 'State) =
        Source.Unfold(
            state,
            fun current ->
                match generator current with
                | Some(element, next) -> Maybe.Some(struct (element, next))
                | None -> Maybe.None()
        )

    let recurrence (next: IReadOnlyList<'T> -> 'T) (initial: seq<'T>) =
        Source.Recurrence(initial.AsStream().ToArray(), next)

    let depthFirst (children: 'T -> #seq<'T>) (root: 'T) =
        Source.DepthFirst(root, fun node -> children node :> seq<'T>)

    let breadthFirst (children: 'T -> #seq<'T>) (root: 'T) =
        Source.BreadthFirst(root, fun node -> children node :> seq<'T>)

    let lines (path: string) = Source.Lines path

    let linesWith (encoding: Encoding option) (maxLineLength: int option) (path: string) =
        match maxLineLength with
        | Some limit -> Source.Lines(path, Option.toObj encoding, limit)
        | None -> Source.Lines(path, Option.toObj encoding)

    let linesWithOptions (options: LineOptions) (path: string) = Source.Lines(path, options)

    let linesOfBytes (stream: Stream) = Source.Lines stream

    let linesOfBytesWith (options: LineOptions) (stream: Stream) = Source.Lines(stream, options)

    let linesOfReader (reader: TextReader) = Source.Lines reader

    let rows (command: Data.Common.DbCommand) = Source.Rows command

    // Adapters

    let ofSeq (source: seq<'T>) = source.AsStream()

    let toSeq (source: IStream<'T>) : seq<'T> = source.AsStream()

    let ofList (source: 'T list) = source.AsStream()

    let ofArray (source: 'T array) = source.AsStream()

    let ofEnumerator (source: IEnumerator<'T>) = source.AsStream()

    let delayed (source: seq<'T>) =
        source.AsStream().Delayed().Map(fun thunk -> thunk.ToLazy())

    let undelayed (source: seq<Lazy<'T>>) =
        source.AsStream().Map(fun element -> element.Value)

    let ofLazyList (source: LazyList<'T>) = source.AsStream()

    let toLazyList (source: seq<'T>) = source.AsStream().ToLazyList()

    let ofLazyListDelayed (source: LazyList<Lazy<'T>>) = undelayed source

    let toLazyListDelayed (source: seq<'T>) = source.AsStream().ToLazyListDelayed()

    let readonly (source: seq<'T>) = source.AsStream().Drop 0L

    // Heads and tails

    let private orEmpty operation alternative (result: Maybe<'T>) =
        if result.HasValue then
            result.Value
        else
            raise (Failures.empty operation $"%s{alternative} accepts one.")

    let uncons (source: seq<'T>) =
        source.AsStream().DeconsOrNone() |> orEmpty "uncons" "tryUncons" |> Tuples.pair

    let tryUncons (source: seq<'T>) =
        source.AsStream().DeconsOrNone().ToOption() |> Option.map Tuples.pair

    let private lazyHead (struct (head: Thunk<'T>, tail: IStream<'T>)) = head.ToLazy(), tail

    let unconsLazy (source: seq<'T>) =
        source.AsStream().DelayedDeconsOrNone() |> orEmpty "unconsLazy" "tryUnconsLazy" |> lazyHead

    let tryUnconsLazy (source: seq<'T>) =
        source.AsStream().DelayedDeconsOrNone().ToOption() |> Option.map lazyHead

    let (|Cons|Nil|) (source: seq<'T>) =
        match tryUncons source with
        | Some parts -> Cons parts
        | None -> Nil

    let (|LazyCons|LazyNil|) (source: seq<'T>) =
        match tryUnconsLazy source with
        | Some parts -> LazyCons parts
        | None -> LazyNil

    let transform (onCons: 'T -> IStream<'T> -> #seq<'U>) (onEmpty: unit -> #seq<'U>) (source: seq<'T>) =
        source.AsStream().Transform((fun head tail -> onCons head tail :> seq<'U>), (fun () -> onEmpty () :> seq<'U>))

    let transformLazy (onCons: Lazy<'T> -> IStream<'T> -> #seq<'U>) (onEmpty: unit -> #seq<'U>) (source: seq<'T>) =
        source
            .AsStream()
            .DelayedTransform(
                (fun head tail -> onCons (head.ToLazy()) tail :> seq<'U>),
                (fun () -> onEmpty () :> seq<'U>)
            )

    let tail (source: seq<'T>) = source.AsStream().Tail()

    let allButLast (source: seq<'T>) = source.AsStream().Init()

    let tails (source: seq<'T>) = source.AsStream().Tails()

    let tryTail (source: seq<'T>) =
        let elements = source.AsStream()

        match elements.PeekEmpty().ToOption() with
        | Some isEmpty -> if isEmpty then None else Some(elements.Drop 1L)
        | None -> tryUnconsLazy elements |> Option.map snd

    let trySkip (count: int) (source: seq<'T>) =
        let elements = source.AsStream()

        if count < 0 then None
        elif count = 0 then Some elements
        else tryTail (elements.Drop(int64 count - 1L))

    let tryTake (count: int) (source: seq<'T>) =
        let taken = source.AsStream().Take(Math.Max(count, 0))

        match taken.PeekEmpty().ToOption() with
        | _ when count <= 0 -> if count = 0 then Some taken else None
        | Some isEmpty -> if isEmpty then None else Some taken
        | None -> tryUnconsLazy taken |> Option.map (fun (head, tail) -> (ofLazy head).Concat tail)

    // Mapping

    let inline map ([<InlineIfLambda>] mapping: 'T -> 'U) (source: seq<'T>) = source.AsStream().Map mapping

    let inline map2 ([<InlineIfLambda>] mapping: 'T1 -> 'T2 -> 'U) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().ZipWith(source2, mapping)

    let inline map3
        ([<InlineIfLambda>] mapping: 'T1 -> 'T2 -> 'T3 -> 'U)
        (source1: seq<'T1>)
        (source2: seq<'T2>)
        (source3: seq<'T3>)
        =
        source1.AsStream().ZipWith(source2, source3, mapping)

    let inline mapi ([<InlineIfLambda>] mapping: int -> 'T -> 'U) (source: seq<'T>) =
        source.AsStream().MapIndexed(fun x index -> mapping (Checked.int index) x)

    let indexed (source: seq<'T>) = mapi (fun index x -> index, x) source

    let zipWithIndex (start: int64) (source: seq<'T>) =
        source.AsStream().ZipWithIndex start |> map Tuples.pair

    let private untyped (source: Collections.IEnumerable) =
        match source with
        | :? IStream as stream -> stream
        | _ -> Seq.cast<obj>(source).AsStream()

    let cast<'T> (source: Collections.IEnumerable) = (untyped source).Cast<'T>()

    let recover (handler: exn -> 'T) (source: seq<'T>) =
        source.AsStream().Recover(Func<exn, 'T> handler)

    let each (action: 'T -> unit) (source: seq<'T>) = source.AsStream().Each action

    let pairWith (mapping: 'T -> 'U) (source: seq<'T>) =
        source.AsStream().Clone mapping |> map Tuples.pair

    let branch (mapping1: 'T -> 'U1) (mapping2: 'T -> 'U2) (source: seq<'T>) =
        source.AsStream().Branch(mapping1, mapping2) |> map Tuples.pair

    let replace (oldValue: 'T) (newValue: 'T) (source: seq<'T>) =
        source.AsStream().Replace(oldValue, newValue, Identity.equality)

    let replaceNull (value: 'T) (source: seq<'T>) = source.AsStream().ReplaceNull value

    let inline scan ([<InlineIfLambda>] folder: 'State -> 'T -> 'State) (state: 'State) (source: seq<'T>) =
        source.AsStream().Scan(state, folder).Prepend state

    let inline scanReduce ([<InlineIfLambda>] reduction: 'T -> 'T -> 'T) (source: seq<'T>) =
        source.AsStream().Scan(Func<_, _, _> reduction)

    let add (source1: seq<'T>) (source2: seq<'T>) = source1.AsStream().Add source2

    let scale (factor: 'T) (source: seq<'T>) = source.AsStream().Scale factor

    let recoverOnly (handler: 'Error -> 'T) (source: seq<'T>) =
        StreamExtensions.Recover<'T, 'Error>(source.AsStream(), Func<'Error, 'T> handler, null, null)

    let catch (handler: 'Error -> #seq<'T>) (source: seq<'T>) =
        Query.Catch<'T, 'Error>(source.AsStream(), Func<'Error, seq<'T>>(fun error -> handler error :> seq<'T>))

    let retry (count: int) (source: seq<'T>) = Query.Retry(source.AsStream(), count)

    let fillForward (source: seq<'T option>) =
        Query.FillForward(source.AsStream(), Func<'T option, bool> Option.isNone)

    let fillBackward (source: seq<'T option>) =
        Query.FillBackward(source.AsStream(), Func<'T option, bool> Option.isNone)

    let scanBy (projection: 'T -> 'Key) (folder: 'State -> 'T -> 'State) (state: 'State) (source: seq<'T>) =
        let step = Func<'State, 'Key, 'T, 'State>(fun total _ x -> folder total x)

        Query.ScanBy(source.AsStream(), projection, (fun _ -> state), step, Identity.equality<'Key>)
        |> map (|KeyValue|)

    let inline mapi2 ([<InlineIfLambda>] mapping: int -> 'T1 -> 'T2 -> 'U) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().Zip source2 |> mapi (fun index (struct (x, y)) -> mapping index x y)

    let updateAt (index: int) (value: 'T) (source: seq<'T>) =
        ArgumentOutOfRangeException.ThrowIfNegative(index, nameof index)
        source.AsStream().Delayed().MapIndexed(fun element at -> if at = int64 index then value else element.Value)

    let scanBack (folder: 'T -> 'State -> 'State) (source: seq<'T>) (state: 'State) =
        source
        |> Positions.measured "scanBack" (fun _ held ->
            (recursive (fun later -> cons state (map2 folder (held.Reverse()) later))).Reverse())

    // Filtering and slicing

    let inline filter ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Filter predicate

    let inline reject ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Reject predicate

    let inline choose ([<InlineIfLambda>] chooser: 'T -> 'U option) (source: seq<'T>) =
        source
            .AsStream()
            .Choose(fun x ->
                match chooser x with
                | Some value -> Maybe.Some value
                | None -> Maybe.None())

    let ofType<'T> (source: Collections.IEnumerable) = (untyped source).OfType<'T>()

    let inline filterIndexed ([<InlineIfLambda>] predicate: int64 -> 'T -> bool) (source: seq<'T>) =
        source.AsStream().FilterIndexed(fun x index -> predicate index x)

    let filterIndex (predicate: int64 -> bool) (source: seq<'T>) = source.AsStream().FilterIndex predicate

    let without (value: 'T) (source: seq<'T>) =
        source.AsStream().Without(value, Identity.equality)

    let withoutNull (source: seq<'T>) = source.AsStream().WithoutNull()

    let distinct (source: seq<'T>) =
        source.AsStream().Distinct Identity.equality

    let distinctBy (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().DistinctOn(projection, Identity.equality<'Key>)

    let distinctAdjacent (source: seq<'T>) =
        source.AsStream().DistinctAdjacent Identity.equality

    let keepIn (others: seq<'T>) (source: seq<'T>) =
        source.AsStream().KeepIn(others, Identity.equality)

    let keepInBy (projection: 'T -> 'Key) (keys: seq<'Key>) (source: seq<'T>) =
        source.AsStream().KeepInOn(keys, projection, Identity.equality<'Key>)

    let dropIn (others: seq<'T>) (source: seq<'T>) =
        source.AsStream().DropIn(others, Identity.equality)

    let dropInBy (projection: 'T -> 'Key) (keys: seq<'Key>) (source: seq<'T>) =
        source.AsStream().DropInOn(keys, projection, Identity.equality<'Key>)

    let indices (predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Indices predicate

    let take (count: int) (source: seq<'T>) = source.AsStream().Take count

    let truncate (count: int) (source: seq<'T>) = take (max 0 count) source

    let skip (count: int) (source: seq<'T>) = source.AsStream().Drop count

    let drop (count: int64) (source: seq<'T>) = source.AsStream().Drop count

    let slice (start: int64) (stop: int64) (source: seq<'T>) = source.AsStream().Slice(start, stop)

    let inline takeWhile ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().TakeWhile predicate

    let inline skipWhile ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().DropWhile predicate

    let takeUntil (predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().TakeUntil predicate

    let takeEvery (step: int64) (source: seq<'T>) = source.AsStream().TakeEvery step

    let takeLast (count: int64) (source: seq<'T>) = source.AsStream().TakeLast count

    let dropLast (count: int64) (source: seq<'T>) = source.AsStream().DropLast count

    let dropSlice (start: int64) (stop: int64) (source: seq<'T>) =
        source.AsStream().DropSlice(start, stop)

    let emptyIf (condition: bool) (source: seq<'T>) = source.AsStream().EmptyIf condition

    let removeAt (index: int) (source: seq<'T>) = source.AsStream().SkipIndex index

    let duplicates (source: seq<'T>) =
        Query.Duplicates(source.AsStream(), Identity.equality)

    let union (source1: seq<'T>) (source2: seq<'T>) =
        Query.Union(source1.AsStream(), source2, Identity.equality)

    let unionBy (projection: 'T -> 'Key) (source1: seq<'T>) (source2: seq<'T>) =
        Query.UnionBy(source1.AsStream(), source2, projection, Identity.equality<'Key>)

    let intersect (others: seq<'T>) (source: seq<'T>) =
        Query.Intersect(source.AsStream(), others, Identity.equality)

    let intersectBy (projection: 'T -> 'Key) (keys: seq<'Key>) (source: seq<'T>) =
        Query.IntersectBy(source.AsStream(), keys, projection, Identity.equality<'Key>)

    let exceptBy (projection: 'T -> 'Key) (keys: seq<'Key>) (source: seq<'T>) =
        Query.ExceptBy(source.AsStream(), keys, projection, Identity.equality<'Key>)

    let inline where ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = filter predicate source

    let except (itemsToExclude: seq<'T>) (source: seq<'T>) =
        ArgumentNullException.ThrowIfNull(itemsToExclude, nameof itemsToExclude)
        Query.Except(source.AsStream(), itemsToExclude, Identity.equality)

    let removeManyAt (index: int) (count: int) (source: seq<'T>) =
        ArgumentOutOfRangeException.ThrowIfNegative(index, nameof index)
        ArgumentOutOfRangeException.ThrowIfNegative(count, nameof count)
        dropSlice index (int64 index + int64 count) source

    // Joining and inserting

    let append (source1: seq<'T>) (source2: seq<'T>) = source1.AsStream().Concat source2

    let appendItem (value: 'T) (source: seq<'T>) = source.AsStream().Append value

    let inline collect ([<InlineIfLambda>] mapping: 'T -> #seq<'U>) (source: seq<'T>) =
        source.AsStream().FlatMap(fun x -> mapping x :> seq<'U>)

    let concat (sources: seq<#seq<'T>>) = collect id sources

    let private streams (sources: seq<#seq<'T>>) = sources |> map ofSeq

    let intercalate (separator: seq<'T>) (sources: seq<#seq<'T>>) = (streams sources).Intercalate separator

    let intersperse (separator: 'T) (source: seq<'T>) = source.AsStream().Intersperse separator

    let incorporate (value: 'T) (source: seq<'T>) =
        source.AsStream().Incorporate(element = value)

    let incorporateWith (mapping: 'T -> 'T) (source: seq<'T>) =
        source.AsStream().Incorporate(selector = Func<'T, 'T> mapping)

    let insertAt (index: int) (value: 'T) (source: seq<'T>) =
        source.AsStream().InsertBeforeIndex(value, index)

    let insertManyAt (index: int) (values: seq<'T>) (source: seq<'T>) =
        source.AsStream().InsertAll(index, values)

    let defaultIfEmpty (value: 'T) (source: seq<'T>) =
        StreamExtensions.DefaultIfEmpty<'T>(source.AsStream(), value)

    let defaultIfEmptyWith (compute: unit -> 'T) (source: seq<'T>) =
        StreamExtensions.DefaultIfEmpty<'T>(source.AsStream(), Func<'T> compute)

    let insertBefore (reference: 'T) (value: 'T) (source: seq<'T>) =
        source.AsStream().InsertBefore(value, reference, Identity.equality)

    let cycle (source: seq<'T>) = source.AsStream().Cycle()

    let extend (next: IReadOnlyList<'T> -> 'T) (source: seq<'T>) = source.AsStream().Extend next

    let interleave (source1: seq<'T>) (source2: seq<'T>) = source1.AsStream().Interleave source2

    let pad (width: int) (padding: 'T) (source: seq<'T>) =
        Query.Pad<'T>(source.AsStream(), width, padding = padding)

    let padStart (width: int) (padding: 'T) (source: seq<'T>) =
        Query.PadStart<'T>(source.AsStream(), width, padding = padding)

    // Pairing

    let zip (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().Zip source2 |> map Tuples.pair

    let zip3 (source1: seq<'T1>) (source2: seq<'T2>) (source3: seq<'T3>) =
        map3 (fun x y z -> x, y, z) source1 source2 source3

    let unzip (source: seq<'T1 * 'T2>) =
        (source |> map (fun (x, y) -> struct (x, y))).Unzip() |> Tuples.pair

    let zipLongest (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().ZipLongest source2 |> map Tuples.options

    let zipPadded (padding1: 'T1) (padding2: 'T2) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().ZipLongest(source2, padding1, padding2) |> map Tuples.pair

    let zipLongestWith
        (both: 'T1 -> 'T2 -> 'U)
        (only1: 'T1 -> 'U)
        (only2: 'T2 -> 'U)
        (source1: seq<'T1>)
        (source2: seq<'T2>)
        =
        source1.AsStream().ZipLongestWith(source2, both, only1, only2)

    let pairwise (source: seq<'T>) =
        source.AsStream().Pairwise() |> map Tuples.pair

    let zipNext (source: seq<'T>) =
        source.AsStream().ZipNext() |> map (fun (struct (x, next)) -> x, next.ToOption())

    let zipPrior (source: seq<'T>) =
        source.AsStream().ZipPrior() |> map (fun (struct (prior, x)) -> prior.ToOption(), x)

    let zipScan (folder: 'State -> 'T -> 'State) (state: 'State) (source: seq<'T>) =
        source.AsStream().ZipScan(state, folder) |> map Tuples.pair

    let allPairs (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().Cross source2 |> map Tuples.pair

    let allPairsDiagonal (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().CrossDiagonal source2 |> map Tuples.pair

    let allRows (first: seq<'T>) (others: seq<#seq<'T>>) =
        first.AsStream().CrossStreams(others |> map (fun other -> other :> seq<'T>)) |> Group.all

    let subsequences (source: seq<'T>) =
        source.AsStream().Subsequences() |> Group.all

    let transpose (source: seq<#seq<'T>>) = (streams source).Transpose()

    let equiZip (source1: seq<'T1>) (source2: seq<'T2>) =
        Query.EquiZip(source1.AsStream(), source2, fun x y -> x, y)

    let lag (offset: int) (source: seq<'T>) =
        Query.Lag(map Some source, offset, None, fun x earlier -> earlier, Option.get x)

    let lead (offset: int) (source: seq<'T>) =
        Query.Lead(map Some source, offset, None, fun x later -> Option.get x, later)

    let tagFirstLast (source: seq<'T>) =
        Query.TagFirstLast(source.AsStream(), fun x isFirst isLast -> x, isFirst, isLast)

    let permutations (source: seq<'T>) =
        Source.Permutations(source.AsStream()) |> Group.all

    let combinations (size: int) (source: seq<'T>) =
        Source.Combinations(source.AsStream(), size) |> Group.all

    // Joining by key

    let join (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        let left, right = Identity.key key1, Identity.key key2
        Query.Join(source1.AsStream(), source2, left, right, (fun x y -> x, y), Identity.keyEquality)

    let leftJoin (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        let left, right = Identity.key key1, Identity.key (Option.get >> key2)
        Query.LeftJoin(source1.AsStream(), map Some source2, left, right, (fun x y -> x, y), Identity.keyEquality)

    let rightJoin (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        let left, right = Identity.key (Option.get >> key1), Identity.key key2
        Query.RightJoin(map Some source1, source2, left, right, (fun x y -> x, y), Identity.keyEquality)

    let fullJoin (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        let left, right =
            Identity.key (Option.get >> key1), Identity.key (Option.get >> key2)

        Query.FullJoin(map Some source1, map Some source2, left, right, (fun x y -> x, y), Identity.keyEquality)

    let groupJoin (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        let left, right = Identity.key key1, Identity.key key2

        Query.GroupJoin(
            source1.AsStream(),
            source2,
            left,
            right,
            (fun x partners -> x, Group.one (ofSeq partners)),
            Identity.keyEquality
        )

    // Grouping

    let chunkBySize (chunkSize: int) (source: seq<'T>) =
        source.AsStream().Chunk chunkSize |> Group.all

    let sliding (windowSize: int) (step: int) (source: seq<'T>) =
        source.AsStream().Sliding(windowSize, step) |> Group.all

    let windowed (windowSize: int) (source: seq<'T>) =
        sliding windowSize 1 source |> filter (fun window -> window.Size() = int64 windowSize)

    let groupAdjacentWith (test: 'T -> 'T -> bool) (source: seq<'T>) =
        source.AsStream().GroupAdjacent(Func<_, _, _> test) |> Group.all

    let groupAdjacent (source: seq<'T>) = groupAdjacentWith (=) source

    let groupAdjacentBy (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().GroupAdjacentOn(projection, Identity.equality<'Key>)
        |> map (fun (struct (key, run)) -> key, Group.one run)

    let split (isSeparator: 'T -> bool) (source: seq<'T>) =
        source.AsStream().Split isSeparator |> Group.all

    let classify (predicates: seq<'T -> bool>) (source: seq<'T>) =
        source.AsStream().Classify [| for predicate in predicates -> Func<'T, bool> predicate |] |> Group.all

    let runLengthEncode (source: seq<'T>) =
        Query.RunLengthEncode(source.AsStream(), Identity.equality) |> map (|KeyValue|)

    let splitInto (count: int) (source: seq<'T>) =
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count, nameof count)

        source
        |> Positions.measured "splitInto" (fun length held ->
            let start group =
                int64 (group * (length / count) + Math.Min(group, length % count))

            init (Math.Min(count, length)) (fun group -> slice (start group) (start (group + 1)) held |> Group.one))

    // Ordering

    let rev (source: seq<'T>) = source.AsStream().Reverse()

    let revChunks (chunkSize: int) (source: seq<'T>) =
        source.AsStream().ReverseChunks chunkSize

    let randomShuffle (source: seq<'T>) = source.AsStream().Shuffle()

    let randomShuffleWith (random: Random) (source: seq<'T>) =
        ArgumentNullException.ThrowIfNull(random, nameof random)
        source.AsStream().Shuffle random

    let sort (source: seq<'T>) = source.AsStream().Sort Identity.order

    let sortDescending (source: seq<'T>) =
        source.AsStream().Sort(Identity.order, descending = true)

    let sortWith (comparer: 'T -> 'T -> int) (source: seq<'T>) =
        source.AsStream().Sort(ComparisonIdentity.FromFunction comparer)

    let inline sortBy ([<InlineIfLambda>] projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().SortOn(projection, Inlined.order<'Key>)

    let inline sortByDescending ([<InlineIfLambda>] projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().SortOn(projection, Inlined.order<'Key>, descending = true)

    let thenBy (projection: 'T -> 'Key) (source: OrderedStream<'T>) =
        source.ThenOn(projection, Identity.order<'Key>)

    let thenByDescending (projection: 'T -> 'Key) (source: OrderedStream<'T>) =
        source.ThenOn(projection, Identity.order<'Key>, descending = true)

    let rank (source: seq<'T>) =
        let order = Identity.statedOrder<'T>

        let byContent =
            Comparer<Identity.Whole<'T>>.Create(fun x y -> order.Compare(x.Content, y.Content))

        Query.Rank(source |> map (fun x -> { Identity.Content = x }), byContent)

    let denseRank (source: seq<'T>) =
        Query.DenseRank(source.AsStream(), Identity.statedOrder) |> map Tuples.pair

    let permute (indexMap: int -> int) (source: seq<'T>) =
        source |> Positions.chosen "permute" (fun length -> Array.permute indexMap (Array.init length id))

    let randomShuffleBy (randomizer: unit -> float) (source: seq<'T>) =
        Positions.shuffle (Positions.drawBy randomizer) source

    let randomChoice (source: seq<'T>) =
        (Positions.choices "randomChoice" (Positions.drawWith Random.Shared) 1 source).Head()

    let randomChoiceWith (random: Random) (source: seq<'T>) =
        (Positions.choices "randomChoice" (Positions.drawWith random) 1 source).Head()

    let randomChoiceBy (randomizer: unit -> float) (source: seq<'T>) =
        (Positions.choices "randomChoice" (Positions.drawBy randomizer) 1 source).Head()

    let randomChoices (count: int) (source: seq<'T>) =
        Positions.choices "randomChoices" (Positions.drawWith Random.Shared) count source

    let randomChoicesWith (random: Random) (count: int) (source: seq<'T>) =
        Positions.choices "randomChoices" (Positions.drawWith random) count source

    let randomChoicesBy (randomizer: unit -> float) (count: int) (source: seq<'T>) =
        Positions.choices "randomChoices" (Positions.drawBy randomizer) count source

    let randomSample (count: int) (source: seq<'T>) =
        Positions.sample (Positions.drawWith Random.Shared) count source

    let randomSampleWith (random: Random) (count: int) (source: seq<'T>) =
        Positions.sample (Positions.drawWith random) count source

    let randomSampleBy (randomizer: unit -> float) (count: int) (source: seq<'T>) =
        Positions.sample (Positions.drawBy randomizer) count source

    // Sorted input

    let asSorted (source: seq<'T>) =
        source.AsStream().AsSorted Identity.order

    let asSortedWith (comparer: IComparer<'T>) (source: seq<'T>) = source.AsStream().AsSorted comparer

    let sortExternal (options: SortOptions) (source: seq<string>) = source.AsStream().SortExternal options

    let sortExternalWith (comparer: IComparer<'T>) (codec: SortCodec<'T>) (options: SortOptions) (source: seq<'T>) =
        source.AsStream().SortExternal(codec, options, comparer)

    let sortExternalVia (codec: SortCodec<'T>) (options: SortOptions) (source: seq<'T>) =
        sortExternalWith Identity.order codec options source

    let mergeJoin (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().MergeJoin(source2, key1, key2, Identity.order<'Key>) |> map Tuples.pair

    let mergeJoinLeft (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().MergeJoin(source2, key1, key2, JoinKind.Left, Identity.order<'Key>)
        |> map (fun (struct (left, right)) -> left.Value, right.ToOption())

    let mergeJoinFull (key1: 'T1 -> 'Key) (key2: 'T2 -> 'Key) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().MergeJoin(source2, key1, key2, JoinKind.Full, Identity.order<'Key>) |> map Tuples.options

    let sortExternalBy (projection: 'T -> 'Key) (codec: SortCodec<'T>) (options: SortOptions) (source: seq<'T>) =
        source.AsStream().SortExternalOn(Identity.sharedKey projection, codec, options, Identity.order<'Key>)

    let finite (source: seq<'T>) = source.AsStream().Finite()

    // Threads

    let inParallel (source: seq<'T>) = source.AsStream().Parallel()

    let inParallelWith (degree: int) (source: seq<'T>) = source.AsStream().Parallel degree

    let inParallelIf (condition: bool) (source: seq<'T>) = source.AsStream().ParallelIf condition

    let inParallelIfOver (size: int64) (source: seq<'T>) = source.AsStream().ParallelIfOver size

    let inParallelIfOverWith (degree: int) (size: int64) (source: seq<'T>) =
        source.AsStream().ParallelIfOver(size, degree)

    let prefetch (count: int) (source: seq<'T>) = source.AsStream().Prefetch count

    let withCancellation (token: CancellationToken) (source: seq<'T>) =
        source.AsStream().WithCancellation token

    // Observing

    let peek (action: 'T -> unit) (source: seq<'T>) = source.AsStream().Peek action

    let peekIndexed (action: int64 -> 'T -> unit) (source: seq<'T>) =
        source.AsStream().PeekIndexed(fun x index -> action index x)

    let onFirst (action: unit -> unit) (source: seq<'T>) = source.AsStream().OnFirst action

    let onEmpty (action: unit -> unit) (source: seq<'T>) = source.AsStream().OnEmpty action

    let onLastWith (clock: TimeProvider) (action: int64 -> TimeSpan -> unit) (source: seq<'T>) =
        source.AsStream().OnLast(action, clock)

    let onLast (action: int64 -> TimeSpan -> unit) (source: seq<'T>) =
        onLastWith TimeProvider.System action source

    let onEveryWith (clock: TimeProvider) (period: TimeSpan) (action: int64 -> TimeSpan -> unit) (source: seq<'T>) =
        source.AsStream().OnEvery(period, action, clock)

    let onEvery (period: TimeSpan) (action: int64 -> TimeSpan -> unit) (source: seq<'T>) =
        onEveryWith TimeProvider.System period action source

    let onClose (action: unit -> unit) (source: seq<'T>) = source.AsStream().Finally action

    // Sharing and evaluation

    let cache (source: seq<'T>) = source.AsStream().Memoize()

    let force (source: seq<'T>) = source.AsStream().Force()

    let strict (source: seq<'T>) = source.AsStream().Strict()

    let scoped (source: seq<'T>) = source.AsStream().Scoped()

    let partition (predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().StreamPartition predicate |> Tuples.pair

    let opaque (source: seq<'T>) = source.AsStream().Opaque()

    let through (processor: Processor<'T, 'U>) (source: seq<'T>) = source.AsStream().Through processor

    let toCursor (source: seq<'T>) = source.AsStream().ToCursor()

    let share (body: IStream<'T> -> #seq<'U>) (source: seq<'T>) =
        source.AsStream() |> Positions.opened (fun elements -> body (elements.Undelayed().Memoize()) :> seq<'U>)

    let borrowed (source: seq<'T>) = source.AsStream().Borrowed()

    // Positions

    let isEmpty (source: seq<'T>) = source.AsStream().IsEmpty()

    let peekEmpty (source: seq<'T>) =
        source.AsStream().PeekEmpty().ToOption()

    let size (source: seq<'T>) = source.AsStream().Size()

    let inline length (source: seq<'T>) =
        match source with
        | :? ('T array) as items -> items.Length
        | :? ('T list) as items -> items.Length
        | _ -> size source |> Checked.int

    let head (source: seq<'T>) =
        source.AsStream().HeadOrNone() |> orEmpty "head" "tryHead"

    let tryHead (source: seq<'T>) =
        source.AsStream().HeadOrNone().ToOption()

    let last (source: seq<'T>) =
        (Failures.ending "last" source).LastOrNone() |> orEmpty "last" "tryLast"

    let tryLast (source: seq<'T>) =
        source.AsStream().LastOrNone().ToOption()

    let private at operation alternative (index: int64) (source: seq<'T>) =
        match source.AsStream().GetOrNone index with
        | element when element.HasValue -> element.Value
        | _ ->
            raise (
                ArgumentOutOfRangeException(
                    nameof index,
                    index,
                    $"%s{operation} was asked for a position past the end. %s{alternative} accepts one."
                )
            )

    let get (index: int64) (source: seq<'T>) = at "get" "tryGet" index source

    let tryGet (index: int64) (source: seq<'T>) =
        if index < 0L then None else source.AsStream().GetOrNone(index).ToOption()

    let item (index: int) (source: seq<'T>) = at "item" "tryItem" index source

    let tryItem (index: int) (source: seq<'T>) = tryGet index source

    let peekLength (source: seq<'T>) =
        match Query.TryGetNonEnumeratedCount(source.AsStream()) with
        | true, count -> Some count
        | false, _ -> None

    let atLeast (count: int) (source: seq<'T>) = Query.AtLeast(source.AsStream(), count)

    let atMost (count: int) (source: seq<'T>) = Query.AtMost(source.AsStream(), count)

    let exactly (count: int) (source: seq<'T>) = Query.Exactly(source.AsStream(), count)

    let private only (onEmpty: unit -> 'U) (onOne: 'T -> 'U) (onMore: unit -> 'U) (source: seq<'T>) =
        use reader = source.AsStream().GetThriter()

        if reader.HasNext() then
            reader.AdvanceNext()
            if reader.HasNext() then onMore () else onOne reader.Current
        else
            onEmpty ()

    let exactlyOne (source: seq<'T>) =
        let onEmpty () =
            raise (Failures.empty "exactlyOne" "tryExactlyOne accepts one.")

        let onMore () =
            invalidOp "exactlyOne found a second element. tryExactlyOne accepts that."

        only onEmpty id onMore source

    let tryExactlyOne (source: seq<'T>) =
        only (fun () -> None) Some (fun () -> None) source

    // Searching

    /// Runs the try form of a search, and throws if that finds nothing.
    let private demand operation alternative (search: ('T -> 'R) -> 'U option) (test: 'T -> 'R) =
        let sawAny = ref false

        let watched x =
            sawAny.Value <- true
            test x

        search watched |> Option.defaultWith (fun () -> raise (Inlined.noMatch operation alternative sawAny.Value))

    let inline find ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        let sawAny = ref false

        let found =
            source
                .AsStream()
                .FindOrNone(fun x ->
                    sawAny.Value <- true
                    predicate x)

        if found.HasValue then
            found.Value
        else
            raise (Inlined.noMatch "find" "tryFind" sawAny.Value)

    let inline tryFind ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().FindOrNone(predicate).ToOption()

    let private found (index: int64) = if index < 0L then None else Some index

    let tryFindIndex (predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().FindIndex predicate |> found |> Option.map Checked.int

    let findIndex (predicate: 'T -> bool) (source: seq<'T>) =
        demand "findIndex" "tryFindIndex" (fun test -> tryFindIndex test source) predicate

    let indexOf (value: 'T) (source: seq<'T>) =
        let equality =
            Identity.equality<'T> |> Option.ofObj |> Option.defaultValue EqualityComparer<'T>.Default

        let search (test: 'T -> bool) =
            source.AsStream().FindIndex test |> found

        demand "indexOf" "tryIndexOf" search (fun x -> equality.Equals(x, value))

    let tryIndexOf (value: 'T) (source: seq<'T>) =
        source.AsStream().IndexOf(value, Identity.equality) |> found

    let tryLastIndexOf (value: 'T) (source: seq<'T>) =
        source.AsStream().LastIndexOf(value, Identity.equality) |> found

    let startsWith (prefix: seq<'T>) (source: seq<'T>) =
        source.AsStream().StartsWith(prefix, Identity.equality)

    let inline exists ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Any predicate

    let inline forall ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().All predicate

    let contains (value: 'T) (source: seq<'T>) =
        source.AsStream().Contains(value, Identity.equality)

    let containsBefore (reference: 'T) (value: 'T) (source: seq<'T>) =
        source.AsStream().ContainsBefore(value, reference, Identity.equality)

    let containsBeforeIndex (index: int64) (value: 'T) (source: seq<'T>) =
        source.AsStream().ContainsBeforeIndex(value, index, Identity.equality)

    let isBefore (earlier: 'T) (later: 'T) (source: seq<'T>) =
        source.AsStream().IsBefore(earlier, later, Identity.equality)

    let equalWith (test: 'T -> 'T -> bool) (source1: seq<'T>) (source2: seq<'T>) =
        source1.AsStream().Equiv(source2, test)

    let equal (source1: seq<'T>) (source2: seq<'T>) = equalWith (=) source1 source2

    let equalBy (projection: 'T -> 'Key) (source1: seq<'T>) (source2: seq<'T>) =
        source1.AsStream().EquivOn(source2, projection, Func<'Key, 'Key, bool> (=))

    let allEqual (source: seq<'T>) =
        source.AsStream().AllEquiv(Func<'T, 'T, bool> (=))

    let endsWith (suffix: seq<'T>) (source: seq<'T>) =
        Query.EndsWith(source.AsStream(), suffix, Identity.equality)

    let inline tryPick ([<InlineIfLambda>] chooser: 'T -> 'U option) (source: seq<'T>) =
        source |> choose chooser |> tryHead

    let pick (chooser: 'T -> 'U option) (source: seq<'T>) =
        demand "pick" "tryPick" (fun test -> tryPick test source) chooser

    let tryFindBack (predicate: 'T -> bool) (source: seq<'T>) =
        source |> Failures.ending "tryFindBack" |> rev |> tryFind predicate

    let findBack (predicate: 'T -> bool) (source: seq<'T>) =
        demand "findBack" "tryFindBack" (fun test -> Failures.ending "findBack" source |> tryFindBack test) predicate

    let tryFindIndexBack (predicate: 'T -> bool) (source: seq<'T>) =
        source |> Failures.ending "tryFindIndexBack" |> indexed |> tryFindBack (snd >> predicate) |> Option.map fst

    let findIndexBack (predicate: 'T -> bool) (source: seq<'T>) =
        demand
            "findIndexBack"
            "tryFindIndexBack"
            (fun test -> Failures.ending "findIndexBack" source |> tryFindIndexBack test)
            predicate

    let inline exists2 ([<InlineIfLambda>] predicate: 'T1 -> 'T2 -> bool) (source1: seq<'T1>) (source2: seq<'T2>) =
        map2 predicate source1 source2 |> exists id

    let inline forall2 ([<InlineIfLambda>] predicate: 'T1 -> 'T2 -> bool) (source1: seq<'T1>) (source2: seq<'T2>) =
        map2 predicate source1 source2 |> forall id

    let compareWith (comparer: 'T -> 'T -> int) (source1: seq<'T>) (source2: seq<'T>) =
        let first, second = source1.AsStream(), source2.AsStream()
        use left = first.GetThriter()
        use right = second.GetThriter()
        let mutable order = 0

        while order = 0 && left.HasNext() && right.HasNext() do
            left.AdvanceNext()
            right.AdvanceNext()
            order <- comparer left.Current right.Current

        if order <> 0 then order else compare (left.HasNext()) (right.HasNext())

    // Folding

    let inline iter ([<InlineIfLambda>] action: 'T -> unit) (source: seq<'T>) = source.AsStream().ForEach action

    let inline iteri ([<InlineIfLambda>] action: int -> 'T -> unit) (source: seq<'T>) =
        mapi action source |> iter ignore

    let inline fold ([<InlineIfLambda>] folder: 'State -> 'T -> 'State) (state: 'State) (source: seq<'T>) =
        source.AsStream().Fold(state, folder)

    let foldRight (folder: 'T -> Lazy<'State> -> 'State) (state: 'State) (source: seq<'T>) =
        source.AsStream().FoldRight(state, fun x rest -> folder x (rest.ToLazy()))

    let inline reduce ([<InlineIfLambda>] reduction: 'T -> 'T -> 'T) (source: seq<'T>) =
        source.AsStream().Reduce(Func<_, _, _> reduction)

    let inline countWhere ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().CountOf predicate

    let inline sum (source: seq< ^T >) : ^T =
        // Sum needs generic math, which units of measure and F# types lack. The JIT keeps one branch.
        if Type.op_Equality (typeof< ^T>, typeof<int>) then
            unbox ((unbox<seq<int>> source).AsStream().Sum())
        elif Type.op_Equality (typeof< ^T>, typeof<int64>) then
            unbox ((unbox<seq<int64>> source).AsStream().Sum())
        elif Type.op_Equality (typeof< ^T>, typeof<float32>) then
            unbox ((unbox<seq<float32>> source).AsStream().Sum())
        elif Type.op_Equality (typeof< ^T>, typeof<Half>) then
            unbox ((unbox<seq<Half>> source).AsStream().Sum())
        else
            fold Checked.(+) LanguagePrimitives.GenericZero< ^T> source

    let inline sumBy ([<InlineIfLambda>] projection: 'T -> ^U) (source: seq<'T>) : ^U = source |> map projection |> sum

    let product (source: seq<'T>) = source.AsStream().Product()

    let inline average (source: seq< ^T >) : ^T =
        if Type.op_Equality (typeof< ^T>, typeof<float>) then
            unbox (StreamExtensions.Average<float>((unbox<seq<float>> source).AsStream()))
        elif Type.op_Equality (typeof< ^T>, typeof<float32>) then
            unbox (StreamExtensions.Average<float32>((unbox<seq<float32>> source).AsStream()))
        else
            let inline step (struct (total: ^T, count)) (x: ^T) =
                struct ((Checked.(+) total x: ^T), Checked.(+) count 1)

            match fold step (struct (LanguagePrimitives.GenericZero, 0)) source with
            | _, 0 ->
                raise (
                    EmptySourceException
                        "average needs at least one element, but the stream is empty. Check isEmpty first."
                )
            | total, count -> LanguagePrimitives.DivideByInt total count

    let inline averageBy ([<InlineIfLambda>] projection: 'T -> ^U) (source: seq<'T>) : ^U =
        source |> map projection |> average

    let min (source: seq<'T>) = source.AsStream().Min Identity.order

    let max (source: seq<'T>) = source.AsStream().Max Identity.order

    let inline minBy ([<InlineIfLambda>] projection: 'T -> 'Key) (source: seq<'T>) =
        let inGeneral () =
            source.AsStream().MinOn(projection, Inlined.order<'Key>)

        Inlined.bestBy (fun order -> order < 0) projection inGeneral source

    let inline maxBy ([<InlineIfLambda>] projection: 'T -> 'Key) (source: seq<'T>) =
        let inGeneral () =
            source.AsStream().MaxOn(projection, Inlined.order<'Key>)

        Inlined.bestBy (fun order -> order > 0) projection inGeneral source

    let aggregate (reduction: Reduction<'T, 'Result>) (source: seq<'T>) = source.AsStream().Reduce reduction

    let aggregateBy (projection: 'T -> 'Key) (reduction: Reduction<'T, 'Result>) (source: seq<'T>) =
        let elements = source.AsStream()
        delay (fun () -> elements.GroupOn(projection, reduction, Identity.equality<'Key>) |> map (|KeyValue|))

    let countBy (projection: 'T -> 'Key) (source: seq<'T>) =
        aggregateBy projection (Reduction.count () |> Reduction.map Checked.int) source

    let groupBy (projection: 'T -> 'Key) (source: seq<'T>) =
        aggregateBy projection (Reductions.ToList() |> Reduction.map (ofSeq >> Group.one)) source

    let minimaBy (projection: 'T -> 'Key) (source: seq<'T>) =
        Query.Minima(source.AsStream(), projection, Identity.statedOrder<'Key>)

    let maximaBy (projection: 'T -> 'Key) (source: seq<'T>) =
        Query.Maxima(source.AsStream(), projection, Identity.statedOrder<'Key>)

    let inline iter2 ([<InlineIfLambda>] action: 'T1 -> 'T2 -> unit) (source1: seq<'T1>) (source2: seq<'T2>) =
        map2 action source1 source2 |> iter ignore

    let inline iteri2 ([<InlineIfLambda>] action: int -> 'T1 -> 'T2 -> unit) (source1: seq<'T1>) (source2: seq<'T2>) =
        mapi2 action source1 source2 |> iter ignore

    let inline fold2
        ([<InlineIfLambda>] folder: 'State -> 'T1 -> 'T2 -> 'State)
        (state: 'State)
        (source1: seq<'T1>)
        (source2: seq<'T2>)
        =
        source1.AsStream().Zip source2 |> fold (fun total (struct (x, y)) -> folder total x y) state

    let foldBack (folder: 'T -> 'State -> 'State) (source: seq<'T>) (state: 'State) =
        source |> Failures.ending "foldBack" |> rev |> fold (fun total x -> folder x total) state

    let foldBack2 (folder: 'T1 -> 'T2 -> 'State -> 'State) (source1: seq<'T1>) (source2: seq<'T2>) (state: 'State) =
        foldBack (fun (struct (x, y)) total -> folder x y total) (source1.AsStream().Zip source2) state

    let reduceBack (reduction: 'T -> 'T -> 'T) (source: seq<'T>) =
        source |> Failures.ending "reduceBack" |> rev |> reduce (fun total x -> reduction x total)

    let mapFold (mapping: 'State -> 'T -> 'Result * 'State) (state: 'State) (source: seq<'T>) =
        let results = ResizeArray()

        let step current x =
            let result, next = mapping current x
            results.Add result
            next

        let final = source |> Failures.ending "mapFold" |> fold step state
        force results, final

    let mapFoldBack (mapping: 'T -> 'State -> 'Result * 'State) (source: seq<'T>) (state: 'State) =
        let results, final =
            source |> Failures.ending "mapFoldBack" |> rev |> mapFold (fun current x -> mapping x current) state

        rev results, final

    let mapAccum (mapping: 'State -> 'T -> 'State * 'Result) (state: 'State) (source: seq<'T>) =
        let swap (first, second) = second, first
        source |> Failures.ending "mapAccum" |> mapFold (fun current x -> swap (mapping current x)) state |> swap

    // Collecting and printing

    let toList (source: seq<'T>) = source.AsStream().ToFSharpList()

    let toArray (source: seq<'T>) =
        match source with
        | :? ('T list) as items -> List.toArray items
        | _ -> source.AsStream().ToArray()

    let toResizeArray (source: seq<'T>) = source.AsStream().ToList()

    let toHashSet (source: seq<'T>) =
        source.AsStream().ToSet Identity.equality

    let partitionToLists (predicate: 'T -> bool) (source: seq<'T>) =
        let struct (matching, others) = source.AsStream().Partition predicate
        List.ofSeq matching, List.ofSeq others

    let joinStrings (separator: string) (source: seq<'T>) = source.AsStream().JoinStrings separator

    let show (source: seq<'T>) =
        (Printing.elements source).PrintString()

    let showFirst (limit: int64) (source: seq<'T>) =
        (Printing.elements source).PrintString limit

    let print (writer: TextWriter) (source: seq<'T>) = (Printing.elements source).Print writer

    let printLine (writer: TextWriter) (source: seq<'T>) =
        (Printing.elements source).PrintLine writer

    let writeLines (path: string) (source: seq<'T>) = source.AsStream().WriteLines path

    let writeLinesTo (writer: TextWriter) (source: seq<'T>) = source.AsStream().WriteLines writer
