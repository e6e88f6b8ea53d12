using MaxNorm.CompilerServices;

namespace MaxNorm.Tests.Grids;

public class LevelEffectTests
{
    [Fact]
    public void TheTableFollowsFromTheDefinitions()
    {
        var cases =
            from entries in Enumerable.Range(0, 16)
            from p in Enumerable.Range(0, 4)
            from q in Enumerable.Range(0, 4)
            select (entries, p, q);
        foreach (var (entries, p, q) in cases)
            Assert.Equal((entries, p, q, Derive(entries, p, q)), (entries, p, q, LevelEffect.Of(entries, p, q).Bits));
    }

    private static uint Derive(int entries, int p, int q)
    {
        static bool IsDecided(int state) => (state & CellState.Decided) != 0;
        static int[] Labels(int state) => IsDecided(state) ? [state & CellState.Label] : [0, 1];
        static uint If(bool holds, uint bit) => holds ? bit : 0;

        (int A, int B)[] left =
            [.. from a in Labels(p) from b in Labels(q) where ((entries >> ((2 * a) + b)) & 1) == 0 select (a, b)];
        if (left.Length == 0)
            return LevelEffect.Reject;

        var (labelP, labelQ) = (p & CellState.Label, q & CellState.Label);
        bool misses = !left.Contains((labelP, labelQ));
        bool fixesP = left.All(entry => entry.A == left[0].A), fixesQ = left.All(entry => entry.B == left[0].B);
        return If(misses, LevelEffect.Miss)
            | If(misses && left.Contains((1 - labelP, labelQ)), LevelEffect.FlipP)
            | If(misses && left.Contains((labelP, 1 - labelQ)), LevelEffect.FlipQ)
            | If(fixesP && !IsDecided(p), LevelEffect.DecideP)
            | If(fixesQ && !IsDecided(q), LevelEffect.DecideQ)
            | If(!fixesP && !fixesQ, LevelEffect.Imply)
            | If(left is [(0, 0), (1, 1)] or [(0, 1), (1, 0)], LevelEffect.Equate);
    }
}
