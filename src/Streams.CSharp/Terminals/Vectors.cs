using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Streams;

/// <summary>Sum, Min and Max over integers that lie in memory.</summary>
internal static class Vectors
{
    private const int BlockLength = 4096;

    /// <summary>Below this, setting vectors up takes longer than a plain loop. No vector is longer.</summary>
    private const int WorthVectors = 64;

    private interface IOperation
    {
        TInteger Apply<TInteger>(ReadOnlySpan<TInteger> values)
            where TInteger : struct, IBinaryInteger<TInteger>, IMinMaxValue<TInteger>;
    }

    /// <summary>The sum of built-in numbers: by vectors if they are many integers, and otherwise from the left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySum<T>(ReadOnlySpan<T> values, out T sum)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        if (values.Length >= WorthVectors && Try(values, default(Sum), out sum))
        {
            return true;
        }

        if (Narrow.Is<T>())
        {
            var wide = 0.0;
            foreach (var value in values)
            {
                wide += Narrow.Widen(value);
            }

            sum = Narrow.From<T>(wide);
            return true;
        }

        // The addition of any other type is the user's code, which could change a list under the span.
        var (total, isBuiltIn) = (T.AdditiveIdentity, typeof(T).IsPrimitive || typeof(T) == typeof(decimal));
        foreach (var value in isBuiltIn ? values : default)
        {
            total = checked(total + value);
        }

        sum = total;
        return isBuiltIn;
    }

    public static bool TryExtreme<T>(ReadOnlySpan<T> values, bool greatest, out T best)
    {
        best = default!;
        return !values.IsEmpty && Try(values, new Extreme(greatest), out best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Try<T, TOperation>(ReadOnlySpan<T> values, TOperation operation, out T result)
        where TOperation : struct, IOperation
    {
        (var isInteger, result) =
            typeof(T) == typeof(int) ? As<int>(values, operation)
            : typeof(T) == typeof(long) ? As<long>(values, operation)
            : typeof(T) == typeof(uint) ? As<uint>(values, operation)
            : typeof(T) == typeof(ulong) ? As<ulong>(values, operation)
            : typeof(T) == typeof(short) ? As<short>(values, operation)
            : typeof(T) == typeof(ushort) ? As<ushort>(values, operation)
            : typeof(T) == typeof(byte) ? As<byte>(values, operation)
            : typeof(T) == typeof(sbyte) ? As<sbyte>(values, operation)
            : (false, default!);
        return isInteger;

        static (bool, T) As<TInteger>(ReadOnlySpan<T> values, TOperation operation)
            where TInteger : struct, IBinaryInteger<TInteger>, IMinMaxValue<TInteger> =>
            (true, Unsafe.BitCast<TInteger, T>(operation.Apply(Unsafe.BitCast<ReadOnlySpan<T>, ReadOnlySpan<TInteger>>(values))));
    }

    /// <summary>Overflows exactly when adding from the left would: a block that could overflow in any order is added that way.</summary>
    private readonly struct Sum : IOperation
    {
        // Unoptimised vector code is slower than none, and a first call would compile a dozen helpers.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public T Apply<T>(ReadOnlySpan<T> values)
            where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
        {
            var total = T.Zero;
            while (!values.IsEmpty)
            {
                var block = values[..Math.Min(values.Length, BlockLength)];
                values = values[block.Length..];
                if (Vector.IsHardwareAccelerated && AddAll(MemoryMarshal.Cast<T, Vector<T>>(block), total) is { } sum)
                {
                    total = sum;
                    block = block[^(block.Length % Vector<T>.Count)..];
                }

                foreach (var value in block)
                {
                    total = checked(total + value);
                }
            }

            return total;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static T? AddAll<T>(ReadOnlySpan<Vector<T>> vectors, T total)
            where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
        {
            var (sums, magnitudes) = (Vector<T>.Zero, Vector<T>.Zero);
            foreach (var vector in vectors)
            {
                sums += vector;
                magnitudes |= Vector.Abs(vector);
            }

            // The bits of all magnitudes together are no less than the greatest. Only MinValue leaves the sign bit set.
            var bound = T.Zero;
            for (var lane = 0; lane < Vector<T>.Count; lane++)
            {
                bound |= magnitudes[lane];
            }

            var reach = Int128.Abs(Int128.CreateTruncating(total)) + (Int128.CreateTruncating(bound) * (vectors.Length * Vector<T>.Count));
            return T.IsNegative(bound) || reach > Int128.CreateTruncating(T.MaxValue) ? null : total + Vector.Sum(sums);
        }
    }

    private readonly struct Extreme(bool greatest) : IOperation
    {
        public T Apply<T>(ReadOnlySpan<T> values)
            where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
        {
            if (!Vector.IsHardwareAccelerated || values.Length < WorthVectors)
            {
                var extreme = values[0];
                foreach (var value in values)
                {
                    extreme = greatest ? T.Max(extreme, value) : T.Min(extreme, value);
                }

                return extreme;
            }

            // The last vector may overlap the others, which does an extreme no harm.
            var least = new Vector<T>(values[^Vector<T>.Count..]);
            var most = least;
            foreach (var vector in MemoryMarshal.Cast<T, Vector<T>>(values))
            {
                least = Vector.Min(least, vector);
                most = Vector.Max(most, vector);
            }

            var best = values[0];
            for (var lane = 0; lane < Vector<T>.Count; lane++)
            {
                best = greatest ? T.Max(best, most[lane]) : T.Min(best, least[lane]);
            }

            return best;
        }
    }
}
