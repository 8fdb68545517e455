using System.Numerics;
using System.Runtime.CompilerServices;

namespace Streams;

internal enum Outcome
{
    /// <summary>The pipeline is not one that the code was compiled for, and nothing has been run.</summary>
    Mismatch,
    Ended,
    Stopped,
}

/// <summary>The base of each compiled class, which overrides one of the two methods.</summary>
internal abstract class Loop
{
    public Shape Shape { get; set; }

    /// <summary>The <see cref="Streams.Consumer.Type"/> that it was compiled for.</summary>
    public Type? Consumer { get; set; }

    /// <summary>The operand is the consumer's sink or function.</summary>
    public virtual Outcome Run(object source, object? operand, ref byte state) => Outcome.Mismatch;

    /// <summary>Gives a <see cref="CompiledPull{T}"/>, or null for a mismatch.</summary>
    public virtual object? Start(object source) => null;
}

/// <summary>The base of each compiled traversal that gives an element at a time.</summary>
internal abstract class CompiledPull<T>
{
    /// <summary>Unpacks a node and gives this, or null for a mismatch.</summary>
    public abstract object? Begin(object source);

    /// <inheritdoc cref="Stepper{T}.Pull"/>
    public abstract T Pull(out bool found);

    public abstract void Close();
}

/// <summary>The compiled loops by shape, in an open hash table that is replaced whole, so readers need no lock.</summary>
internal static class Loops
{
    private static Loop?[]? table;

    public static bool IsEmpty => table is null;

    public static Outcome Run(Shape shape, object source, Type consumer, object? operand, ref byte state)
    {
        var loops = table;
        for (var at = 0; loops is not null && Next(loops, shape, ref at) is { } loop;)
        {
            if (ReferenceEquals(loop.Consumer, consumer) && loop.Run(source, operand, ref state) is not Outcome.Mismatch and var outcome)
            {
                return outcome;
            }
        }

        return Outcome.Mismatch;
    }

    public static object? Start(Shape shape, object source)
    {
        var loops = table;
        for (var at = 0; loops is not null && Next(loops, shape, ref at) is { } loop;)
        {
            if (loop.Start(source) is { } started)
            {
                return started;
            }
        }

        return null;
    }

    /// <summary>For one thread at a time.</summary>
    public static void Add(Loop added, Loop? replaced)
    {
        Loop[] all = [added, .. (table ?? []).OfType<Loop>().Where(loop => loop != replaced)];
        var larger = new Loop?[BitOperations.RoundUpToPowerOf2(4 * (uint)all.Length)];
        foreach (var loop in all)
        {
            var at = 0;
            while (larger[Slot(larger, loop.Shape, at)] is not null)
            {
                at++;
            }

            larger[Slot(larger, loop.Shape, at)] = loop;
        }

        Volatile.Write(ref table, larger);
    }

    /// <summary>Lets a test start afresh.</summary>
    public static void Clear() => table = null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Loop? Next(Loop?[] loops, Shape shape, ref int at)
    {
        Loop? loop;
        do
        {
            loop = loops[Slot(loops, shape, at++)];
        }
        while (loop is not null && loop.Shape.Hash != shape.Hash);
        return loop;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Slot(Loop?[] loops, Shape shape, int probe) => ((int)(shape.Hash >> 16) + probe) & (loops.Length - 1);
}
