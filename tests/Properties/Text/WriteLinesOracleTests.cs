namespace Streams.Tests.Text;

/// <summary>
/// Each row prepares a folder and names a path in it. <c>WriteLines</c> must leave the folder as <c>File.WriteAllLines</c> does,
/// or throw what that throws, and a stream that fails must leave it as it was.
/// </summary>
public sealed class WriteLinesOracleTests
{
    private const string AsNobody = $"under='{Shell.Nobody}'; ";

    private const string Snapshot = """

        snapshot() {
          find . ../tmp -printf '%p %y %m %U:%G %n %l\n' | sed "s|$PWD||" | sort
          find . -type f | sort | while read -r file; do
            echo "$file=$(cat "$file")"
            getfattr -d -m - -e hex "$file" 2>/dev/null || true
            lsattr "$file" 2>/dev/null || true
          done
        }
        dated() { snapshot; find . -type f -printf '%p %i %T@\n' | sort; }

        """;

    [LinuxTheory]
    [InlineData("", "f", "./f=new")]
    [InlineData("umask 077", "f", "./f f 600")]
    [InlineData(": >f", "f", "./f=new")]
    [InlineData("echo older >f; chmod 751 f", "f", "./f f 751")]
    [InlineData("echo older >f; ln f g", "f", "./g=new")]
    [InlineData("echo older >f; ln f g; ln -s g l", "l", "./f=new")]
    [InlineData("mkdir -p r/v2; ln -s r/v2 now; ln -s ../out r/v2/out; echo old | tee out >r/out", "now/out", "./r/out=new")]
    [InlineData("mkdir -p r/v2; ln -s r/v2 now; ln -s ../out r/v2/out", "now/out", "./r/out=new")]
    [InlineData("mkdir -p a/b; ln -s a/b d; ln -s d/../f l; echo old >f", "l", "./a/f=new")]
    [InlineData("mkdir -p a/b; ln -s a/b d; ln -s \"$PWD/d/../m\" l; ln -s b/.././/f a/m", "l", "./a/f=new")]
    [InlineData("mkdir -p a/b; ln -s a/b d", "d/../f", "./f=new")]
    [InlineData("f=$(printf 'caf\\351'); echo old >$f; ln -s $f l; trap 'rm $f' EXIT", "l", "=new")]
    [InlineData("ln -s l l", "l", "IOException")]
    [InlineData("echo old >f", "f/g", "DirectoryNotFoundException")]
    [InlineData("echo old >f; exec 7<f", "/dev/fd/7", "./f=new")]
    [InlineData("echo old >f; exec 7>>f", "/proc/$$/fd/7", "./f=new")]
    public void Links_lead_where_they_do_for_the_framework(string setup, string path, string sign) => Compare(setup, path, sign);

    [LinuxTheory(": >f; setfacl -m u:1:r f; setfattr -n user.a f; chattr +d f")]
    [InlineData("echo old >f; setfacl -m u:1:rw,g::- f", "system.posix_acl_access")]
    [InlineData("echo old >f; setfacl -d -m u:1:rw .", "./f f 644")]
    [InlineData("setfacl -d -m u:1:rw .", "system.posix_acl_access")]
    [InlineData("echo old >f; setfattr -n user.a -v 0x00ff f; setfattr -n user.empty f", "user.a=0x00ff")]
    [InlineData("echo old >f; chattr +d f", "-d-")]
    public void Attributes_are_kept(string setup, string sign) => Compare(setup, "f", sign);

