using System.Runtime.CompilerServices;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

public partial class OrdinaryProgramTests
{
    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void ASeedOrAMaskMayGiveTrueAsAnyByte(string name)
    {
        Kind<int> kind = Kinds.Named(name);
        GridCosts<int> plain = RandomCosts.Uniform<int>(seed: 1) with { Seed = p => p.Index % 7 == 0 ? p.Index % 2 == 0 : null, Inside = p => p.Index % 11 != 0 };
        static bool Odd(bool value, Cell p) => Unsafe.BitCast<byte, bool>(value ? (byte)(255 - (p.Index % 255)) : (byte)0);
        var labeler = (IFixedSizeLabeler<int>)kind.Create(plain with { Seed = p => plain.Seed(p) is bool seed ? Odd(seed, p) : null, Inside = p => Odd(plain.Inside(p), p) });
        Answer<int> answer = kind.Answer(Kinds.Tile, plain);

        answer.AssertGivenBy(labels => labeler.Solve(Kinds.Tile, labels));
        answer.AssertGivenBy(labels => labeler.Solve(labels));
        answer.AssertGivenBy(labels => IncrementalSolver.Solve(labeler.ToProblem(Kinds.Tile), labels));
    }

    [Fact]
    public void AFixedSizeSolveLeavesNoScratchInItsCallersFrames()
    {
        nint[] frames = new nint[2];

        Assert.Equal(1, Walk(new Patch(), depth: 1, new bool[32 * 32], frames));
        Assert.InRange(frames[1] - frames[0], 1, 4096);
    }

    // Optimised at once, as it would be once it is hot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static unsafe int Walk(Patch patch, int depth, bool[] labels, nint[] frames)
    {
        int local = depth;
        frames[depth] = (nint)(&local);
        for (int round = 0; depth == 0 && round < frames.Length; round++)
            local += patch.Solve(labels).Cost;
        return depth == 0 ? local : Walk(patch, depth - 1, labels, frames) + local;
    }

    [GridLabeler(Neighborhood.Four, Width = 32, Height = 32)]
    private sealed partial class Patch
    {
        [Pairwise] private static ReadOnlySpan<int> Implies => [1, 0, 0, 0];
    }
}
