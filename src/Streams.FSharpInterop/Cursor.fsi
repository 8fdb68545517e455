namespace Streams.FSharpInterop

open Streams

/// <summary>
/// Moves what <c>Stream.toCursor</c> gives: a cursor that stands between two elements, and is for one thread at a time.
/// </summary>
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Cursor =

    /// <summary>The number of elements behind the cursor.</summary>
    val position: cursor: Cursor<'T> -> int64

    /// <summary>Whether there is no element behind.</summary>
    val atBeginning: cursor: Cursor<'T> -> bool

    /// <summary>Whether there is no element ahead.</summary>
    val atEnd: cursor: Cursor<'T> -> bool

    /// <summary>The element just behind, which <c>backward</c> would give.</summary>
    val tryCurrent: cursor: Cursor<'T> -> 'T option

    /// <summary>The element just ahead, which <c>forward</c> would give.</summary>
    val tryPeek: cursor: Cursor<'T> -> 'T option

    /// <summary>The elements behind and ahead.</summary>
    val edge: cursor: Cursor<'T> -> 'T option * 'T option

    /// <summary>The next <c>count</c> elements, or as many as there are, unforced. The cursor does not move.</summary>
    val preview: count: int -> cursor: Cursor<'T> -> IStream<'T>

    /// <summary>
    /// Moves over the element ahead, and gives it. At the end it throws <c>NoSuchElementException</c>.
    /// </summary>
    val forward: cursor: Cursor<'T> -> 'T

    /// <summary>
    /// Moves back over the element behind, and gives it. At the beginning it throws <c>NoSuchElementException</c>.
    /// </summary>
    val backward: cursor: Cursor<'T> -> 'T

    /// <summary>
    /// Moves forward until it has passed an element that passes a test, and gives that; or else stops at the end.
    /// </summary>
    val tryForwardUntil: predicate: ('T -> bool) -> cursor: Cursor<'T> -> 'T option

    /// <summary>
    /// Moves back until it has passed an element that passes a test, and gives that; or else stops at the beginning.
    /// </summary>
    val tryBackwardUntil: predicate: ('T -> bool) -> cursor: Cursor<'T> -> 'T option

    /// <summary>
    /// Moves to a position, and computes no element. If there is none such, it throws <c>NoSuchElementException</c>.
    /// </summary>
    val setPosition: position: int64 -> cursor: Cursor<'T> -> unit

    /// <summary>Moves to before the first element.</summary>
    val setToBegin: cursor: Cursor<'T> -> unit

    /// <summary>Moves to after the last element, and computes none.</summary>
    val setToEnd: cursor: Cursor<'T> -> unit
