using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Tests.Reference;

internal static class TinyTiles
{
    /// <summary>A workspace that serves any labeler, with tiles so small that a little grid has many rims, corners and ragged ends.</summary>
    public static GridWorkspace Workspace(GridSize size, int threads, Random random) =>
        new(size, threads, bytes: 64, allowance: long.MaxValue, BlockUse.OneSolve)
        {
            Tiling = new Tiling(random.Next(1, 17), random.Next(1, 6), random.Next(1, 4), fan: random.Next(2, 5), seams: random.Next(2, 4)),
        };
}
