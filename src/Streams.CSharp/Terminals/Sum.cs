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
        return node.TryGetSpan(out var span) && Vectors.TrySum(span, out var sum)
            ? sum
            : SumSink<T>.Run(node.Bounded(), new()).Value;
    }

    /// <summary>The product, which is one for an empty stream. Integer overflow throws.</summary>
    /// <remarks>Forces everything. Memory: constant. Endless input: refused.</remarks>
    /// <example><code>Source.Enumerate(1, 5).Product() // 120</code></example>
    public static T Product<T>(this IStream<T> source)
        where T : IMultiplyOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        Node.Of(source).Bounded().Fold(T.MultiplicativeIdentity, static (product, x) => checked(product * x));

    private sealed class SumSink<T>(Total<T> total) : Terminal<T, Total<T>>(total)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Total<T> Run(Node<T> source, Total<T> total) =>
            TryCompiled(source, typeof(SumSink<T>), null, ref total) ? total : new SumSink<T>(total).Drain(source);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool Step(ref Total<T> total, T element)
        {
            total.Add(element);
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
