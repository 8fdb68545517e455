namespace Streams.FSharpInterop

open System
open System.Collections.Generic
open System.IO
open FSharpx.Collections
open Streams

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

    // Heads and tails

    let uncons (source: seq<'T>) =
        source.AsStream().Decons() |> Tuples.pair

    let tryUncons (source: seq<'T>) =
        source.AsStream().DeconsOrNone().ToOption() |> Option.map Tuples.pair

    let private lazyHead (struct (head: Thunk<'T>, tail: IStream<'T>)) = head.ToLazy(), tail

    let unconsLazy (source: seq<'T>) =
        source.AsStream().DelayedDecons() |> lazyHead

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

    // Mapping

    let inline map ([<InlineIfLambda>] mapping: 'T -> 'U) (source: seq<'T>) = source.AsStream().Map mapping

    let inline map2 ([<InlineIfLambda>] mapping: 'T1 -> 'T2 -> 'U) (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().ZipWith(source2, mapping)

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

    // Filtering and slicing

    let inline filter ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Filter predicate

    let filterIndex (predicate: int64 -> bool) (source: seq<'T>) = source.AsStream().FilterIndex predicate

    let without (value: 'T) (source: seq<'T>) =
        source.AsStream().Without(value, Identity.equality)

    let withoutNull (source: seq<'T>) = source.AsStream().WithoutNull()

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

    let removeAt (index: int) (source: seq<'T>) = source.AsStream().SkipIndex index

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

    let insertBefore (reference: 'T) (value: 'T) (source: seq<'T>) =
        source.AsStream().InsertBefore(value, reference, Identity.equality)

    let cycle (source: seq<'T>) = source.AsStream().Cycle()

    let extend (next: IReadOnlyList<'T> -> 'T) (source: seq<'T>) = source.AsStream().Extend next

    let interleave (source1: seq<'T>) (source2: seq<'T>) = source1.AsStream().Interleave source2

    // Pairing

    let zip (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().Zip source2 |> map Tuples.pair

    let allPairs (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().Cross source2 |> map Tuples.pair

    let allPairsDiagonal (source1: seq<'T1>) (source2: seq<'T2>) =
        source1.AsStream().CrossDiagonal source2 |> map Tuples.pair

    let allRows (first: seq<'T>) (others: seq<#seq<'T>>) =
        first.AsStream().CrossStreams(others |> map (fun other -> other :> seq<'T>))

    let subsequences (source: seq<'T>) = source.AsStream().Subsequences()

    let transpose (source: seq<#seq<'T>>) = (streams source).Transpose()

    // Ordering

    let rev (source: seq<'T>) = source.AsStream().Reverse()

    let sort (source: seq<'T>) = source.AsStream().Sort Identity.order

    let sortDescending (source: seq<'T>) =
        source.AsStream().Sort(Identity.order, descending = true)

    let sortWith (comparer: 'T -> 'T -> int) (source: seq<'T>) =
        source.AsStream().Sort(ComparisonIdentity.FromFunction comparer)

    let sortBy (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().SortOn(projection, Identity.order<'Key>)

    let sortByDescending (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().SortOn(projection, Identity.order<'Key>, descending = true)

    let thenBy (projection: 'T -> 'Key) (source: OrderedStream<'T>) =
        source.ThenOn(projection, Identity.order<'Key>)

    let thenByDescending (projection: 'T -> 'Key) (source: OrderedStream<'T>) =
        source.ThenOn(projection, Identity.order<'Key>, descending = true)

    // Sharing and evaluation

    let cache (source: seq<'T>) = source.AsStream().Memoize()

    let force (source: seq<'T>) = source.AsStream().Force()

    let strict (source: seq<'T>) = source.AsStream().Strict()

    let scoped (source: seq<'T>) = source.AsStream().Scoped()

    let partition (predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().StreamPartition predicate |> Tuples.pair

    // Positions

    let isEmpty (source: seq<'T>) = source.AsStream().IsEmpty()

    let peekEmpty (source: seq<'T>) =
        source.AsStream().PeekEmpty().ToOption()

    let size (source: seq<'T>) = source.AsStream().Size()

    let length (source: seq<'T>) = size source |> Checked.int

    let head (source: seq<'T>) = source.AsStream().Head()

    let tryHead (source: seq<'T>) =
        source.AsStream().HeadOrNone().ToOption()

    let last (source: seq<'T>) = source.AsStream().Last()

    let tryLast (source: seq<'T>) =
        source.AsStream().LastOrNone().ToOption()

    let get (index: int64) (source: seq<'T>) = source.AsStream().Get index

    let tryGet (index: int64) (source: seq<'T>) =
        if index < 0L then None else source.AsStream().GetOrNone(index).ToOption()

    let item (index: int) (source: seq<'T>) = get index source

    let tryItem (index: int) (source: seq<'T>) = tryGet index source

    // Searching

    let inline find ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) = source.AsStream().Find predicate

    let inline tryFind ([<InlineIfLambda>] predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().FindOrNone(predicate).ToOption()

    let private found (index: int64) = if index < 0L then None else Some index

    let findIndex (predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().FindPosition predicate |> Checked.int

    let tryFindIndex (predicate: 'T -> bool) (source: seq<'T>) =
        source.AsStream().FindIndex predicate |> found |> Option.map Checked.int

    let indexOf (value: 'T) (source: seq<'T>) =
        source.AsStream().PositionOf(value, Identity.equality)

    let tryIndexOf (value: 'T) (source: seq<'T>) =
        source.AsStream().IndexOf(value, Identity.equality) |> found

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

    // Folding

    let inline iter ([<InlineIfLambda>] action: 'T -> unit) (source: seq<'T>) = source.AsStream().ForEach action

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
        else
            fold Checked.(+) LanguagePrimitives.GenericZero< ^T> source

    let inline sumBy ([<InlineIfLambda>] projection: 'T -> ^U) (source: seq<'T>) : ^U = source |> map projection |> sum

    let product (source: seq<'T>) = source.AsStream().Product()

    let inline average (source: seq< ^T >) : ^T =
        if Type.op_Equality (typeof< ^T>, typeof<float>) then
            unbox (StreamExtensions.Average<float>((unbox<seq<float>> source).AsStream()))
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

    let minBy (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().MinOn(projection, Identity.order<'Key>)

    let maxBy (projection: 'T -> 'Key) (source: seq<'T>) =
        source.AsStream().MaxOn(projection, Identity.order<'Key>)

    let aggregate (reduction: Reduction<'T, 'Result>) (source: seq<'T>) = source.AsStream().Reduce reduction

    let aggregateBy (projection: 'T -> 'Key) (reduction: Reduction<'T, 'Result>) (source: seq<'T>) =
        let elements = source.AsStream()
        delay (fun () -> elements.GroupOn(projection, reduction, Identity.equality<'Key>) |> map (|KeyValue|))

    let countBy (projection: 'T -> 'Key) (source: seq<'T>) =
        aggregateBy projection (Reduction.count () |> Reduction.map Checked.int) source

    let groupBy (projection: 'T -> 'Key) (source: seq<'T>) =
        aggregateBy projection (Reductions.ToList() |> Reduction.map ofSeq) source

    // Collecting and printing

    let toList (source: seq<'T>) = source.AsStream().ToFSharpList()

    let toArray (source: seq<'T>) = source.AsStream().ToArray()

    let toResizeArray (source: seq<'T>) = source.AsStream().ToList()

    let toHashSet (source: seq<'T>) =
        source.AsStream().ToSet Identity.equality

    let partitionToLists (predicate: 'T -> bool) (source: seq<'T>) =
        let struct (matching, others) = source.AsStream().Partition predicate
        List.ofSeq matching, List.ofSeq others

    let joinStrings (separator: string) (source: seq<'T>) = source.AsStream().JoinStrings separator

    let show (source: seq<'T>) = source.AsStream().PrintString()

    let showFirst (limit: int64) (source: seq<'T>) = source.AsStream().PrintString limit

    let print (writer: TextWriter) (source: seq<'T>) = source.AsStream().Print writer

    let printLine (writer: TextWriter) (source: seq<'T>) = source.AsStream().PrintLine writer
