using System.Runtime.CompilerServices;

namespace Streams;

/// <summary>
/// Gives rows unsigned numbers that order as their keys do by default. Each method takes the bits to flip in a code: all of
/// them for a descending order.
/// </summary>
internal static class KeyCodes
{
    private const ulong SignBit = 1UL << 63;
    private const int UnitsInACode = 4;

    /// <summary>Fewer integers than this are sorted sooner by the framework.</summary>
    private const int WorthBuckets = 200;

    private static ReadOnlySpan<ulong> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    /// <summary>Whether elements that are equal as keys are the same in every way, so that they can be sorted as they lie.</summary>
    public static bool AreIntegers<T>() => (typeof(T).IsPrimitive || typeof(T).IsEnum) && typeof(T) != typeof(double) && typeof(T) != typeof(float)
        && TryCode(default(T), out _);

    /// <summary>Sorts elements for which <see cref="AreIntegers"/> holds.</summary>
    public static void SortIntegers<T>(Span<T> values, int from, bool descending)
    {
        if (values.Length >= WorthBuckets)
        {
            new RadixSort<T, OwnCode<T>>(new(descending ? ulong.MaxValue : 0)).Sort(values, from, values.Length);
            return;
        }

        values.Sort();
        if (descending)
        {
            values.Reverse();
        }
    }

    /// <summary>For numbers, enums and times, where equal codes mean equal keys. It gives false if the keys have no such codes.</summary>
    public static bool TryLoad<TKey>(ReadOnlySpan<TKey> keys, Span<Place> places, ulong flip)
    {
        if (typeof(TKey) == typeof(decimal))
        {
            return TryLoadDecimals(Unsafe.BitCast<ReadOnlySpan<TKey>, ReadOnlySpan<decimal>>(keys), places, flip);
        }

        foreach (ref var place in places)
        {
            if (!TryCode(keys[place.Row], out var code))
            {
                return false;
            }

            place.Code = code ^ flip;
        }

        return true;
    }

    /// <summary>Codes the first units that follow what all the strings have in common, and gives the offset after those units.</summary>
    public static int LoadStrings(ReadOnlySpan<string?> keys, Span<Place> places, int offset, bool byCodePoint, ulong flip)
    {
        var common = keys[places[0].Row].AsSpan(offset);
        for (var i = 1; i < places.Length && !common.IsEmpty; i++)
        {
            common = common[..common.CommonPrefixLength(keys[places[i].Row].AsSpan(offset))];
        }

        offset += common.Length;
        foreach (ref var place in places)
        {
            var rest = keys[place.Row].AsSpan(offset);
            var code = 0UL;
            for (var i = 0; i < UnitsInACode; i++)
            {
                var unit = i < rest.Length ? rest[i] : 0;

                // Surrogates stand for code points above U+FFFF, so they change places with the units above them.
                code = (code << 16) | (uint)(unit < 0xD800 || !byCodePoint ? unit : unit < 0xE000 ? unit + 0x2000 : unit - 0x800);
            }

            place.Code = code ^ flip;
        }

        return offset + UnitsInACode;
    }

    /// <summary>Whether strings whose codes were equal up to <paramref name="offset"/> all end there, at one length, and so are equal.</summary>
    public static bool EndAlike(ReadOnlySpan<string?> keys, ReadOnlySpan<Place> run, int offset)
    {
        var length = keys[run[0].Row]?.Length ?? -1;
        for (var i = 1; i < run.Length && length <= offset; i++)
        {
            if ((keys[run[i].Row]?.Length ?? -1) != length)
            {
                return false;
            }
        }

        return length <= offset;
    }

    // Every test is of a type, so for any one TKey the JIT leaves one line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCode<TKey>(TKey key, out ulong code)
    {
        (var has, code) =
            Is<TKey, int>() ? Signed(Unsafe.BitCast<TKey, int>(key))
            : Is<TKey, long>() ? Signed(Unsafe.BitCast<TKey, long>(key))
            : Is<TKey, short>() ? Signed(Unsafe.BitCast<TKey, short>(key))
            : Is<TKey, sbyte>() ? Signed(Unsafe.BitCast<TKey, sbyte>(key))
            : Is<TKey, ulong>() ? (true, Unsafe.BitCast<TKey, ulong>(key))
            : Is<TKey, uint>() ? (true, Unsafe.BitCast<TKey, uint>(key))
            : Is<TKey, ushort>() || Is<TKey, char>() ? (true, Unsafe.BitCast<TKey, ushort>(key))
            : Is<TKey, byte>() || Is<TKey, bool>() ? (true, Unsafe.BitCast<TKey, byte>(key))
            : typeof(TKey) == typeof(double) ? Floating(Unsafe.BitCast<TKey, double>(key))
            : typeof(TKey) == typeof(float) ? Floating(Unsafe.BitCast<TKey, float>(key))
            : typeof(TKey) == typeof(DateTime) ? Signed(Unsafe.BitCast<TKey, DateTime>(key).Ticks)
            : typeof(TKey) == typeof(DateTimeOffset) ? Signed(Unsafe.BitCast<TKey, DateTimeOffset>(key).UtcTicks)
            : typeof(TKey) == typeof(TimeSpan) ? Signed(Unsafe.BitCast<TKey, TimeSpan>(key).Ticks)
            : typeof(TKey) == typeof(DateOnly) ? Signed(Unsafe.BitCast<TKey, DateOnly>(key).DayNumber)
            : typeof(TKey) == typeof(TimeOnly) ? Signed(Unsafe.BitCast<TKey, TimeOnly>(key).Ticks)
            : (false, 0);
        return has;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Is<TKey, TInteger>() =>
        typeof(TKey) == typeof(TInteger) || (typeof(TKey).IsEnum && typeof(TKey).GetEnumUnderlyingType() == typeof(TInteger));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (bool, ulong) Signed(long key) => (true, (ulong)key ^ SignBit);

    /// <summary>Every NaN is least, and adding zero makes the two zeros one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (bool, ulong) Floating(double key)
    {
        var bits = BitConverter.DoubleToInt64Bits(key + 0.0);
        return (true, double.IsNaN(key) ? 0 : (ulong)(bits ^ (bits >> 63 | long.MinValue)));
    }

    /// <summary>Brings decimals to one scale, where they mostly fit a <c>long</c>.</summary>
    private static bool TryLoadDecimals(ReadOnlySpan<decimal> keys, Span<Place> places, ulong flip)
    {
        var scale = 0;
        foreach (ref var place in places)
        {
            scale = Math.Max(scale, keys[place.Row].Scale);
        }

        Span<int> parts = [0, 0, 0, 0];
        foreach (ref var place in places)
        {
            var key = keys[place.Row];
            decimal.GetBits(key, parts);
            if (parts[2] != 0 || scale - key.Scale >= PowersOfTen.Length
                || Math.BigMul((uint)parts[0] | ((ulong)parts[1] << 32), PowersOfTen[scale - key.Scale], out var magnitude) != 0
                || magnitude >= SignBit)
            {
                return false;
            }

            place.Code = (decimal.IsNegative(key) ? SignBit - magnitude : SignBit + magnitude) ^ flip;
        }

        return true;
    }

    private readonly struct OwnCode<T>(ulong flip) : ICoding<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong CodeOf(in T item) => TryCode(item, out var code) ? code ^ flip : 0;
    }
}
