using MaxNorm.CompilerServices;
using MaxNorm.Engines.Bands;

namespace MaxNorm.Tests.Grids;

/// <summary>The memory of a solve with general tables on a row of cells, for tests of the engine's parts.</summary>
internal sealed class BandBlock : IDisposable
{
    private static readonly LabelerShape Shape = new(
        sizeof(int), offsets: 2, hasUnary: true, levelsPerCell: 7, rowsPerCell: 3, addsTables: true, searches: true, is3D: false);

    private readonly GridWorkspace workspace;

    public BandBlock(int cells)
    {
        workspace = Shape.CreateWorkspace(new GridSize(cells, 1));
        using SolveMemory entered = Shape.Enter(workspace, new bool[cells]);
        Memory = new BandMemory(Shape, entered);
    }

    public BandMemory Memory { get; }

    public void Dispose() => workspace.Dispose();
}
