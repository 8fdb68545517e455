namespace Streams;

/// <summary>
/// A stable merge by a tournament. Each match remembers its loser, so replacing the winner replays one match a level:
/// half the comparisons of a <see cref="PriorityQueue{TElement, TPriority}"/>.
/// </summary>
internal sealed class MergeStepper<T>(SortedStepper<T>[] inputs, IComparer<T> comparer) : SortedStepper<T>(inputs)
{
    private readonly (T Value, bool Exists)[] heads = new (T, bool)[inputs.Length];

    // Match m is between the winners of 2m and 2m + 1, and input i enters as number k + i.
    private readonly int[] losers = new int[inputs.Length];
    private int winner = -1;

    public override bool Read(out T value)
    {
        if (heads.Length == 0)
        {
            value = default!;
            return false;
        }

        winner = winner < 0 ? Start() : Replace(winner);
        value = heads[winner].Value;
        return heads[winner].Exists;
    }

    private int Start()
    {
        for (var input = 0; input < heads.Length; input++)
        {
            Load(input);
        }

        return Play(1);
    }

    private int Play(int match)
    {
        if (match >= heads.Length)
        {
            return match - heads.Length;
        }

        var (first, second) = (Play(2 * match), Play((2 * match) + 1));
        (var best, losers[match]) = Beats(first, second) ? (first, second) : (second, first);
        return best;
    }

    private int Replace(int best)
    {
        Load(best);
        for (var match = (heads.Length + best) / 2; match > 0; match /= 2)
        {
            if (Beats(losers[match], best))
            {
                (best, losers[match]) = (losers[match], best);
            }
        }

        return best;
    }

    private void Load(int input) => heads[input].Exists = inputs[input].Read(out heads[input].Value);

    private bool Beats(int first, int second) =>
        heads[first].Exists
        && (!heads[second].Exists || comparer.Compare(heads[first].Value, heads[second].Value) < (first < second ? 1 : 0));
}
