namespace Streams.Tests.Text;

public sealed class WriteLinesDescriptorTests
{
    [LinuxTheory]
    [InlineData("write /dev/stdout >>log")]
    [InlineData("write /dev/stderr 2>>log")]
    [InlineData("write /dev/fd/7 7>>log")]
    [InlineData("write /proc/self/fd/7 7>>log")]
    [InlineData("write /proc/thread-self/fd/7 7>>log")]
    [InlineData("write /dev/fd/7 7<>log")]
    [InlineData("ln -s /dev/stdout a; ln -s a b; write b >>log")]
    [InlineData("ln -s /dev/fd d; write d/7 7>>log")]
    [InlineData("ln -s /dev/fd d; ln -s d/../fd/7 l; write l 7>>log")]
    public void A_descriptor_is_appended_to(string command) =>
        Assert.Equal("old\nnew\n", Shell.Run($"echo old >log; {command}; cat log; find .. -name '.streams-*'"));

    [LinuxTheory]
    [InlineData("three >log; cat log")]
    [InlineData("three >>log; cat log")]
    [InlineData("three | cat")]
    [InlineData("exec 7>log 8<log; rm log; three >&7; cat <&8; ls -A")]
    public void The_lines_fall_between_what_others_write_to_the_descriptor(string command) =>
        Assert.Equal("before\nnew\nafter\n", Shell.Run($"three() {{ echo before; write /dev/stdout; echo after; }}; {command}"));

    [LinuxTheory]
    [InlineData(nameof(Shell.Failing), "IOException\nold\n")]
    [InlineData(nameof(Shell.Echoing), "old\nold\n")]
    public void A_file_behind_a_descriptor_gets_nothing_until_the_stream_has_ended(string writer, string expected) =>
        Assert.Equal(expected, Shell.Run("echo old >log; export INPUT=log; write /dev/stdout >>log; cat log", writer));

    [LinuxTheory]
    [InlineData("write /dev/fd/999", "DirectoryNotFoundException\n")]
    [InlineData("export COUNT=1000000; write /dev/stdout | head -n 1 >/dev/null", "IOException\n")]
    public void A_descriptor_that_takes_nothing_is_an_error(string command, string expected) => Assert.Equal(expected, Shell.Run(command));

    [LinuxTheory("dd oflag=nonblock count=0")]
    [InlineData(1_000_000)]
    public void A_pipe_that_does_not_block_is_waited_for(int count) => Assert.Equal(
        $"{count}\n",
        Shell.Run($"export COUNT={count}; {{ dd oflag=nonblock count=0 status=none; write /dev/stdout; }} | {{ sleep 1; grep -c new; }}"));
}
