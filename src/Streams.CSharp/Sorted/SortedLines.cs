using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Streams;

/// <summary>
/// <see cref="OrderCheck{T}"/> for a file in the default order. Lines are compared where they lie in the reader's buffer,
/// so a set operation makes no string for a line that has no match and is not kept.
/// </summary>
internal sealed class SortedLines(LineReader reader) : SortedStepper<string>(reader)
{
    private readonly LineReader reader = reader;
    private string? head;
    private long position;

    public override string Head => head ??= new(reader.Line);

    public override bool Read(out string value)
    {
        var found = MoveHead();
        value = Head;
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool MoveHead()
    {
        head = null;
        if (!reader.MoveNext())
        {
            return false;
        }

        if (Compare(reader.Previous, reader.Line) > 0)
        {
            throw Disorder();
        }

        position++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int CompareHeads(SortedStepper<string> other, IComparer<string> comparer) =>
        other is SortedLines file ? Compare(reader.Line, file.reader.Line) : base.CompareHeads(other, comparer);

    public override void CheckRest()
    {
        while (MoveHead())
        {
        }
    }

    /// <summary>Passes over equal units sixteen at a time, in line, and leaves the first that differ to the general rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Compare(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var (at, last) = (0, Math.Min(left.Length, right.Length) - Vector256<ushort>.Count);
        while (Vector256.IsHardwareAccelerated && last >= 0)
        {
            var differing = (ushort)~Vector256.Equals(Load(left, at), Load(right, at)).ExtractMostSignificantBits();
            if (differing != 0)
            {
                at += BitOperations.TrailingZeroCount((uint)differing);
                return (left[at] | right[at]) < 0xD800 ? left[at] - right[at] : Ordering.CompareCodePoints(left[at..], right[at..]);
            }

            if (at == last)
            {
                return left.Length - right.Length;
            }

            at = Math.Min(at + Vector256<ushort>.Count, last);
        }

        return Ordering.CompareCodePoints(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> Load(ReadOnlySpan<char> text, int at) => Vector256.Create(MemoryMarshal.Cast<char, ushort>(text[at..]));

    private UnsortedInputException Disorder() =>
        new(UnsortedInputException.AsSortedInput, position, reader.Previous.ToString(), Head, PartlyRead.FilesOf(reader));
}
