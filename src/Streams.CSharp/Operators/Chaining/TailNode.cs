namespace Streams;

/// <summary>
/// What is left of a stream after <c>Decons</c>. Its first step is taken once and kept. A bulk traversal takes the
/// open stepper away and keeps nothing; whoever comes after that runs the recipe, which gives the same elements.
/// </summary>
internal sealed class TailNode<T> : ChainNode<T>
{
    private readonly Node<T> recipe;
    private readonly Lease<T> lease;
    private readonly long position;
    private readonly Thunk<Maybe<(Thunk<T> Head, Node<T> Tail)>> step;

    private TailNode(Node<T> recipe, Lease<T> lease, long position)
        : base(recipe.Extent.Unsized, recipe.Depth)
    {
        (this.recipe, this.lease, this.position) = (recipe, lease, position);
        step = Thunk.Of(this).Map(static tail =>
            Step(tail.lease.Take(tail.position) ?? tail.recipe.Open(), tail.recipe, tail.lease, tail.position));
    }

    public override bool? KnownEmpty => step.Cell!.HasValue ? !step.Value.HasValue : null;

    /// <summary>The head and tail of any stream. A traversal that this has to open is left in <paramref name="lease"/>.</summary>
    public static Maybe<(Thunk<T> Head, Node<T> Tail)> Split(Node<T> source, Lease<T> lease) =>
        StackGuard.Call((source, lease), static call => SplitHere(call.source, call.lease));

    /// <summary>Looks at the head of a stream that shares its steps, and leaves open only what was open before.</summary>
    public static Maybe<TResult> Look<TResult>(Node<T> source, Func<Thunk<T>, TResult> read)
    {
        using var lease = new Lease<T>();
        return Split(source, lease).TryGetValue(out var parts) ? Maybe.Some(read(parts.Head)) : default;
    }

    public override Node<T>? Expand(ChainStepper<T> chain)
    {
        // An inquiry must not take the open stepper away, since the recipe may be one that cannot run again.
        if (step.IsEvaluated || lease.IsOlderThanInquiry)
        {
            if (!step.Value.TryGetValue(out var parts))
            {
                return null;
            }

            chain.Then(parts.Tail);
            return new ThunksNode<T>([parts.Head]);
        }

        if (lease.Take(position) is not { } open)
        {
            return recipe;
        }

        chain.Adopt(open, Depth);
        return null;
    }

    public override bool IsEmpty() => !Look(this, static _ => true).HasValue;

    public override Maybe<T> TryGet(long index) => index == 0 ? Look(this, static head => head.Value) : base.TryGet(index);

    public override Node<T> SkipKnown(ref long count)
    {
        if (KnownEmpty != false)
        {
            return this;
        }

        count--;
        return step.Value.Value.Tail;
    }

    private static Maybe<(Thunk<T> Head, Node<T> Tail)> SplitHere(Node<T> source, Lease<T> lease)
    {
        if (source is DropNode<T> { SharesSteps: true } tails)
        {
            source = tails.Source;
            for (var i = 0L; i < tails.Dropped; i++)
            {
                source = SplitHere(source, lease).TryGetValue(out var parts) ? parts.Tail : throw DropNode<T>.NoTail();
            }
        }

        return source switch
        {
            // Nobody would close what went into a disposed lease, so such a tail is split like any other stream.
            TailNode<T> { lease.IsDisposed: true, step.IsEvaluated: false } tail => SplitHere(tail.recipe, lease),
            TailNode<T> tail => tail.step.Value,
            OneShotNode<T> { Replay: { } replay } => SplitHere(replay, lease),
            OneShotNode<T> once => once.Share(Step(once.Open(), once.Unshared, lease, 0), lease),

            // Going through the earlier tail's recipe keeps a long walk from holding every tail that it passed.
            DropNode<T> { Source: TailNode<T> tail } drop => Step(source.Open(), DropNode<T>.Of(tail.recipe, drop.Dropped, 0), lease, 0),
            _ => Step(source.Open(), source, lease, 0),
        };
    }

    private static Maybe<(Thunk<T> Head, Node<T> Tail)> Step(Stepper<T> input, Node<T> recipe, Lease<T> lease, long position)
    {
        var unneeded = input;
        try
        {
            if (!input.TryAdvance())
            {
                return default;
            }

            var (head, rest) = (input.DelayedCurrent, DropNode<T>.Of(recipe, 1, 0));
            if (position == 0 && rest is TailNode<T> or MemoNode<T>)
            {
                // The rest remembers its own steps, as after Cons(x, tail), and this traversal has opened nothing.
                return Maybe.Some((head, rest));
            }

            lease.Put(input, position + 1);
            unneeded = null;
            return Maybe.Some<(Thunk<T>, Node<T>)>((head, new TailNode<T>(rest, lease, position + 1)));
        }
        finally
        {
            unneeded?.Dispose();
        }
    }
}
