namespace Streams.FSharpInterop

open Streams

/// <summary>
/// The stages of a flow that <c>Stream.inParallel</c> starts. Their functions are called on several threads at once.
/// Results come in the order of the source, and so does the failure that is thrown.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module ParallelFlow =

    /// <summary>Applies a function to each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val inline map: [<InlineIfLambda>] mapping: ('T -> 'U) -> flow: ParallelFlow<'T> -> ParallelFlow<'U>

    /// <summary>Keeps the elements that pass a test.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val inline filter: [<InlineIfLambda>] predicate: ('T -> bool) -> flow: ParallelFlow<'T> -> ParallelFlow<'T>

    /// <summary>Joins the sequences that a function gives. Each is read by one thread.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val inline collect: [<InlineIfLambda>] mapping: ('T -> #seq<'U>) -> flow: ParallelFlow<'T> -> ParallelFlow<'U>

    /// <summary>Runs an action on each element as it passes, including those that are only read ahead.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: works.</remarks>
    val peek: action: ('T -> unit) -> flow: ParallelFlow<'T> -> ParallelFlow<'T>

    /// <summary>
    /// Goes back to a stream, with the same elements, order and failure position as without the flow.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: works.</remarks>
    val sequential: flow: ParallelFlow<'T> -> IStream<'T>

    /// <summary>Runs an action on each element, on the flow's threads.</summary>
    /// <remarks>Forces everything. Memory: a few batches for each thread. Endless input: runs for ever.</remarks>
    val inline iter: [<InlineIfLambda>] action: ('T -> unit) -> flow: ParallelFlow<'T> -> unit

    /// <summary>
    /// Combines the elements from the left, on the caller's thread. An empty flow throws <c>EmptySourceException</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: a few batches and states for each thread. Endless input: refused.</remarks>
    val reduce: reduction: ('T -> 'T -> 'T) -> flow: ParallelFlow<'T> -> 'T

    /// <summary>Runs a reduction, on the flow's threads if it can merge.</summary>
    /// <remarks>Forces everything. Memory: a few batches and states for each thread. Endless input: refused.</remarks>
    val aggregate: reduction: Reduction<'T, 'Result> -> flow: ParallelFlow<'T> -> 'Result

    /// <summary>
    /// Runs a reduction for each key, when the result is traversed. Keys come in the order of the source.
    /// </summary>
    /// <remarks>
    /// Forces everything. Memory: one state for each key, and a few batches for each thread. Endless input: refused.
    /// </remarks>
    val aggregateBy:
        projection: ('T -> 'Key) ->
        reduction: Reduction<'T, 'Result> ->
        flow: ParallelFlow<'T> ->
            IStream<'Key * 'Result>
            when 'Key: equality

    /// <summary>Whether a traversal that started now would use other threads.</summary>
    val isParallel: flow: ParallelFlow<'T> -> bool
