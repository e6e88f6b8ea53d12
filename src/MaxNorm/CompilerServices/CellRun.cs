using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: consecutive cells of one row.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CellRun
{
    internal CellRun(Cell first, int length)
    {
        First = first;
        EndX = first.X + length;
    }

    /// <summary>The first cell.</summary>
    public Cell First { get; }

    /// <summary>The column after the last cell.</summary>
    public int EndX { get; }
}
