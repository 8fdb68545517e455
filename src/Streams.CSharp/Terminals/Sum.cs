using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

public static partial class StreamExtensions
{
    /// <summary>
    /// The sum, which is zero for an empty stream. Integer overflow throws, and <c>float</c> and <c>Half</c> add up as doubles.
    /// </summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 100).Sum() // 5050</code></example>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sum<T>(this IStream<T> source)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        var node = Node.Of(source);
        return node.TryGetSpan(out var span) && Vectors.TrySum(span, out var sum) ? sum
            : Narrow.Is<T>() ? Narrow.From<T>(node.Map(static x => Narrow.Widen(x)).Sum())
            : SumSink<T>.Run(node.Bounded(), T.AdditiveIdentity);
    }

    /// <summary>The product, which is one for an empty stream. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 5).Product() // 120</code></example>
    public static T Product<T>(this IStream<T> source)
        where T : IMultiplyOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        Node.Of(source).Bounded().Fold(T.MultiplicativeIdentity, static (product, x) => checked(product * x));

    private sealed class SumSink<T>(T total) : Terminal<T, T>(total)
        where T : IAdditionOperators<T, T, T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Run(Node<T> source, T total) =>
            TryCompiled(source, typeof(SumSink<T>), null, ref total) ? total : new SumSink<T>(total).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref T total, T element)
        {
            total = checked(total + element);
            return true;
        }

        public override bool Accept(T element) => Step(ref State, element);

        public override bool AcceptAll(Items<T> items)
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
    }
}