    [LinuxTheory($": >f; chown 1:1 f; {Shell.Nobody} test -r \"$TESTS\" -a -r \"$PWD/f\"; {Shell.Nobody} \"$HOST\" --list-runtimes")]
    [InlineData("echo old >f; chown 1:2 f", "./f f 644 1:2")]
    [InlineData("echo old >f; chown 1:2 f; chmod 6755 f", "./f f 6755 1:2")]
    [InlineData(AsNobody + "echo old >f; chmod 666 f", "./f=new")]
    [InlineData(AsNobody + "echo old >f; chmod 622 f", "./f=new")]
    [InlineData(AsNobody + "echo old >f; chmod 666 f; chmod 711 .", "./f=new")]
    [InlineData(AsNobody + "echo old >f; chmod 666 f; chmod 777 .", "./f f 666 0:0")]
    [InlineData(AsNobody + "echo old >f; chmod 666 f; chmod 1777 .", "./f f 666 0:0")]
    [InlineData(AsNobody + "echo old >f; chown 65534:4242 f .", "./f f 644 65534:4242")]
    [InlineData(AsNobody + "echo old >f; chown 65534:7 f .", "./f f 644 65534:7")]
    [InlineData(AsNobody + "echo old >f; chown 65534:65534 f .; chmod 4755 f", "./f f 755")]
    [InlineData(AsNobody + "echo old >f; chown 65534:65534 f .; chmod 444 f", "UnauthorizedAccessException")]
    [InlineData(AsNobody, "UnauthorizedAccessException")]
    public void Owners_are_kept_and_permissions_are_obeyed(string setup, string sign) => Compare(setup, "f", sign);

    [LinuxTheory(": >f; unshare --mount mount --bind f f")]
    [InlineData("echo old >f; : >g; mount --bind f g", "g", "./f=new")]
    [InlineData("echo old >f; : >g; mount --bind f g", "f", "./g=new")]
    [InlineData("echo old >'f 1'; : >g; mount --bind 'f 1' g", "f 1", "./g=new")]
    [InlineData("echo old >f; mkdir d; : >d/g; mount --bind -o ro d d; mount --bind f d/g", "d/g", "./f=new")]
    [InlineData("mkdir d; echo old >d/f; mount --bind -o ro d d", "d/f", "IOException")]
    public void Both_ends_of_a_bind_mount_change(string setup, string path, string sign) => Compare(setup, path, sign, ownMounts: true);

    [LinuxTheory("mknod d c 1 3; echo >d")]
    [InlineData("mknod null c 1 3", "null", "./null c")]
    [InlineData("mknod null c 1 3; ln -s null l", "l", "./null c")]
    [InlineData("mknod full c 1 7", "full", "IOException")]
    public void A_device_stays_a_device(string setup, string path, string sign) => Compare(setup, path, sign);

    [LinuxTheory(": >f; setfacl -m u:1:r f; setfattr -n user.a f")]
    [InlineData("")]
    [InlineData("chmod 640 f; setfacl -m u:1:r f; setfattr -n user.a -v b f")]
    [InlineData("setfacl -d -m u:1:rw .")]
    [InlineData("chown 1:2 f 2>/dev/null || true")]
    public void Where_a_rename_will_do_a_reader_keeps_the_old_contents(string setup) =>
        Assert.Equal("old\nnew\n", Shell.Run($"echo old >f\n{setup}\nexec 7<f; write f; cat - f <&7"));

    [LinuxTheory]
    [InlineData("missing/f")]
    [InlineData("missing/../f")]
    [InlineData("f/")]
    public void A_link_through_a_missing_folder_makes_no_file(string target) =>
        Assert.Equal("DirectoryNotFoundException\nl\n", Shell.Run($"ln -s {target} l; write l; ls -A"));

    private static void Compare(string setup, string path, string sign, bool ownMounts = false)
    {
        var expected = Shell.Run($"{setup}{Snapshot}write \"{path}\"; snapshot", nameof(Shell.Oracle), ownMounts);
        Assert.Contains(sign, expected);

        var failing = $"dated; echo ==; (WRITER={nameof(Shell.Failing)}; write \"{path}\"); echo ==; dated; echo ==";
        var parts = Shell.Run($"{setup}{Snapshot}{failing}; write \"{path}\"; snapshot", nameof(Shell.Ours), ownMounts).Split("==\n");
        Assert.EndsWith("Exception\n", parts[1]);
        Assert.Equal(parts[0], parts[2]);
        Assert.Equal(expected, parts[3]);
    }
}
