using Streams.CompilerServices;

namespace Streams.Tests.Examples;

/// <summary>The state machines that F# makes, here written by hand.</summary>
public class Routines
{
    [Fact]
    public void Stepping_and_pushing_give_the_elements_and_close_the_loop()
    {
        var closed = 0;
        var routine = new Nested(Source.Of(2, 0, 1).Finally(() => closed++), n => Source.Enumerate(1, n));
        Assert.Equal([2, 1, 2, 0, 1, 1], routine.ToArray());
        Assert.Equal([2, 1, 2, 0, 1, 1], routine.AsEnumerable());
        Assert.Equal(1, routine.Find(x => x == 1));
        Assert.Equal(0, routine.Get(3));
        Assert.Equal(4, closed);
    }

    [Fact]
    public void An_inner_stream_stays_unforced() => Assert.Equal(4, new Nested([1, 2], _ => Source.Undefined<int>()).Size());

    [Fact]
    public void Recursion_is_flat()
    {
        static IStream<int> Down(int n) => n == 0 ? [] : new Nested([n], x => Down(x - 1));
        Assert.Equal(200_000, Down(200_000).CountOf(x => x > 0));
    }

    [Fact]
    public void A_null_inner_stream_is_refused() => Assert.Throws<ArgumentNullException>(() => new Nested([1], _ => null!).Sum());

    /// <summary>For each item, it yields the item and then an inner stream.</summary>
    private sealed class Nested(IEnumerable<int> items, Func<int, IEnumerable<int>> inner) : Routine<int>
    {
        private IEnumerator<int>? loop;
        private bool isInnerNext;

        protected internal override Routine<int> Copy() => new Nested(items, inner);

        protected internal override void Proceed()
        {
            loop ??= EnterLoop(items);
            if (isInnerNext)
            {
                YieldFrom(inner(loop.Current));
                ComeBack();
            }
            else if (loop.MoveNext())
            {
                Yield(loop.Current);
            }
            else
            {
                LeaveLoop();
            }

            isInnerNext = !isInnerNext;
        }
    }
}
