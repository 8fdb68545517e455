using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Where a bulk traversal sends its forced elements. A terminal is a sink, and an operator takes part by putting one of its
/// own in front. Every method says whether to go on.
/// </summary>
[DynamicallyAccessedMembers(Tiers.MembersThatCodeCalls | DynamicallyAccessedMemberTypes.PublicConstructors)]
internal abstract class Sink<T>
{
    public abstract bool Accept(T element);

    /// <summary>An override repeats this very loop, which in a sealed class needs no virtual call.</summary>
    public virtual bool AcceptAll(Items<T> items)
    {
        while (items.Next(out var element))
        {
            if (!Accept(element))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Offers what is left of a long traversal to compiled code, and gives null if there is none and nothing was read.
    /// A stage with no state passes the offer on with itself applied, so that it is compiled too.
    /// </summary>
    public virtual bool? TryAcceptRest(Node<T> rest) => Tiers.TryRun(rest, new(GetType(), Function: null, Sink: this), ref Unsafe.NullRef<byte>());

    /// <summary>This sink, behind one that discards the first elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sink<T> After(long skip) => skip == 0 ? this : new SkipSink(skip, this);

    private sealed class SkipSink(long remaining, Sink<T> next) : Sink<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool Accept(T element)
        {
            if (remaining == 0)
            {
                return next.Accept(element);
            }

            remaining--;
            return true;
        }

        public override bool? TryAcceptRest(Node<T> rest) => remaining == 0 ? next.TryAcceptRest(rest) : base.TryAcceptRest(rest);
    }
}
