using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Tests.Common;

public unsafe class MemoryTests
{
    [Fact]
    public void TouchingPagesChangesNothingAndCanBeCancelled()
    {
        byte[] bytes = new byte[3 * 4096 + 5];
        new Random(1).NextBytes(bytes);
        byte[] before = [.. bytes];
        void Touch(CancellationToken cancellation)
        {
            fixed (byte* start = bytes)
                Pages.Touch(start, bytes.Length, new StopSignal(null, cancellation));
        }

        Touch(CancellationToken.None);

        Assert.Equal(before, bytes);
        Assert.Throws<OperationCanceledException>(() => Touch(new CancellationToken(canceled: true)));
    }

#if DEBUG
    [Theory]
    [InlineData(-3, false)]
    [InlineData(-2, true)]
    [InlineData(9, true)]
    [InlineData(10, false)]
    public void AnAccessJustOutsideAPartFails(int index, bool isInside)
    {
        byte* memory = stackalloc byte[1024];
        UncheckedSpan<int> part = new Arena(memory).Take<int>(below: 2, count: 10);

        Assert.Equal(isInside, Record.Exception(() => part.From(4)[index - 4] = 1) is null);
    }

    [Fact]
    public void AWriteThatPassesTheChecksIsCaughtByTheGuardBytes()
    {
        byte* memory = stackalloc byte[1024];
        UncheckedSpan<int> part = new Arena(memory, GuardAction.Write).Take<int>(16);
        void Check() => new Arena(memory, GuardAction.Check).Take<int>(16);

        part.Start[15] = 1;
        Check();
        part.Start[16] = 1;

        Assert.Contains("guard bytes", Record.Exception(Check).Message, StringComparison.Ordinal);
    }
#endif
}
