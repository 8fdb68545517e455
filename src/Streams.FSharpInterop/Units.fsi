namespace Streams.FSharpInterop

open System
open Streams

/// <summary>
/// Open this for arithmetic on numbers with units of measure, and on types that have operators but no generic math.
/// Its functions take the place of those with the same names.
/// </summary>
module Units =

    /// <summary>Ranges and arithmetic.</summary>
    [<RequireQualifiedAccess>]
    module Stream =

        /// <summary>
        /// The numbers from <c>start</c> to <c>stop</c>, in steps of one unit, as a stream that can seek.
        /// </summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
        val range: start: 'T -> stop: 'T -> IStream<'T> when 'T :> IFormattable

        /// <summary>The elements of <c>[ start .. step .. stop ]</c>, as a stream that can seek.</summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
        val rangeStep: start: 'T -> step: 'T -> stop: 'T -> IStream<'T> when 'T :> IFormattable

        /// <summary>Counts up from <c>start</c> for ever, in steps of one unit.</summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
        val countFrom: start: 'T -> IStream<'T> when 'T :> IFormattable

        /// <summary>The endless stream whose element i is <c>start + i * step</c>. It seeks in O(1).</summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: not applicable.</remarks>
        val progression: start: 'T -> step: 'T -> IStream<'T> when 'T :> IFormattable

        /// <summary>Adds two streams by position, for as long as the shorter. Integer overflow throws.</summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
        val inline add:
            source1: seq< ^T > -> source2: seq< ^T > -> IStream< ^T > when ^T: (static member (+): ^T * ^T -> ^T)

        /// <summary>Multiplies each element by <c>factor</c>, and so their units. Integer overflow throws.</summary>
        /// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
        val inline scale:
            factor: ^Factor -> source: seq< ^T > -> IStream< ^U >
                when (^T or ^Factor): (static member (*): ^T * ^Factor -> ^U)

    /// <summary>Sums.</summary>
    [<RequireQualifiedAccess>]
    module Reduction =

        /// <summary>Adds a function of each element. Integer overflow throws.</summary>
        /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
        val inline sumBy:
            [<InlineIfLambda>] projection: ('T -> ^U) -> Reduction<'T, ^U>
                when ^U: (static member (+): ^U * ^U -> ^U) and ^U: (static member Zero: ^U)

        /// <summary>Adds the elements, of any type that <c>Seq.sum</c> accepts. Integer overflow throws.</summary>
        /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
        val inline sum:
            unit -> Reduction< ^T, ^T > when ^T: (static member (+): ^T * ^T -> ^T) and ^T: (static member Zero: ^T)
