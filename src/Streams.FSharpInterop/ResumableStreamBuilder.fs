namespace Streams.FSharpInterop

// Resumable code is meant for builders such as this one.
#nowarn "3513"

// The copy of a member that is not inlined has no code to make a state machine of.
#nowarn "3511"

// The compiler recognises the names that start with __stack_, and keeps them out of the state machine.
// fsharplint:disable NonPublicValuesNames

open System
open Microsoft.FSharp.Core.CompilerServices
open Microsoft.FSharp.Core.CompilerServices.StateMachineHelpers
open Streams
open Streams.CompilerServices
open Streams.FSharpInterop.CompilerServices
open Streams.FSharpInterop.StreamExpression

// Yields, branches, loops and scopes become one state machine. Wherever the compiler cannot make one, each statement instead
// describes the stream that StreamBuilder makes of it. A try ... with always does, around machines of their own, because
// it must force the inner streams of its body.
[<Sealed>]
type ResumableStreamBuilder() =

    member inline _.Zero() = StreamCode<'T>(fun _ -> true)

    member inline _.Delay([<InlineIfLambda>] body: unit -> StreamCode<'T>) =
        StreamCode<'T>(fun machine -> (body ()).Invoke &machine)

    member inline _.Yield(value: 'T) =
        StreamCode<'T>(fun machine ->
            if __useResumableCode then
                let __stack_resumed = ResumableCode.Yield().Invoke &machine

                if not __stack_resumed then
                    machine.Data.Yield value

                __stack_resumed
            else
                Routines.describe machine.Data (stream.Yield value))

    member inline _.YieldFrom(source: seq<'T>) =
        StreamCode<'T>(fun machine ->
            if __useResumableCode then
                machine.Data.YieldFrom source
                ResumableCode.Yield().Invoke &machine
            else
                Routines.describe machine.Data (stream.YieldFrom source))

    member inline _.Combine(first: StreamCode<'T>, second: StreamCode<'T>) =
        StreamCode<'T>(fun machine ->
            if __useResumableCode then
                let __stack_finished = first.Invoke &machine

                if __stack_finished then
                    second.Invoke &machine
                else
                    machine.Data.ComeBack()
                    false
            else
                Routines.describe machine.Data (stream.Combine(Routines.described first, Routines.ofCode second)))

    member inline _.While([<InlineIfLambda>] guard: unit -> bool, body: StreamCode<'T>) =
        StreamCode<'T>(fun machine ->
            if __useResumableCode then
                let mutable __stack_running = true

                while __stack_running && guard () do
                    let __stack_finished = body.Invoke &machine
                    __stack_running <- __stack_finished

                if not __stack_running then
                    machine.Data.ComeBack()

                __stack_running
            else
                Routines.describe machine.Data (stream.While(guard, Routines.ofCode body)))

    member inline this.For(source: seq<'T>, [<InlineIfLambda>] body: 'T -> StreamCode<'U>) =
        StreamCode<'U>(fun machine ->
            if __useResumableCode then
                let items = machine.Data.EnterLoop source

                let __stack_finished =
                    this.While((fun () -> items.MoveNext()), this.Delay(fun () -> body items.Current)).Invoke &machine

                if __stack_finished then
                    machine.Data.LeaveLoop()

                __stack_finished
            else
                Routines.describe machine.Data (stream.For(source, fun item -> Routines.described (body item))))

    member inline _.Run(code: StreamCode<'T>) : IStream<'T> =
        if __useResumableCode then
            __stateMachine<Routine<'T>, IStream<'T>>
                (MoveNextMethodImpl<_>(fun machine ->
                    __resumeAt machine.ResumptionPoint
                    let __stack_finished = code.Invoke &machine
                    ignore __stack_finished))
                (SetStateMachineMethodImpl<_>(fun _ _ -> ()))
                (AfterCode<_, _>(fun machine -> Routines.ofMachine machine))
        else
            Routines.ofCode code

    member inline this.Using(resource: 'Resource :> IDisposable, [<InlineIfLambda>] body: 'Resource -> StreamCode<'T>) =
        StreamCode<'T>(fun machine ->
            if __useResumableCode then
                machine.Data.EnterScope(resource :> IDisposable)
                let __stack_finished = (body resource).Invoke &machine

                if __stack_finished then
                    machine.Data.LeaveScope()
                    ResumableCode.Yield().Invoke &machine
                else
                    false
            else
                Routines.describe machine.Data (stream.Using(resource, fun held -> Routines.described (body held))))

    member inline this.TryFinally
        ([<InlineIfLambda>] body: StreamCode<'T>, [<InlineIfLambda>] compensation: unit -> unit)
        =
        this.Delay(fun () ->
            let cleanUp =
                { new IDisposable with
                    member _.Dispose() = compensation ()
                }

            this.Using(cleanUp, fun _ -> body))

    member inline this.TryWith
        ([<InlineIfLambda>] body: StreamCode<'T>, [<InlineIfLambda>] handler: exn -> StreamCode<'T>)
        =
        this.YieldFrom(stream.TryWith(this.Run body, fun error -> this.Run(this.Delay(fun () -> handler error))))

[<AutoOpen>]
module ResumableStreamExpression =

    let stream = ResumableStreamBuilder()
