using System.Numerics;
using System.Runtime.Intrinsics;

namespace MaxNorm.Tests;

/// <summary>A runtime ignores a switch that it does not know, so each run of <c>.ci/platforms</c> checks what it really got.</summary>
public class PlatformTests
{
    private static readonly string? Wanted = Environment.GetEnvironmentVariable("PLATFORM_WANTED");

    [PlatformFact]
    public void ThePlatformIsTheOneAskedFor()
    {
        int widest = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0;
        int portable = Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 0;
        string checks = Record.Exception(() => Next(int.MaxValue)) is OverflowException ? "checked" : "unchecked";
        File.WriteAllText(
            Environment.GetEnvironmentVariable("PLATFORM_FOUND")!,
            $".NET {Environment.Version}, {checks}, Vector<T> {portable} bits, widest {widest} bits");

        // Only a processor that lacks the wider vectors may give less than was asked for.
        string[] wanted = Wanted!.Split(' ');
        int bits = int.Parse(wanted[2], provider: null);
        Assert.Equal((wanted[0], wanted[1]), ($"{Environment.Version.Major}", checks));
        Assert.InRange(widest, Math.Min(bits, 128), bits);
        Assert.Equal(widest, portable);
    }

    private static int Next(int value) => value + 1;

    private sealed class PlatformFactAttribute : FactAttribute
    {
        public PlatformFactAttribute() => Skip = Wanted is null ? "Only .ci/platforms asks for a platform." : null;
    }
}
