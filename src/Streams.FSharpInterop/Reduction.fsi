namespace Streams.FSharpInterop

open System.Numerics
open Streams

/// <summary>
/// Reusable descriptions of how to reduce elements to a result, for <c>Stream.aggregate</c> and
/// <c>Stream.aggregateBy</c>. All but <c>fold</c> can merge two partial states, which lets a parallel flow share out
/// the work.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Reduction =

    /// <summary>Counts the elements.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val count: unit -> Reduction<'T, int64>

    /// <summary>Adds the elements. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val sum: unit -> Reduction<'T, 'T> when 'T :> IAdditionOperators<'T, 'T, 'T> and 'T :> IAdditiveIdentity<'T, 'T>

    /// <summary>Adds a function of each element. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val inline sumBy:
        [<InlineIfLambda>] projection: ('T -> 'U) -> Reduction<'T, 'U>
            when 'U :> IAdditionOperators<'U, 'U, 'U> and 'U :> IAdditiveIdentity<'U, 'U>

    /// <summary>The mean, as a float. It throws if there are no elements.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val average: unit -> Reduction<'T, float> when 'T :> INumberBase<'T>

    /// <summary>
    /// The mean of a function of each element, computed in that function's type, such as <c>decimal</c>.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val averageBy: projection: ('T -> 'U) -> Reduction<'T, 'U> when 'U :> INumberBase<'U>

    /// <summary>The least element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val min: unit -> Reduction<'T, 'T> when 'T: comparison

    /// <summary>The greatest element; the first of equals.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val max: unit -> Reduction<'T, 'T> when 'T: comparison

    /// <summary>The first element with the least key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val minBy: projection: ('T -> 'Key) -> Reduction<'T, 'T> when 'Key: comparison

    /// <summary>The first element with the greatest key.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val maxBy: projection: ('T -> 'Key) -> Reduction<'T, 'T> when 'Key: comparison

    /// <summary>Collects the elements in a list.</summary>
    /// <remarks>Forces everything. Memory: the whole input. Endless input: refused.</remarks>
    val toList: unit -> Reduction<'T, 'T list>

    /// <summary>A fold as a reduction. Every key starts from <c>state</c>, so it must not be changed.</summary>
    /// <remarks>Forces everything. Memory: the state. Endless input: refused.</remarks>
    val fold: folder: ('State -> 'T -> 'State) -> state: 'State -> Reduction<'T, 'State>

    /// <summary>
    /// A fold with a new state for each key and each partial result. <c>merge</c> joins an earlier state and a later
    /// one.
    /// </summary>
    /// <remarks>Forces everything. Memory: the state. Endless input: refused.</remarks>
    val create:
        createState: (unit -> 'State) ->
        folder: ('State -> 'T -> 'State) ->
        merge: ('State -> 'State -> 'State) ->
            Reduction<'T, 'State>

    /// <summary>The reduction, over a function of each input.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    val mapInput: mapping: ('Input -> 'T) -> reduction: Reduction<'T, 'Result> -> Reduction<'Input, 'Result>

    /// <summary>The reduction, with a function applied to its result.</summary>
    /// <remarks>Forces everything. Memory: the reduction's state. Endless input: refused.</remarks>
    val map: mapping: ('Result -> 'U) -> reduction: Reduction<'T, 'Result> -> Reduction<'T, 'U>

    /// <summary>Two reductions in one pass.</summary>
    /// <remarks>Forces everything. Memory: both states. Endless input: refused.</remarks>
    val zip:
        reduction1: Reduction<'T, 'Result1> -> reduction2: Reduction<'T, 'Result2> -> Reduction<'T, 'Result1 * 'Result2>

    /// <summary>Three reductions in one pass.</summary>
    /// <remarks>Forces everything. Memory: the three states. Endless input: refused.</remarks>
    val zip3:
        reduction1: Reduction<'T, 'Result1> ->
        reduction2: Reduction<'T, 'Result2> ->
        reduction3: Reduction<'T, 'Result3> ->
            Reduction<'T, 'Result1 * 'Result2 * 'Result3>

    /// <summary>The mean of a function of each element, as a float, even if the function gives integers.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val averageOf: projection: ('T -> 'U) -> Reduction<'T, float> when 'U :> INumberBase<'U>

    /// <summary>The least value of a function of each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val minOf: projection: ('T -> 'U) -> Reduction<'T, 'U> when 'U: comparison

    /// <summary>The greatest value of a function of each element.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    val maxOf: projection: ('T -> 'U) -> Reduction<'T, 'U> when 'U: comparison

    /// <summary>
    /// The <c>count</c> elements with the greatest keys, greatest first. Of equals, the earlier comes first.
    /// </summary>
    /// <remarks>Forces everything. Memory: about twice `count` elements. Endless input: refused.</remarks>
    val topBy: count: int -> projection: ('T -> 'Key) -> Reduction<'T, 'T list> when 'Key: comparison
