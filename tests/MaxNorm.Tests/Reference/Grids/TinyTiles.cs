using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Tests.Reference;

/// <summary>Tiles so small that a little grid has many rims, corners and ragged ends.</summary>
internal static class TinyTiles
{
    /// <summary>A workspace that serves any labeler.</summary>
    public static GridWorkspace Workspace(GridSize size, int threads, Random random) =>
        new(size, threads, bytes: 64, allowance: long.MaxValue, BlockUse.OneSolve) { Tiling = Draw(random) };

    /// <summary>Those of odd width also touch their pages ahead, as a huge solve does.</summary>
    public static Tiling Draw(Random random)
    {
        int width = random.Next(1, 17), height = random.Next(1, 6), depth = random.Next(1, 4);
        long worthTouching = width % 2 == 1 ? 1 : Pages.WorthTouching;
        return new Tiling(width, height, depth, fan: random.Next(2, 5), seams: random.Next(2, 4), worthTouching);
    }
}
