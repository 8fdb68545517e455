namespace Streams.FSharpInterop

open Streams

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Cursor =

    let position (cursor: Cursor<'T>) = cursor.Position

    let atBeginning (cursor: Cursor<'T>) = cursor.AtBeginning

    let atEnd (cursor: Cursor<'T>) = cursor.AtEnd

    let tryCurrent (cursor: Cursor<'T>) = cursor.Current.ToOption()

    let tryPeek (cursor: Cursor<'T>) = cursor.Peek.ToOption()

    let edge (cursor: Cursor<'T>) = Tuples.options cursor.CurrentEdge

    let preview (count: int) (cursor: Cursor<'T>) = cursor.Preview count

    let forward (cursor: Cursor<'T>) = cursor.Forward()

    let backward (cursor: Cursor<'T>) = cursor.Backward()

    let tryForwardUntil (predicate: 'T -> bool) (cursor: Cursor<'T>) =
        cursor.MoveForwardUntil(predicate).ToOption()

    let tryBackwardUntil (predicate: 'T -> bool) (cursor: Cursor<'T>) =
        cursor.MoveBackwardUntil(predicate).ToOption()

    let setPosition (position: int64) (cursor: Cursor<'T>) = cursor.Position <- position

    let setToBegin (cursor: Cursor<'T>) = cursor.SetToBegin()

    let setToEnd (cursor: Cursor<'T>) = cursor.SetToEnd()
