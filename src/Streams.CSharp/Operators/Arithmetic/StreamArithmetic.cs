using System.Numerics;

namespace Streams;

/// <summary>
/// Operators between a stream and a number, applied to each element when it is forced. Integer overflow throws.
/// </summary>
/// <remarks>Forces nothing. Memory: constant. Endless input: works.</remarks>
/// <example><code>(Source.Of(1, 2) + 1) * 10 // [20, 30]</code></example>
public static class StreamArithmetic
{
    extension<T>(IStream<T>)
        where T : IAdditionOperators<T, T, T>
    {
        /// <summary><c>x + number</c> for each element x.</summary>
        public static IStream<T> operator +(IStream<T> source, T number) => source.Map(x => checked(x + number));

        /// <summary><c>number + x</c> for each element x.</summary>
        public static IStream<T> operator +(T number, IStream<T> source) => source.Map(x => checked(number + x));
    }

    extension<T>(IStream<T>)
        where T : ISubtractionOperators<T, T, T>
    {
        /// <summary><c>x - number</c> for each element x.</summary>
        public static IStream<T> operator -(IStream<T> source, T number) => source.Map(x => checked(x - number));

        /// <summary><c>number - x</c> for each element x.</summary>
        public static IStream<T> operator -(T number, IStream<T> source) => source.Map(x => checked(number - x));
    }

    extension<T>(IStream<T>)
        where T : IMultiplyOperators<T, T, T>
    {
        /// <summary><c>x * number</c> for each element x.</summary>
        public static IStream<T> operator *(IStream<T> source, T number) => source.Map(x => checked(x * number));

        /// <summary><c>number * x</c> for each element x.</summary>
        public static IStream<T> operator *(T number, IStream<T> source) => source.Map(x => checked(number * x));
    }

    extension<T>(IStream<T>)
        where T : IDivisionOperators<T, T, T>
    {
        /// <summary><c>x / number</c> for each element x.</summary>
        public static IStream<T> operator /(IStream<T> source, T number) => source.Map(x => checked(x / number));

        /// <summary><c>number / x</c> for each element x.</summary>
        public static IStream<T> operator /(T number, IStream<T> source) => source.Map(x => checked(number / x));
    }

    extension<T>(IStream<T>)
        where T : IModulusOperators<T, T, T>
    {
        /// <summary><c>x % number</c> for each element x.</summary>
        public static IStream<T> operator %(IStream<T> source, T number) => source.Map(x => x % number);

        /// <summary><c>number % x</c> for each element x.</summary>
        public static IStream<T> operator %(T number, IStream<T> source) => source.Map(x => number % x);
    }

    extension<T>(IStream<T>)
        where T : IBitwiseOperators<T, T, T>
    {
        /// <summary><c>x &amp; number</c> for each element x.</summary>
        public static IStream<T> operator &(IStream<T> source, T number) => source.Map(x => x & number);

        /// <summary><c>number &amp; x</c> for each element x.</summary>
        public static IStream<T> operator &(T number, IStream<T> source) => source.Map(x => number & x);

        /// <summary><c>x | number</c> for each element x.</summary>
        public static IStream<T> operator |(IStream<T> source, T number) => source.Map(x => x | number);

        /// <summary><c>number | x</c> for each element x.</summary>
        public static IStream<T> operator |(T number, IStream<T> source) => source.Map(x => number | x);

        /// <summary><c>x ^ number</c> for each element x.</summary>
        public static IStream<T> operator ^(IStream<T> source, T number) => source.Map(x => x ^ number);

        /// <summary><c>number ^ x</c> for each element x.</summary>
        public static IStream<T> operator ^(T number, IStream<T> source) => source.Map(x => number ^ x);
    }

    extension<T>(IStream<T>)
        where T : IShiftOperators<T, int, T>
    {
        /// <summary><c>x &lt;&lt; bits</c> for each element x.</summary>
        public static IStream<T> operator <<(IStream<T> source, int bits) => source.Map(x => x << bits);

        /// <summary><c>x >> bits</c> for each element x.</summary>
        public static IStream<T> operator >>(IStream<T> source, int bits) => source.Map(x => x >> bits);
    }
}
