namespace Streams.FSharpInterop.CompilerServices

// Resumable code is invoked here outside a state machine, on purpose.
#nowarn "3513"

open System.Runtime.CompilerServices
open Microsoft.FSharp.Core.CompilerServices
open Streams
open Streams.CompilerServices

type StreamCode<'T> = ResumableCode<Routine<'T>, unit>

[<Sealed>]
type internal Compiled<'Machine, 'T
    when 'Machine: struct and 'Machine :> IAsyncStateMachine and 'Machine :> IResumableStateMachine<Routine<'T>>>() =
    inherit Routine<'T>()

    [<DefaultValue(false)>]
    val mutable Machine: 'Machine

    override this.Copy() =
        let copy = Compiled<'Machine, 'T>()
        copy.Machine <- this.Machine
        copy.Machine.Data <- copy
        copy

    override this.Proceed() = this.Machine.MoveNext()

/// Stands in for the routine where there is no state machine, and takes the stream that a statement describes.
[<Sealed>]
type internal Description<'T>() =
    inherit Routine<'T>()

    member val Described = Source.Empty<'T>() with get, set

    override this.Copy() = Description(Described = this.Described)

    override this.Proceed() = this.YieldFrom this.Described

[<RequireQualifiedAccess>]
module Routines =

    let ofMachine<'Machine, 'T
        when 'Machine: struct and 'Machine :> IAsyncStateMachine and 'Machine :> IResumableStateMachine<Routine<'T>>>
        (machine: 'Machine)
        =
        Compiled<'Machine, 'T>(Machine = machine) :> IStream<'T>

    let describe (routine: Routine<'T>) (statement: IStream<'T>) =
        (routine :?> Description<'T>).Described <- statement
        false

    let described (code: StreamCode<'T>) =
        let description = Description()
        let mutable machine = ResumableStateMachine<Routine<'T>>(Data = description)
        code.Invoke &machine |> ignore
        description.Described

    let ofCode (code: StreamCode<'T>) =
        Source.Defer(fun () -> described code :> seq<'T>)
