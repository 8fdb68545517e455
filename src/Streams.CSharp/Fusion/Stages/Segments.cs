using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Streams;

/// <summary>The code for a stage that reads streams one after another, each of them by one of several readers.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class Segments(Emitter code, Type element, Demand demand)
{
    /// <summary>The number of the reader whose turn it is.</summary>
    public Variable Turn { get; } = code.State(typeof(int));

    /// <summary>
    /// Finds a position with the reader whose turn it is. One that has ended does what <paramref name="ended"/> writes, which jumps.
    /// </summary>
    public Position Find(IReadOnlyList<Reader> readers, Action<int> ended)
    {
        var (found, value, positions) = (code.NewLabel(), code.Found(element), new List<Position>());
        Choose(readers.Count, turn =>
        {
            var end = code.NewLabel();
            positions.Add(readers[turn].Find(end));
            if (demand == Demand.AtOnce)
            {
                code.Set(value, positions[turn].Take());
            }

            code.Jump(found);
            code.Mark(end);
            ended(turn);
        });
        code.Mark(found);
        return demand == Demand.AtOnce ? Position.Of(value) : new(Force, () => Choose(readers.Count, turn => positions[turn].Advance?.Invoke()));

        Variable Force()
        {
            var forced = code.Temporary(element);
            Choose(readers.Count, turn => code.Set(forced, positions[turn].Force()));
            return forced;
        }
    }

    private void Choose(int count, Action<int> write, int turn = 0)
    {
        if (turn == count - 1)
        {
            write(turn);
        }
        else
        {
            code.If(Turn.IsEqualTo(turn), () => write(turn), () => Choose(count, write, turn + 1));
        }
    }
}
