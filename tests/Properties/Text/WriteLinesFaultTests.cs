namespace Streams.Tests.Text;

/// <summary>Makes the system fail each write, sync, truncation and rename in turn: once, and from then on.</summary>
public sealed class WriteLinesFaultTests
{
    private const string CanInject = "strace -f --seccomp-bpf -o /dev/null -e trace=fsync -e inject=fsync:error=EIO true";
    private const string Renames = "?rename,?renameat,?renameat2";

    // The new contents take two blocks.
    private const string Writing = "export COUNT=20000 EXPLAIN=1; seq $COUNT | sed s/.*/new/ >../new; ";

    private const string Renamed = "seq 100 >f", Grown = "seq 100 >f; ln f g", Shrunk = "seq 30000 >f; ln f g";

    [LinuxTheory(CanInject)]
    [InlineData(Renamed, "pwrite64", 2)]
    [InlineData(Renamed, "fsync", 1)]
    [InlineData(Renamed, Renames, 1)]
    [InlineData(Grown, "pwrite64", 6)]
    [InlineData(Grown, "fsync", 4)]
    [InlineData(Shrunk, "pwrite64", 7)]
    [InlineData(Shrunk, "fsync", 3)]
    [InlineData(Shrunk, "ftruncate", 1)]
    public void A_fault_is_reported_and_the_old_contents_are_whole(string setup, string calls, int count)
    {
        for (var at = 1; at <= count; at++)
        {
            var (error, state) = Run(setup, calls, $"error=ENOSPC:when={at}");
            Assert.StartsWith("IOException: WriteLines could not write", error);
            Assert.Contains("No space left", error);
            Assert.Equal("old contents\nold time\n", state);

            // A disk that stays broken may not take the old contents back. Then the error must say where they are.
            (error, state) = Run(setup, calls, $"error=EIO:when={at}+");
            Assert.StartsWith("IOException: WriteLines could not write", error);
            if (state != "old contents\nold time\n")
            {
                Assert.NotEqual(Renamed, setup);
                Assert.Contains($"whole in '{state.Split("backup ")[1].TrimEnd()}'", error);
            }
        }

        Assert.Equal(("", "new contents\n"), Run(setup, calls, $"error=ENOSPC:when={count + 1}"));
    }

    [LinuxTheory(CanInject)]
    [InlineData("pwrite64")]
    [InlineData("fsync")]
    [InlineData(Renames)]
    public void A_fault_makes_no_new_file(string calls) =>
        Assert.Equal("IOException\n", Shell.Run($"{Under(calls, "error=ENOSPC")}; write f; ls -A"));

    [LinuxTheory(CanInject)]
    [InlineData(Renames, "error=EBUSY")]
    [InlineData(Renames, "error=EXDEV")]
    [InlineData("fchown", "error=EPERM")]
    [InlineData("fchmod", "error=EPERM")]
    [InlineData("flistxattr", "error=EIO")]
    [InlineData("statx", "error=EPERM")]
    [InlineData("fsync", "error=EINVAL")]
    [InlineData("fsync", "error=EINTR:when=1")]
    public void A_refusal_that_has_a_way_round_is_no_failure(string calls, string fault) => Assert.Equal(
        "new\n644 f\n",
        Shell.Run($"echo old >f; {Under(calls, fault)}; write f; grep -q INJECTED ../trace; cat f; stat -c '%a %n' $(ls -A)"));

    [LinuxTheory(CanInject)]
    [InlineData("write", 1)]
    [InlineData("write", 2)]
    [InlineData("fsync", 1)]
    public void A_failed_append_is_taken_back(string calls, int at)
    {
        var under = Under(calls, $"error=ENOSPC:when={at}", "-P $PWD/f");
        var script = $"export COUNT=20000; {under}; {{ echo before; write /dev/stdout; echo after; }} >f; cat f; ls -A";
        Assert.Equal("IOException\nbefore\nafter\nf\n", Shell.Run(script));
    }

    [LinuxTheory("unshare --mount mount -t tmpfs none .")]
    [InlineData(Renamed, 40)]
    [InlineData(Grown, 40)]
    [InlineData(Grown, 120)]
    [InlineData(Shrunk, 300)]
    public void A_disk_that_really_fills_up_leaves_the_old_contents(string setup, int kilobytes)
    {
        var mount = $"mount -t tmpfs -o size={kilobytes}k none .; cd ../work";
        var script = $"{Writing}{mount}; {setup}; cp f ../old; write f; cmp f ../old; find .. -name '.streams-*' | wc -l";
        Assert.Matches("^IOException: .*No space left.*\n0\n$", Shell.Run(script, ownMounts: true));
    }

    private static string Under(string calls, string fault, string filter = "") =>
        $"under=\"strace -f --seccomp-bpf -o ../trace {filter} -e trace={calls} -e inject={calls}:{fault}\"";

    private static (string Error, string State) Run(string setup, string calls, string fault)
    {
        var parts = Shell.Run($$"""
            {{Writing}}{{setup}}; touch -d 2001-02-03 f; cp -p f ../old; {{Under(calls, fault)}}
            write f
            echo ==
            if cmp -s f ../new; then echo new contents; fi
            if cmp -s f ../old; then echo old contents; fi
            if ! [ f -nt ../old ]; then echo old time; fi
            for left in $(find "$PWD" "$TMPDIR" -name '.streams-*'); do cmp "$left" ../old; echo "backup $left"; done
            """).Split("==\n");
        return (parts[0], parts[1]);
    }
}
