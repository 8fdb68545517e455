namespace Streams.FSharpInterop

open Streams

/// <summary>
/// Set operations, in one pass and constant memory, on what <c>Stream.asSorted</c> and <c>Stream.sortExternal</c> give.
/// The inputs must have the same order.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SortedStream =

    /// <summary>The distinct elements that are in both.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val intersect: source1: SortedStream<'T> -> source2: SortedStream<'T> -> SortedStream<'T>

    /// <summary>The distinct elements that are in either.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val union: source1: SortedStream<'T> -> source2: SortedStream<'T> -> SortedStream<'T>

    /// <summary>The distinct elements of <c>source</c> that are not in <c>excluded</c>.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val except: excluded: SortedStream<'T> -> source: SortedStream<'T> -> SortedStream<'T>

    /// <summary>The distinct elements that are in just one.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val symmetricExcept: source1: SortedStream<'T> -> source2: SortedStream<'T> -> SortedStream<'T>

    /// <summary>All the elements of both, duplicates too. Of equal elements, those of the first come first.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val merge: source1: SortedStream<'T> -> source2: SortedStream<'T> -> SortedStream<'T>

    /// <summary>All the elements of k streams, at log k comparisons each.</summary>
    /// <remarks>Forces everything. Memory: one element of each input. Endless input: works.</remarks>
    val mergeAll: sources: seq<SortedStream<'T>> -> SortedStream<'T>
